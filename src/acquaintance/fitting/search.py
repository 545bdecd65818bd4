"""Where to try the model: up the valley of good fits, then around the best of each branch."""

import math

import numpy as np

from acquaintance.fitting.landscape import LADDER, LOWEST_ROW, Floats, Landscape

LARGE_CUTOFF = 4
BRANCHES = {
    "small": (0, LADDER.index(LARGE_CUTOFF) - 0.1),
    "large": (LADDER.index(LARGE_CUTOFF), len(LADDER) - 1),
}
_FIRST_ROW = -12.0  # F = 0.11
_NOISE = 0.015  # of C + Q, in a single network
_CURIOSITY = 0.03  # the miss that a unit of distance from all trials makes up for
_GRID = 0.1


def survey(landscape: Landscape) -> None:
    """Follow the valley both ways from k* = 4, bracketing the best F at each rung of the ladder.

    Upward it ends where the cliff keeps C and Q too low. Downward it ends where the network
    falls apart into cliques, whose C and Q are too high at any F.
    """
    middle = LADDER.index(LARGE_CUTOFF)
    first_row, closest = _FIRST_ROW, math.inf
    for columns, side in ((range(middle, len(LADDER)), -1), (range(middle - 1, -1, -1), 1)):
        row = first_row
        for column in columns:
            misses = {
                r: m for r, m in _bracket(landscape, column, row).items() if np.isfinite(m[0])
            }
            if not misses:
                continue
            distance, best = min((float(np.hypot(*miss)), r) for r, miss in misses.items())
            row = max(best - (misses[best].sum() > 0), LOWEST_ROW)
            closest = min(closest, distance)
            if column == middle:
                first_row = row
            elif distance > closest + 0.02 and all(
                side * miss.sum() > 0 for miss in misses.values()
            ):
                break


def _bracket(landscape: Landscape, column: int, row: float) -> dict[float, Floats]:
    """Try F on both sides of where C + Q meets the data's or, if it never does, of its peak.

    C + Q rises with F up to the cliff, and then collapses.
    """
    misses = {row: landscape.trial(column, row)}
    while True:
        rows = sorted(misses)
        levels = np.nan_to_num([misses[r].sum() for r in rows], nan=-9)
        past_cliff = levels[0] == -9 or (len(rows) > 1 and levels[1] < levels[0] + _NOISE)
        stride = 2 ** max(0, len(rows) - 2)
        if rows[0] > LOWEST_ROW and (levels[0] > 0 or (past_cliff and levels.max() < 0)):
            row = max(rows[0] - stride, LOWEST_ROW)
        elif rows[-1] < 0 and max(levels.max() - _NOISE, -9) < levels[-1] < 0:
            row = min(rows[-1] + stride, 0)
        else:
            return misses
        misses[row] = landscape.trial(column, row)


def refine(landscape: Landscape, branch: str, trials: int) -> None:
    """Try the positions that promise most, counting an unexplored one as promising."""
    for done in range(trials):
        grid = neighbourhood(landscape, branch)
        misses, gap = landscape.predict(grid)
        promise = np.hypot(*misses.T) - _CURIOSITY * (1 - done / trials) * gap
        landscape.trial(*grid[np.nanargmin(promise)])


def best_position(landscape: Landscape, branch: str) -> tuple[Floats, float] | None:
    """The branch's successful trial whose surroundings miss least, and that miss."""
    tried = _successes(landscape, branch)
    if not len(tried):
        return None
    distances = np.nan_to_num(np.hypot(*landscape.predict(tried)[0].T), nan=9)
    return tried[distances.argmin()], float(distances.min())


def neighbourhood(landscape: Landscape, branch: str) -> Floats:
    """A fine grid over the part of the branch that lies near successful trials."""
    steps = np.arange(-6, 7)
    offsets = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    cells = (np.round(_successes(landscape, branch) / _GRID)[:, None] + offsets).reshape(-1, 2)
    cells = np.unique(cells[:, 0] + 1j * cells[:, 1])
    grid = np.column_stack([cells.real, cells.imag]) * _GRID
    return grid[_within(grid, branch)]


def _successes(landscape: Landscape, branch: str) -> Floats:
    tried = np.array(landscape.positions)
    return tried[np.isfinite(np.array(landscape.misses)[:, 0]) & _within(tried, branch)]


def _within(positions: Floats, branch: str) -> np.ndarray:
    (first, last), (column, row) = BRANCHES[branch], positions.T
    return (first - 1e-9 <= column) & (column <= last + 1e-9) & (row >= LOWEST_ROW) & (row <= 0)
