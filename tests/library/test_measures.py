"""Measures and the fit, against NetworkX and against networks of known origin."""

from dataclasses import astuple

import igraph
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from acquaintance import (
    Network,
    communities,
    describe,
    soft_cutoff_network,
    threshold_network,
)
from acquaintance.choices import LOUVAINS
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.measures.clusters import Clusters
from acquaintance.measures.louvain import louvain_labels, to_networkit

graphs = st.builds(nx.gnp_random_graph, st.integers(1, 40), st.floats(0, 1), st.integers(0, 999))


@given(graphs)
def test_measures_are_those_of_networkx(graph):
    network, found = as_network(graph), describe(graph, 1)
    labels = louvain_labels(network, 1)
    groups = [np.flatnonzero(labels == label) for label in range(found.communities)]
    assert (found.nodes, found.links) == (len(graph), graph.size())
    assert found.clustering == pytest.approx(nx.average_clustering(graph))
    assert found.modularity == pytest.approx(
        nx.community.modularity(graph, groups) if graph.size() else 0
    )
    assert describe(nx.to_scipy_sparse_array(graph), 1) == found


@given(graphs)
def test_clusters_are_those_of_networkx(graph):
    clusters, edges = Clusters(len(graph)), as_network(graph).edges
    clusters.catch_up(edges[: len(edges) // 2])
    clusters.catch_up(edges)
    sizes = [len(nx.node_connected_component(graph, node)) for node in graph]
    assert clusters.size_by_node().tolist() == sizes
    assert (clusters.largest, clusters.squares) == (max(sizes), sum(sizes))


@pytest.mark.parametrize(
    "network", [lambda: threshold_network(400, 0.1, 1), lambda: as_network(nx.star_graph(20_000))]
)
def test_networkit_receives_the_same_graph(network):
    network = network()
    assert sorted(map(sorted, to_networkit(network).iterEdges())) == sorted(network.edges.tolist())


@pytest.mark.parametrize(
    "network",
    [lambda: threshold_network(800, 0.4, 1), lambda: soft_cutoff_network(600, 7000, 4, 0.22, 1)],
)
def test_the_louvain_back_ends_agree(network):
    network = network()
    own, *libraries = (
        [describe(network, seed, louvain=name) for seed in range(4)] for name in LOUVAINS
    )
    for key, tolerance in (("modularity", {"abs": 0.01}), ("communities", {"rel": 0.15})):
        first, *others = (np.mean([getattr(d, key) for d in runs]) for runs in (own, *libraries))
        assert others == pytest.approx([first, first], **tolerance)
    assert describe(network, 0) == own[0]


def test_our_louvain_has_the_distribution_of_networkits():
    network = soft_cutoff_network(600, 7000, 4, 0.22, 1)
    own, library = (
        np.array([astuple(describe(network, seed, louvain=name))[3:] for seed in range(300)])
        for name in LOUVAINS[:2]
    )
    assert stats.mannwhitneyu(own, library).pvalue.min() > 1e-3
    assert stats.mannwhitneyu(own[:, 0] - 0.002, library[:, 0]).pvalue < 1e-3


def test_louvain_finds_planted_cliques():
    labels = louvain_labels(as_network(nx.ring_of_cliques(8, 6)), 1).reshape(8, 6)
    assert (labels == labels[:, :1]).all() and len(set(labels[:, 0])) == 8


def test_a_higher_resolution_parts_the_cliques_that_modularity_merges():
    """Two cliques, with 14 of the 840 ends each, merge below a resolution of 840 / 14**2."""
    ring = as_network(nx.ring_of_cliques(60, 4))
    assert louvain_labels(ring, 1, "networkit").max() < 40
    assert np.bincount(louvain_labels(ring, 1, "networkit", resolution=5)).tolist() == [4] * 60
    with pytest.raises(ParameterError, match="needs networkit"):
        louvain_labels(ring, 1, resolution=5)


def test_describe_names_what_it_cannot_take():
    with pytest.raises(ParameterError, match="not str; read_network"):
        describe("network.txt")
    with pytest.raises(ParameterError, match="no nodes"):
        describe(nx.Graph())
    with pytest.raises(ParameterError, match="nodes from 0 to 2"):
        describe(Network(3, np.array([[0, 5]])))


def test_communities_carry_the_graphs_own_names():
    graph = nx.relabel_nodes(nx.ring_of_cliques(3, 4), lambda node: ("room", node))
    twin = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
    expected = [{("room", 4 * ring + i) for i in range(4)} for ring in range(3)]
    for source in (graph, twin):
        assert sorted(communities(source, 1), key=min) == expected
    network = as_network(graph)
    assert list(network.to_networkx()) == list(range(12))
    assert nx.utils.edges_equal(network.to_networkx(names=True).edges, graph.edges)
    assert threshold_network(9, 0.3, 1).names is None and communities(Network(2, []), 1) == [
        {0},
        {1},
    ]


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7))))
def test_a_network_made_by_hand_has_the_measures_of_its_simple_graph(pairs):
    graph = nx.empty_graph(8)
    graph.add_edges_from(pair for pair in pairs if pair[0] != pair[1])
    network = Network(8, np.array(pairs))
    assert describe(network, 1).clustering == pytest.approx(nx.average_clustering(graph))
    assert np.array_equal(network.to_scipy().toarray(), nx.to_numpy_array(graph))


@pytest.mark.parametrize("louvain", LOUVAINS[:2])
def test_describe_does_not_fix_networkits_stream(louvain):
    import networkit

    def draws_after_describe():
        describe(nx.path_graph(9), 1, louvain=louvain)
        return [networkit.graphtools.randomNode(networkit.Graph(999)) for _ in range(5)]

    networkit.setSeed(5, False)
    first, second = draws_after_describe(), draws_after_describe()
    networkit.setSeed(5, False)
    assert second != first == draws_after_describe()
