"""Ranges and p-values from a model's runs.

They use ranks alone. If the data are one more run of the model, then they are as likely to take
any rank as each run is, whatever the shape of the distribution (Barnard's Monte Carlo test). Ties
favour the model.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import betaln, gammaln, ndtri

ALPHA = 0.05
_RIDGE = 0.5  # added to the diagonal of the correlations, which a few dozen runs give only roughly
_REVERSAL = 0.02  # a verdict is borderline if fresh runs would reverse it this often
# A rank cannot show how far the data lie beyond every run. They are clearly beyond if their squared
# distance is this many times that of the run that fresh runs would have to pass.
# Both numbers were found by trial, and trade reversed verdicts against needless warnings.
_CLEARLY_BEYOND = 1.8


class JointTest(NamedTuple):
    """`borderline` says that another seed may put the p-value on the other side of `ALPHA`."""

    p_value: float
    borderline: bool


def run_range(runs: ArrayLike, alpha: float = ALPHA) -> tuple[float, float]:
    """The range that one more run leaves with a chance of `alpha` at most. NaNs are left out.

    The data lie outside it just when their `p_value` is at most `alpha`. That takes 39 runs at
    5%. Fewer give their whole span, which one more run leaves with the chance 2 / (runs + 1).

    >>> run_range(range(1, 40)), run_range(range(1, 80))
    ((1.0, 39.0), (2.0, 78.0))
    """
    values = np.sort(_defined(runs))
    if not len(values):
        return math.nan, math.nan
    rank = max(1, _rare_ranks(len(values), alpha / 2))
    return float(values[rank - 1]), float(values[-rank])


def p_value(data: float, runs: ArrayLike) -> float:
    """The two-sided Monte Carlo p-value, which is never below 2 / (runs + 1).

    >>> p_value(100, range(39))
    0.05
    """
    values = _defined(runs)
    if math.isnan(data) or not len(values):
        return math.nan
    as_far = min(np.count_nonzero(values <= data), np.count_nonzero(values >= data))
    return min(1.0, 2 * (int(as_far) + 1) / (len(values) + 1))


def joint_test(data: ArrayLike, runs: ArrayLike, steps: ArrayLike = 1) -> JointTest:
    """One p-value for several measures, which is never below 1 / (runs + 1).

    `runs` has a row for each run. The data and the runs are ranked by the sum of two squared
    Mahalanobis distances, one of their standardized values and one of their normal scores. The
    first is the sharper for runs of one kind. The second still sees a miss if a few runs are of
    another kind, such as those in which a hub formed. A run that lacks a measure counts as
    ordinary in it. `steps` gives each measure a scale, for use where its runs are all tied.

    >>> joint_test([9, 9], [[run % 3, run % 5] for run in range(39)])
    JointTest(p_value=0.025, borderline=False)
    """
    values = np.vstack([data, runs]).astype(float).T
    standardized = np.array([_standardized(measure) for measure in values])
    scores = np.array([_normal_scores(measure) for measure in values])
    steps = np.broadcast_to(steps, len(values))
    extended = np.array([_extended(*own) for own in zip(values, scores, steps, strict=True)])
    squared_distances = _mahalanobis(standardized, standardized) + _mahalanobis(extended, scores)

    of_data, of_runs = squared_distances[0], np.sort(squared_distances[1:])[::-1]
    as_far = int(np.count_nonzero(of_runs >= of_data * (1 - 1e-9)))  # rounding breaks no tie
    p = (as_far + 1) / (len(of_runs) + 1)
    rejecting = _rare_ranks(len(of_runs), ALPHA)
    if p < ALPHA and of_data > _CLEARLY_BEYOND * of_runs[rejecting - 1]:
        return JointTest(p, False)
    chance = _chance_of_rejection(as_far, len(of_runs), rejecting)
    return JointTest(p, _REVERSAL < chance < 1 - _REVERSAL)


def _rare_ranks(runs: int, alpha: float) -> int:
    """How many of the most extreme ranks have a chance of `alpha` at most, taken together."""
    return math.floor(alpha * (runs + 1) + 1e-9)


def _mahalanobis(scores: np.ndarray, sample: np.ndarray) -> np.ndarray:
    """Each column's squared distance from 0, under the correlations of the rows of `sample`.

    A plain sum of squares would count several times a scatter that many measures share, and so
    would hide the misses of a noisy model.
    """
    correlations = sample @ sample.T / sample.shape[1] + _RIDGE * np.eye(len(sample))
    return (scores * np.linalg.solve(correlations, scores)).sum(axis=0)


def _standardized(values: np.ndarray) -> np.ndarray:
    defined = _defined(values)
    if not np.ptp(defined):
        return np.zeros(len(values))
    return np.nan_to_num((values - defined.mean()) / defined.std())


def _normal_scores(values: np.ndarray) -> np.ndarray:
    """Van der Waerden's scores: the quantiles of a normal distribution at the values' ranks."""
    ordered = np.sort(_defined(values))
    ranks = (ordered.searchsorted(values, "left") + ordered.searchsorted(values, "right") + 1) / 2
    return np.where(np.isnan(values), 0, ndtri(ranks / (len(ordered) + 1)))


def _extended(values: np.ndarray, scores: np.ndarray, step: float) -> np.ndarray:
    """Raise the score of the highest and of the lowest value by how far each outruns the next.

    The score grows in proportion to the distance from the median, as it does in a normal sample.
    """
    defined, scores = _defined(values), scores.copy()
    if len(defined) < 3:
        return scores
    counts = np.array_equal(defined, defined.round())
    next_score = ndtri(1 - 2 / (len(defined) + 1))
    for side in (1, -1):
        distances = side * (values - np.median(defined))
        next_farthest, farthest = np.sort(_defined(distances))[-2:]
        # Whole numbers tie by rounding, which hides a scatter of up to 1.
        scale = (next_farthest + 1) if counts else (next_farthest or step)
        gap = (farthest - next_farthest) / scale
        scores[distances == farthest] += side * next_score * gap
    return scores


def _chance_of_rejection(as_far: int, runs: int, rejecting: int) -> float:
    """The chance that fewer than `rejecting` fresh runs lie as far out as the data.

    Their number is beta-binomial, given that `as_far` of these runs did, and a flat prior.
    """
    fresh = np.arange(rejecting)
    log_choices = gammaln(runs + 1) - gammaln(fresh + 1) - gammaln(runs - fresh + 1)
    far, near = as_far + 1, runs - as_far + 1
    log_chances = log_choices + betaln(fresh + far, runs - fresh + near) - betaln(far, near)
    return float(np.exp(log_chances).sum())


def _defined(runs: ArrayLike) -> np.ndarray:
    values = np.asarray(runs, float)
    return values[~np.isnan(values)]
