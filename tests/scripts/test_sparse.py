"""The estimators of the sparse phase and of its runaway, on data whose answer is known."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from acquaintance.engine.storage import to_network
from acquaintance.models.threshold import ThresholdRun
from acquaintance_pipeline.estimators.collapse import collapse, predicted_critical
from acquaintance_pipeline.estimators.sparse import (
    divergence,
    limits,
    pooled_errors,
    threshold_power,
)
from simulate.threshold_reach import mean_reach

THRESHOLDS = np.linspace(0.2, 0.4, 9)


def limit(threshold):
    return 65 * (threshold / 0.3) ** -4.5


@pytest.mark.parametrize("gamma", [1.3, 2])
def test_the_limits_and_the_power_of_the_excess_are_recovered(gamma):
    random, rows = np.random.default_rng(1), []
    for f in THRESHOLDS:
        for x, runs in ((1.5, 30), (0.7, 12), (0.2, 3)):
            n = 100**2 * (limit(f) / 100) ** gamma / x
            k = limit(f) * np.exp(0.1 * x + 0.02 * x**2) * random.normal(1, 1.5 / n**0.5, runs)
            rows.append((n, f, runs, k.mean(), k.std(ddof=1), 1.5 * k.mean() / (n * runs) ** 0.5))
    points = pd.DataFrame(
        rows, columns=["n", "threshold", "realizations", "degree", "scatter", "true"]
    )
    points["degree_error"] = pooled_errors(points)
    assert points["degree_error"].to_numpy() == pytest.approx(points["true"], rel=0.3)
    table, (value, error) = limits(points)
    assert abs(value - gamma) < 3 * error < 0.5
    assert (abs(table["limit"] - limit(THRESHOLDS)) < 3 * table["limit_error"]).all()


@pytest.mark.parametrize("jumps", [0, 0.05])
def test_a_staircase_is_told_from_one_power_of_the_threshold(jumps):
    values = limit(THRESHOLDS) * np.exp(jumps * (-1) ** np.arange(9))
    found = threshold_power(
        pd.DataFrame({"threshold": THRESHOLDS, "limit": values, "limit_error": 0.01 * values})
    )
    assert found["threshold_power"][0] == pytest.approx(4.5, abs=0.05)
    assert (found["threshold_power_chi_square"][0] > 100) == bool(jumps)
    assert (found["threshold_power_lowest"][0] < 4) == bool(jumps)


@pytest.mark.parametrize("pole", [0, 0.12])
def test_the_range_of_a_pole_covers_it(pole):
    random = np.random.default_rng(1)
    found = pd.DataFrame(
        divergence(THRESHOLDS, (THRESHOLDS - pole) ** -3 * random.normal(1, 0.01, 9))
        for _ in range(200)
    )
    assert ((found["pole_low"] < pole) & (pole < found["pole_high"])).mean() == pytest.approx(
        0.95, abs=0.04
    )
    assert (found["pole_high"] - found["pole_low"]).median() < 0.1


@pytest.mark.parametrize("power", [0.5, 0.65])
def test_a_collapse_holds_only_for_the_power_that_made_it(power):
    random = np.random.default_rng(1)
    runs = pd.DataFrame(
        {"n": n, "limit": 140 * (n / 4000) ** power * np.exp(x), "realizations": 40}
        | {"runaways": random.binomial(40, expit(x / 0.1))}
        for n in (1000, 4000, 16000)
        for x in np.linspace(-0.3, 0.3, 7)
    )
    found = collapse(runs)
    assert abs(found["size_power"][0] - power) < 3 * found["size_power"][1] < 0.05
    assert (found["deviance"][0] < 2) == (power == 0.5)
    assert found["scale"][0] == pytest.approx(140 / 4000**0.5, rel=0.04)


def test_the_prediction_continues_an_exact_collapse():
    sizes = np.array([1000, 4000, 16000, 128_000])
    critical = 0.3 * (2.2 * sizes**0.5 / 65) ** (-1 / 4.5)
    table = pd.DataFrame({"threshold": THRESHOLDS, "limit": limit(THRESHOLDS)})
    known = pd.DataFrame({"n": sizes, "critical": critical})[:3]
    assert predicted_critical(table, known, 128_000) == pytest.approx((critical[-1], 0), abs=1e-5)


def test_the_reach_is_that_of_a_search():
    run = ThresholdRun(2000, 0.45, 1, "truncated").finish()
    graph, agents = to_network(run.graph).to_networkx(), np.arange(0, 2000, 50)
    searched = [len(nx.single_source_shortest_path_length(graph, a, 2)) - 1 for a in agents]
    assert mean_reach(run, agents) == np.mean(searched)
