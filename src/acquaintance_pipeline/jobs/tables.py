"""Write and read the tidy CSV tables."""

from pathlib import Path
from typing import Any

import pandas as pd

from acquaintance.errors import ParameterError, ReadError
from acquaintance.writers import as_cell
from acquaintance_pipeline.jobs.job import Job, whole_file

FORMAT = 1
# A table may gain columns. If it loses one, or a column changes its meaning, its number rises.
_RAISED_FORMATS = {"fig04_divergence": 2, "fig08_divergence": 2}
_USERS_TEXT = ["file", "grouped_by"]  # columns that a spreadsheet must not run as formulas


def table_format(path: Path) -> int:
    """The number in the column `format` of this table, as it is written today."""
    return _RAISED_FORMATS.get(path.stem, FORMAT)


def write_tables(job: Job, digits: int = 6, **tables: Any) -> None:
    """Write each table, or list of rows, to the rule's output of the same name."""
    for name in sorted(tables.keys() - job.outputs.keys()):
        raise ParameterError(f"the rule has no output {name!r}; it has {', '.join(job.outputs)}")
    for name, rows in tables.items():
        table = pd.DataFrame(rows).assign(format=table_format(job.outputs[name]))
        for column in table.columns.intersection(_USERS_TEXT):
            table[column] = table[column].map(as_cell)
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
        texts = dict.fromkeys(_USERS_TEXT, str)
        table = pd.read_csv(path, keep_default_na=False, na_values=[""], dtype=texts)
        versions = pd.to_numeric(table.pop("format"))
        if versions.isna().any():
            raise ValueError("a row is cut short")
    except (ValueError, KeyError) as error:
        raise ReadError(
            f"the table {path} is corrupt ({error}). Delete it and run again"
        ) from error
    if (versions > table_format(path)).any():
        raise ReadError(f"{path} has the format {versions.max()}; upgrade acquaintance to read it")
    for column in table.columns.intersection(_USERS_TEXT):
        table[column] = table[column].str.removeprefix("'")
    return table
