"""The M_2 equation, driven by the simulated n_1(t): t_g at each rate, and R_c."""

from itertools import pairwise

import numpy as np

from acquaintance.theory.gelation import gelation_time
from estimators.errors import Estimate, bootstrap
from estimators.gelation import course
from jobs.cached import Ensemble, ensembles
from jobs.job import Job
from jobs.solutions import write_solution

_BISECTIONS = 7


def finite_time(times: np.ndarray, leaves: np.ndarray) -> float:
    time = gelation_time(times, leaves.mean(axis=0))
    return time if np.isfinite(time) else np.nan


def semi_analytic_rate(job: Job, below: Ensemble, above: Ensemble) -> Estimate:
    """Where M_2 stops diverging, with n_1(t) interpolated between two neighbouring rates."""
    (times, low), (other_times, high) = course(below, "leaves"), course(above, "leaves")
    high = np.array([np.interp(times, other_times, row) for row in high])

    def bisect(low: np.ndarray, high: np.ndarray) -> float:
        share = 0.5
        for step in range(2, _BISECTIONS + 2):
            mixed = np.clip((1 - share) * low.mean(axis=0) + share * high.mean(axis=0), 0, 1)
            share += 0.5**step * (1 if np.isfinite(gelation_time(times, mixed)) else -1)
        return below["rate"] + share * (above["rate"] - below["rate"])

    value, error = bootstrap(job, bisect, low, high, share=0.03)
    gap = above["rate"] - below["rate"]  # the curvature of n_1 in R limits the interpolation
    return value, np.hypot(error, gap**2 / (8 * above["rate"]))


def main(job: Job) -> None:
    points, times = ensembles(job, "histories"), []
    for point in points:
        grid, leaves = course(point, "leaves")
        times.append(bootstrap(job, lambda rows: finite_time(grid, rows), leaves, share=0.05))  # noqa: B023
    diverges = [np.isfinite(time) for time, _ in times]
    last = next((i for i, pair in enumerate(pairwise(diverges)) if pair == (True, False)), None)
    rate = (np.nan, np.nan) if last is None else semi_analytic_rate(job, *points[last : last + 2])
    write_solution(job, times=times, critical_rate=rate)
