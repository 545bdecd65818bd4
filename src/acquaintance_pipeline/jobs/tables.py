"""Write and read the tidy CSV tables."""

from pathlib import Path
from typing import Any

import pandas as pd

from acquaintance.errors import ParameterError, ReadError
from acquaintance.writers import as_cell
from acquaintance_pipeline.jobs.job import Job, whole_file

FORMAT = 1


def write_tables(job: Job, digits: int = 6, **tables: Any) -> None:
    """Write each table, or list of rows, to the rule's output of the same name."""
    for name in sorted(tables.keys() - job.outputs.keys()):
        raise ParameterError(f"the rule has no output {name!r}; it has {', '.join(job.outputs)}")
    for name, rows in tables.items():
        table = pd.DataFrame(rows).assign(format=FORMAT)
        if "file" in table:  # the user's text, which a spreadsheet must not run
            table["file"] = table["file"].map(as_cell)
        with whole_file(job.outputs[name]) as partial:
            table.to_csv(partial, index=False, float_format=f"%.{digits}g", lineterminator="\n")


def read_table(job: Job, name: str) -> pd.DataFrame:
    """The job's input `name`.csv."""
    tables = {path.stem: path for path in job.input_files if path.suffix == ".csv"}
    if name not in tables:
        raise ParameterError(
            f"the rule has no input table {name!r}; it has {', '.join(tables) or 'none'}"
        )
    return read_table_file(tables[name])


def read_table_file(path: Path) -> pd.DataFrame:
    try:
        table = pd.read_csv(path, keep_default_na=False, na_values=[""], dtype={"file": str})
        versions = pd.to_numeric(table.pop("format"))
        if versions.isna().any():
            raise ValueError("a row is cut short")
    except (ValueError, KeyError) as error:
        raise ReadError(
            f"the table {path} is corrupt ({error}). Delete it and run again"
        ) from error
    if (versions > FORMAT).any():
        raise ReadError(f"{path} has the format {versions.max()}; upgrade acquaintance to read it")
    if "file" in table:
        table["file"] = table["file"].str.removeprefix("'")
    return table
