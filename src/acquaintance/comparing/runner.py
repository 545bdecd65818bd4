"""Run one model, and measure its networks."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from acquaintance.comparing.model import Model, Parameters
from acquaintance.comparing.target import INSIDE_GROUPS, Target, own_copy
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.groups import misplaced_share
from acquaintance.measures.survey import Survey
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance.workers import USERS_TURN, Workers, stop_if_asked


@dataclass
class Run:
    """What one network showed. A run that failed has no values. `problems` are errors' messages."""

    values: dict[str, float] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    size: list[int] = field(default_factory=list)
    # A run of the tuning leaves these out.
    distributions: dict[str, list[float]] = field(default_factory=dict)
    same_degrees: bool = False
    misplaced: float = 0.0


def generate(model: Model, data: Network, seed: Seed, parameters: Parameters) -> Any:
    """Call the model, with a seed that every library accepts and a copy of the data."""
    seed_of_31_bits = int(seed_sequence(seed).generate_state(1)[0]) >> 1
    if model.thread_safe:
        return model.generate(own_copy(data), seed_of_31_bits, **parameters)
    with USERS_TURN:
        return model.generate(own_copy(data), seed_of_31_bits, **parameters)


def described(error: Exception) -> str:
    """A model that finds no network says why in words. Any other error is named by its kind."""
    if isinstance(error, UnreachableError):
        return str(error)
    return f"{type(error).__name__}: {error}"


class Runner:
    """Each run's stream derives from its stage and its index, so their order changes no result."""

    def __init__(self, model: Model, target: Target, seed: Seed, workers: Workers) -> None:
        self._model, self._target, self._seed, self._workers = model, target, seed, workers
        self._degrees = np.sort(target.network.degrees())
        self._indices = itertools.count()

    def run(self, stage: str, points: Sequence[Parameters], names: Sequence[str]) -> list[Run]:
        """One run at each point. The stage is "tuning" or "run"."""
        tuning = stage == "tuning"
        jobs = [(point, derive(self._seed, stage, next(self._indices))) for point in points]

        def one(job: tuple[Parameters, Seed]) -> Run:
            return self._one(*job, names, tuning)

        return self._workers.map(one, jobs, urgent=tuning)

    def _one(self, parameters: Parameters, seed: Seed, names: Sequence[str], tuning: bool) -> Run:
        try:
            network = generate(self._model, self._target.network, seed, parameters)
            if not isinstance(network, Network):
                with USERS_TURN:  # reading a table changes settings of the whole process
                    network = as_network(network)
        except Exception as error:
            return Run(problems=[described(error)])
        if not network.n:
            return Run(problems=["the network has no nodes"])

        survey = Survey(network, derive(seed, "measures"), self._target.louvain)
        run = Run(dict.fromkeys(names, math.nan), size=[network.n, len(network.edges)])
        for name in names:
            stop_if_asked()
            try:
                run.values[name] = self._target.take(name, survey)
            except ParameterError as error:
                run.problems.append(str(error))
        if not tuning:
            run.distributions = survey.distributions()
            run.same_degrees = np.array_equal(np.sort(survey.degrees), self._degrees)
            groups = self._target.groups
            if groups and INSIDE_GROUPS in self._model.given and run.same_degrees:
                run.misplaced = misplaced_share(self._target.network, network, groups.labels)
        return run
