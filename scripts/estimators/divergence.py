"""Whether a quantity looks set to diverge at a critical point."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import boxcox

from estimators.errors import Estimate, propagated
from jobs.job import Job

_POWERS = np.linspace(-2, 4, 601)


def steepening(job: Job, curve: ArrayLike, critical: Estimate, points: int = 4) -> Estimate:
    """The power p with which the slope of y grows as |x - x_c|^-p, from the nearest `points`.

    `curve` has rows of x, y and the error of y. A finite slope at x_c gives 0, a logarithmic
    divergence 1, and a pole 2.
    """
    x, y, errors = np.asarray(curve, float).T
    usable = np.flatnonzero(np.isfinite(y + errors + sum(critical)) & (errors > 0))
    if len(usable) < points:
        return np.nan, np.nan
    nearest = usable[np.argsort(np.abs(x[usable] - critical[0]))[:points]]
    x, y, weights = x[nearest], y[nearest], errors[nearest] ** -2.0

    def power(y: np.ndarray, centre: float) -> float:
        curves = boxcox(np.abs(x - centre), 1 - _POWERS[:, None])
        curves -= np.average(curves, axis=1, weights=weights)[:, None]
        return _POWERS[(np.square(curves @ (weights * y)) / (curves**2 @ weights)).argmax()]

    return propagated(job, power, (y, errors[nearest]), critical)
