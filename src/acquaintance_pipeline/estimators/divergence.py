"""Tests of the paper's two divergences: of s* at F_c, and of t_g at R_c."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import CubicSpline
from scipy.stats import chi2

from acquaintance_pipeline.estimators.errors import Estimate, bootstrap, propagated
from acquaintance_pipeline.jobs.job import Job

_LEAST_TIMES = 3


def excess_over_power(job: Job, curve: ArrayLike, critical: float, points: int) -> Estimate:
    """y at the first x below `critical`, over a power of x through the nearest `points` above.

    `curve` has rows of x, y and the error of y, in order of x.
    """
    rows = np.asarray(curve, float)
    below = rows[rows[:, 0] <= critical][-1:]
    above = rows[rows[:, 0] > critical][:points]
    if not len(below) or len(above) < points or not np.isfinite([*below, *above]).all():
        return np.nan, np.nan
    x, y, errors = np.vstack([below, above]).T

    def excess(logs: np.ndarray) -> float:
        line = np.polyfit(np.log(x[1:]), logs[1:], 1, w=(y / errors)[1:])
        return np.exp(logs[0] - np.polyval(line, np.log(x[0])))

    return propagated(job, excess, (np.log(y), errors / y))


def active_share(sums: np.ndarray) -> np.ndarray:
    """At each time, the share of active agents in a cluster, with the weight s^2.

    A cluster has s agents, of whom u are active. For each run and time, `sums` has the sums of
    s u and of s^2 over the clusters, per agent.
    """
    weighted_active, moment = sums.mean(axis=0).T
    return weighted_active / moment


def share_decay(job: Job, times: np.ndarray, sums: np.ndarray) -> dict[str, Estimate]:
    """How the `active_share` decays, and whether it drives 1 / M_2 as it must.

    `decay` is its rate over the second half of the time. `speedup` is the rate over the last
    quarter, divided by that over the quarter before. `identity` is the fall of 1 / M_2, divided by
    twice the integral of the share.
    """
    fine, last = np.linspace(times[0], times[-1], 1000), times[-1]

    def measure(sums: np.ndarray) -> np.ndarray:
        share, inverse = active_share(sums), 1 / sums[..., 1].mean(axis=0)
        if len(times) < _LEAST_TIMES or not share.all():
            return np.full(3, np.nan)
        logs = CubicSpline(times, np.log(share))
        earlier, later = -np.diff(logs(last * np.array([0.5, 0.75, 1])))
        identity = (inverse[0] - inverse[-1]) / (2 * np.trapezoid(np.exp(logs(fine)), fine))
        return np.array([(earlier + later) / (last / 2), later / earlier, identity])

    return {
        name: bootstrap(job, lambda sums, i=i: measure(sums)[i], sums)
        for i, name in enumerate(("decay", "speedup", "identity"))
    }


def logarithmic_fit(distances: ArrayLike, times: ArrayLike, errors: ArrayLike) -> dict[str, Any]:
    """Fit t_g = intercept - slope * ln(distance) by weighted least squares."""
    x, y, errors = -np.log(distances), np.asarray(times), np.asarray(errors)
    if len(x) < _LEAST_TIMES:
        return dict.fromkeys(("slope", "slope_error", "intercept", "p_value"), np.nan)
    line, covariance = np.polyfit(x, y, 1, w=1 / errors, cov="unscaled")
    misfit = np.square((np.polyval(line, x) - y) / errors).sum()
    return {
        "slope": line[0],
        "slope_error": np.sqrt(covariance[0, 0]),
        "intercept": line[1],
        "p_value": chi2.sf(misfit, len(x) - 2),
    }
