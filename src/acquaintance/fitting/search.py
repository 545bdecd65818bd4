"""Try the model in waves: where it may have made the data, and where each branch may miss least."""

from typing import Any

import numpy as np

from acquaintance.fitting.space import BRANCHES, Floats, grid, near, on_branch
from acquaintance.fitting.surface import Prediction, Surface
from acquaintance.fitting.trials import STEPS_PER_LINK, Trials
from acquaintance.seeds import derive

_WAVE = 4  # positions; it does not depend on the workers, so that the result does not
_MOST_POSITIONS = 150  # the surface's cost grows with their cube
_HOPELESS = 0.02  # a branch that misses by this much more than the other is left
_SAFE = 0.8  # the best point must reach the link count this often


def predict(
    trials: Trials, spacing: tuple[float, float], shift: Floats | float = 0.5
) -> Prediction:
    """On a grid around the trials."""
    surface = Surface(trials)
    positions = near(grid(spacing, shift), surface.tried)
    return surface.predict(positions)


def refine(trials: Trials, budget: float, repeats: int, tolerance: float) -> None:
    """Go on until the trials' cost passes `budget`."""
    wave = _WAVE * min(repeats, 2)
    while trials.cost < budget:
        random = np.random.default_rng(derive(trials.seed, "wave", len(trials.made)))
        found = predict(trials, (0.12, 0.1), random.random(2))
        scores = [shortfall(found, branch, tolerance) for branch in BRANCHES]
        doubt = np.minimum(found.error, tolerance)
        least = min(score.min() for score in scores)
        hopeful = [score for score in scores if (score - doubt).min() < least + _HOPELESS]
        # Where the model matches, most trials serve the intervals. Else they seek a match.
        seeking = wave // 4 if least < 0.6 * tolerance else wave - wave // 8
        chosen: list[Any] = []
        for turn in range(seeking):
            score = hopeful[(turn + len(trials.made) // wave) % len(hopeful)]
            chosen.append(best := np.argmin(score - random.uniform(0.3, 2) * doubt))
            doubt = doubt * np.minimum(
                2 * np.hypot(*(found.positions - found.positions[best]).T), 1
            )
        chosen += list(random.choice(len(doubt), wave - seeking, p=found.posterior()))
        positions = found.positions[chosen]
        if len(trials.made) > _MOST_POSITIONS * repeats:
            positions = np.floor(positions * 4) / 4
        trials.run(positions.repeat(repeats, axis=0), STEPS_PER_LINK)


def shortfall(found: Prediction, branch: str, tolerance: float) -> Floats:
    """What the best point of a branch makes least: its distance from the data.

    Where only a point that shares its miss between C and Q could match, it is the larger miss.
    """
    larger, distance = np.abs(found.miss).max(axis=1), np.hypot(*found.miss.T)
    penalty = np.where(on_branch(found.positions, branch), 0.03 * (1 - found.reached) ** 2, np.inf)
    return (larger if (larger + penalty).min() < 1.2 * tolerance else distance) + penalty


def best_position(found: Prediction, branch: str, tolerance: float) -> Floats | None:
    """The position whose miss is least, once its doubt and its scatter are counted against it."""
    scatter = np.sqrt(np.trace(found.covariance, axis1=1, axis2=2))
    score = (
        shortfall(found, branch, tolerance) + found.error + scatter / 8 + (found.reached < _SAFE)
    )
    return found.positions[score.argmin()] if np.isfinite(score.min()) else None
