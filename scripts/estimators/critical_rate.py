"""The rate R_c above which no gel forms, from the final clusters of the rate model."""

import numpy as np

from estimators.errors import Estimate, bootstrap, crossing, widened
from jobs.cached import Ensemble
from jobs.job import Job

_LEAST_RATES = 4  # one more than a parabola has parameters


def final_largest(point: Ensemble) -> np.ndarray:
    return np.array([record["largest"][-1] for record in point.records])


def final_moment(point: Ensemble) -> np.ndarray:
    """Each run's final M_2."""
    sizes = [record["final_sizes"] for record in point.records]
    return np.array([np.square(s["values"], dtype=float) @ s["counts"] for s in sizes]) / point["n"]


def vanishing_rate(job: Job, runs: dict[float, np.ndarray], power: int) -> Estimate:
    """Where the runs' mean to this `power` reaches zero: 1 for the gel, and -1 for M_2.

    A parabola is extrapolated. The error takes in the shift from leaving out the rate that is
    farthest from R_c, and from a parabola in the square root of R.
    """
    if len(runs) < _LEAST_RATES:
        return np.nan, np.nan
    rates = np.array(sorted(runs, key=lambda rate: runs[rate].mean() ** power))
    samples = [runs[rate] for rate in rates]
    errors = np.array([s.std(ddof=1) / len(s) ** 0.5 * s.mean() ** (power - 1) for s in samples])

    def extrapolate(*samples: np.ndarray, warp: float = 1) -> float:
        x, y = rates[: len(samples)] ** warp, [sample.mean() ** power for sample in samples]
        roots = np.roots(np.polyfit(x, y, 2, w=1 / errors[: len(x)]))
        root = roots[np.abs(roots - x[0]).argmin()]
        return root.real ** (1 / warp) if np.isreal(root) and root.real > 0 else np.nan

    variants = [extrapolate(*samples[:-1]), extrapolate(*samples, warp=0.5)]
    return widened(bootstrap(job, extrapolate, *samples), variants)


def combined(first: Estimate, second: Estimate) -> Estimate:
    """The weighted mean of two independent estimates. Its error grows if they disagree."""
    values, errors = np.transpose([first, second])
    value = errors**-2 @ values / np.sum(errors**-2)
    return value, np.sum(errors**-2) ** -0.5 * max(abs(np.diff(values)[0]) / np.hypot(*errors), 1)


def scaled_largest(point: Ensemble) -> np.ndarray:
    """Each run's final largest cluster over N^(2/3), which does not depend on N at R_c."""
    return final_largest(point) / point["n"] ** (2 / 3)


def crossing_rate(job: Job, points: list[Ensemble], smaller: int, larger: int) -> Estimate:
    """The rate at which the scaled largest clusters of two sizes cross."""
    rates = sorted({point["rate"] for point in points})
    logs = {(point["n"], point["rate"]): np.log(scaled_largest(point)) for point in points}

    def cross(*samples: np.ndarray) -> float:
        small, large = np.reshape([sample.mean() for sample in samples], (2, -1))
        return crossing(rates, large - small)

    return bootstrap(job, cross, *(logs[n, rate] for n in (smaller, larger) for rate in rates))
