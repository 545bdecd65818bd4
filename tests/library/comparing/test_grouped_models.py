"""The models with groups keep the mixing, and draw from the distribution that they name."""

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquaintance import Network, degree_corrected_network, reference
from acquaintance.comparing import swaps
from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.grouped import models_with
from acquaintance.errors import ParameterError
from acquaintance.groups import misplaced_share
from acquaintance.measures.clustering import local_clustering
from acquaintance.models import last_places
from helpers.enumeration import between, length_products, links, p_value, with_the_mixing_of
from helpers.samples import agree, sample

SMALL = Network(7, [(0, 1), (0, 2), (0, 4), (1, 3), (2, 5), (3, 6)])
THREE_GROUPS, TWO_GROUPS = np.array([0, 0, 1, 1, 0, 2, 2]), np.array([0, 0, 1, 1, 0, 1, 0])


def planted(groups, size, inside, outside):
    graph = nx.planted_partition_graph(groups, size, inside, outside, seed=1)
    return Network(groups * size, list(graph.edges)), np.arange(groups).repeat(size)


def draw(model, data, seed, position=0.5):
    """A run at a point of the parameters' ranges, from 0 to 1 in the logarithm."""
    bounds = model.parameters.items()
    values = {name: low * (high / low) ** position for name, (low, high, _) in bounds}
    return model.generate(data, seed, **values)


def uniformity(labels):
    graphs, model = with_the_mixing_of(SMALL, labels), models_with(labels)["groups"]
    assert len(graphs) > 5
    made = [model.generate(SMALL, seed) for seed in range(600)]
    return p_value(made, graphs, np.ones(len(graphs)))


@pytest.mark.parametrize("labels", [TWO_GROUPS, THREE_GROUPS])
def test_groups_is_uniform(labels):
    assert uniformity(labels) > 0.01


def test_a_single_sweep_is_not_uniform(monkeypatch):
    """With three groups there are so few networks that one sweep would do."""
    monkeypatch.setattr(swaps, "_SWEEPS", 1)
    monkeypatch.setattr(swaps, "_LEAST_MOVES", 0)
    assert uniformity(TWO_GROUPS) < 0.001


def test_hundreds_of_small_groups_need_no_more_sweeps(monkeypatch):
    data, labels = planted(300, 8, 0.6, 0.004)

    def kept():
        made = (swaps.shuffled_in_blocks(data, labels, seed) for seed in range(5))
        return np.mean([len(set(links(data)) & set(links(network))) for network in made])

    usual = kept()
    monkeypatch.setattr(swaps, "_SWEEPS", 100)
    assert usual == pytest.approx(kept(), rel=0.01)


@pytest.mark.parametrize(
    ("data", "labels"),
    [(SMALL, TWO_GROUPS), (Network(8, [(0, 1), (2, 3), (4, 5), (6, 7)]), np.arange(8) // 7)],
)
def test_links_between_groups_weigh_a_power_of_their_length(data, labels):
    random = np.random.default_rng(1)
    places, order = random.normal(size=(data.n, 3)), random.permutation(data.n)
    graphs = with_the_mixing_of(data, labels)
    lengths = length_products(graphs, places)
    made = [swaps.shuffled_in_space(data, places, order, 1.5, 60, s, labels) for s in range(2500)]
    assert p_value(made, graphs, lengths**-1.5) > 0.01
    assert p_value(made, graphs, lengths**-1.1) < 0.001


def test_introductions_with_groups_agree_with_the_reference(monkeypatch):
    graph = nx.random_partition_graph([14, 8, 5], 0.5, 0.07, seed=1)
    data, labels = Network(27, list(graph.edges)), np.repeat([0, 1, 2], [14, 8, 5])

    def growth(network):
        inside = np.equal(*labels[network.edges.T])
        ranks = network.times.argsort(kind="stable").argsort()
        clustering = local_clustering(network).mean().round(9)
        return [clustering, ranks[inside].mean(), *np.quantile(network.times, [0.5, 0.9])]

    def runs(model, count, cutoff=1.5):
        options = {"groups": labels, "record": True}
        return sample(lambda seed: model(data, cutoff, 0.3, seed, **options), count, 0, growth)

    def any_open_quota(rng, own, group, quota, free):
        return rng.choices(
            range(27), [n * bool(quota[own, h]) for n, h in zip(free, group, strict=True)]
        )[0]

    expected, fast = (
        runs(reference.degree_corrected_network, 400),
        runs(degree_corrected_network, 800),
    )
    assert agree(expected, fast)
    assert not agree(expected, runs(degree_corrected_network, 800, cutoff=1.9))
    monkeypatch.setattr(reference, "_direct_target", any_open_quota)
    assert not agree(runs(reference.degree_corrected_network, 100), fast)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(3, 40), st.floats(0, 1), st.integers(1, 12), st.integers(0, 99))
def test_any_network_keeps_its_degrees_and_its_mixing(n, density, count, seed):
    data = Network(n, list({(0, 1), *nx.gnp_random_graph(n, density, seed).edges}))
    labels = np.random.default_rng(seed).integers(count, size=n)
    for name, model in models_with(labels).items():
        made = draw(model, data, seed, seed / 99)
        assert Network(n, made.edges).degrees().tolist() == data.degrees().tolist()
        if name != "groups+degree-corrected" or density < 0.5:
            assert between(made.edges, labels) == between(data.edges, labels)


def test_links_that_cannot_be_mended_end_between_the_wrong_groups(monkeypatch):
    data, labels = planted(4, 10, 0.9, 0.1)
    monkeypatch.setattr(last_places, "mend", lambda *_: None)
    made = degree_corrected_network(data, 1, 0.1, 1, groups=labels)
    assert Network(data.n, made.edges).degrees().tolist() == data.degrees().tolist()
    surplus = between(made.edges, labels) - between(data.edges, labels)
    assert misplaced_share(data, made, labels) == surplus.total() / len(data.edges) > 0


def test_the_parameters_run_from_the_clustering_of_groups_to_far_above():
    data, labels = planted(5, 60, 0.15, 0.01)
    alone, *mechanisms = models_with(labels).values()
    floor = local_clustering(draw(alone, data, 1)).mean()
    for model in mechanisms:
        low, high = sorted(local_clustering(draw(model, data, 1, x)).mean() for x in (0, 1))
        assert low == pytest.approx(floor, abs=0.015)
        assert high > 0.3


def test_recording_changes_no_link_with_groups():
    bare, recorded = (
        degree_corrected_network(nx.karate_club_graph(), 1, 0.1, 1, groups="club", record=record)
        for record in (False, True)
    )
    assert np.array_equal(Network(34, bare.edges, times=recorded.times).edges, recorded.edges)


def test_groups_need_links():
    with pytest.raises(ParameterError, match="needs a network"):
        degree_corrected_network([1, 1, 1, 1], 1, 0.1, groups=[0, 0, 1, 1])


def test_the_models_keep_names_and_attributes():
    data, labels = planted(3, 6, 0.8, 0.1)
    data = Network(18, data.edges, names="abcdefghijklmnopqr", attributes={"team": labels})
    ours = [MODELS[name] for name in ("random", "rewired", "blocks", "geometric")]
    made = [draw(model, data, 1) for model in (*ours, *models_with(labels).values())]
    for network in (*made, degree_corrected_network(data, 1, 0.1, 1)):
        assert network.names == data.names
        assert network.attributes["team"].tolist() == labels.tolist()
