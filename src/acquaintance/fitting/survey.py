"""The first trials: find the valley in which C + Q is the data's."""

import math
from collections.abc import Generator

import numpy as np

from acquaintance.fitting.space import LADDER, LOWEST_ROW, MIDDLE, Floats, grid
from acquaintance.fitting.trials import Trials

_FIRST_ROW = -12.0  # F = 0.11
_NOISE = 0.015  # of C + Q, in a single network
_FALLEN_APART = 0.4  # an excess in C + Q that no F takes away
_STEPS_PER_LINK = 60
Position = tuple[int, float]
Misses = dict[float, Floats]


def survey(trials: Trials, repeats: int) -> None:
    """Follow the valley both ways from k* = 4. If networks are cheap, try the whole plane too."""
    if repeats > 2:
        trials.run(grid((1.4, 3.2)), _STEPS_PER_LINK)
    walks = [_walk(range(MIDDLE, len(LADDER)), -1), _walk(range(MIDDLE - 1, -1, -1), 1)]
    wanted = {walk: next(walk) for walk in walks}
    while wanted:
        positions = np.array(list(wanted.values()), float).repeat(repeats, axis=0)
        misses = [trials.miss(trial.model) for trial in trials.run(positions, _STEPS_PER_LINK)]
        for walk, miss in zip(list(wanted), np.reshape(misses, (-1, repeats, 2)), strict=True):
            try:
                wanted[walk] = walk.send(miss.mean(axis=0))
            except StopIteration:
                del wanted[walk]


def _walk(columns: range, side: int) -> Generator[Position, Floats, None]:
    """Bracket the best F at each rung of the ladder. It yields a position, and is sent its miss.

    Upward the valley ends where the cliff keeps C and Q too low. Downward it ends where the
    network falls apart into cliques, whose C and Q are too high at any F.
    """
    row, closest = _FIRST_ROW, math.inf
    for column in columns:
        tried = yield from _bracket(column, row)
        misses = {r: miss for r, miss in tried.items() if np.isfinite(miss[0])}
        if not misses:
            continue
        distance, best = min((float(np.hypot(*miss)), r) for r, miss in misses.items())
        row = max(best - (misses[best].sum() > 0), LOWEST_ROW)
        closest = min(closest, distance)
        if distance > closest + 0.02 and all(side * miss.sum() > 0 for miss in misses.values()):
            return


def _bracket(column: int, row: float) -> Generator[Position, Floats, Misses]:
    """Try F on both sides of where C + Q meets the data's or, if it never does, of its peak.

    C + Q rises with F up to the cliff, and then collapses.
    """
    misses: Misses = {}
    while True:
        misses[row] = yield column, row
        rows = sorted(misses)
        levels = np.nan_to_num([misses[r].sum() for r in rows], nan=-9)
        past_cliff = levels[0] == -9 or (len(rows) > 1 and levels[1] < levels[0] + _NOISE)
        stride = 2 ** max(0, len(rows) - 2)
        if column < MIDDLE and len(rows) > 1 and levels.min() > _FALLEN_APART:
            return misses
        if rows[0] > LOWEST_ROW and (levels[0] > 0 or (past_cliff and levels.max() < 0)):
            row = max(rows[0] - stride, LOWEST_ROW)
        elif rows[-1] < 0 and max(levels.max() - _NOISE, -9) < levels[-1] < 0:
            row = min(rows[-1] + stride, 0)
        else:
            return misses
