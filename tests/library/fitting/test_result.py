"""How a fit prints, plots and saves itself."""

import json
import pickle
from dataclasses import asdict, replace
from pathlib import Path

import pytest
from matplotlib import pyplot

import acquaintance as aq
from acquaintance.cli.main import main
from acquaintance.errors import ReadError

OLD = Path(__file__).with_name("fit_0.3.0.json")  # what that version's `fit --json` printed


@pytest.fixture(scope="module")
def fit():
    return aq.fit_soft_cutoff(aq.soft_cutoff_network(600, 6000, 4, 0.22, 1), 1)


def said(fit, **changes):
    return " ".join(str(replace(fit, **changes)).split())


def test_each_outcome_has_its_own_words(fit):
    assert said(fit).startswith("The model matches") and "do not reject the model" in said(fit)
    assert "degree_corrected" not in said(fit) and len(repr(fit)) < 100
    missed = replace(fit, matched=False, modularity_residual=0.025, modularity_scatter=0.02)
    assert "as its own runs vary" in said(missed) and "Do not reject" in said(missed)
    assert "11 of 48 runs stalled" in said(fit, matched=False, runs=37, unreached=11)
    far = said(missed, modularity_scatter=0.002, borderline=False)
    assert "ran out of effort" in far and "--effort 4" in far and "Quote" not in far
    assert "cannot reach" in said(missed, out_of_reach=True)
    assert "another seed" in said(fit, borderline=True)
    assert "That verdict is borderline" in said(fit, check_borderline=True)
    assert "cannot tell whether" in said(fit, consistent=None)


@pytest.mark.parametrize(
    ("changes", "advice"),
    [
        ({}, "Quote k* and F with"),
        ({"cutoff_interval": (1, 8)}, "k* is not determined"),
        ({"threshold_interval": (0.02, 0.3)}, "F is not determined"),
        ({"match_span": ((0.9, 5), (0.2, 0.25))}, "k* and F are not determined"),
        ({"match_span": ((0.9, 5), (0.2, 0.25))}, "match too, with k* down to 0.9."),
        ({"islands": (aq.Island((2, 3), (0.2, 0.3), 0.5),) * 2}, "k* and F are not determined"),
    ],
)
def test_a_parameter_is_determined_only_if_all_that_fits_is_near(fit, changes, advice):
    assert advice in said(fit, **changes)


def test_a_second_point_is_printed_only_if_it_is_distant(fit):
    assert fit.alternative and "second point" not in said(fit)
    distant = replace(fit, other=replace(fit.other, cutoff=12.0))
    assert "second point" in said(distant) and not distant.cutoff_determined


def test_a_failed_check_of_the_degrees_points_to_another_model(fit):
    checks = fit.checks | {"degrees": replace(fit.checks["degrees"], passed=False)}
    advice = said(fit, checks=checks, consistent=False)
    assert "degree_corrected_network" in advice and "acquaintance compare" in advice


def test_hubs_are_warned_of(fit):
    assert "hubs" not in said(fit)
    assert "In 1 of 3 of its networks" in said(fit, highest_degrees=(50, 400, 60))


def test_the_table_and_the_notebook_have_the_numbers_of_the_fit(fit):
    rows = fit.table.query("branch == @fit.branch").set_index("measure")
    assert rows.loc["cutoff", "estimate"] == fit.cutoff
    assert rows.loc["degrees_5", "high"] == fit.checks["degrees"].high[4]
    assert rows.query("role == 'tuned'").index.tolist() == ["clustering", "modularity"]
    interval = fit.table.query("role == 'interval' and measure == 'threshold'")
    assert tuple(interval[["low", "high"]].iloc[0]) == fit.threshold_interval
    assert f"k* = {fit.cutoff:g}" in fit._repr_html_() and "<table>" in fit._repr_html_()


@pytest.mark.parametrize("name", ["fit.json", "fit.json.gz"])
def test_a_saved_fit_comes_back_whole(fit, tmp_path, name):
    fit.save(tmp_path / name)
    loaded = aq.load_fit(str(tmp_path / name))
    assert loaded == fit == pickle.loads(pickle.dumps(fit)) and str(loaded) == str(fit)
    assert isinstance(loaded, aq.Fit) and isinstance(loaded.data, aq.Description)
    json.dumps(asdict(fit), allow_nan=False)


def test_a_fit_of_version_0_4_opens_with_its_own_checks(tmp_path):
    path = OLD.with_name("fit_0.4.0.json")
    old, fit = json.loads(path.read_text()), aq.load_fit(path)
    fit.save(tmp_path / "new.json")
    new = json.loads((tmp_path / "new.json").read_text())
    reworded = ("summary", "notes", "other", "alternative")
    assert all(new[key] == old[key] for key in old if key not in reworded)
    assert old["other"].items() <= new["other"].items()
    assert "mean degree in fifth 5" in str(fit) and "p =" not in str(fit)
    pyplot.close(fit.plot())


def test_a_fit_of_version_0_3_opens_and_loses_no_key(tmp_path):
    old, fit = json.loads(OLD.read_text()), aq.load_fit(OLD)
    fit.save(tmp_path / "new.json")
    new = json.loads((tmp_path / "new.json").read_text())
    reworded = ("summary", "notes", "checks", "alternative")
    assert all(new[key] == old[key] for key in old if key not in reworded)
    assert old["checks"]["degrees"].items() <= new["checks"]["degrees"].items()
    assert isinstance(fit.checks["degrees"], aq.Check) and fit.sample(1).n == fit.data.nodes
    assert not fit.checks["assortativity"].informative
    pyplot.close(fit.plot())


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda text: text[:50], "not JSON"),
        (lambda text: "[]", "not a fit"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "format 2"),
        (lambda text: text.replace('"criterion"', '"rule"'), "lacks 'criterion'"),
        (lambda text: json.dumps(json.loads(text) | {"cutoff": "four"}), "damaged"),
        (lambda text: json.dumps(json.loads(text) | {"cutoff": float("nan")}), "not a number"),
    ],
)
def test_a_file_that_is_no_fit_is_refused(tmp_path, change, cause):
    (tmp_path / "a.json").write_text(change(OLD.read_text()))
    with pytest.raises(ReadError, match=cause):
        aq.load_fit(tmp_path / "a.json")


def test_a_plot_that_fails_does_not_lose_the_saved_network(fit, tmp_path, monkeypatch, capsys):
    def full_disk(*arguments, **options):
        raise OSError("no space left")

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("acquaintance.fitting.fit.fit_soft_cutoff", lambda *_, **__: fit)
    monkeypatch.setattr(aq.Fit, "plot", full_disk)
    Path("a.txt").write_text("1 2\n")
    with pytest.raises(SystemExit, match="no space left"):
        main(["fit", "a.txt", "--plot", "fit.png", "--save", "model.txt"])
    assert capsys.readouterr().out == f"{fit}\n" and not Path("fit.png").exists()
    assert len(aq.read_network("model.txt").edges) == 6000
