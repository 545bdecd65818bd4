"""Tune one model to the data, run it afresh, and keep what the runs showed in a plain record."""

import contextlib
import itertools
import math
from collections.abc import Callable, Sequence
from functools import partial

from acquaintance.comparing import tuning
from acquaintance.comparing.model import MATCH, Candidate, Model, Parameters
from acquaintance.comparing.runner import Run, Runner
from acquaintance.comparing.target import Target
from acquaintance.comparing.verdict import KEPT, Record, judge
from acquaintance.measures.survey import DEGREE_MEASURES
from acquaintance.seeds import Seed, seed_sequence
from acquaintance.workers import Workers, working

FORMAT = 1  # further keys do not change it
RUNS = 39  # the fewest whose span is a 95% range
TUNING_RUNS = 30
FEWEST_RUNS = 19  # that can reject a model at 5%
_KEPT_PROBLEMS = 3


def assess(
    model: Model,
    target: Target,
    seed: Seed,
    *,
    runs: int = RUNS,
    match: Sequence[str] = MATCH,
    tuning_runs: int = TUNING_RUNS,
    parameters: Parameters | None = None,
    candidates: Sequence[Candidate] = (),
    names: Sequence[str] = (),
    workers: Workers | None = None,
) -> Record:
    """`parameters` or `candidates` were tuned earlier. `names` limits the measures to take.

    The record can be stored as JSON, and has these keys:

    - `parameters`: the best ones, or None if the tuning failed. `at_bounds` names those that ended
      at a bound of their search.
    - `draws`: parameters that fit about as well. The fresh runs use them in turn, so that their
      ranges allow for what the data leave open.
    - `data`, `roles`, `runs`: for each measure its value in the data, its role, and its values in
      the fresh runs that finished. `sizes` has those runs' nodes and links.
    - `data_size`, `data_distributions`, `distributions`: the same of the data, and the
      distributions of `Survey` for the data and for each run. `data_digest` identifies the data,
      and `data_two_modes` says whether they are bipartite.
    - `misplaced`: for a model that keeps the links between groups, each run's share that it missed.
    - `failed`: the number of fresh runs that failed. `problems`: the first errors' messages.
    - `runners_up`: the records of the other candidates, with the runs that screened them.
    """
    seed, match, names = seed_sequence(seed), model.match or match, names or target.names
    with contextlib.nullcontext(workers) if workers else working() as workers:
        runner = Runner(model, target, seed, workers)
        if candidates:
            found = tuning.Tuning(list(candidates))
        elif parameters is not None or not model.parameters:
            found = tuning.Tuning([Candidate(parameters or {}, [parameters or {}])])
        elif own := tuning.by_own_method(model, target, seed, match, workers):
            found = own
        else:
            found = tuning.by_tuner(model, target, seed, match, runner, tuning_runs, runs)

        record = partial(_record, model, target, match, names)
        if not found.candidates:
            return record(None, [Run(problems=list(found.problems))] * runs)
        return _tested(found.candidates, runs, partial(runner.run, "run", names=names), record)


def _tested(
    candidates: list[Candidate],
    runs: int,
    run_at: Callable[[list[Parameters]], list[Run]],
    record: Callable[[Candidate, list[Run]], Record],
) -> Record:
    """Screen the candidates if there are several, and give all the runs to the least doubtful."""

    def completed(candidate: Candidate, made: list[Run], total: int) -> list[Run]:
        draws = itertools.islice(itertools.cycle(candidate.draws), len(made), total)
        return made + run_at(list(draws))

    screening_runs = min(runs, FEWEST_RUNS) if len(candidates) > 1 else 0
    screened = [(candidate, completed(candidate, [], screening_runs)) for candidate in candidates]
    if screening_runs:
        screened.sort(key=lambda entry: _doubt(record(*entry)))
    (chosen, made), *others = screened
    runners_up = [record(*entry) for entry in others]
    return record(chosen, completed(chosen, made, runs)) | {"runners_up": runners_up}


def _doubt(record: Record) -> tuple[bool, bool]:
    """A model is rejected only if all its candidates are, so the least doubtful one is tested."""
    verdict = judge(record)
    kept = verdict.verdict == KEPT
    return not kept, kept and verdict.borderline


def _record(
    model: Model,
    target: Target,
    match: Sequence[str],
    names: Sequence[str],
    candidate: Candidate | None,
    made: list[Run],
) -> Record:
    finished = [run for run in made if run.values]
    given = set(model.given)
    if finished and all(run.same_degrees for run in finished):
        given |= set(DEGREE_MEASURES)

    def role(name: str) -> str:
        if name in given:
            return "given"
        return "tuned" if model.parameters and name in match else "predicted"

    problems = dict.fromkeys(problem for run in made for problem in run.problems)
    return {
        "format": FORMAT,
        "parameters": candidate.best if candidate else None,
        "at_bounds": list(candidate.at_bounds) if candidate else [],
        "draws": candidate.draws[: len(made)] if candidate else [],
        "data": {name: float(target.values.get(name, math.nan)) for name in names},
        "roles": {name: role(name) for name in names},
        "runs": {name: [run.values[name] for run in finished] for name in names},
        "data_size": [target.network.n, len(target.network.edges)],
        "data_digest": target.digest(),
        "data_two_modes": target.has_two_modes(),
        "sizes": [run.size for run in finished],
        "data_distributions": dict(target.distributions),
        "distributions": [run.distributions for run in finished],
        "misplaced": [run.misplaced for run in finished],
        "failed": len(made) - len(finished),
        "problems": list(problems)[:_KEPT_PROBLEMS],
    }
