"""What a tuner's runs say about one box of the parameters.

Runs far from the best point may lie past a cliff, which a Gaussian process would take for noise.
So the surrogates learn only from the runs in a box, as in the trust regions of Eriksson and
others, Scalable Global Optimization via Local Bayesian Optimization, NeurIPS 32 (2019).

Misses are in units of the tolerance. The constants were found by trial on the tuner's tests.
"""

from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from acquaintance.comparing.surrogate import Floats, Surrogate

LEAST_REACH = 0.06  # of a box from its centre. In a smaller one, noise would hide the slopes.
_LINEAR_MISS = 6  # a larger miss counts by its logarithm, so that one wild run bends no surrogate
_SAFE_RISK = 0.1  # the highest chance of failure at a point that is worth a run
_TIE_BREAK = 0.02  # the weight of the expected miss, among points that could all match
# The best point is sought among random candidates, and then ever nearer to the leading ones.
_CANDIDATES, _LEADERS, _FOLLOWERS, _STEP_SIZES = 300, 4, 40, (0.1, 0.02, 0.004, 0)
# Proposals for the draws lie at every distance from the best point, as any may be the right one.
_PROPOSAL_WIDTHS = np.geomspace(0.002, 0.5, 30)
_PROPOSALS_PER_WIDTH = 130
_KNOWN_ERROR = 1.5  # in scatters. Where a surrogate's error is larger, a match is only a guess.
_RIM = 0.1  # the share of a box's width that counts as its rim, on each side


class Posterior(NamedTuple):
    """Points that could have given the data, with weights that add up to 1."""

    points: Floats
    weights: Floats
    on_rim: float  # the weight at a side of the box beyond which the unit cube goes on


class TrustRegion:
    """The box around `centre` that holds its `count` nearest runs, or else the whole unit cube.

    The methods take and return points of the unit cube. Private ones scale the box to that cube.
    """

    def __init__(
        self,
        points: Floats,
        misses: Floats,
        random: np.random.Generator,
        centre: Floats | None = None,
        count: int = 0,
    ) -> None:
        self._random = random
        self._failed = ~np.isfinite(misses).all(axis=1)
        used = np.flatnonzero(~self._failed)
        self._low, self._high = np.zeros(points.shape[1]), np.ones(points.shape[1])
        if centre is not None:
            offsets = np.abs(points - centre)
            used = used[offsets[used].max(axis=1).argsort(kind="stable")[:count]]
            reach = np.maximum(offsets[used].max(axis=0), LEAST_REACH)
            self._low, self._high = np.maximum(centre - reach, 0), np.minimum(centre + reach, 1)
        self._runs = self._in_box(points)
        self._used_runs = self._runs[used]
        softened = _LINEAR_MISS * np.arcsinh(misses[used] / _LINEAR_MISS)
        self._surrogates = [Surrogate(self._used_runs, own, random) for own in softened.T]
        self.noise = np.array([surrogate.noise for surrogate in self._surrogates])

    def best(self, exploration: float = 0, caution: float = 0) -> Floats:
        """The safe point with the least squared miss.

        `exploration` takes so many standard errors off each miss, which gives a lower confidence
        bound. `caution` counts the surrogates' errors against a point.
        """
        anywhere = self._random.random((_CANDIDATES, len(self._low)))
        candidates = np.vstack([self._used_runs, anywhere])
        for step_size in _STEP_SIZES:
            miss, error, risk = self._predict(candidates)
            lower_bound = np.maximum(np.abs(miss) - exploration * error, 0)
            loss = (lower_bound**2 + _TIE_BREAK * miss**2 + caution * error**2).sum(axis=1)
            by_risk_then_loss = np.lexsort((loss, np.maximum(risk, _SAFE_RISK)))
            leaders = candidates[by_risk_then_loss[:_LEADERS]]
            followers = self._random.normal(leaders.repeat(_FOLLOWERS, axis=0), step_size)
            candidates = np.vstack([leaders, followers.clip(0, 1)])
        return self._in_cube(leaders[0])

    def posterior(self, best: Floats) -> Posterior:
        """Importance sampling around `best`, with a flat prior on the box.

        A point weighs the chance that one run there has the data's measures. Points are left out
        if their runs may fail, or if the surrogates know much less about them than about `best`.
        """
        centre = self._in_box(best)
        widths = _PROPOSAL_WIDTHS.repeat(_PROPOSALS_PER_WIDTH)[:, None]
        proposals = self._random.normal(centre, widths)
        inside = ((proposals >= 0) & (proposals <= 1)).all(axis=1)
        proposals = np.vstack([centre, proposals[inside]])

        miss, error, risk = self._predict(proposals)
        scatter = np.hypot(self.noise, error[0])
        known = (error <= _KNOWN_ERROR * scatter).all(axis=1)
        safe = risk <= max(_SAFE_RISK, risk[0])
        log_weights = _log_likelihood(miss, scatter) - np.log(_proposal_density(proposals, centre))

        proposals, log_weights = proposals[known & safe], log_weights[known & safe]
        weights = np.exp(log_weights - log_weights.max())
        weights /= weights.sum()
        on_low_rim = (proposals < _RIM) & (self._low > 0)
        on_high_rim = (proposals > 1 - _RIM) & (self._high < 1)
        on_rim = weights[(on_low_rim | on_high_rim).any(axis=1)].sum()
        return Posterior(self._in_cube(proposals), weights, float(on_rim))

    def _predict(self, candidates: Floats) -> tuple[Floats, Floats, Floats]:
        """The expected misses, their errors, and the chance that a run fails.

        That chance is the share of failures among the runs, by inverse distance weighting.
        """
        miss, error = np.stack([own.at(candidates) for own in self._surrogates], axis=-1)
        nearness = (cdist(candidates, self._runs) + 0.01) ** -4
        return miss, error, nearness @ self._failed / nearness.sum(axis=1)

    def _in_box(self, points: Floats) -> Floats:
        return (points - self._low) / (self._high - self._low)

    def _in_cube(self, points: Floats) -> Floats:
        return self._low + (self._high - self._low) * points


def _log_likelihood(miss: Floats, scatter: Floats) -> Floats:
    """The normal likelihood of each row of misses. The first row is that of the best point.

    Each measure may move away from its value at the best point by its own scatter. Where the model
    cannot match the data, the remaining miss pulls on all measures alike. The draws then gather at
    the best point, and not where the least noisy measure alone would match.
    """
    change = miss - miss[0]
    pull = change @ miss[0] / scatter.mean() ** 2
    return -np.square(change / scatter).sum(axis=1) / 2 - pull


def _proposal_density(proposals: Floats, centre: Floats) -> Floats:
    """The density of the mixture of normal distributions, up to a constant factor."""
    squared_distance = np.square(proposals - centre).sum(axis=1)
    widths = _PROPOSAL_WIDTHS[:, None]
    return (np.exp(-squared_distance / (2 * widths**2)) / widths ** len(centre)).sum(axis=0)
