"""The degree-corrected model: its distribution, its degrees and its errors."""

import itertools
from unittest import mock

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from networkx.algorithms.threshold import threshold_graph

from acquaintance import Network, degree_corrected_network, read_network, reference
from acquaintance.cli.main import main
from acquaintance.engine import filling
from acquaintance.engine.graph import Indexing
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.measures.clustering import local_clustering
from acquaintance.models import degree_corrected, last_places
from helpers import plain
from helpers.samples import agree, sample

DEGREES = [14, 12, 10, 9, 8, 8, 7, 6, 6, 5, 5, 4, 4, 4, 3, 3, 3, 2, 2, 1, 1, 1, 0]


def growth(network):
    clustering, ends = local_clustering(network), network.degrees()[network.edges]
    times = np.quantile(network.times, [0.5, 1]) if network.times is not None else []
    return [clustering.mean().round(9), ends.prod(axis=1).sum(), *times]


def test_the_kernel_agrees_with_the_reference_in_its_links_and_their_times(monkeypatch):
    def runs(model, count, cutoff=1, threshold=0.4, head_start=0.5):
        options = {"head_start": head_start, "record": True}
        return sample(lambda s: model(DEGREES, cutoff, threshold, s, **options), count, 0, growth)

    expected, fast = (
        runs(reference.degree_corrected_network, 1400),
        runs(degree_corrected_network, 3000),
    )
    assert agree(expected, fast)
    assert not agree(expected, runs(degree_corrected_network, 400, cutoff=1.2))
    assert not agree(expected, runs(degree_corrected_network, 400, threshold=0.5))
    assert not agree(expected, runs(degree_corrected_network, 3000, head_start=0.8))
    # On the exact chain's six agents, it would take some 40,000 runs to reject this wrong rule.
    monkeypatch.setattr(
        reference, "_more_popular", lambda two, wanted: min(two, key=wanted.__getitem__)
    )
    assert not agree(runs(reference.degree_corrected_network, 200), fast)


@pytest.mark.drill
def test_the_benchmarks_baseline_runs_the_same_model():
    degrees = np.tile(DEGREES, 20) * 3

    def runs(model, cutoff):
        """The baseline leaves one link in 2000 unmade, which hardly moves the clustering."""
        networks = (model(degrees, cutoff, 0.2, seed, head_start=1) for seed in range(800))
        return np.array([[local_clustering(network).mean()] for network in networks])

    expected = runs(degree_corrected_network, 1)
    assert agree(expected, runs(plain.degree_corrected_network, 1))
    assert not agree(expected, runs(plain.degree_corrected_network, 1.03))


@settings(max_examples=40)
@given(st.integers(1, 25), st.floats(0, 1), st.floats(-5, 5), st.integers(0, 99))
def test_every_agent_gets_its_degree_and_recording_changes_no_link(n, density, head_start, seed):
    degrees = [degree for _, degree in nx.gnp_random_graph(n, density, seed).degree]
    bare, recorded = (
        degree_corrected_network(degrees, 1, 0.3, seed, head_start=head_start, record=record)
        for record in (False, True)
    )
    assert Network(n, bare.edges).degrees().tolist() == degrees
    assert np.array_equal(Network(n, bare.edges, times=recorded.times).edges, recorded.edges)


def test_the_matrix_changes_no_link(monkeypatch):
    degrees = np.tile(DEGREES, 10) * 4
    expected = degree_corrected_network(degrees, 1, 0.2, 1).edges
    monkeypatch.setattr(filling, "Indexing", lambda: Indexing(0, 0))
    assert np.array_equal(degree_corrected_network(degrees, 1, 0.2, 1).edges, expected)


def test_just_the_degrees_of_simple_graphs_are_accepted():
    for degrees in itertools.combinations_with_replacement(range(6), 6):
        if nx.is_graphical(degrees):
            assert tuple(degree_corrected_network(degrees, 1, 0.1, 1).degrees()) == degrees
        else:
            with pytest.raises(ParameterError, match=r"no simple graph|even number"):
                degree_corrected_network(degrees, 1, 0.1, 1)


def test_names_are_taken_from_networks_and_from_named_degrees():
    graph = nx.les_miserables_graph()
    degrees = dict(graph.degree)
    for source in (graph, degrees, pd.Series(degrees), graph.degree):
        network = degree_corrected_network(source, 1, 0.1, 1)
        assert dict(network.to_networkx(names=True).degree) == degrees


@pytest.mark.parametrize(
    ("degrees", "options", "cause"),
    [
        ([], {}, "empty"),
        ([1, 1.5, 1], {}, r"degrees\[1\].*1\.5"),
        (np.array([1, 3, 0]), {}, r"degrees\[1\].*0 to 2, not 3"),
        ([1, -1], {}, "not -1"),
        ("friends.csv", {}, "read_network"),
        ([1, 1], {"head_start": float("nan")}, "head_start"),
        ([1, 1], {"max_steps": 0}, "max_steps"),
    ],
)
def test_bad_arguments_are_named(degrees, options, cause):
    with pytest.raises(ParameterError, match=cause):
        degree_corrected_network(degrees, 1, 0.1, **options)


def test_a_run_may_make_just_max_steps_steps():
    with pytest.raises(UnreachableError, match="of 59 links formed in 70 steps"):
        degree_corrected_network(DEGREES, 1, 0.1, 1, max_steps=70)


def assert_simple_with(degrees, network):
    assert Network(len(degrees), network.edges).degrees().tolist() == list(degrees)


def test_degrees_with_a_heavy_tail_are_reached():
    degrees = np.random.default_rng(17).zipf(2.0, 500)
    degrees[0] += degrees.sum() % 2
    for seed in range(2):
        assert_simple_with(degrees, degree_corrected_network(degrees, 1, 0.1, seed, record=True))


@settings(max_examples=40)
@given(st.lists(st.sampled_from("di"), max_size=40), st.integers(0, 99))
def test_the_guide_finds_the_only_network_with_the_degrees(creation, seed):
    graph = threshold_graph(["d", *creation])
    with mock.patch.multiple(last_places, _LEAST_MOVES=0, _MOVES_PER_PLACE=0):
        made = degree_corrected_network(graph, 1, 0.1, seed, head_start=-1, record=True)
    assert nx.utils.edges_equal(made.to_networkx().edges, graph.edges)
    assert len(made.times) == len(made.edges)


def test_a_run_fills_its_places_after_the_default_number_of_steps(monkeypatch):
    monkeypatch.setattr(degree_corrected, "_LEAST_STEPS", 70)
    monkeypatch.setattr(degree_corrected, "_STEPS_PER_LINK", 0)
    made = degree_corrected_network(DEGREES, 1, 0.1, 1, record=True)
    assert made.times.max() == 70 / len(DEGREES)
    assert_simple_with(DEGREES, made)


def test_the_command_keeps_the_degrees_and_names_of_a_file(tmp_path):
    source, copy = tmp_path / "families.dat", tmp_path / "copy.graphml"
    graph = nx.florentine_families_graph()
    nx.write_gml(graph, source)
    words = f"generate degree-corrected {source} --input-format gml -k 1 -F 0.1 --head-start 1"
    with pytest.raises(SystemExit, match=r"^0$"):
        main([*words.split(), "--seed", "1", "-o", str(copy)])
    expected = degree_corrected_network(graph, 1, 0.1, 1, head_start=1).to_networkx(names=True)
    assert nx.utils.edges_equal(read_network(copy).to_networkx(names=True).edges, expected.edges)
    with pytest.raises(SystemExit, match="--output"):
        main([*words.split(), "-o", str(source)])
