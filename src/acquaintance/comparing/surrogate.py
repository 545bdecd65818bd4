"""Gaussian process regression, which predicts one noisy measure between the points that were run.

The formulas are those of Rasmussen and Williams, Gaussian Processes for Machine Learning (2006),
chapters 2 and 5. The kernel's lengths and the noise maximize the marginal likelihood among random
guesses, which are all judged in one call of NumPy.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
# These three were found by trial. More guesses cost time in proportion, and hardly tune better.
_GUESSES = 150
_LOG_LENGTH = (-0.2, 0.8)  # mean and spread: a measure is expected to bend about once in the cube
_NOISE_TO_SIGNAL = (0.002, 3.0)  # from a nearly exact model to one whose noise hides its slope
_LEAST_VARIANCE = 1e-12  # keeps the logarithm finite if all values are equal


class Surrogate:
    """Fitted to `values` at `points` of the unit cube. `noise` is the scatter of one run."""

    def __init__(self, points: Floats, values: Floats, random: np.random.Generator) -> None:
        count, dimensions = points.shape
        lengths = random.lognormal(*_LOG_LENGTH, (_GUESSES, 1, dimensions))
        lowest, highest = np.log(_NOISE_TO_SIGNAL)
        noise_to_signal = np.exp(random.uniform(lowest, highest, _GUESSES))
        correlations = _matern(points / lengths, points / lengths)
        correlations += np.square(noise_to_signal)[:, None, None] * np.eye(count)

        self._mean = values.mean()
        centred = values - self._mean
        weights = np.linalg.solve(correlations, centred)
        signal_variances = weights @ centred / count + _LEAST_VARIANCE  # the likeliest for each
        deviances = count * np.log(signal_variances) + np.linalg.slogdet(correlations).logabsdet
        best = deviances.argmin()

        self._points, self._lengths, self._weights = points, lengths[best], weights[best]
        self._inverse = np.linalg.inv(correlations[best])
        self._signal_variance = signal_variances[best]
        self.noise = float(noise_to_signal[best] * np.sqrt(self._signal_variance))

    def at(self, points: Floats) -> tuple[Floats, Floats]:
        """The expected mean of the runs at each point, and its standard error."""
        correlations = _matern(points / self._lengths, self._points / self._lengths)
        explained = (correlations @ self._inverse * correlations).sum(axis=1)
        error = np.sqrt(self._signal_variance * np.maximum(1 - explained, 0))
        return self._mean + correlations @ self._weights, error


def _matern(first: Floats, second: Floats) -> Floats:
    """Matérn's kernel of order 5/2, between each point of `first` and each point of `second`."""
    differences = first[..., :, None, :] - second[..., None, :, :]
    distance = np.sqrt(5 * np.square(differences).sum(axis=-1))
    return (1 + distance + distance**2 / 3) * np.exp(-distance)
