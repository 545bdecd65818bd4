"""Which schools the fitted model comes close to."""

import numpy as np
from scipy.stats import norm

from acquaintance_pipeline.estimators.errors import Estimate

_SMALLEST = 1000  # the N at which the paper's examples start


def is_close(residuals: np.ndarray, tolerance: float) -> np.ndarray:
    """Whether every measure of a school (a row) is within `tolerance` of the data."""
    return (np.abs(residuals) <= tolerance).all(axis=1)


def fewest_close(
    nodes: np.ndarray, residuals: np.ndarray, errors: np.ndarray, tolerance: float
) -> Estimate:
    """The least number of close schools in any doubling of N that holds a school, from 1000 on.

    The error is the noise of the fits that lie near the tolerance.
    """
    doublings = np.floor(np.log2(nodes / _SMALLEST))
    chances = norm.cdf(tolerance - np.abs(residuals), scale=np.fmax(errors, 1e-9))
    chance, close = np.nan_to_num(chances).prod(axis=1), is_close(residuals, tolerance)
    counts = [
        (close[inside].sum(), np.sqrt(chance[inside] @ (1 - chance[inside])))
        for inside in (doublings == doubling for doubling in np.unique(doublings[doublings >= 0]))
    ]
    return min(counts, key=lambda count: count[0] - 2 * count[1], default=(np.nan, np.nan))
