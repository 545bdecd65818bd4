"""The stand-ins for the schools, and the sums of the models' misses."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquaintance import Network
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.measures.survey import BINS, Survey
from acquaintance_pipeline.estimators.misses import BOTH_TUNED, bias, constant_guess, summary
from acquaintance_pipeline.planning.aggregates import compared_schools
from acquaintance_pipeline.records.blocks import block_counts, blocks_of
from acquaintance_pipeline.records.stand_in import stand_in
from helpers.project import ROOT


def chosen(schools=(), all_below=0, larger=0):
    return compared_schools(ROOT, {"schools": schools, "all_below": all_below, "larger": larger})


def test_a_stand_in_keeps_the_shipped_counts():
    (case,) = chosen(["Bowdoin47"])
    counts, (network, blocks) = case["counts"], stand_in(1, **case["counts"])
    assert len(Network(network.n, network.edges).edges) == pytest.approx(84_387, abs=20)
    found = block_counts(network, blocks)
    assert found["block_sizes"].tolist() == counts["block_sizes"]
    assert found["block_links"] == pytest.approx(counts["block_links"], abs=20)
    lowest, nodes = np.transpose(counts["degree_bins"])
    by_bin = np.array(Survey(network, 1).distributions()["nodes"])
    assert by_bin[BINS.searchsorted(lowest)] == pytest.approx(nodes, abs=1)
    shipped = pd.read_csv(ROOT / "data/facebook_schools.csv", index_col="school")
    spread = network.degrees().std() / network.degrees().mean()
    assert spread == pytest.approx(shipped.loc["Bowdoin47", "degree_spread"], rel=0.01)


@settings(max_examples=15)
@given(st.integers(10, 300), st.integers(1, 5), st.integers(0, 99))
def test_any_networks_counts_give_a_simple_stand_in(n, per_node, seed):
    survey = Survey(as_network(nx.powerlaw_cluster_graph(n, per_node, 0.7, seed)), seed)
    bins = list(zip(BINS, survey.distributions()["nodes"], strict=False))
    counts = block_counts(survey.network, blocks_of(survey.labels))
    network, _ = stand_in(seed, bins, survey.degrees.max(), **counts)
    assert len(Network(n, network.edges).edges) >= 0.85 * len(survey.network.edges)


def test_no_block_is_small_enough_to_describe_a_person():
    assert blocks_of(np.repeat([0, 1, 2], [20, 19, 30])).tolist() == [1] * 20 + [0] * 49
    assert pd.read_csv(ROOT / "data/facebook_blocks.csv")["size_b"].min() >= 20


def test_schools_are_chosen_by_size():
    sizes = [case["like"]["n"] for case in chosen(["Reed98"], 1500, 2)]
    assert sizes == [769, 962, 1446, 8600, 24_580]
    with pytest.raises(ParameterError, match="no school 'Hogwarts'"):
        chosen(["Hogwarts"])


def test_counts_are_compared_by_ratio_and_coefficients_by_difference():
    assert bias("clustering", (0.3, 0.03), (0.2, 0.04)) == pytest.approx((0.1, 0.05))
    assert bias("deepest_core", (20, 2), (10, 0)) == pytest.approx((np.log(2), 0.1))
    assert np.isnan(bias("mutual_friends_median", (0, 0), (10, 0))[0])


def test_a_constant_guess_lies_in_the_middle_on_the_scale_of_the_misses():
    assert constant_guess("clustering", pd.Series([0.1, 0.4])) == pytest.approx(0.25)
    assert constant_guess("effective_communities", pd.Series([2, 8])) == pytest.approx(4)


def test_misses_do_not_cancel_and_are_paired_by_school():
    biases = {
        ("ours", "clustering"): {"A": 0.01, "B": -0.05},
        ("ours", "modularity"): {"A": -0.02, "B": 0.01},
        ("rival", "clustering"): {"B": 0.04, "A": 0.0},
    }
    rows = pd.DataFrame(
        {"model": model, "measure": measure, "school": school, "bias": value}
        for (model, measure), own in biases.items()
        for school, value in own.items()
    ).assign(role="tuned", bias_error=0.001)
    sums = pd.DataFrame(summary(rows, 0.03, "rival")).set_index(["model", "measure"])
    keys = ["miss", "miss_error", "bias", "close", "excess", "excess_error", "closer"]
    expected = [0.03, 0.02, -0.02, 1, 0.01, 0, 0]
    assert sums.loc[("ours", "clustering"), keys].tolist() == pytest.approx(expected)
    assert sums.loc[("ours", BOTH_TUNED), ["miss", "close"]].tolist() == pytest.approx([0.035, 1])
