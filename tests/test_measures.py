"""Measures and the fit, against NetworkX and against networks of known origin."""

from dataclasses import astuple

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from acquaintance import Network, describe, fit_soft_cutoff, soft_cutoff_network, threshold_network
from acquaintance.choices import LOUVAINS
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.fitting.landscape import Landscape
from acquaintance.measures.clusters import Clusters
from acquaintance.measures.description import Description
from acquaintance.measures.louvain import louvain_labels, to_networkit
from project import ROOT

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


def test_describe_names_what_it_cannot_take():
    with pytest.raises(ParameterError, match="not str; read_network"):
        describe("network.txt")
    with pytest.raises(ParameterError, match="no nodes"):
        describe(nx.Graph())
    with pytest.raises(ParameterError, match="nodes from 0 to 2"):
        describe(Network(3, np.array([[0, 5]])))


def test_the_fit_recovers_known_parameters():
    fit = fit_soft_cutoff(soft_cutoff_network(1500, 30_000, 5, 0.19, 1), 1)
    large = fit if fit.branch == "large" else fit.other
    assert fit.matched
    assert abs(large.cutoff - 5) < 3 * large.cutoff_error < 6
    assert abs(large.threshold - 0.19) < 3 * large.threshold_error < 0.06


def test_bowdoin_is_matched_on_fresh_seeds(monkeypatch):
    school = pd.read_csv(ROOT / "data/facebook_schools.csv", index_col="school").loc["Bowdoin47"]
    assert school[["nodes", "links", "clustering"]].tolist() == [2252, 84387, 0.288719]
    streams, simulate = [], Landscape.simulate
    monkeypatch.setattr(
        Landscape,
        "simulate",
        lambda self, at, label, **k: streams.append(label) or simulate(self, at, label, **k),
    )
    fit = fit_soft_cutoff(Description(2252, 84387, 0.288719, school["modularity"], 7), 1)
    assert (
        fit.matched and abs(fit.clustering - 0.288719) < 0.02 and abs(fit.modularity - 0.45) < 0.02
    )
    assert (
        len(set(streams))
        == len(streams)
        > fit.runs
        == sum(label[0] == fit.branch for label in streams)
    )


def test_a_network_outside_the_models_reach_is_unmatched():
    fit = fit_soft_cutoff(nx.grid_2d_graph(25, 25), 1, effort=0.3)
    assert not fit.matched and fit.distance > 0.1


@pytest.mark.parametrize(
    "graph", [nx.path_graph(3), nx.complete_graph(12), nx.star_graph(30), nx.karate_club_graph()]
)
def test_small_networks_get_a_finite_and_repeatable_fit(graph):
    fit = fit_soft_cutoff(graph, 1, effort=0.2)
    assert np.isfinite([fit.cutoff_error, fit.threshold_error, fit.distance]).all()
    assert fit == fit_soft_cutoff(graph, 1, effort=0.2)
