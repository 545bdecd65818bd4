"""The plane of k* and F that the fit searches.

A position is (column, row). Columns count steps along a ladder of k*, and rows count factors of
1.2 in F, so that a unit step in either changes C and Q by a few hundredths. Before the data are
seen, F is taken to be uniform, and k* uniform in its logarithm up to 48, and less likely
beyond.
"""

import math

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

Floats = NDArray[np.float64]
LADDER = (0.3, 0.5, 0.63, 0.77, 1, 2, 4, 6, 8, 10, 12.5, 16, 24, 48, 200, 5000)
MIDDLE = LADDER.index(4)  # the small branch lies below this column, and the large one from it on
_RATIO = 1.2
LOWEST_ROW = math.log(0.003, _RATIO)  # row 0, the highest, is F = 1
BRANCHES = ("small", "large")
_REACH = np.array([1.0, 1.5])  # how far from a trial the surface is trusted


def parameters_at(position: Floats) -> tuple[Floats, Floats]:
    """k* and F at positions whose last axis is (column, row)."""
    cutoff = np.exp(np.interp(position[..., 0], range(len(LADDER)), np.log(LADDER)))
    return cutoff.round(2), (_RATIO ** position[..., 1]).round(4)


def prior(positions: Floats) -> Floats:
    spacing = np.minimum(np.diff(np.log(LADDER)), math.log(2))
    return spacing[positions[:, 0].astype(int)] * _RATIO ** positions[:, 1]


def on_branch(positions: Floats, branch: str) -> NDArray[np.bool_]:
    return (parameters_at(positions)[0] >= LADDER[MIDDLE]) == (branch == "large")


def grid(spacing: tuple[float, float], shift: Floats | float = 0.5) -> Floats:
    """Positions over the whole plane, moved by `shift` cells."""
    start = np.array([0, LOWEST_ROW]) + np.multiply(shift, spacing)
    axes = np.arange(start[0], len(LADDER) - 1, spacing[0]), np.arange(start[1], 0, spacing[1])
    return np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)


def near(positions: Floats, tried: Floats) -> Floats:
    distance = KDTree(tried / _REACH).query(positions / _REACH, distance_upper_bound=1)[0]
    return positions[np.isfinite(distance)]
