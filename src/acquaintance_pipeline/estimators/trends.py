"""How fitted parameters and measures vary from school to school."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from acquaintance.fitting.space import LADDER, LOWEST_ROW, MIDDLE, parameters_at

PREDICTORS = ("size", "size and degree")
_BOUNDS = {"small": (LADDER[0], LADDER[MIDDLE]), "large": (LADDER[MIDDLE], LADDER[-1])}  # of k*
_LOWEST_THRESHOLD, _NEAR = parameters_at(np.array([0, LOWEST_ROW]))[1], 1.1


def settled(fits: pd.DataFrame) -> pd.Series:
    """The fits that match, and lie more than a tenth from every bound of their branch."""
    low, high = (fits["branch"].map({b: ends[i] for b, ends in _BOUNDS.items()}) for i in (0, 1))
    inside = (fits["cutoff"] > _NEAR * low) & (_NEAR * fits["cutoff"] < high)
    return fits["matched"] & inside & (fits["threshold"] > _NEAR * _LOWEST_THRESHOLD)


def predicted(known: pd.DataFrame, key: str, school: Mapping[str, Any], predictors: str) -> float:
    """`key` at the school's N and L, from a power law in N, or in N and the mean degree."""
    terms = 2 + PREDICTORS.index(predictors)
    if len(known) <= terms:
        return np.nan

    def logs(rows: Any) -> np.ndarray:
        size = np.log(rows["nodes"])
        return np.column_stack([np.ones_like(size), size, np.log(rows["links"]) - size])[:, :terms]

    powers = np.linalg.lstsq(logs(known), np.log(known[key]))[0]
    return float(np.exp(logs(school) @ powers)[0])


def explained(truth: Any, prediction: Any) -> float:
    """R^2: the share of the variance that the predictions remove."""
    spread = np.square(truth - np.mean(truth)).sum() if len(truth) > 2 else np.nan
    return 1 - np.square(truth - prediction).sum() / spread if spread > 0 else np.nan
