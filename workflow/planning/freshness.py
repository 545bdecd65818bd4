"""Make Snakemake remake a table or figure when its recipe changes, and only then.

These files have fixed names, and Snakemake neither follows a script's imports nor keeps its
records when results are copied. So each such job reads a stamp that holds a digest of its
code, parameters and inputs, and the stamp is rewritten when that digest differs.
"""

import os
from pathlib import Path
from typing import Any

from planning.points import digest


def stamp(path: Path, recipe: Any) -> str:
    content = digest(recipe).encode()
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(f".{path.name}.{os.getpid()}")
        partial.write_bytes(content)
        partial.replace(path)
    return str(path)
