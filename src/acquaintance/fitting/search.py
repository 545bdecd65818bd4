"""Choose the search's trials: where each branch may miss least, and where the data may come from.

This is Bayesian optimization with a confidence bound. The emulator is its prior mean, and the
trials correct it. The constants were found by trial on the model's own networks and on the schools.
They fix the published best points, so changing one changes those.
"""

import math
from typing import NamedTuple

import numpy as np

from acquaintance.fitting.findings import Findings
from acquaintance.fitting.landscape import Landscape
from acquaintance.fitting.prediction import Prediction
from acquaintance.fitting.region import likely_to_fit
from acquaintance.fitting.space import BRANCHES, Floats, on_branch
from acquaintance.fitting.trials import Trials
from acquaintance.models.cliff import CLIFF_STEPS_PER_LINK
from acquaintance.seeds import derive

_CLOSEST_CELLS = 12  # of the coarse grid, around which the best point is sought
_SAFE = 0.85  # the best point must reach the link count this often
_HOPELESS = 0.03  # a branch that misses by this much more than the other gets few trials
_LEAST_KEPT = 0.3  # of a branch's posterior, for the draws to keep to the positions that fit
_QUICK = 15  # steps for each link. A quicker run costs no less, as measuring it takes the time.
_MOST_TRIALS = 400  # the cost of correcting the emulator grows with their cube
_EXTRA_WAVES = 4  # the most that a branch gets beyond the fewest, while its mean is still unsure
_CAUTIOUS = -0.5  # an exploration that counts half of a point's error against it
_BOWDOIN_LINKS = 84_000  # the effort was set for a network of this size
_BOWDOIN_BUDGET = 400  # in `Trials.cost`, which is about twenty ordinary runs
# Penalties, in units of a miss in C or Q: for a run that stalls, and for one as slow as the limit.
_STALLING, _SLOWNESS = 0.02, 0.01


class Effort(NamedTuple):
    """How much a fit may simulate."""

    runs_factor: float  # scales the numbers of runs; it is 1 at the size of Bowdoin47
    budget: float  # past this `Trials.cost`, the fit makes only the runs that it cannot do without


def effort_for(effort: float, links: int, excess: float) -> Effort:
    """A smaller network is noisier and cheaper, so it gets more runs for the user's `effort`.

    `excess` says how far the network lies outside the emulator's range. There the trials must do
    the emulator's work, and get up to four times the budget.
    """
    smallness = float(np.clip((_BOWDOIN_LINKS / links) ** 0.6, 0.3, 6))
    budget = _BOWDOIN_BUDGET * effort * max(smallness, 1) ** 1.7 * (1 + 3 * min(excess, 1))
    return Effort(effort * smallness, budget)


class BestPosition(NamedTuple):
    """A branch's best position, with what is predicted there."""

    position: Floats
    miss: float  # the larger of the misses in C and Q
    error: float
    scatter: float


def explore(trials: Trials, landscape: Landscape, tolerance: float, effort: Effort) -> None:
    """Try both branches in waves, until the model's mean is known at each one's best point.

    The size of a wave does not depend on the number of workers, so neither does the result.
    """
    draws = min(int(1.3 * effort.runs_factor), _MOST_TRIALS // 8)  # on each branch in each wave
    fewest_waves = 2 + math.ceil(min(2 * landscape.excess, 4))
    open_branches = list(BRANCHES)
    for wave in range(1, fewest_waves + _EXTRA_WAVES + 1):
        early = wave < fewest_waves
        # A wave that has no other runs cannot afford to take a chance.
        exploration = 1 if early and (draws or landscape.excess) else _CAUTIOUS
        positions = []
        for branch in open_branches:
            positions.append(best_position(landscape, branch, tolerance, exploration).position)
            positions += plausible_positions(trials, landscape, branch, draws)
        trials.run(positions)
        landscape.update()

        bests = {branch: best_position(landscape, branch, tolerance) for branch in BRANCHES}
        limit = min(best.miss for best in bests.values()) + _HOPELESS
        open_branches = []
        for branch, best in bests.items():
            could_win = best.miss - 2 * best.error < limit
            unsure = best.error > max(tolerance / 4, best.scatter / 2)
            if could_win and (early or unsure):
                open_branches.append(branch)
        spent = trials.cost > effort.budget / 2 or len(trials.made) > _MOST_TRIALS
        if not open_branches or (spent and not early):
            return


def plausible_positions(
    trials: Trials, landscape: Landscape, branch: str, count: int, best: Findings | None = None
) -> list[Floats]:
    """Positions that may have made the data, by systematic sampling of the branch's posterior.

    Given the branch's `best` point, the draws keep to positions that are likely to fit too.
    """
    if count <= 0:
        return []
    found = landscape.plausible(branch)
    weights = found.posterior(branch)
    if best is None:
        # These runs only correct the emulator, which quick runs do as well as slow ones.
        weights *= found.reached**4 / np.maximum(np.exp(found.slowness), _QUICK) ** 2
    else:
        likely = likely_to_fit(found, best)
        if weights[likely].sum() > _LEAST_KEPT:
            weights *= likely
    random = np.random.default_rng(derive(trials.seed, "draws", branch, len(trials.made)))
    by_cutoff = np.lexsort(found.grid.positions.T[::-1])
    cumulative = weights[by_cutoff].cumsum()
    evenly_spaced = cumulative[-1] * (np.arange(count) + random.random()) / count
    return list(found.grid.positions[by_cutoff[cumulative.searchsorted(evenly_spaced)]])


def best_position(
    landscape: Landscape, branch: str, tolerance: float, exploration: float = _CAUTIOUS
) -> BestPosition:
    """The position that misses least. `exploration` takes so many errors off each miss."""
    losses = _losses(landscape.coarse, branch, tolerance, exploration)
    found = landscape.around(np.argsort(losses, kind="stable")[:_CLOSEST_CELLS])
    best = _losses(found, branch, tolerance, exploration).argmin()
    return BestPosition(
        position=found.grid.positions[best],
        miss=float(np.abs(found.miss[best]).max()),
        error=float(found.error[best].max()),
        scatter=float(found.scatter[best].max()),
    )


def _losses(found: Prediction, branch: str, tolerance: float, exploration: float) -> Floats:
    """The distance from the data, with penalties for a wide scatter and for slow runs.

    Where only a point that shares its miss between C and Q could match, the larger of the two
    misses takes the place of the distance.
    """
    error, scatter = np.hypot(*found.error.T), np.hypot(*found.scatter.T)
    penalty = np.where(on_branch(found.grid.positions, branch), 0.0, np.inf)
    penalty += _STALLING * (1 - found.reached) + np.maximum(_SAFE - found.reached, 0)
    penalty += _SLOWNESS * np.exp(np.minimum(found.slowness - math.log(CLIFF_STEPS_PER_LINK), 0))
    larger_miss = np.abs(found.miss).max(axis=1)
    could_match = (larger_miss + penalty).min() < 1.5 * tolerance
    miss = larger_miss if could_match else found.distance
    # A large error marks a part of the plane that the emulator does not know, and earns no more.
    bonus = exploration * np.minimum(error, 3 * tolerance)
    return miss + penalty + scatter / 8 - bonus
