"""Choose a model's parameters: by its own search, by the user's function, or by the tuner."""

import math
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from acquaintance.comparing.model import MATCH, Candidate, Model, Parameters
from acquaintance.comparing.runner import Runner, described
from acquaintance.comparing.target import Target, own_copy, tolerance
from acquaintance.comparing.tuner import tune
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.seeds import Seed, derive
from acquaintance.workers import USERS_TURN, Workers


class Tuning(NamedTuple):
    """If there is no candidate, `problems` says why."""

    candidates: list[Candidate]
    problems: Sequence[str] = ()


def by_own_method(
    model: Model, target: Target, seed: Seed, match: Sequence[str], workers: Workers
) -> Tuning | None:
    """None if the model has no method of its own for these measures."""
    if set(match) != set(MATCH):
        return None
    try:
        if candidates := model._search(target, workers):
            return Tuning(candidates)
    except UnreachableError as error:
        return Tuning([], [described(error)])
    if model.fit is None:
        return None
    data, values = own_copy(target.network), dict(target.values)
    try:
        with USERS_TURN:
            found = model.fit(data, values, derive(seed, "fit"), target.louvain)
    except Exception as error:
        return Tuning([], [described(error)])
    if not (points := _checked_points(found, model)):
        return Tuning([], ["its fit returned no parameters"])
    return Tuning([model._candidate(points)])


def by_tuner(
    model: Model,
    target: Target,
    seed: Seed,
    match: Sequence[str],
    runner: Runner,
    runs: int,
    draws: int,
) -> Tuning:
    wanted = np.array([target.values[name] for name in match])
    tolerances = [tolerance(name, target.values[name]) for name in match]
    problems: list[str] = []

    def misses_at(points: np.ndarray) -> np.ndarray:
        made = runner.run("tuning", [model._at(point) for point in points], match)
        for run in made:
            problems.extend(run.problems)
            problems.extend(
                f"the measure {name!r}, which it must match, is undefined in its networks"
                for name, value in run.values.items()
                if math.isnan(value)
            )
        found = [[run.values.get(name, math.nan) for name in match] for run in made]
        return (found - wanted) / tolerances

    points = tune(misses_at, len(model.parameters), runs, derive(seed, "tuner"), draws)
    if not len(points):
        return Tuning([], problems)
    return Tuning([model._candidate([model._at(point) for point in points])])


def _checked_points(found: Any, model: Model) -> list[Parameters]:
    def is_point(point: Any) -> bool:
        if not isinstance(point, Mapping) or not model.parameters.keys() <= point.keys():
            return False
        return all(isinstance(point[name], Real) for name in model.parameters)

    if not isinstance(found, list | tuple) or not all(map(is_point, found)):
        raise ParameterError(
            f"a model's fit must return a list of dicts, each with a number for "
            f"{list(model.parameters)}, but it returned {found!r:.200}"
        )
    return [
        dict(point) | {name: float(point[name]) for name in model.parameters} for point in found
    ]
