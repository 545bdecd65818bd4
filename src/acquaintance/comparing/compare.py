"""Compare several models on one network."""

import contextlib
import logging
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from acquaintance.checks import whole_number
from acquaintance.comparing import arguments
from acquaintance.comparing.assess import assess
from acquaintance.comparing.builtin import builtin_models
from acquaintance.comparing.explained import explain
from acquaintance.comparing.model import Model
from acquaintance.comparing.result import Comparison
from acquaintance.comparing.target import Target
from acquaintance.comparing.verdict import Record
from acquaintance.errors import ParameterError
from acquaintance.groups import grouping
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance.workers import working

log = logging.getLogger("acquaintance")
# The runs of these built-in models also serve the groups' shares, under these names.
_REUSED = {"rewired": "degrees_only", "groups": "with_groups"}


def compare(
    data: Any,
    models: Sequence[str] | Mapping[str, str | Model] | None = None,
    seed: Seed = None,
    *,
    groups: Any = None,
    measures: Mapping[str, Callable[[Network], float]] | None = None,
    match: Sequence[str] = ("clustering", "modularity"),
    runs: int = 39,
    tuning_runs: int = 30,
    louvain: str = "builtin",
    progress: Callable[[], object] | None = None,
    workers: int = 1,
) -> Comparison:
    """Tune several models to a network, and test each on the measures that it was not tuned to.

    With `groups`, it also measures how much of the network's clustering and modularity those
    groups explain.

    Parameters
    ----------
    data
        Anything that `describe` takes.
    models
        A list of built-in names, or a dict from labels to such names and `Model`s. The default is
        all built-in models, which the page on comparing models describes.
    seed
        Makes the result repeatable. A model's result does not depend on the other models.
    groups
        The name of one of the nodes' attributes, a list of names to cross, or a value for each
        node. A missing value counts as one more value. This adds three built-in models, and the
        share of links inside groups as a measure.
    measures
        Your own measures, by label. Each is a function from a `Network` to a number.
    match
        The measures to which the models' parameters are tuned.
    runs
        The number of fresh runs of each tuned model. A 95% range takes 39 at least.
    tuning_runs
        The number of runs that tune a model. Three or four parameters may need 60 or more.
    louvain
        The code that measures communities: "builtin", "networkit" or "python-louvain".
    progress
        Is called once after each run.
    workers
        The number of threads. It changes no result.

    Returns
    -------
    Comparison
        Print it for the verdict. A model whose runs fail is reported there, and stops no other.

    Raises
    ------
    ParameterError
        If an argument, a model or a measure is of the wrong kind, the values of `groups` nearly
        all differ, or the network has fewer than 3 nodes or 2 links.

    Examples
    --------
    >>> import networkx
    >>> result = compare(networkx.karate_club_graph(), ["random", "rewired"], seed=1)
    >>> result.table.query("measure == 'max_degree'")[["model", "role", "data", "p_value"]]
          model       role  data  p_value
    6    random  predicted  17.0     0.05
    20  rewired      given  17.0     1.00
    """
    seed, workers = seed_sequence(seed), whole_number("workers", workers, 1, 4096)
    runs = whole_number("runs", runs, 2, 100_000)
    tuning_runs = whole_number("tuning_runs", tuning_runs, 8, 300)
    if progress is not None and not callable(progress):
        raise ParameterError(f"progress must be a function, not {progress!r}")
    network = arguments.checked_data(data)
    groups = None if groups is None else grouping(network, groups)
    builtin = builtin_models(groups)
    chosen = arguments.checked_models(models, builtin)
    measures = arguments.checked_measures(measures, grouped=groups is not None)

    with _each_warning_once(), working(workers, progress) as threads:
        target = Target.of(network, seed, measures, louvain, groups)
        if not (match := _checked_match(match, target, "match")):
            raise ParameterError("match must name a measure at least")
        for label, model in chosen.items():
            if model not in builtin.values():
                arguments.checked_names(model.given, target.names, f"the model {label!r}")
                _checked_match(model.match, target, f"the model {label!r}")
                arguments.check_output(label, model, network)
        if target.has_two_modes():
            log.warning(
                "the network has two modes, with no link inside either, and models such as rewired "
                "mix them. To keep them apart, give each node's mode as its group"
            )

        def assessed(label: str) -> Record:
            effort: Any = {"runs": runs, "tuning_runs": tuning_runs, "workers": threads}
            return assess(chosen[label], target, derive(seed, label), match=match, **effort)

        records = dict(zip(chosen, threads.side_by_side(assessed, list(chosen)), strict=True))
        explanation = None
        if groups:
            known = {
                kind: records[label]["runs"]
                for label, kind in _REUSED.items()
                if chosen.get(label) is builtin[label]
            }
            explanation = explain(target, runs, known=known, workers=threads)
    return Comparison(records, chosen, network, explanation)


def _checked_match(names: Any, target: Target, owner: str) -> list[str]:
    match = arguments.checked_names(names, target.names, owner)
    for name in match:
        if math.isnan(target.values[name]):
            raise ParameterError(f"the measure {name!r} is undefined for the data to match")
    return match


@contextlib.contextmanager
def _each_warning_once() -> Iterator[None]:
    """A model that returns repeated links would otherwise warn of them in every run."""
    seen = set()

    def is_new(record: logging.LogRecord) -> bool:
        new = record.msg not in seen
        seen.add(record.msg)
        return new

    log.addFilter(is_new)
    try:
        yield
    finally:
        log.removeFilter(is_new)
