"""A comparison's tables: every measure of every model, and a row that sums up each model."""

import math
from collections.abc import Mapping

import numpy as np
import pandas as pd

from acquaintance.comparing.target import INSIDE_GROUPS, tolerance
from acquaintance.comparing.verdict import Record, Row, judge, predictions, rows_of, values_of

# No built-in model is given these measures or tuned to them, so they can rank any of the models.
_RANKING_MEASURES = (
    "transitivity",
    "assortativity",
    "clustering_low_degree",
    "clustering_mid_degree",
    "clustering_high_degree",
    "mutual_friends_median",
    "mutual_friends_90",
    "path_length",
    "deepest_core",
)
LARGEST_MISS = 10  # in tolerances, so that no single measure decides the order of the models
_TIED = 2  # standard errors of the difference between two misses


def table_of(records: Mapping[str, Record]) -> pd.DataFrame:
    """A row for each model and measure. Runs in which a measure is undefined are left out."""
    rows = [[label, *row] for label, record in records.items() for row in rows_of(record)]
    return pd.DataFrame(rows, columns=["model", *Row._fields])


def ranking_measures(record: Record) -> list[str]:
    """The measures behind a model's miss. They depend on the data, and on no model.

    Observed groups count too, as a network that ignores them does not resemble the data.
    """
    names = [*_RANKING_MEASURES, INSIDE_GROUPS]
    return [name for name in names if not math.isnan(record["data"].get(name, math.nan))]


def unearned(record: Record) -> list[str]:
    """The measures of the miss that other models predict, and this one did not have to."""
    return [name for name in _RANKING_MEASURES if record["roles"][name] != "predicted"]


def summary_of(records: Mapping[str, Record]) -> pd.DataFrame:
    """A row for each model, the closest first."""
    rows = []
    for label, record in records.items():
        verdict, predicted = judge(record), predictions(rows_of(record))
        miss, miss_error = _miss(record)
        rows.append(
            {
                "model": label,
                "verdict": verdict.verdict,
                "runs": len(record["sizes"]),
                "predicted": len(predicted),
                "in_range": sum(not row.outside for row in predicted),
                "p_value": verdict.p_value,
                "miss": miss,
                "miss_error": miss_error,
                "borderline": verdict.borderline,
            }
        )
    ranked = pd.DataFrame(rows).sort_values("miss", kind="stable", ignore_index=True)
    lead = ranked["miss"] - ranked["miss"][0]
    ranked["closest"] = lead <= _TIED * np.hypot(ranked["miss_error"], ranked["miss_error"][0])
    return ranked


def _miss(record: Record) -> tuple[float, float]:
    """The mean distance of the runs' means from the data, in tolerances, and its standard error.

    The jackknife gives the error that comes from the runs. A tuning rests on about as many runs,
    and so is taken to add as much variance again.
    """
    names, runs = ranking_measures(record), len(record["sizes"])
    if runs < 2:
        return math.nan, math.nan
    values = np.transpose([values_of(record, name) for name in names])
    data = np.array([record["data"][name] for name in names])
    tolerances = np.array([tolerance(name, record["data"][name]) for name in names])
    defined, values = ~np.isnan(values), np.nan_to_num(values)

    def mean_miss(sums: np.ndarray, counts: np.ndarray) -> np.ndarray:
        """A measure that the data have and every run lacks is missed by as much as can be."""
        misses = np.abs(sums / np.maximum(counts, 1) - data) / tolerances
        return np.where(counts > 0, np.minimum(misses, LARGEST_MISS), LARGEST_MISS).mean(axis=-1)

    sums, counts = values.sum(axis=0), defined.sum(axis=0)
    variance = (runs - 1) * mean_miss(sums - values, counts - defined).var()
    if record["parameters"]:
        variance *= 2
    return float(mean_miss(sums, counts)), math.sqrt(variance)
