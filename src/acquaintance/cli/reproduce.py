"""Run the project's Snakemake workflow in a folder of the user's choice."""

import os
import sys
from argparse import Namespace
from pathlib import Path
from typing import NoReturn


def project_root() -> Path:
    """The checkout that this package lies in, or else the copy of the workflow that it ships."""
    package = Path(__file__).parents[1]
    return package / "project" if (package / "project").is_dir() else package.parents[1]


def reproduce(arguments: Namespace, options: list[str]) -> NoReturn:
    root = project_root()
    arguments.directory.mkdir(parents=True, exist_ok=True)
    options = [
        str(root / o) if o == "profiles/slurm" and not Path(o).exists() else o for o in options
    ]
    ours = [
        f"{key}={value}"
        for key in ("scale", "seed")
        if (value := getattr(arguments, key)) is not None
    ]
    # Snakemake keeps only its last --config, so ours must join the user's.
    given = [
        index
        for index, option in enumerate(options)
        if option.startswith("--config=") or option in ("--config", "-C")
    ]
    if given:
        flag, *value = options[given[-1]].split("=", 1)
        options[given[-1] : given[-1] + 1] = [flag, *ours, *value]
    elif ours:
        options += ["--config", *ours]
    location = ["--snakefile", str(root / "Snakefile"), "--directory", str(arguments.directory)]
    # Snakemake forgets this folder, in which the workflow also looks for the config's files.
    os.environ["ACQUAINTANCE_STARTED_IN"] = str(Path.cwd())
    os.execv(sys.executable, [sys.executable, "-m", "snakemake", *location, *options])
