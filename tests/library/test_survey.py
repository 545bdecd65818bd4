"""The measures of `compare` against NetworkX, and ranges and p-values against known chances."""

from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from acquaintance import Network, communities, describe, measure
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.measures.survey import BINS, Survey
from acquaintance.monte_carlo import joint_test, p_value, run_range
from helpers.on_networkx import networkx_measures

graphs = st.builds(nx.gnm_random_graph, st.integers(2, 80), st.integers(1, 300), st.integers(0, 99))


@pytest.mark.filterwarnings("ignore:invalid value")  # NetworkX, if all degrees are equal
@given(graphs)
def test_each_measure_is_that_of_networkx(graph):
    expected = networkx_measures(graph, communities(graph, 1))
    assert measure(graph, 1) == pytest.approx(expected, abs=1e-9, nan_ok=True)
    assert measure(graph, 1)["modularity"] == describe(graph, 1).modularity


@given(graphs)
def test_the_distributions_are_those_of_networkx(graph):
    def binned(counts):
        found = Counter(sum(count >= BINS) - 1 for count in counts)
        return [found[index] for index in range(max(found) + 1)]

    found = Survey(as_network(graph), 1).distributions()
    assert found["nodes"] == binned(degree for _, degree in graph.degree)
    assert found["links"] == binned(len(nx.common_neighbors(graph, *link)) for link in graph.edges)
    mean = np.average(found["clustering"], weights=found["nodes"])
    assert mean == pytest.approx(nx.average_clustering(graph))


def test_sampled_paths_scatter_narrowly_around_the_exact_mean():
    graph = nx.powerlaw_cluster_graph(900, 2, 0.5, seed=1)
    found = [measure(graph, seed)["path_length"] for seed in range(30)]
    error = np.std(found) / len(found) ** 0.5
    assert 0 < np.std(found) < 0.005 * np.mean(found)
    assert np.mean(found) == pytest.approx(nx.average_shortest_path_length(graph), abs=3 * error)


def test_a_network_without_links_has_undefined_measures_and_one_without_nodes_is_refused():
    values = measure(Network(3, []))
    undefined = {name for name, value in values.items() if np.isnan(value)}
    assert undefined == {
        "assortativity",
        "mutual_friends_median",
        "mutual_friends_90",
        "path_length",
    }
    with pytest.raises(ParameterError, match="no nodes"):
        measure(Network(0, []))


@given(st.lists(st.integers(0, 60), min_size=40, max_size=130))
def test_at_most_one_in_twenty_values_leaves_the_range_of_the_others(values):
    outside = 0
    for index, value in enumerate(values):
        others = np.delete(values, index)
        low, high = run_range(others)
        assert (p_value(value, others) <= 0.05) == (not low <= value <= high)
        outside += not low <= value <= high
    assert outside <= 0.05 * len(values)


def test_the_joint_test_keeps_its_level_on_skewed_measures_and_sees_a_shift():
    samples = np.random.default_rng(1).lognormal(size=(1000, 40, 6)).cumsum(axis=2)
    true = np.array([joint_test(sample[0], sample[1:]).p_value for sample in samples])
    false = np.array([joint_test(sample[0] + 20, sample[1:]).p_value for sample in samples])
    assert 0.03 < np.mean(true <= 0.05) < 0.07
    assert np.mean(false <= 0.05) > 0.95


def test_a_scatter_that_the_measures_share_does_not_hide_a_miss():
    random = np.random.default_rng(1)
    samples = random.normal(size=(200, 40, 1)) + 0.2 * random.normal(size=(200, 40, 10))
    miss = np.array([1.5, -1.5] * 2 + [0] * 6)
    assert np.mean([joint_test(miss, sample[1:]).p_value <= 0.05 for sample in samples]) > 0.9


def test_a_run_without_a_value_does_not_hide_a_miss():
    runs = np.random.default_rng(1).normal([0, 0, 1000], [1, 1, 30], (39, 3))
    runs[5, 2] = np.nan
    assert joint_test([0, 0, 7], runs) == (0.025, False)
    assert joint_test([0, 0, 1000], runs).p_value > 0.5


def test_fresh_runs_reverse_borderline_verdicts_and_seldom_others():
    random, reversals = np.random.default_rng(1), {True: [], False: []}
    for shift in np.linspace(0, 5, 500):
        data = random.normal([shift] * 3 + [0] * 6)
        first, second = (joint_test(data, random.normal(size=(39, 9))) for _ in range(2))
        assert first.borderline or first.p_value != 0.05
        reversals[first.borderline].append((first.p_value <= 0.05) != (second.p_value <= 0.05))
    assert np.mean(reversals[False]) < 0.05 < 0.1 < np.mean(reversals[True])
    assert len(reversals[False]) > 250
