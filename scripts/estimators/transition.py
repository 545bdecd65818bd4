"""The threshold model's mean degree, and the F_c at which it is half of N."""

from itertools import groupby
from typing import Any

import numpy as np

from estimators.errors import bootstrap, columns, crossing, mean
from jobs.cached import Ensemble
from jobs.job import Job

Rows = list[dict[str, Any]]


def transition_tables(job: Job, points: list[Ensemble]) -> tuple[Rows, Rows]:
    """`points` are in order of F within each criterion and N."""
    degrees, criticals = [], []
    for (criterion, n), group in groupby(points, lambda point: (point["criterion"], point["n"])):
        shares = {point["threshold"]: 2 * point.column("links") / n**2 for point in group}
        curve = {"criterion": criterion, "n": n}
        degrees += [
            curve
            | {"threshold": f, "realizations": len(values)}
            | columns("degree_share", mean(values))
            for f, values in shares.items()
        ]
        criticals.append(curve | columns("critical", _critical(job, shares)))
    return degrees, criticals


def _critical(job: Job, shares: dict[float, np.ndarray]) -> tuple[float, float]:
    """The error adds to the bootstrap's that of interpolating across the step between two F."""
    grid = np.array(list(shares))
    value, error = bootstrap(
        job, lambda *s: crossing(grid, [v.mean() - 0.5 for v in s]), *shares.values()
    )
    if np.isnan(value):
        return value, error
    above = max(1, int(np.searchsorted(grid, value)))
    fall = shares[grid[above - 1]].mean() - shares[grid[above]].mean()
    return value, np.hypot(error, fall * (grid[above] - grid[above - 1]) / np.sqrt(12))
