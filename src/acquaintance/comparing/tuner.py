"""Bayesian optimization, with a Gaussian process for each measure and a lower confidence bound.

The search looks for the point of the unit cube at which a noisy model misses the data least. Its
first runs cover the cube evenly. Each later run goes where the lower confidence bound of the miss
is least (Srinivas and others, ICML 2010), at first anywhere and in the end only near the best
point. No single run decides the result.

The constants were found by trial, on the tuner's tests and on the development schools.
"""

from collections.abc import Callable

import numpy as np
from scipy.spatial.distance import cdist

from acquaintance.comparing.surrogate import Floats
from acquaintance.comparing.trust_region import LEAST_REACH, Posterior, TrustRegion
from acquaintance.seeds import Seed

# Makes a run at each point, and returns its misses in units of the tolerance, or NaN if it failed.
Misses = Callable[[Floats], Floats]

_DESIGN_SHARE = 0.3  # of the runs cover the cube. More would leave too few for the best point.
_LOCAL_FROM = 0.45  # the share of the later runs after which the search keeps near its best point
_FIRST_EXPLORATION = 1.5  # standard errors in the confidence bound, which fall to 0 by the end
_RUNS_PER_PARAMETER = 5  # the fewest from which a trust region learns
_CUT_OFF = 0.02  # a box with more of the posterior on its rim than this is too small
_CLIFF_NOISE = 2  # a wider box that seems this many times as noisy has reached over a cliff


def tune(misses_at: Misses, dimensions: int, runs: int, seed: Seed, draws: int = 0) -> Floats:
    """The best point, and then `draws` points that could as well have given the data.

    There are no points if every run failed.
    """
    random = np.random.default_rng(seed)
    designed = max(dimensions + 2, round(_DESIGN_SHARE * runs))
    points = _design(designed, dimensions, random)
    misses, best = misses_at(points), None
    while len(points) < runs:
        progress = (len(points) - designed) / (runs - designed)
        if _succeeded(misses).sum() <= dimensions:
            point = _unexplored(points, misses, random)
        else:
            centre = best if progress > _LOCAL_FROM else None
            region = TrustRegion(points, misses, random, centre, _near(points, misses, centre))
            point = region.best(exploration=_FIRST_EXPLORATION * (1 - progress))
            best = region.best(caution=1)
        points = np.vstack([points, point])
        misses = np.vstack([misses, misses_at(point[None])])
    if not _succeeded(misses).any():
        return points[:0]
    best, posterior = _conclusion(points, misses, random, best)
    return np.vstack([best, random.choice(posterior.points, draws, p=posterior.weights)])


def _succeeded(misses: Floats) -> np.ndarray:
    return np.isfinite(misses.sum(axis=1))


def _design(count: int, dimensions: int, random: np.random.Generator) -> Floats:
    """A Latin hypercube. A single parameter gets both ends too, where a model may change most."""
    if dimensions == 1:
        return np.linspace(0, 1, count)[:, None]
    from scipy.stats import qmc  # importing it takes half a second, which a fit need not pay

    return qmc.LatinHypercube(dimensions, optimization="random-cd", rng=random).random(count)


def _unexplored(points: Floats, misses: Floats, random: np.random.Generator) -> Floats:
    """Too few runs succeeded. Try near one that did, or else far from all that failed."""
    worked = points[_succeeded(misses)]
    if len(worked):
        return random.normal(random.choice(worked), 0.1).clip(0, 1)
    # Drawing from a slightly larger cube puts some candidates on the faces and in the corners.
    candidates = random.uniform(-0.05, 1.05, (200, points.shape[1])).clip(0, 1)
    return candidates[cdist(candidates, points).min(axis=1).argmax()]


def _near(points: Floats, misses: Floats, centre: Floats | None) -> int:
    """How many runs the trust region around `centre` holds: as a rule, the nearer half."""
    worked = points[_succeeded(misses)]
    if centre is None:
        return len(worked)
    huddled = np.count_nonzero(np.abs(worked - centre).max(axis=1) < LEAST_REACH)
    # Two runs beyond the huddle around the centre show the slopes.
    return max(_RUNS_PER_PARAMETER * len(centre), len(worked) // 2, int(huddled) + 2)


def _conclusion(
    points: Floats, misses: Floats, random: np.random.Generator, centre: Floats | None
) -> tuple[Floats, Posterior]:
    """The best point and the posterior, from the smallest trust region that holds the posterior.

    A noisy model fits over a wide range of its parameters, and so needs a wide region.
    """
    count, worked = _near(points, misses, centre), _succeeded(misses).sum()
    region = TrustRegion(points, misses, random, centre, count)
    highest_noise = _CLIFF_NOISE * np.linalg.norm(region.noise)
    while True:
        best = region.best(caution=1)
        posterior = region.posterior(best)
        if posterior.on_rim <= _CUT_OFF or centre is None:
            return best, posterior
        count += 2
        if count >= worked:
            centre = None
        region = TrustRegion(points, misses, random, centre, count)
        if np.linalg.norm(region.noise) > highest_noise:
            return best, posterior
