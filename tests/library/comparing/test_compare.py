"""A comparison as its users see it: verdicts, text, figure, files and errors."""

import io
import json
import pickle
import random
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import acquaintance as aq
from acquaintance.cli.main import main
from acquaintance.comparing.result import Comparison
from acquaintance.errors import ParameterError, ReadError, UnreachableError

RING = nx.watts_strogatz_graph(80, 6, 0.15, seed=100)
ODD = "=<b>$\\frac{$\x1b"


def ring(data, seed, shortcuts):
    if shortcuts > 0.7:
        raise UnreachableError("too many shortcuts")
    return nx.watts_strogatz_graph(data.n, 6, shortcuts, seed)


def broken(data, seed, x=0):
    raise RuntimeError("out of order")


def text(result):
    return " ".join(str(result).split())


@pytest.fixture(scope="module")
def result():
    models = {
        "true": aq.Model(ring, {"shortcuts": (0, 1)}),
        "narrow": aq.Model(ring, {"shortcuts": (0.5, 0.7)}),
        ODD: "rewired",
        "untunable": aq.Model(broken, {"x": (0, 1)}),
        "broken": broken,
    }
    leaves = {ODD: lambda network: np.sum(network.degrees() < 6)}
    return aq.compare(RING, models, seed=1, measures=leaves, tuning_runs=14)


def test_each_model_gets_its_verdict_and_the_true_one_comes_first(result):
    assert result.summary["model"][0] == "true"
    assert result.summary.set_index("model")["verdict"].to_dict() == {
        "true": "not rejected",
        "narrow": "tuning missed",
        ODD: "rejected",
        "untunable": "runs failed",
        "broken": "runs failed",
    }
    assert result.parameters["true"]["shortcuts"] == pytest.approx(0.15, abs=0.05)


def test_a_model_gets_credit_only_for_what_it_predicted(result):
    roles = result.table.set_index(["model", "measure"])["role"]
    assert roles["true"][["clustering", "max_degree"]].tolist() == ["tuned", "predicted"]
    assert roles[ODD][["clustering", "max_degree"]].tolist() == ["predicted", "given"]
    assert result.summary.set_index("model")["predicted"][["true", ODD]].tolist() == [13, 13]


def test_the_text_says_what_went_wrong_with_each_model(result):
    for words in (
        'The data do not reject "true" at the 5% level.',
        'The networks of "true" resemble the data most.',
        "The tuning missed the clustering C",
        "It ended at a bound of shortcuts.",
        "It could not be tuned (RuntimeError: out of order).",
        "Every run failed (RuntimeError: out of order).",
    ):
        assert words in text(result)


def test_labels_stay_text(result, tmp_path):
    assert "\x1b" not in str(result) and "=&lt;b&gt;$" in result._repr_html_()
    result.to_csv(tmp_path / "table.csv")
    table = pd.read_csv(tmp_path / "table.csv")
    assert f"'{ODD}" in set(table["model"]) & set(table["measure"])
    figure = result.plot(title=ODD)
    figure.savefig(io.BytesIO(), dpi=30)
    labels = [label.get_text() for label in figure.axes[0].get_yticklabels()]
    assert labels[1:3] == ["narrow*", "=<b>$\\frac{$\\x1b"]
    pyplot.close(figure)


def test_the_records_survive_json(result):
    again = Comparison(json.loads(json.dumps(result.records)))
    pd.testing.assert_frame_equal(again.table, result.table)


def test_samples_are_repeatable_networks_of_the_tuned_model(result):
    first, same, other = (result.sample("true", seed).edges.tolist() for seed in (1, 1, 2))
    assert first == same != other
    assert aq.describe(result.sample("true", 3)).clustering == pytest.approx(0.4, abs=0.1)
    with pytest.raises(UnreachableError, match="untunable"):
        result.sample("untunable")
    with pytest.raises(ParameterError, match="'other'"):
        result.sample("other")


def test_too_few_runs_reject_nothing_and_say_so():
    few = aq.compare(RING, ["random"], seed=1, runs=9)
    assert '"random" could not be tested' in text(few)
    assert "9 runs has a coverage of only 80%" in text(few)


