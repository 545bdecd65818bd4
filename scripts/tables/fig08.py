"""The gelation time and the critical rate, from simulation and from the M_2 equation."""

from itertools import pairwise

import numpy as np

from acquaintance.theory.gelation import gelation_time
from support.cached import Ensemble, ensembles
from support.errors import Estimate, bootstrap, columns, mean
from support.gelation import course, critical_rate, simulated_time
from support.job import Job, run
from support.tables import write_tables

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
    points = ensembles(job, "gelation")
    sizes = sorted({point["n"] for point in points})
    largest = [point for point in points if point["n"] == sizes[-1]]
    times = []
    for point in largest:
        grid, leaves = course(point, "leaves")
        semi = bootstrap(job, lambda rows: finite_time(grid, rows), leaves, share=0.05)  # noqa: B023
        simulated = simulated_time(job, [p for p in points if p["rate"] == point["rate"]])
        head = {"n": point["n"], "rate": point["rate"]} | columns(
            "peak_time", mean(point.column("peak_time"))
        )
        times.append(head | columns("simulated", simulated) | columns("semi_analytic", semi))

    critical = [
        {"method": "simulated", "n": larger}
        | columns("rate", critical_rate(job, points, smaller, larger))
        for smaller, larger in pairwise(sizes)
    ]
    diverges = [np.isfinite(row["semi_analytic"]) for row in times]
    last = next((i for i, pair in enumerate(pairwise(diverges)) if pair == (True, False)), None)
    semi = (np.nan, np.nan) if last is None else semi_analytic_rate(job, *largest[last : last + 2])
    critical.append({"method": "semi-analytic", "n": sizes[-1]} | columns("rate", semi))
    write_tables(job, times, critical)


run(main)
