"""The rule by which a network passes or fails the checks."""

import numpy as np
import pytest
from acquaintance.measures.portrait import portray

from acquaintance import soft_cutoff_network
from acquaintance.fitting.checks import run_checks


def made(cutoff, seeds):
    networks = {seed: soft_cutoff_network(400, 3000, cutoff, 0.25, seed) for seed in seeds}
    return [
        vars(portray(network, [seed], "builtin")) | {"max_degree": network.degrees().max()}
        for seed, network in networks.items()
    ]


@pytest.fixture(scope="module")
def runs():
    return made(3, range(140))


@pytest.mark.parametrize("count", [19, 39])
def test_the_checks_pass_the_model_and_fail_a_nearby_one(runs, count):
    random = np.random.default_rng(1)
    draws = [random.choice(runs, count + 1, replace=False) for _ in range(200)]
    assert np.mean([run_checks(data, rest)[1] is False for data, *rest in draws]) < 0.08
    assert (
        np.mean([run_checks(data, runs[:count])[1] is False for data in made(1.5, range(30))]) > 0.9
    )


def test_a_range_is_the_span_of_the_runs(runs):
    check = run_checks(runs[0], runs[:39])[0]["assortativity"]
    values = [run["assortativity"] for run in runs[:39]]
    assert (check.low, check.high, check.runs) == (min(values), max(values), 39)
    assert check.passed and check.informative


def test_a_wide_range_or_too_few_runs_cannot_tell(runs):
    wide = [run | {"assortativity": index / 50 - 0.3} for index, run in enumerate(runs[:39])]
    checks, consistent = run_checks(runs[0], wide)
    assert consistent and checks["degrees"].informative and not checks["assortativity"].informative
    checks, consistent = run_checks(runs[0], runs[:10])
    assert consistent is None and not any(check.informative for check in checks.values())
    checks, consistent = run_checks(runs[0] | {"assortativity": 0.9}, runs[:10])
    assert consistent is False and checks["assortativity"].informative


def test_a_few_runs_with_hubs_do_not_hide_a_network_that_resembles_no_run(runs):
    hub = {"max_degree": 390, "assortativity": -0.6, "communities": 3, "modularity": 0.1}
    mixed = [run | hub for run in runs[36:39]] + runs[:36]
    low, *rest = runs[0]["degrees"]
    checks, consistent = run_checks(runs[0] | {"degrees": (0.85 * low, *rest)}, mixed)
    assert consistent is False and not checks["degrees"].passed


def test_ties_fail_nothing(runs):
    assert run_checks(runs[0] | {"communities": runs[0]["communities"] + 0.1}, runs[:1] * 39)[1]