def test_workers_change_nothing_even_for_a_lambda_with_a_global_generator():
    mine = aq.Model(
        lambda data, seed, p: random.seed(seed) or nx.watts_strogatz_graph(data.n, 6, p),
        {"p": (0, 1)},
    )
    models, options = {"mine": mine, "blocks": "blocks"}, {"runs": 6, "tuning_runs": 8}
    one, three = (aq.compare(RING, models, 1, workers=count, **options) for count in (1, 3))
    assert json.dumps(one.records) == json.dumps(three.records)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ({"models": ["geometrik"]}, "'geometrik' is not one of random"),
        ({"models": {"mine": lambda data, seed: None}}, "'mine' returned no network"),
        ({"models": {"mine": lambda data: data}}, "'mine' cannot be used"),
        ({"models": {"mine": aq.Model(broken, given=["girth"])}}, "'mine' names .* 'girth'"),
        ({"measures": {"size": lambda network: network.size}}, "'size' gave no number"),
        ({"measures": {"clustering": len}}, "'clustering' is built in"),
        ({"match": ["girth"]}, "unknown measure 'girth'"),
        ({"runs": 1}, "runs"),
        ({"models": ["groups"]}, "'groups' needs the nodes' groups"),
        ({"groups": "year"}, "no attribute 'year'"),
        ({"groups": range(80)}, "Bin them"),
        ({"models": {"mine": aq.Model(broken, match="girth")}}, "'mine' names .* 'girth'"),
    ],
)
def test_bad_input_is_named_before_any_run(arguments, named):
    runs = []
    with pytest.raises(ParameterError, match=named):
        aq.compare(RING, progress=lambda: runs.append(1), **arguments)
    assert not runs


