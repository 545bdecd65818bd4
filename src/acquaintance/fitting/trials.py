"""Simulate the model at the data's size, in parallel, and keep what each network showed."""

import contextlib
import threading
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.pool import ThreadPool
from typing import Any, NamedTuple

import numpy as np

from acquaintance.errors import UnreachableError
from acquaintance.fitting.space import Floats, parameters_at
from acquaintance.measures.description import Description
from acquaintance.measures.portrait import Portrait, portray
from acquaintance.models.soft_cutoff import grow
from acquaintance.seeds import Seed, derive

STEPS_PER_LINK = 250  # a search takes a slower run to be past the cliff
_STEPS_FOR_A_LINK = 12  # making and measuring a link takes as long as this many idle steps
_LEAST_LINKS = 3000  # a smaller network takes as long as one of this size


class Trial(NamedTuple):
    position: Floats
    model: Portrait | None  # None if it did not reach the link count
    steps_per_link: float  # that it took; a guess if it did not reach it


class Trials:
    """Each network has a stream of its own, so the number of workers changes no result.

    `cost` counts the work so far in steps for each link. Unlike a time, it is repeatable.
    """

    def __init__(
        self,
        data: Description,
        seed: Seed,
        criterion: str,
        louvain: str,
        progress: Callable[[], object],
    ) -> None:
        self.data, self.seed = data, seed
        self._criterion, self._louvain, self._progress = criterion, louvain, progress
        self.made: list[Trial] = []
        self.cost = 0.0
        self._map: Any = map
        self._stopped = threading.Event()

    @contextlib.contextmanager
    def on_threads(self, workers: int) -> Iterator[None]:
        with ThreadPool(workers) as pool:
            self._map = pool.imap if workers > 1 else map
            try:
                yield
            finally:
                self._stopped.set()

    def run(self, positions: Sequence[Floats] | Floats, steps_per_link: int) -> list[Trial]:
        jobs = [(len(self.made) + i, at, steps_per_link) for i, at in enumerate(positions)]
        for trial, cost in self._map(self._simulate, jobs):
            self._progress()
            self.made.append(trial)
            self.cost += cost
        return self.made[len(self.made) - len(jobs) :]

    def miss(self, model: Portrait | None) -> Floats:
        """The model's C and Q less the data's."""
        if model is None:
            return np.full(2, np.nan)
        return np.array(
            [model.clustering - self.data.clustering, model.modularity - self.data.modularity]
        )

    def _simulate(self, job: tuple[int, Floats, int]) -> tuple[Trial, float]:
        (index, position, steps_per_link), steps = job, [0]
        seed, size = derive(self.seed, "trial", index), max(self.data.links, _LEAST_LINKS)

        def watch(made: int) -> None:
            steps[0] = made
            if self._stopped.is_set():
                raise UnreachableError("the fit was stopped")

        cutoff, threshold = map(float, parameters_at(position))
        try:
            network = grow(
                self.data.nodes,
                self.data.links,
                cutoff,
                threshold,
                seed,
                criterion=self._criterion,
                max_steps=steps_per_link * size,
                watch=watch,
            )
        except UnreachableError:
            return Trial(position, None, 3 * steps_per_link), steps[0] / size
        model = portray(network, [derive(seed, "louvain")], self._louvain)
        return Trial(position, model, steps[0] / size), steps[0] / size + _STEPS_FOR_A_LINK
