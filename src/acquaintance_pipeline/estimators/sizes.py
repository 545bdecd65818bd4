"""Size distributions: binning, and maximum-likelihood fits to their tails."""

from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar
from scipy.special import logsumexp, zeta

from acquaintance_pipeline.estimators.errors import Estimate, bootstrap, columns, mean
from acquaintance_pipeline.jobs.job import Job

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


def tail_start(sizes: np.ndarray, counts: np.ndarray, quantile: float) -> int:
    """The size that this share of all clusters does not exceed."""
    return np.quantile(sizes, quantile, weights=counts.sum(axis=0), method="inverted_cdf")


def exponential_evidence(
    job: Job, sizes: np.ndarray, counts: np.ndarray, quantile: float
) -> Estimate:
    """How much better s^(-5/2) exp(-s / s*) fits the clusters above `quantile` than s^-tau does.

    Each law has one free parameter. This is Vuong's statistic: the log-likelihood ratio for each
    cluster, which is negative if the power law is the better.
    """
    if not counts.any():
        return np.nan, np.nan
    start = tail_start(sizes, counts, quantile)
    edges = np.unique(np.geomspace(start, 30 * sizes[counts.any(axis=0)].max(), 3000).round())
    support = (edges[:-1] + edges[1:] - 1) / 2  # large sizes are summed in narrow bins
    prefactor = np.log(np.diff(edges)) - 2.5 * np.log(support)

    def fit(sums: np.ndarray) -> float:
        number, log_sum, total = sums.sum(axis=0)
        if number < _LEAST_IN_TAIL:
            return np.nan
        mean_log, mean_size = log_sum / number, total / number
        power = minimize_scalar(
            lambda tau: tau * mean_log + np.log(zeta(tau, start)), bounds=(1.01, 60)
        )
        cut_off = minimize_scalar(
            lambda x: np.exp(x) * mean_size + logsumexp(prefactor - np.exp(x) * support),
            bounds=(-np.log(support[-1] / 10), 2),
        )
        return power.fun - cut_off.fun - 2.5 * mean_log

    terms = np.column_stack([np.ones(len(sizes)), np.log(sizes), sizes]) * (sizes >= start)[:, None]
    return bootstrap(job, fit, counts @ terms, share=0.25)


def exponential_scale(job: Job, sizes: np.ndarray, counts: np.ndarray, start: int) -> Estimate:
    """s* of the geometric law exp(-s / s*) from `start` on."""

    def fit(sums: np.ndarray) -> float:
        number, excess = sums.sum(axis=0)
        return 1 / np.log1p(number / excess) if number >= _LEAST_IN_TAIL and excess else np.nan

    return bootstrap(
        job, fit, counts @ np.column_stack([sizes >= start, np.maximum(sizes - start, 0)])
    )


def tail_scale(job: Job, histograms: list[dict[str, Any]], quantile: float) -> Estimate:
    """s* of the sizes above `quantile`, given a histogram of sizes for each realization."""
    if len(histograms) < 2:
        return np.nan, np.nan
    sizes, counts = count_matrix(histograms)
    return exponential_scale(job, sizes, counts, tail_start(sizes, counts, quantile))
