"""How much of a network's clustering and modularity its observed groups explain.

Random networks with the data's degrees already have some clustering and modularity. The *gap* is
what the data have beyond that. The *share* is the part of the gap that closes when the random
networks also keep the number of links between any two groups.
"""

import math
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

import numpy as np

from acquaintance.comparing.assess import RUNS, assess
from acquaintance.comparing.baselines import REWIRED, blocks
from acquaintance.comparing.model import Model
from acquaintance.comparing.target import Target
from acquaintance.comparing.verdict import Record
from acquaintance.measures.survey import Survey
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance.workers import Workers

FORMAT = 1
EXPLAINED = ("clustering", "transitivity", "modularity")
_LOUVAIN_RUNS = 8  # on the data, whose Q varies a little with the seed
SHUFFLES = 10  # runs of the control at most, which need only show whether its share is large
_CLEAR_GAP = 3  # standard deviations of one random network. A smaller gap may be chance.
Values = Mapping[str, list[float]]


class Share(NamedTuple):
    """One measure. The three shares are NaN if the gap is within the noise."""

    measure: str
    data: float
    degrees_only: float
    with_groups: float
    share: float
    share_error: float
    share_shuffled: float


def explain(
    target: Target,
    runs: int = RUNS,
    *,
    known: Mapping[str, Values] | None = None,
    workers: Workers | None = None,
) -> Record:
    """Make the runs from which `shares` follow. The record can be stored as JSON.

    `groups` describes the target's groups. `data`, `degrees_only`, `with_groups` and `shuffled`
    each list the values of the three measures. `known` holds any of those that were made before,
    as the first two are the same for all groups of one network.
    """
    assert target.groups
    groups, known = target.groups, known or {}
    # The first two get the streams that a comparison gives to its models of those names.
    models = {
        "degrees_only": ("rewired", REWIRED),
        "with_groups": ("groups", Model(partial(blocks, labels=groups.labels), thread_safe=True)),
        "shuffled": ("shuffled", Model(partial(_shuffled, labels=groups.labels), thread_safe=True)),
    }
    record: Record = {
        "format": FORMAT,
        "groups": {"name": groups.name, "count": groups.count, "missing": groups.missing},
        "data": known.get("data") or _of_data(target, min(runs, _LOUVAIN_RUNS)),
    }
    for kind, (label, model) in models.items():
        values = known.get(kind)
        if values is None:
            seed = derive(target.seed, label)
            count = min(runs, SHUFFLES) if kind == "shuffled" else runs
            made = assess(model, target, seed, runs=count, names=EXPLAINED, workers=workers)
            values = made["runs"]
        record[kind] = {name: values[name] for name in EXPLAINED}
    return record


def shares(record: Record) -> list[Share]:
    """A row for each measure, from the record of `explain`."""
    kinds = ("data", "degrees_only", "with_groups", "shuffled")
    return [_share(name, *(np.array(record[kind][name]) for kind in kinds)) for name in EXPLAINED]


def _of_data(target: Target, louvain_runs: int) -> Values:
    seeds = [derive(target.seed, "data", run) for run in range(louvain_runs)]
    surveys = Survey(target.network, target.seed, target.louvain).reseeded(seeds)
    return {
        "clustering": [target.values["clustering"]],
        "transitivity": [target.values["transitivity"]],
        "modularity": [survey.modularity() for survey in surveys],
    }


def _shuffled(data: Network, seed: Seed, labels: np.ndarray) -> Network:
    """The control: groups of the same sizes, with their members drawn anew for each run."""
    return blocks(data, seed, np.random.default_rng(derive(seed, "labels")).permutation(labels))


def _share(
    name: str,
    data: np.ndarray,
    degrees_only: np.ndarray,
    with_groups: np.ndarray,
    shuffled: np.ndarray,
) -> Share:
    """The error follows by the delta method.

    It covers the errors of the three means. It also covers the chance variation of the data, which
    are one network, and are taken to scatter as much as one network with their groups does.
    """
    means = float(data.mean()), float(degrees_only.mean()), float(with_groups.mean())
    baseline = degrees_only.mean()
    gap = data.mean() - baseline
    noise = math.sqrt(_variance(degrees_only) + _variance(data) / len(data))
    if abs(gap) <= _CLEAR_GAP * noise + 1e-9:
        return Share(name, *means, math.nan, math.nan, math.nan)
    share = (with_groups.mean() - baseline) / gap
    variance = (
        _variance(with_groups) / len(with_groups)
        + (1 - share) ** 2 * _variance(degrees_only) / len(degrees_only)
        + share**2 * (_variance(with_groups) + _variance(data) / len(data))
    )
    error, control = math.sqrt(variance) / abs(gap), (shuffled.mean() - baseline) / gap
    return Share(name, *means, float(share), float(error), float(control))


def _variance(values: np.ndarray) -> float:
    return float(values.var(ddof=1)) if len(values) > 1 else 0.0
