"""What the model is expected to give on a grid of k* and F, and what that says of the data."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtr

from acquaintance.fitting.emulator import FREEDOM
from acquaintance.fitting.space import Floats, Grid, on_branch, prior

_RARELY = 0.1  # where runs reach the link count less often, the predicted C and Q are guesses


class Prediction(NamedTuple):
    """A row for each cell of `grid`. Where there are two columns, they are C and Q."""

    grid: Grid
    miss: Floats  # the model's mean less the data's value
    error: Floats  # of that mean
    scatter: Floats  # of one network about that mean
    correlation: Floats  # of one network's C and Q
    slowness: Floats  # ln(steps / links)
    reached: Floats  # the chance that a run reaches the link count within the search's limit

    @property
    def distance(self) -> Floats:
        return np.hypot(*self.miss.T)

    def posterior(self, branch: str | None = None, blur: float = 0.0) -> Floats:
        """Each cell's share of the chance that the model makes the data's C and Q.

        If even the closest cell misses by more than its scatter explains, the rest of that miss
        is allowed everywhere. `blur` allows a further miss, as a coarse grid needs.
        """
        inside = on_branch(self.grid.positions, branch)
        variance = self.scatter**2 + self.error**2
        upper_bound = self.distance + variance.sum(axis=1) ** 0.5
        # Distances are below 1, so these penalties rank the branch first, and then sure runs.
        closest = np.argmin(upper_bound + (self.reached < 0.5) + 10 * ~inside)
        unexplained = max(0, self.distance[closest] ** 2 / 2 - variance[closest].sum())
        covariance = self.correlation * self.scatter.prod(axis=1)
        density = _student_density(self.miss, variance + unexplained + blur**2, covariance)
        reached = np.where(self.reached > _RARELY, self.reached, 1e-12)
        weights = inside * prior(self.grid.positions) * reached * density
        return weights / weights.sum()

    def chance_within(self, bounds: Floats) -> Floats:
        """The chance that one run reaches the link count, and misses by less than `bounds`."""
        scale = np.hypot(self.scatter, self.error)
        above, below = (stdtr(FREEDOM, (side * bounds - self.miss) / scale) for side in (1, -1))
        return self.reached * (above - below).prod(axis=1)


def _student_density(miss: Floats, variances: Floats, covariance: Floats) -> Floats:
    """The bivariate Student density of each row's misses in C and Q, up to a constant factor."""
    (c, q), (of_c, of_q) = miss.T, variances.T
    determinant = of_c * of_q - covariance**2
    squared_distance = (of_q * c * c - 2 * covariance * c * q + of_c * q * q) / determinant
    return (1 + squared_distance / FREEDOM) ** (-1 - FREEDOM / 2) / determinant**0.5


def most_probable(weights: Floats, share: float) -> NDArray[np.intp]:
    """The highest density region: the fewest cells that hold `share`, the heaviest first."""
    order = np.argsort(-weights, kind="stable")
    return order[: np.searchsorted(weights[order].cumsum(), share) + 1]
