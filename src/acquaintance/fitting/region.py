"""The k* and F that could have given the data: their intervals, their spread and their region."""

import numpy as np
from numpy.typing import NDArray

from acquaintance.fitting.findings import Findings, Interval
from acquaintance.fitting.prediction import Prediction, most_probable
from acquaintance.fitting.space import parameters_at

_LEVEL = 0.9
CLOSE = 0.05  # a point of the region gives C and Q this near the data's, or within three scatters
_LIKELY = 0.85  # and does so at least this often


def intervals(found: Prediction) -> tuple[Interval, Interval]:
    """The central 90% intervals of k* and of F. Each cell's weight is spread over its width."""
    weights, ends = found.posterior(), []
    for values, width in zip(found.grid.positions.T, found.grid.cell, strict=True):
        centres, line_of_cell = np.unique(values.round(6), return_inverse=True)
        marginal = np.bincount(line_of_cell, weights)
        # The cumulative distribution, at the lower and at the upper edge of each line of cells.
        edges = (centres[:, None] + [-width / 2, width / 2]).ravel()
        cumulative = np.column_stack([marginal.cumsum() - marginal, marginal.cumsum()]).ravel()
        ends.append(np.interp([(1 - _LEVEL) / 2, (1 + _LEVEL) / 2], cumulative, edges))
    cutoffs, thresholds = (values.tolist() for values in parameters_at(np.column_stack(ends)))
    return (cutoffs[0], cutoffs[1]), (thresholds[0], thresholds[1])


def spread(found: Prediction, fit: Findings) -> tuple[float, float]:
    """The distance from the best k*, and from the best F, that holds 68% of the branch's weight.

    That is one standard deviation if the weight is normal, and it is not swayed by a far tail.
    """
    weights, best = found.posterior(fit.branch), [fit.cutoff, fit.threshold]
    distances = np.abs(np.column_stack(parameters_at(found.grid.positions)) - best)
    errors = np.quantile(distances, 0.68, axis=0, weights=weights, method="inverted_cdf")
    return round(float(errors[0]), 3), round(float(errors[1]), 4)


def likely_to_fit(found: Prediction, best: Findings) -> NDArray[np.bool_]:
    """The cells where a run is likely to reach the link count, and to come close to the data."""
    scatter = np.minimum(found.scatter, [best.clustering_scatter, best.modularity_scatter])
    return found.chance_within(np.maximum(CLOSE, 3 * scatter)) >= _LIKELY


def region(found: Prediction, best: Findings) -> tuple[tuple[float, ...], ...]:
    """The most probable cells that hold 90% of the posterior, less those that may not fit."""
    inside = most_probable(found.posterior(), _LEVEL)
    kept = found.grid.positions[inside[likely_to_fit(found, best)[inside]]]
    points = tuple(map(tuple, np.column_stack(parameters_at(kept)).tolist()))
    return points or ((best.cutoff, best.threshold),)
