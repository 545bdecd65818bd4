"""Split the k* and F that fit into islands, between which nothing fits."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from acquaintance.fitting import region
from acquaintance.fitting.findings import Findings, Interval, Island
from acquaintance.fitting.landscape import Landscape
from acquaintance.fitting.prediction import Prediction, most_probable
from acquaintance.fitting.space import SHAPE, Floats, coarse_cells, parameters_at, position_of

_LEAST_SHARE = 0.05  # of the posterior, for an island on which no best point matched
_NEIGHBOURS = np.ones((3, 3), bool)
_RELIABLE = 0.85  # a point matches only if its runs reach the link count this often
_ACROSS_A_CELL = 0.02  # about the most by which C and Q vary within a cell of the coarse grid


def islands(landscape: Landscape, found: Prediction, fits: list[Findings]) -> tuple[Island, ...]:
    """The islands by rising k*. `found` is the finest prediction over both branches."""
    weights, cells = found.posterior(), coarse_cells(found.grid.positions)
    matched = coarse_cells(position_of(*_matched_points(fits).T))
    # A gap is claimed only where no point is expected to match, even allowing for the error.
    land = np.zeros(math.prod(SHAPE), bool)
    land[coarse_cells(_matching_positions(landscape, fits[0].tolerance, exploration=1))] = True
    land[cells[most_probable(weights, 0.95)]] = True
    land[matched] = True
    # Cells that are at most two cells apart belong together, as a ridge can be thinner than one.
    widened = ndimage.binary_dilation(land.reshape(SHAPE), _NEIGHBOURS)
    labels = ndimage.label(widened, _NEIGHBOURS)[0].ravel()
    shares = np.bincount(labels[cells], weights, minlength=labels.max() + 1)
    kept = {*np.flatnonzero(shares >= _LEAST_SHARE), *labels[matched]} - {0}
    if len(kept) < 2:
        return (Island(*region.intervals(found), share=1.0),)
    parts = [
        Island(
            *region.intervals(landscape.around(np.flatnonzero(land & (labels == label)))),
            share=round(float(shares[label]), 3),
        )
        for label in kept
    ]
    return tuple(sorted(parts))


def match_span(landscape: Landscape, fits: list[Findings]) -> tuple[Interval, Interval] | None:
    """The extremes of k* and of F among the points that matched, or are expected to."""
    if not len(matched := _matched_points(fits)):
        return None
    expected = parameters_at(_matching_positions(landscape, fits[0].tolerance, exploration=0))
    points = np.vstack([matched, np.column_stack(expected)])
    cutoffs, thresholds = zip(points.min(axis=0).tolist(), points.max(axis=0).tolist(), strict=True)
    return cutoffs, thresholds


def _matched_points(fits: list[Findings]) -> Floats:
    return np.reshape([(fit.cutoff, fit.threshold) for fit in fits if fit.matched], (-1, 2))


def _matching_positions(landscape: Landscape, tolerance: float, exploration: float) -> Floats:
    """Where the model is expected to match. `exploration` takes so many errors off a miss."""

    def within(found: Prediction, bound: float) -> NDArray[np.intp]:
        miss = (np.abs(found.miss) - exploration * found.error).max(axis=1)
        return np.flatnonzero((miss <= bound) & (found.reached >= _RELIABLE))

    if not len(near := within(landscape.coarse, tolerance + _ACROSS_A_CELL)):
        return np.zeros((0, 2))
    found = landscape.around(near)
    return found.grid.positions[within(found, tolerance)]
