"""Have the tables remade once Snakemake has lost its records of how they were made."""

from pathlib import Path

from snakemake.io import local

_FILE = Path(".snakemake/records-since")


def records_file() -> str:
    """An empty file that is as old as the folder `.snakemake`, to be used as an input.

    Without its records, Snakemake misses a changed setting and compares only dates. Whatever was
    made before the loss is older than this file, and so counts as outdated.
    """
    if not _FILE.exists():
        _FILE.parent.mkdir(exist_ok=True)
        _FILE.touch()
    return local(str(_FILE))
