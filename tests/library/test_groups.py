"""Attributes stay with their nodes, and form groups."""

import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import acquaintance as aq
from acquaintance.errors import ParameterError
from acquaintance.groups import assortativity, grouping, share_inside


@pytest.fixture
def school():
    attributes = {
        "class": ["a", "a", "b", "b", None, "a"],
        "year": [1, 1, 2, 2, 2, np.nan],
        "age": [7.1, 7.3, 8.2, 8.4, 8.0, 7.7],
    }
    return aq.Network(6, [(0, 1), (1, 2), (2, 3)], "123456", [1, 2, 3], attributes)


def test_attributes_survive_and_cannot_be_edited(school):
    for network in (school, school.until(1), pickle.loads(pickle.dumps(school))):
        assert network.attributes["class"].tolist() == ["a", "a", "b", "b", None, "a"]
        with pytest.raises(ValueError, match="read-only"):
            network.attributes["year"][0] = 3
    del school.until(1).attributes["age"]
    assert "age" in school.attributes
    assert school.to_networkx(names=True).nodes["5"] == {"year": 2, "age": 8.0}


def test_a_network_pickled_without_attributes_opens():
    old = aq.Network(2, [(0, 1)])
    del vars(old)["attributes"]
    assert pickle.loads(pickle.dumps(old)).attributes == {}


@pytest.mark.parametrize(
    ("groups", "labels", "name", "missing"),
    [
        ("class", [0, 0, 1, 1, 2, 0], "class", 1),
        (["class", "year"], [0, 0, 1, 1, 2, 3], "class × year", 2),
        (list("xxyyzz"), [0, 0, 1, 1, 2, 2], None, 0),
        ({6: "x", 5.0: "x", "1": "y", 2: "y"}, [0, 0, 1, 1, 2, 2], None, 2),
        (pd.Series(list("xxxxyy"), list("654321"), name="team"), [0, 0, 1, 1, 1, 1], "team", 0),
        (pd.qcut([7.1, 7.3, 8.2, 8.4, 8.0, 7.7], 2), [0, 0, 1, 1, 1, 0], None, 0),
    ],
)
def test_groups(school, groups, labels, name, missing):
    found = grouping(school, groups)
    assert (found.labels.tolist(), found.name, found.missing) == (labels, name, missing)
    assert found.count == max(labels) + 1


@pytest.mark.parametrize(
    ("groups", "cause"),
    [
        ("dorm", "no attribute 'dorm'; it has 'class', 'year', 'age'"),
        (["class", "dorm"], "no attribute 'dorm'"),
        ("age", r"nearly all differ.*qcut\(network.attributes\['age'\]"),
        ([1] * 6, "all the same"),
        ([None] * 6, "all missing"),
        ([1, 2], "each of 6 nodes, not 2"),
        ({"Ann": 1}, "names none of the nodes"),
        (pd.Series([1, 1, 1, 2, 2, 2]), "index names only some nodes"),
        (3, "a value for each node"),
    ],
)
def test_values_that_form_no_groups_are_refused(school, groups, cause):
    with pytest.raises(ParameterError, match=cause):
        grouping(school, groups)


@pytest.mark.parametrize("seed", range(5))
def test_mixing_agrees_with_networkx(seed):
    graph = nx.planted_partition_graph(4, 10, 0.1 * (seed + 1), 0.2, seed=seed)
    network, labels = aq.Network(40, list(graph.edges)), np.arange(40) // 10
    expected = nx.attribute_assortativity_coefficient(graph, "block")
    assert assortativity(network, labels) == pytest.approx(expected)
    coverage = nx.community.partition_quality(graph, graph.graph["partition"])[0]
    assert share_inside(network, labels) == pytest.approx(coverage)
