"""The gelation time and the critical rate, from runs of the rate model at several sizes."""

import numpy as np

from estimators.errors import Estimate, bootstrap, crossing
from jobs.cached import Ensemble
from jobs.job import Job


def course(point: Ensemble, key: str) -> tuple[np.ndarray, np.ndarray]:
    """The times, and a row of `key` per agent for each run, held at its last value once it ends."""
    times = np.array(max((record["times"] for record in point.records), key=len))
    rows = [
        np.pad(record[key], (0, len(times) - len(record[key])), "edge") for record in point.records
    ]
    return times, np.array(rows) / point["n"]


def gels(point: Ensemble) -> bool:
    """Whether, in three runs of four, M_2 without the largest cluster fell to half its peak."""
    return bool(np.mean(point.column("left_of_peak") < 0.5) >= 0.75)


def simulated_time(job: Job, points: list[Ensemble]) -> Estimate:
    """t_g at one rate: the time of that peak, extrapolated linearly in N^(-1/3) to N = inf."""
    points = sorted(points, key=lambda point: point["n"])
    if not gels(points[-1]):
        return np.nan, np.nan
    points = [point for point in points if gels(point)]
    x = np.array([point["n"] for point in points]) ** (-1 / 3)
    weights = np.sqrt([len(point.records) for point in points]) / x  # the peak's jitter goes as x

    def extrapolate(*peaks: np.ndarray) -> float:
        return np.polyfit(x, [p.mean() for p in peaks], min(1, len(x) - 1), w=weights)[-1]

    return bootstrap(job, extrapolate, *(point.column("peak_time") for point in points))


def scaled_largest(point: Ensemble) -> np.ndarray:
    """Each run's final largest cluster over N^(2/3), which does not depend on N at R_c."""
    return np.array([record["largest"][-1] for record in point.records]) / point["n"] ** (2 / 3)


def critical_rate(job: Job, points: list[Ensemble], smaller: int, larger: int) -> Estimate:
    """The rate at which the scaled largest clusters of two sizes cross."""
    rates = sorted({point["rate"] for point in points})
    logs = {(point["n"], point["rate"]): np.log(scaled_largest(point)) for point in points}

    def cross(*samples: np.ndarray) -> float:
        small, large = np.reshape([sample.mean() for sample in samples], (2, -1))
        return crossing(rates, large - small)

    return bootstrap(job, cross, *(logs[n, rate] for n in (smaller, larger) for rate in rates))
