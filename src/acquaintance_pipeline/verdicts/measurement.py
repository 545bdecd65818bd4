"""A measured value, and ways to take one from a table."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns, ratio, widened

Tables = Mapping[str, pd.DataFrame]


class Measurement(NamedTuple):
    """NaN stands for what the run could not measure. `scale` is held against a claim's needs.

    `runs` is the number of realizations behind the error, or NaN if it does not rest on any.
    """

    value: float
    error: float
    scale: Mapping[str, Any] = {}
    runs: float = np.nan


def first(rows: pd.DataFrame, column: str, **scale: Any) -> Measurement:
    """The first row's value and error."""
    if rows.empty or column not in rows:
        return Measurement(np.nan, np.nan, scale)
    row = rows.iloc[0]
    return Measurement(row[column], row[f"{column}_error"], scale, row.get("realizations", np.nan))


def with_sensitivity(rows: pd.DataFrame, column: str, **scale: Any) -> Measurement:
    """The first row's value. Its error takes in how far the other rows' variants of it lie."""
    value, error, _, runs = first(rows, column)
    return Measurement(*widened((value, error), rows[column].iloc[1:]), scale, runs)


def ratios(top: pd.DataFrame, bottom: pd.DataFrame, column: str) -> pd.DataFrame:
    """Row by row."""
    estimates = (table[[column, f"{column}_error"]].to_numpy(float).T for table in (top, bottom))
    return pd.DataFrame(columns("ratio", ratio(*estimates)))


def farthest(rows: pd.DataFrame, column: str, centre: float, **scale: Any) -> Measurement:
    """The row farthest from `centre`. One that is missing counts as farthest."""
    distance = (rows[column] - centre).abs().fillna(np.inf).to_numpy()
    return first(rows.iloc[np.argsort(-distance, kind="stable")], column, **scale)
