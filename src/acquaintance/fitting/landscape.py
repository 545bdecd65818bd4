"""The soft-cutoff model's C and Q at one N and L, as far as trials have shown them.

Positions are (column, row). Columns count steps along a ladder of k*, and rows count
factors of 1.2 in F, so that a unit step in either changes C and Q by a few hundredths.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from acquaintance.errors import UnreachableError
from acquaintance.measures.description import Description, describe
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed, derive

Floats = NDArray[np.float64]
LADDER = (0.3, 0.5, 0.75, 1, 2, 4, 6, 8, 10, 12.5, 16, 24, 48, 200, 5000)
_RATIO = 1.2
LOWEST_ROW = math.log(0.003, _RATIO)  # row 0, the highest, is F = 1
_NEIGHBOURS = 8


def parameters_at(position: Floats) -> tuple[Floats, Floats]:
    """k* and F at positions whose last axis is (column, row)."""
    cutoff = np.exp(np.interp(position[..., 0], range(len(LADDER)), np.log(LADDER)))
    return cutoff.round(2), (_RATIO ** position[..., 1]).round(4)


@dataclass
class Landscape:
    """Trials of the model at the data's size. `misses` holds their C and Q less the data's."""

    data: Description
    seed: Seed
    criterion: str
    louvain: str
    on_trial: Callable[[], object]
    positions: list[Floats] = field(default_factory=list)
    misses: list[Floats] = field(default_factory=list)  # NaN where the link count was not reached

    def simulate(
        self, position: Floats, label: tuple[str, int], steps_per_link: int
    ) -> Description | None:
        """One network, from the stream that `label` names; None if it takes too many steps."""
        cutoff, threshold = map(float, parameters_at(position))
        seed = derive(self.seed, *label)
        self.on_trial()
        try:
            network = soft_cutoff_network(
                self.data.nodes,
                self.data.links,
                cutoff,
                threshold,
                seed,
                criterion=self.criterion,
                max_steps=steps_per_link * max(self.data.links, 10_000),
            )
        except UnreachableError:
            return None
        return describe(network, derive(seed, "louvain"), louvain=self.louvain)

    def miss(self, model: Description) -> Floats:
        return np.array(
            [model.clustering - self.data.clustering, model.modularity - self.data.modularity]
        )

    def trial(self, column: float, row: float) -> Floats:
        position = np.array([column, row], float)
        model = self.simulate(position, ("search", len(self.misses)), steps_per_link=60)
        self.positions.append(position)
        self.misses.append(np.full(2, np.nan) if model is None else self.miss(model))
        return self.misses[-1]

    def predict(self, positions: Floats) -> tuple[Floats, Floats]:
        """The expected miss at each position, and its distance from the nearest trial.

        A plane through the nearest trials averages their noise. Its weights narrow as trials
        crowd, so that it does not smear the cliff. Beside a failed trial the miss is NaN.
        """
        tried, misses = np.array(self.positions), np.array(self.misses)
        reached = np.isfinite(misses[:, 0])
        gap, nearest = KDTree(tried).query(positions)
        count = min(_NEIGHBOURS, reached.sum())
        distance, index = KDTree(tried[reached]).query(positions, range(1, count + 1))
        width = np.maximum(0.6 * distance[:, min(2, count - 1), None], 0.2)
        weight = np.exp(-0.5 * (distance / width) ** 2) + 1e-9
        design = np.dstack([np.ones_like(weight), tried[reached][index] - positions[:, None]])
        weighted = (design * weight[..., None]).swapaxes(1, 2)
        ridge = np.diag([0, 0.005, 0.005])
        planes = np.linalg.solve(weighted @ design + ridge, weighted @ misses[reached][index])
        return np.where(reached[nearest, None], planes[:, 0], np.nan), gap
