"""The rule by which a network passes or fails the checks."""

import numpy as np
import pytest

from acquaintance import soft_cutoff_network
from acquaintance.comparing.target import Target
from acquaintance.comparing.verdict import KEPT, REJECTED, UNTESTED, judge
from acquaintance.fitting.checks import checks_of


def made(cutoff, seeds):
    targets = (
        Target.of(soft_cutoff_network(400, 3000, cutoff, 0.25, seed), seed) for seed in seeds
    )
    return [target.values | {"distributions": target.distributions} for target in targets]


def record(data, runs):
    names = [name for name in data if name != "distributions"]
    return {
        "data": data,
        "roles": dict.fromkeys(names, "predicted"),
        "runs": {name: [run[name] for run in runs] for name in names},
        "sizes": [[400, 3000]] * len(runs),
        "data_distributions": data["distributions"],
        "distributions": [run["distributions"] for run in runs],
    }


def rejected(data, runs):
    return judge(record(data, runs)).verdict == REJECTED


@pytest.fixture(scope="module")
def runs():
    return made(3, range(140))


@pytest.mark.parametrize("count", [19, 39])
def test_the_checks_pass_the_model_and_fail_a_nearby_one(runs, count):
    random = np.random.default_rng(1)
    draws = [random.choice(runs, count + 1, replace=False) for _ in range(200)]
    assert np.mean([rejected(data, rest) for data, *rest in draws]) < 0.08
    assert np.mean([rejected(data, runs[:count]) for data in made(1.5, range(30))]) > 0.9


def test_a_range_is_the_span_of_the_runs(runs):
    checks = [checks_of(record(data, runs[:39]))["assortativity"] for data in runs[39:]]
    values = [run["assortativity"] for run in runs[:39]]
    assert {(own.low, own.high, own.runs) for own in checks} == {(min(values), max(values), 39)}
    assert np.mean([own.passed and own.informative for own in checks]) > 0.95
    beyond = runs[39] | {"assortativity": max(values) + np.ptp(values)}
    assert not checks_of(record(beyond, runs[:39]))["assortativity"].passed


def test_a_wide_range_or_too_few_runs_cannot_tell(runs):
    wide = [run | {"assortativity": index / 50 - 0.3} for index, run in enumerate(runs[:39])]
    checks = checks_of(record(runs[39], wide))
    assert judge(record(runs[39], wide)).verdict == KEPT
    assert checks["degrees"].informative and not checks["assortativity"].informative
    few = record(runs[39], runs[:10])
    assert judge(few).verdict == UNTESTED
    assert not any(check.informative for check in checks_of(few).values())


def test_a_few_runs_with_hubs_do_not_hide_a_network_that_resembles_no_run(runs):
    hub = {"max_degree": 390, "assortativity": -0.6, "effective_communities": 3, "modularity": 0.1}
    mixed = [run | hub for run in runs[:3]] + runs[3:39]
    lowest = min(run["degree_spread"] for run in runs[:39])
    data = runs[39] | {"degree_spread": 0.85 * lowest}
    assert not rejected(runs[39], mixed)
    assert rejected(data, mixed) and not checks_of(record(data, mixed))["degree_spread"].passed


def test_ties_fail_nothing(runs):
    assert judge(record(runs[0], runs[:1] * 39)) == (KEPT, 1, False)
