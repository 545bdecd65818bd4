"""Active nodes against cluster size."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import Estimate, bootstrap, columns
from acquaintance_pipeline.estimators.sizes import count_matrix, in_bins, log_edges
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job

_EXACT_UP_TO = 10
_LEAST_CLUSTERS = 5


def activity(point: Ensemble, moment: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The sizes that occur, and each run's number of clusters and of active nodes by size."""
    histograms = [record["moments"][moment] for record in point.records]
    return *count_matrix(histograms), count_matrix(histograms, "active")[1]


def active_by_size(sizes: np.ndarray, clusters: np.ndarray, active: np.ndarray) -> pd.DataFrame:
    """Mean active nodes per cluster in log bins, with the error of a ratio over runs."""
    edges = np.union1d(np.arange(1, _EXACT_UP_TO + 2), log_edges(sizes.max()))
    number, nodes, total = (
        in_bins(sizes, counts, edges) for counts in (clusters, clusters * sizes, active)
    )
    kept = number.sum(axis=0) >= _LEAST_CLUSTERS
    number, nodes, total = number[:, kept], nodes[:, kept], total[:, kept]
    size, share = nodes.sum(axis=0) / number.sum(axis=0), total.sum(axis=0) / nodes.sum(axis=0)
    error = (total - share * nodes).std(axis=0, ddof=1) * np.sqrt(len(total)) / nodes.sum(axis=0)
    return pd.DataFrame(
        {"size": size, "clusters": number.sum(axis=0)}
        | columns("active", (share * size, error * size))
    )


def growth(
    job: Job, sizes: np.ndarray, clusters: np.ndarray, active: np.ndarray, start: int
) -> dict[str, Estimate]:
    """From size `start` on: the power of s that active nodes follow, and a line share * s + offset.

    Counts scatter about as their square root, which sets the weights.
    """
    inside = sizes >= start

    def fit(runs: np.ndarray) -> np.ndarray:
        number, total = runs.sum(axis=0)
        s, number, total = (x[total > 0] for x in (sizes[inside], number, total))
        if len(s) < 3:
            return np.full(3, np.nan)
        exponent = np.polyfit(np.log(s), np.log(total / number), 1, w=np.sqrt(number * s))[0]
        return np.append(exponent, np.polyfit(s, total / number, 1, w=np.sqrt(number / s)))

    runs = np.stack([clusters, active], axis=1)[..., inside]
    return {
        name: bootstrap(job, lambda runs, i=i: fit(runs)[i], runs, share=0.5)
        for i, name in enumerate(("exponent", "share", "offset"))
    }
