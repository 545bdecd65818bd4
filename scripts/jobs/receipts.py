"""A receipt says what a file with a fixed name was made from, and what it held then."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:12]


def contents(files: Iterable[Path | str]) -> str:
    """A digest of what the files hold, wherever they lie. One that is missing counts as empty."""
    return digest(
        sorted(
            [path.name, hashlib.sha256(path.read_bytes() if path.is_file() else b"").hexdigest()]
            for path in map(Path, files)
        )
    )


def receipt(recipe: str, inputs: str, outputs: str) -> str:
    return json.dumps({"format": 1, "recipe": recipe, "inputs": inputs, "outputs": outputs})
