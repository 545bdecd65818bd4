"""The rate R_c above which no gel forms, from the final clusters of the rate model."""

import numpy as np

from acquaintance_pipeline.estimators.errors import Estimate, bootstrap, crossing, mean, widened
from acquaintance_pipeline.estimators.sizes import count_matrix
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job

_LEAST_RATES = 4  # one more than a parabola has parameters


def final_moment(point: Ensemble) -> np.ndarray:
    """Each run's final M_2."""
    sizes = [record["final_sizes"] for record in point.records]
    return np.array([np.square(s["values"], dtype=float) @ s["counts"] for s in sizes]) / point["n"]


def moment_rate(job: Job, moments: dict[float, np.ndarray]) -> Estimate:
    """Where the final 1 / M_2 of runs above R_c extrapolates to zero, as a parabola in sqrt(R).

    The error takes in the shift from leaving out the highest rate, and from a parabola in R.
    """
    if len(moments) < _LEAST_RATES:
        return np.nan, np.nan
    rates = np.array(sorted(moments), float)
    samples = [moments[rate] for rate in rates]
    errors = np.array([mean(s)[1] / s.mean() ** 2 for s in samples])

    def extrapolate(*samples: np.ndarray, warp: float = 0.5) -> float:
        x, y = rates[: len(samples)] ** warp, [1 / sample.mean() for sample in samples]
        roots = np.roots(np.polyfit(x, y, 2, w=1 / errors[: len(x)]))
        root = roots[np.abs(roots - x[0]).argmin()]
        return root.real ** (1 / warp) if np.isreal(root) and root.real > 0 else np.nan

    variants = [extrapolate(*samples[:-1]), extrapolate(*samples, warp=1)]
    return widened(bootstrap(job, extrapolate, *samples), variants)


def tail_masses(point: Ensemble, window: list[int]) -> np.ndarray:
    """For each run and each end s of the window: sqrt(s) times the agents in clusters from s on."""
    sizes, counts = count_matrix([record["final_sizes"] for record in point.records])
    return (counts * sizes) @ (sizes[:, None] >= window) * np.sqrt(np.subtract(window, 0.5))


def tail_ratio(masses: np.ndarray) -> float:
    """It is 1 if c_s falls as s^(-5/2) in the window, more with a gel, and less with a cutoff."""
    low, high = masses.mean(axis=0)
    return high / low if low else np.nan


def tail_rate(job: Job, points: list[Ensemble], windows: list[list[int]]) -> Estimate:
    """Where a line through the `tail_ratio` of rates around R_c passes 1.

    The error takes in the shift under the other windows, and from interpolating rate by rate.
    """
    rates = np.array([point["rate"] for point in points])
    if len(rates) < 2:
        return np.nan, np.nan

    def cross(*samples: np.ndarray, straight: bool = True) -> float:
        excess = np.array([tail_ratio(sample) for sample in samples]) - 1
        if straight and np.isfinite(excess).all():
            excess = np.polyval(np.polyfit(rates, excess, 1), rates)
        return crossing(rates, excess)

    own, *others = ([tail_masses(point, window) for point in points] for window in windows)
    variants = [cross(*own, straight=False), *(cross(*other) for other in others)]
    return widened(bootstrap(job, cross, *own), variants)


def combined(first: Estimate, second: Estimate) -> Estimate:
    """The weighted mean of two independent estimates. Its error grows if they disagree."""
    values, errors = np.transpose([first, second])
    value = errors**-2 @ values / np.sum(errors**-2)
    return value, np.sum(errors**-2) ** -0.5 * max(abs(np.diff(values)[0]) / np.hypot(*errors), 1)


def scaled_largest(point: Ensemble) -> np.ndarray:
    """Each run's final largest cluster over N^(2/3), which does not depend on N at R_c."""
    return np.array([record["largest"][-1] for record in point.records]) / point["n"] ** (2 / 3)


def crossing_rate(job: Job, points: list[Ensemble], smaller: int, larger: int) -> Estimate:
    """The rate at which the scaled largest clusters of two sizes cross."""
    rates = sorted({point["rate"] for point in points})
    logs = {(point["n"], point["rate"]): np.log(scaled_largest(point)) for point in points}

    def cross(*samples: np.ndarray) -> float:
        small, large = np.reshape([sample.mean() for sample in samples], (2, -1))
        return crossing(rates, large - small)

    return bootstrap(job, cross, *(logs[n, rate] for n in (smaller, larger) for rate in rates))
