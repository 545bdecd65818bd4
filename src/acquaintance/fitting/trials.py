"""Simulate the model at the data's size for the search, and keep what each network showed."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from acquaintance.errors import UnreachableError
from acquaintance.fitting.space import Floats, parameters_at
from acquaintance.measures.description import Description, describe
from acquaintance.models.cliff import step_limit
from acquaintance.models.soft_cutoff import grow
from acquaintance.seeds import Seed, derive
from acquaintance.workers import Workers, stop_if_asked

_STEPS_FOR_A_LINK = 12  # making and measuring a link took about as long as this many idle steps


class Trial(NamedTuple):
    """One run of the model."""

    position: Floats
    model: Description | None  # None if the run gave up before it reached the link count
    slowness: float  # ln(steps / links), or the limit on that if the run gave up
    highest_degree: int = 0

    @property
    def cost(self) -> float:
        """The work in steps for each link. Unlike a time, it is repeatable."""
        return math.exp(self.slowness) + _STEPS_FOR_A_LINK

    @property
    def measures(self) -> tuple[float, float, float]:
        """C, Q and the slowness, as the emulator predicts them."""
        if self.model is None:
            return math.nan, math.nan, self.slowness
        return self.model.clustering, self.model.modularity, self.slowness


class Trials:
    """Each network has a random stream of its own, so the number of workers changes no result."""

    def __init__(
        self, data: Description, seed: Seed, criterion: str, louvain: str, workers: Workers
    ) -> None:
        self.data, self.seed = data, seed
        self.criterion, self._louvain, self._workers = criterion, louvain, workers
        self.made: list[Trial] = []
        self._max_steps = step_limit(data.links)
        self.slowness_limit = math.log(self._max_steps / data.links)

    @property
    def cost(self) -> float:
        return sum(trial.cost for trial in self.made)

    def run(self, positions: Sequence[Floats] | Floats, patience: int = 1) -> list[Trial]:
        """Make a network at each position. `patience` multiplies the limit on a run's steps."""
        max_steps = patience * self._max_steps
        jobs = [(index, at, max_steps) for index, at in enumerate(positions, len(self.made))]
        made = self._workers.map(self._simulate, jobs, urgent=True)
        self.made += made
        return made

    def _simulate(self, job: tuple[int, Floats, int]) -> Trial:
        index, position, max_steps = job
        seed, steps = derive(self.seed, "trial", index), 0

        def watch(made: int) -> None:
            nonlocal steps
            steps = made
            stop_if_asked()

        cutoff, threshold = map(float, parameters_at(position))
        try:
            network = grow(
                self.data.nodes,
                self.data.links,
                cutoff,
                threshold,
                seed,
                criterion=self.criterion,
                max_steps=max_steps,
                watch=watch,
            )
        except UnreachableError:
            return Trial(position, None, math.log(max_steps / self.data.links))
        model = describe(network, derive(seed, "louvain"), louvain=self._louvain)
        slowness = math.log(steps / self.data.links)
        return Trial(position, model, slowness, int(network.degrees().max()))
