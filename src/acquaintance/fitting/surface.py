"""What the trials say of the model's miss in C and Q, at positions that were not tried.

At the cliff C and Q change abruptly with k* and F, but smoothly with the steps that a run takes.
So one Gaussian process predicts the steps, and a second takes those as a third coordinate. Its
error, and the scatter of one network, come from how well each nearby trial is predicted when its
position is left out.
"""

import math
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import expit

from acquaintance.fitting.space import Floats, prior
from acquaintance.fitting.trials import STEPS_PER_LINK, Trial, Trials

_LENGTHS = [np.array(three) for three in product((1.5, 3, 6), (2.5, 6), (2, 5))]
_NOISES = (3e-4, 3e-3, 3e-2)  # one network's variance, over the surface's
_STEP_LENGTHS, _STEP_NOISE = np.array([3, 4]), 3e-4
_USUAL_STEPS = 10  # for each link; fewer say nothing of the cliff
_NEARBY = np.array([0.7, 1.0])  # the width over which errors are averaged
_LEAST_SCATTER = 0.001
_FREEDOM = 12  # of the Student distribution of one network's C and Q


class Prediction(NamedTuple):
    """At each position. `covariance` is that of one new network about `miss`, the mean."""

    positions: Floats
    miss: Floats
    error: Floats
    covariance: Floats
    reached: Floats  # the chance that a run reaches the link count

    def posterior(self) -> Floats:
        """Each position's share of the chance that the model makes the data's C and Q.

        If it makes them nowhere, the scatter is scaled up until the least chi-square is 2.
        """
        (a, b), (_, d) = self.covariance.transpose(1, 2, 0)
        (x, y), determinant = self.miss.T, a * d - b * b
        chi_square = (d * x * x - 2 * b * x * y + a * y * y) / determinant
        chi_square /= max(1, chi_square[np.hypot(x, y).argmin()] / 2)
        weights = (
            self.reached * (1 + chi_square / _FREEDOM) ** (-1 - _FREEDOM / 2) / determinant**0.5
        )
        weights *= prior(self.positions)
        return weights / weights.sum()


class Surface:
    def __init__(self, trials: Trials) -> None:
        self._all, cell, runs = _cells(trials.made)
        levels = np.bincount(cell, [_level(trial.steps_per_link) for trial in trials.made]) / runs
        inverse = _inverse(self._all, _STEP_LENGTHS, _STEP_NOISE / runs)
        self._step_weights = inverse @ levels
        guessed = levels - self._step_weights / np.diag(inverse)  # each left out

        reached = np.array([trial.model is not None for trial in trials.made])
        misses = np.array([trials.miss(trial.model) for trial in trials.made if trial.model])
        kept, cell, self._runs = np.unique(cell[reached], return_inverse=True, return_counts=True)
        self.tried, self._centre = self._all[kept], misses.mean(axis=0)
        self._inputs, unseen = (np.column_stack([self.tried, z[kept]]) for z in (levels, guessed))
        means = (
            np.column_stack([np.bincount(cell, m) / self._runs for m in misses.T]) - self._centre
        )

        def leave_out(length: Floats, noise: float, inputs: Floats) -> tuple[Floats, Floats]:
            """The inverse kernel, and each run's residual from the other positions' prediction."""
            inverse = _inverse(self._inputs, length, noise / self._runs)
            kernel, weights = _kernel(inputs, self._inputs, length), inverse @ means
            own = (kernel * inverse).sum(axis=1) / np.diag(inverse)
            predicted = kernel @ weights - own[:, None] * weights
            return inverse, misses - self._centre - predicted[cell]

        def score(choice: tuple[Floats, float]) -> float:
            residuals = leave_out(*choice, self._inputs)[1]
            return np.log(np.square(residuals).sum(axis=1) + 0.005**2).sum()

        self._length, self._noise = min(product(_LENGTHS, _NOISES), key=score)
        self._inverse, residuals = leave_out(self._length, self._noise, unseen)
        self._weights = self._inverse @ means
        variances = np.maximum(1 / np.diag(self._inverse) - self._noise / self._runs, 0)
        scaled = residuals / np.sqrt(variances[cell] + self._noise)[:, None]
        self._squares = np.zeros((len(means), 4))
        np.add.at(self._squares, cell, (scaled[:, :, None] * scaled[:, None]).reshape(-1, 4))
        self._usual = np.median(np.square(scaled).sum(axis=1)) / 1.4 + 1e-12

    def predict(self, positions: Floats) -> Prediction:
        levels = _kernel(positions, self._all, _STEP_LENGTHS) @ self._step_weights
        kernel = _kernel(np.column_stack([positions, levels]), self._inputs, self._length)
        variance = np.maximum(1 - ((kernel @ self._inverse) * kernel).sum(axis=1), 0)
        scale = self._scale(positions)
        return Prediction(
            positions,
            self._centre + kernel @ self._weights,
            np.sqrt(variance * np.trace(scale, axis1=1, axis2=2) / 2),
            scale * (variance + self._noise)[:, None, None] + _LEAST_SCATTER**2 * np.eye(2),
            expit(4 * (_level(STEPS_PER_LINK) - levels)),
        )

    def _scale(self, positions: Floats) -> Floats:
        """The mean square of nearby scaled residuals. The usual one counts as two more runs."""
        weights = np.exp(-0.5 * cdist(positions / _NEARBY, self.tried / _NEARBY, "sqeuclidean"))
        total = (weights @ self._squares).reshape(-1, 2, 2) + 2 * self._usual * np.eye(2)
        return total / (weights @ self._runs + 2)[:, None, None]


def _kernel(first: Floats, second: Floats, length: Floats) -> Floats:
    """Matérn's, of order 3/2."""
    distance = 3**0.5 * cdist(first / length, second / length)
    return (1 + distance) * np.exp(-distance)


def _inverse(inputs: Floats, length: Floats, noises: Floats) -> Any:
    return np.linalg.inv(_kernel(inputs, inputs, length) + np.diag(noises))


def _cells(made: list[Trial]) -> Any:
    """The distinct positions, the one of each trial, and the trials of each."""
    return np.unique([t.position for t in made], axis=0, return_inverse=True, return_counts=True)


def _level(steps_per_link: float) -> float:
    return math.log1p(steps_per_link / _USUAL_STEPS)
