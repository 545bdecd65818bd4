"""Size distributions: binning, and maximum-likelihood fits to their tails."""

from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import minimize, minimize_scalar
from scipy.special import logsumexp

from estimators.errors import Estimate, bootstrap, columns, mean
from jobs.job import Job

_LEAST_IN_TAIL = 20


def count_matrix(
    histograms: list[dict[str, Any]], key: str = "counts"
) -> tuple[np.ndarray, np.ndarray]:
    """The sizes that occur, and a row of counts by size for each realization."""
    sizes = np.unique(np.concatenate([h["values"] for h in histograms]))
    counts = np.zeros((len(histograms), len(sizes)))
    for row, histogram in zip(counts, histograms, strict=True):
        row[np.searchsorted(sizes, histogram["values"])] = histogram[key]
    return sizes, counts


def without_largest(counts: np.ndarray) -> np.ndarray:
    """Each realization less its largest cluster, which may be the gel."""
    counts = counts.copy()
    for row in counts:
        row[np.flatnonzero(row)[-1]] -= 1
    return counts


def log_edges(largest: int) -> np.ndarray:
    """Whole-number bin edges, three bins to a doubling."""
    return np.unique(np.ceil(2 ** (np.arange(3 * np.log2(largest) + 2) / 3)))


def in_bins(sizes: np.ndarray, counts: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """Each row of counts by size, summed between the edges."""
    return counts @ ((edges[:-1] <= sizes[:, None]) & (sizes[:, None] < edges[1:]))


def densities(
    sizes: np.ndarray, counts: np.ndarray, edges: np.ndarray, centres: np.ndarray
) -> pd.DataFrame:
    """The mean of `counts` per unit of size in each bin that is not empty."""
    table = pd.DataFrame(
        {"size": centres} | columns("density", mean(in_bins(sizes, counts, edges) / np.diff(edges)))
    )
    return table[table["density"] > 0]


def power_law_exponent(
    job: Job, sizes: np.ndarray, counts: np.ndarray, window: list[int]
) -> Estimate:
    """tau of a discrete power law s^-tau that is confined to the window."""
    logs = np.log(np.arange(window[0], window[1] + 1))

    def fit(sums: np.ndarray) -> float:
        number, log_sum = sums.sum(axis=0)
        if number < _LEAST_IN_TAIL:
            return np.nan
        return minimize_scalar(
            lambda tau: tau * log_sum / number + logsumexp(-tau * logs), bounds=(0, 12)
        ).x

    inside = (window[0] <= sizes) & (sizes <= window[1])
    return bootstrap(
        job, fit, counts @ np.column_stack([inside, inside * np.log(sizes)]), share=0.5
    )


def inverse_cutoff(job: Job, sizes: np.ndarray, counts: np.ndarray, start: int) -> Estimate:
    """1 / s* of the law s^-tau exp(-s / s*) from `start` on. A pure power law gives 0."""
    support = np.arange(start, 4 * max(start, sizes[counts.any(axis=0)].max(initial=0)))
    terms = np.column_stack([np.log(support), support / support[-1] * 10])

    def fit(sums: np.ndarray) -> float:
        number, *totals = sums.sum(axis=0)
        if number < _LEAST_IN_TAIL:
            return np.nan

        def cost(theta: np.ndarray) -> tuple[float, np.ndarray]:
            norm = logsumexp(weights := -terms @ theta)
            return theta @ totals / number + norm, np.divide(totals, number) - np.exp(
                weights - norm
            ) @ terms

        return minimize(cost, [2.5, 0.0], jac=True, tol=1e-9).x[1] * 10 / support[-1]

    observed = np.column_stack([np.ones(len(sizes)), np.log(sizes), sizes / support[-1] * 10])
    return bootstrap(job, fit, counts @ (observed * (sizes >= start)[:, None]), share=0.1)


def exponential_scale(job: Job, sizes: np.ndarray, counts: np.ndarray, start: int) -> Estimate:
    """s* of the geometric law exp(-s / s*) from `start` on."""

    def fit(sums: np.ndarray) -> float:
        number, excess = sums.sum(axis=0)
        return 1 / np.log1p(number / excess) if number >= _LEAST_IN_TAIL and excess else np.nan

    return bootstrap(
        job, fit, counts @ np.column_stack([sizes >= start, np.maximum(sizes - start, 0)])
    )