def test_the_command_prints_and_writes_what_the_function_returns(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    nx.write_edgelist(RING, path := tmp_path / "ring.txt", data=False)
    options = ["--models", "random,blocks", "--runs", "5", "--seed", "2"]
    with pytest.raises(SystemExit) as ended:
        main(["compare", str(path), *options, "--table", str(tmp_path / "out.csv")])
    expected = aq.compare(aq.read_network(path), ["random", "blocks"], 2, runs=5)
    assert ended.value.code == 0 and capsys.readouterr().out == f"{expected}\n"
    assert (tmp_path / "out.csv").read_text() == expected.to_csv()
    with pytest.raises(SystemExit, match=r"^0$"):
        main(["compare", str(path), *options, "--json"])
    (tmp_path / "out.json").write_text(capsys.readouterr().out)
    assert str(aq.load_comparison(tmp_path / "out.json")) == str(expected)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_does_not_lose_the_verdict(tmp_path, capsys):
    nx.write_edgelist(RING, path := tmp_path / "ring.txt", data=False)
    with pytest.raises(SystemExit, match="/dev/full"):
        main(["compare", str(path), "--models", "random", "--table", "/dev/full"])
    assert 'The data reject "random"' in capsys.readouterr().out


@pytest.mark.parametrize("name", ["result.json", "result.json.gz"])
def test_a_saved_result_comes_back_whole(result, tmp_path, name):
    result.save(tmp_path / name)
    loaded = aq.load_comparison(tmp_path / name)
    assert isinstance(loaded, aq.Comparison) and str(loaded) == str(result)
    pd.testing.assert_frame_equal(loaded.table, result.table)
    pd.testing.assert_frame_equal(loaded.join(result).summary, result.summary)
    with pytest.raises(ParameterError, match="cannot sample"):
        loaded.sample("true")


def test_undefined_measures_and_a_lambda_are_saved_as_strict_json(tmp_path):
    result = aq.compare(nx.cycle_graph(20), {"same": lambda data, seed: data}, 1, runs=3)
    result.save(path := tmp_path / "result.json")
    stored = json.loads(path.read_text(), parse_constant=pytest.fail)
    assert stored["records"]["same"]["data"]["assortativity"] is None
    assert str(aq.load_comparison(path)) == str(result)
    for change, cause in [({"format": 2}, "format 2"), ({"records": {"a": {}}}, "damaged")]:
        path.write_text(json.dumps(stored | change))
        with pytest.raises(ReadError, match=cause):
            aq.load_comparison(path)


def test_joined_results_are_one_comparison_and_a_model_changes_no_other_miss():
    first, second, both = (
        aq.compare(RING, models, seed=1)
        for models in (["random", "rewired"], ["blocks"], ["random", "rewired", "blocks"])
    )
    assert str(first.join(second)) == str(both)
    assert first.join(second).sample("blocks", 1).n == 80
    misses = both.summary.set_index("model")["miss"]
    assert first.summary["miss"].tolist() == misses[first.summary["model"]].tolist()
    assert "whatever mechanism left them behind" in text(both)
    assert "≤ 0.025" in text(both) and "predictions that hold" not in text(both)
    with pytest.raises(ParameterError, match="not about the same network"):
        first.join(aq.compare(nx.watts_strogatz_graph(80, 6, 0.15, 1), ["blocks"], 1, runs=2))
    with pytest.raises(ParameterError, match="both results have a model 'random'"):
        first.join(aq.compare(RING, ["random"], 2, runs=2))


def test_the_error_of_a_miss_is_its_scatter_and_equal_models_are_tied():
    copies = {str(copy): "random" for copy in range(30)}
    summary = aq.compare(RING, copies | {"other": "blocks"}, seed=1).summary.set_index("model")
    same = summary.drop("other")
    assert same["miss"].std() == pytest.approx(same["miss_error"].mean(), rel=0.35)
    assert summary.index[summary["closest"]].tolist() == ["other"]
    assert aq.compare(RING, {"a": "random", "b": "random"}, seed=1).summary["closest"].all()


def test_a_measure_cannot_change_the_data():
    def vandal(network):
        network.edges[:] = 0
        return 1

    data = aq.Network(80, list(RING.edges))
    edited, plain = (aq.compare(data, ["rewired"], 1, measures=own) for own in ({"x": vandal}, {}))
    pd.testing.assert_frame_equal(edited.table.query("measure != 'x'"), plain.table)
    assert data.edges.any()


def test_every_builtin_model_keeps_the_names_and_attributes():
    data = aq.read_network(pd.DataFrame(nx.florentine_families_graph().edges, columns=["a", "b"]))
    data.attributes["side"] = np.arange(data.n) % 2
    result = aq.compare(data, seed=1, groups="side", runs=2, tuning_runs=8)
    assert len(result.records) == 9 and str(pickle.loads(pickle.dumps(result))) == str(result)
    for label in result.records:
        sample = result.sample(label, 1)
        assert sample.names == data.names and list(sample.attributes) == ["side"]
    figure = result.plot()
    handles = figure.subfigs[1].legends[0].legend_handles
    assert len({handle.get_color() for handle in handles}) == 9
    pyplot.close(figure)


def test_a_bound_is_named_only_where_the_search_ended_at_it():
    record = aq.compare(nx.star_graph(30), ["soft-cutoff"], seed=1).records["soft-cutoff"]
    cutoff = record["parameters"]["cutoff"]
    assert ("cutoff" in record["at_bounds"]) == (not 0.4 < cutoff < 1000)
    assert cutoff > 48


def test_a_fit_of_the_wrong_kind_and_a_match_without_values_are_named():
    wrong = aq.Model(ring, {"shortcuts": (0, 1)}, fit=lambda *_: {"shortcuts": 0.1})
    with pytest.raises(ParameterError, match="must return a list of dicts"):
        aq.compare(RING, {"mine": wrong})
    regular = aq.Model(lambda data, seed, x: nx.cycle_graph(data.n), {"x": (0, 1)})
    result = aq.compare(RING, {"mine": regular}, 1, match=["assortativity"], tuning_runs=8)
    assert "'assortativity', which it must match, is undefined in its networks" in text(result)
    result = aq.compare(RING, {"mine": lambda data, seed: nx.cycle_graph(data.n)}, 1)
    assert "The test leaves out the assortativity, for which no run has a value." in text(result)


def test_two_modes_get_a_notice(caplog):
    result = aq.compare(nx.davis_southern_women_graph(), ["rewired"], 1, runs=2)
    assert "two modes" in caplog.text and "two modes" in text(result)
    assert "two modes" not in text(aq.compare(nx.petersen_graph(), ["rewired"], 1, runs=2))
