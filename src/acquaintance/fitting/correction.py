"""Learn the emulator's error in one measure from fresh trials, as a Gaussian process.

This is the model discrepancy of Kennedy and O'Hagan, J. R. Stat. Soc. B 63, 425 (2001).
The trials also decide how large that error is, and how far single networks scatter. An emulator
that is wrong about this size of network is therefore trusted less, and the search goes on longer.
"""

from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from acquaintance.fitting.space import Floats

_LENGTHS = np.array([2.5, 3.0])  # the columns and rows over which the error stays alike
_LOG_FACTORS = np.linspace(-3, 3, 31)  # by which the trials may rescale the error and the scatter
_ERROR_LEEWAY = 0.6  # the prior spread of the first factor's logarithm, found by trial
_OUTLIER = 3  # a trial that misses its prediction by more deviations than this counts for less


class Expectation(NamedTuple):
    """What is expected of one measure at some positions, before any trial."""

    positions: Floats
    mean: Floats
    error: Floats  # how far the true mean may lie from `mean`
    scatter: Floats  # how far one network lies from the true mean


class Correction:
    """`values` are the trials' results. `leeway` is how freely they may rescale the scatter."""

    def __init__(self, expected: Expectation, values: Floats, leeway: float) -> None:
        self._tried = expected
        residuals, kernel = values - expected.mean, _kernel(expected, expected)
        noise = expected.scatter**2
        self._fit(residuals, kernel, noise, leeway)
        # Each trial's leave-one-out residual, in standard deviations.
        surprise = self._weights / np.sqrt(np.diag(self._inverse))
        if np.any(np.abs(surprise) > _OUTLIER):
            self._fit(residuals, kernel, noise * np.maximum(1, (surprise / _OUTLIER) ** 2), leeway)

    def apply(self, expected: Expectation) -> Expectation:
        kernel = self._error_factor**2 * _kernel(expected, self._tried)
        explained = ((kernel @ self._inverse) * kernel).sum(axis=1)
        variance = (self._error_factor * expected.error) ** 2 - explained
        return Expectation(
            positions=expected.positions,
            mean=expected.mean + kernel @ self._weights,
            error=np.sqrt(np.maximum(variance, 0)),
            scatter=self._scatter_factor * expected.scatter,
        )

    def _fit(self, residuals: Floats, kernel: Floats, noise: Floats, leeway: float) -> None:
        """Average the two factors over their posterior, and solve the regression with them.

        In the eigenvectors of the kernel, after it is scaled by the noise, the residuals are
        independent. So one diagonalization gives the likelihood of every pair of factors.
        """
        scale = noise**-0.5
        spectrum, modes = np.linalg.eigh(kernel * np.outer(scale, scale))
        spectrum = np.maximum(spectrum, 0)  # rounding can leave an eigenvalue just below 0
        squares = (modes.T @ (residuals * scale)) ** 2
        log_error, log_scatter = (axis.ravel() for axis in np.meshgrid(_LOG_FACTORS, _LOG_FACTORS))
        variances = np.outer(np.exp(2 * log_error), spectrum) + np.exp(2 * log_scatter)[:, None]
        deviance = (squares / variances + np.log(variances)).sum(axis=1)
        deviance += (log_error / _ERROR_LEEWAY) ** 2 + (log_scatter / leeway) ** 2
        weights = np.exp((deviance.min() - deviance) / 2)
        self._error_factor = np.exp(np.average(log_error, weights=weights))
        self._scatter_factor = np.exp(np.average(log_scatter, weights=weights))

        modes = modes * scale[:, None]
        self._inverse = (
            modes / (self._error_factor**2 * spectrum + self._scatter_factor**2) @ modes.T
        )
        self._weights = self._inverse @ residuals


def _kernel(first: Expectation, second: Expectation) -> Floats:
    """The covariance of the emulator's errors: Matérn's function of order 3/2."""
    distance = 3**0.5 * cdist(first.positions / _LENGTHS, second.positions / _LENGTHS)
    return np.outer(first.error, second.error) * (1 + distance) * np.exp(-distance)
