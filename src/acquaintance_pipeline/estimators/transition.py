"""The threshold model's mean degree, the F_c at which it is half of N, and the fall's width."""

from itertools import groupby
from typing import Any

import numpy as np

from acquaintance_pipeline.estimators.errors import bootstrap, columns, crossing, mean
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job

Rows = list[dict[str, Any]]


def transition_tables(job: Job, points: list[Ensemble]) -> tuple[Rows, Rows]:
    """`points` are in order of F within each criterion and N.

    An F_c's `realizations` are the fewer of those at the two F beside it.
    """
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
        (dense, dense_error), (sparse, sparse_error) = (
            _level(job, shares, y) for y in (0.75, 0.25)
        )
        critical = _level(job, shares, 0.5)
        above = int(np.searchsorted(list(shares), critical[0]))
        beside = list(shares.values())[max(above - 1, 0) : above + 1]
        criticals.append(
            curve
            | {"realizations": min(map(len, beside))}
            | columns("critical", critical)
            | columns("width", (sparse - dense, np.hypot(dense_error, sparse_error)))
        )
    return degrees, criticals


def _level(job: Job, shares: dict[float, np.ndarray], level: float) -> tuple[float, float]:
    """The F at which the mean falls through `level`.

    The error adds to the bootstrap's that of interpolating across the step between two F.
    """
    grid = np.array(list(shares))
    value, error = bootstrap(
        job, lambda *s: crossing(grid, [v.mean() - level for v in s]), *shares.values()
    )
    if np.isnan(value):
        return value, error
    above = max(1, int(np.searchsorted(grid, value)))
    fall = shares[grid[above - 1]].mean() - shares[grid[above]].mean()
    return value, np.hypot(error, fall * (grid[above] - grid[above - 1]) / np.sqrt(12))
