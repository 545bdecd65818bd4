"""The share that groups explain, where it is known to be all, nothing or undefined."""

import networkx as nx
import numpy as np
import pytest

import acquaintance as aq
from acquaintance.cli.main import main
from acquaintance.groups import misplaced_share

BLOCKS = np.arange(200) // 20


def planted(seed):
    return nx.planted_partition_graph(10, 20, 0.5, 0.02, seed=seed)


def explained(graph, groups, seed=1, models=("rewired", "groups"), runs=19):
    return aq.compare(graph, models, seed, groups=groups, runs=runs)


def text(result):
    return " ".join(str(result).split())


def test_planted_groups_explain_all_to_within_the_stated_error():
    rows = [explained(planted(seed), BLOCKS, seed, runs=10).explained for seed in range(20)]
    shares, errors = (np.array([own[key] for own in rows]) for key in ("share", "share_error"))
    assert shares.mean(axis=0) == pytest.approx(1, abs=0.02)
    assert ((shares - 1)[:, :2] / errors[:, :2]).std() == pytest.approx(1, abs=0.35)


def test_unrelated_labels_explain_nothing():
    labels = np.random.default_rng(1).integers(5, size=200)
    result = explained(planted(1), labels)
    assert result.explained["measure"].tolist() == ["clustering", "transitivity", "modularity"]
    assert np.abs(result.explained[["share", "share_shuffled"]]).max(axis=None) < 0.03
    assert "Introductions can make the rest" in text(result) and "Take care" not in text(result)


def test_the_text_opens_with_the_shares_and_counts_nodes_without_a_value():
    graph = planted(1)
    nx.set_node_attributes(graph, {node: f"y{node // 20}" for node in range(180)}, "year")
    result = explained(graph, "year")
    clustering = result.explained.iloc[0]
    assert text(result).startswith(
        f"The degrees alone give a clustering of {clustering.degrees_only:.3f}, and the network "
        f"has {nx.average_clustering(graph):.3f}."
    )
    assert f"closes {round(100 * clustering.share)} ± " in text(result)
    assert 'the groups of "year"' in text(result) and "Introductions can" not in text(result)
    assert "There are 10 groups, and one of them holds the 20 nodes without a value" in text(result)


def test_a_gap_within_the_noise_has_no_share():
    result = explained(nx.gnm_random_graph(200, 1200, seed=1), BLOCKS)
    assert result.explained[["share", "share_error", "share_shuffled"]].isna().all(axis=None)
    assert "may be chance" in text(result) and "%" not in str(result).split("\n\n")[0]


def test_many_small_groups_are_warned_of():
    result = explained(aq.threshold_network(100, 0.4, seed=1), np.arange(100) // 2)
    assert result.explained["share_shuffled"][0] > 0.1 and "Take care" in text(result)


def test_the_shares_do_not_depend_on_the_models_and_survive_a_file(tmp_path):
    reusing, alone = explained(planted(1), BLOCKS), explained(planted(1), BLOCKS, models=["random"])
    assert reusing.explained.equals(alone.explained)
    alone.save(tmp_path / "result.json")
    assert aq.load_comparison(tmp_path / "result.json").explained.equals(alone.explained)
    assert aq.compare(planted(1), ["random"], 1, runs=2).explained is None


def test_other_models_must_predict_the_links_inside_groups():
    def in_another_order(data, seed):
        graph = nx.empty_graph(np.random.default_rng(seed).permutation(200).tolist())
        graph.add_edges_from(planted(seed).edges)
        return graph

    def blind(data, seed):
        shuffled = np.random.default_rng(seed).permutation(200).tolist()
        return nx.relabel_nodes(planted(seed), dict(enumerate(shuffled)))

    models = {"groups": "groups", "blind": blind, "true": in_another_order}
    result = explained(planted(100), BLOCKS, models=models, runs=39)
    rows = result.table.query("measure == 'inside_groups'").set_index("model")
    assert rows["role"].tolist() == ["given", "predicted", "predicted"]
    expected = [rows["data"].iloc[0], 19 / 199, 950 / (950 + 360)]
    assert rows["mean"].tolist() == pytest.approx(expected, abs=0.01)
    verdicts = result.summary.set_index("model")["verdict"]
    assert verdicts[["blind", "true"]].tolist() == ["rejected", "not rejected"]
    assert not result.summary.set_index("model")["closest"]["blind"]


def test_links_between_the_wrong_groups_are_counted_and_reported():
    data, labels = aq.Network(4, [(0, 1), (2, 3)]), np.array([0, 0, 1, 1])
    assert misplaced_share(data, data, labels) == 0
    assert misplaced_share(data, aq.Network(4, [(0, 1), (1, 2)]), labels) == 0.5
    rewired = aq.compare(planted(1), ["rewired"], 1, runs=2)
    liar = aq.Model(lambda data, seed: rewired.sample("rewired", seed), given=["inside_groups"])
    result = explained(planted(1), BLOCKS, models={"liar": liar, "groups": "groups"}, runs=2)
    assert text(result).count("end between the wrong groups") == 1


def test_the_command_crosses_attributes(tmp_path, capsys):
    graph = nx.Graph(planted(1).edges)
    nx.set_node_attributes(graph, {node: node // 40 for node in graph}, "year")
    nx.set_node_attributes(graph, {node: node // 20 % 2 for node in graph}, "dorm")
    nx.write_graphml(graph, path := tmp_path / "school.graphml")
    with pytest.raises(SystemExit, match=r"^0$"):
        main(["compare", str(path), "--groups", "year,dorm", "--models", "groups", "--runs", "5"])
    printed = " ".join(capsys.readouterr().out.split())
    assert '"year × dorm"' in printed and "There are 10 groups." in printed
