"""The built-in models keep what they promise, and draw from the distribution that they name."""

from itertools import combinations

import networkx as nx
import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquaintance import Network, describe
from acquaintance.comparing import baselines, swaps
from acquaintance.comparing.geometric import geometric
from acquaintance.engine.distances import LOG_ERROR, rough_log2
from helpers.enumeration import length_products, p_value, with_the_degrees_of, with_the_mixing_of

SMALL = Network(6, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 4), (3, 5)])
COUPLES = Network(8, [(0, 1), (2, 3), (4, 5), (6, 7)])


def test_random_is_uniform():
    graphs = list(combinations(combinations(range(4), 2), 2))
    data = Network(4, [(0, 1), (1, 2)])
    made = [baselines.random(data, seed) for seed in range(600)]
    assert p_value(made, graphs, np.ones(len(graphs))) > 0.01


@pytest.mark.parametrize("labels", [np.zeros(6, int), np.array([0, 1, 0, 1, 0, 1])])
def test_blocks_are_uniform(labels):
    graphs = with_the_mixing_of(SMALL, labels)
    made = [baselines.blocks(SMALL, seed, labels) for seed in range(300)]
    assert len(graphs) > 3
    assert p_value(made, graphs, np.ones(len(graphs))) > 0.01


@pytest.mark.parametrize("data", [SMALL, COUPLES])
def test_links_in_space_weigh_a_power_of_their_length(data):
    random = np.random.default_rng(1)
    places, order = random.normal(size=(data.n, 3)), random.permutation(data.n)
    graphs = with_the_degrees_of(data)
    lengths = length_products(graphs, places)
    made = [swaps.shuffled_in_space(data, places, order, 1.5, 40, seed) for seed in range(2500)]
    assert p_value(made, graphs, lengths**-1.5) > 0.01
    assert p_value(made, graphs, lengths**-1.1) < 0.001


@settings(max_examples=20, derandomize=True, deadline=None)
@given(n=st.integers(3, 30), density=st.floats(0, 1), seed=st.integers(0, 99))
def test_any_network_keeps_its_degrees_and_stays_simple(n, density, seed):
    data = Network(n, list({(0, 1), (1, 2), *nx.gnp_random_graph(n, density, seed).edges}))
    for made in (
        baselines.rewired(data, seed),
        baselines.blocks(data, seed),
        geometric(data, seed, 2.5, 2),
    ):
        assert made.degrees().tolist() == data.degrees().tolist()
        assert len(Network(n, made.edges).edges) == len(data.edges)
    assert len(Network(n, baselines.random(data, seed).edges).edges) == len(data.edges)


def test_a_shuffle_mends_stubs_that_were_paired_at_random():
    degrees = np.repeat([3, 30], [90, 10])
    stubs = np.random.default_rng(1).permutation(np.arange(100).repeat(degrees))
    made = baselines.rewired(Network.trusted(100, stubs.reshape(-1, 2)), 1)
    assert made.degrees().tolist() == degrees.tolist()


def test_locality_makes_clustering_and_dimension_dissolves_communities():
    data = baselines.random(Network(300, list(nx.circulant_graph(300, range(1, 6)).edges)), 1)
    loose, tight, roomy = (
        describe(geometric(data, 1, *at), 1) for at in [(2, 0.5), (2, 3), (8, 3)]
    )
    assert loose.clustering < 0.06 < 0.35 < tight.clustering
    assert roomy.modularity < tight.modularity - 0.1


@pytest.mark.parametrize("labels", [np.zeros(6, int), np.array([0, 1, 0, 1, 0, 1])])
def test_the_blocks_of_a_dense_network_are_uniform(labels):
    dense = Network(6, list(nx.complement(SMALL.to_networkx()).edges))
    graphs = with_the_mixing_of(dense, labels)
    made = [baselines.blocks(dense, seed, labels) for seed in range(300)]
    assert len(graphs) > 3
    assert p_value(made, graphs, np.ones(len(graphs))) > 0.01


def test_rewiring_forgets_which_links_a_dense_network_lacks():
    graph = nx.gnp_random_graph(300, 0.97, seed=1)
    made = baselines.rewired(Network(300, list(graph.edges)), 1).to_networkx()
    assert dict(made.degree) == dict(graph.degree)
    assert np.mean([made.has_edge(*pair) for pair in nx.non_edges(graph)]) > 0.9


def test_the_screen_of_moves_in_space_relies_on_a_true_bound():
    rough = numba.njit(lambda x: rough_log2(x))
    values = np.geomspace(1e-30, 1e30, 5000, dtype=np.float32)
    errors = [rough(value) for value in values] - np.log2(values, dtype=float)
    assert 0.95 * LOG_ERROR < np.abs(errors).max() < LOG_ERROR
