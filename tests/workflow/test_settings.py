"""The config as people write it, and the planner's pure parts."""

import collections
import math
import re
import shutil
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from acquaintance.errors import ParameterError
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.tables import read_table, write_tables
from acquaintance_pipeline.planning import costs
from acquaintance_pipeline.planning.archive import Archive
from acquaintance_pipeline.planning.batches import Batch, plan_batches
from acquaintance_pipeline.planning.plan import Plan
from acquaintance_pipeline.planning.settings import load_settings, scale_changes
from helpers.project import ROOT, STORED


def paper(**blocks):
    return {"scale": "paper", "scales": {"paper": blocks}}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_byte_order_marks_crlf_and_exponents_change_nothing(project, encoding):
    text = (ROOT / "config.yaml").read_text("utf-8").replace("n: 10000\n", "n: 1e4\n")
    (project.path / "config.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert "1e4" in text
    assert repr(load_settings(project.path, paper())) == repr(load_settings(ROOT, paper()))
    assert project.planned("figures/fig01.png") == {"fig01": 1}


def test_nested_overrides_may_arrive_as_text():
    settings = load_settings(ROOT, paper(fig05={"n": "1e3", "rates": ["inf", "2", 3]}))
    assert repr(settings["fig05"]) == repr({"n": 1000, "rates": [math.inf, 2.0, 3.0]})
    assert settings["fig02"]["n"] == 200


def test_only_a_value_that_differs_counts_as_a_change_of_scale():
    overrides = paper(job_seconds=9, resamples=20, fig04={"n": "1e4", "realizations": 50})
    changes = scale_changes(ROOT, load_settings(ROOT, overrides | {"seed": 3}))
    assert changes == {"resamples": 20, "fig04.realizations": 50}


def test_an_override_may_replace_a_bad_value_in_the_config(project):
    project.edit("config.yaml", "resamples: 400", "resamples: -1")
    settings = load_settings(project.path, paper(resamples=50))
    assert scale_changes(project.path, settings) == {"resamples": 50}


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"sede": 1}, "unknown key sede; did you mean 'seed'"),
        (paper(fig04={"realisations": 5}), "scales.paper.fig04.realisations"),
        ({"fig02": {"n": "300"}}, "--config 'scales={quick: {fig02: {n: 300}}}'"),
        ({"scale": "smoke", "resamples": 9}, "--config 'scales={smoke: {resamples: 9}}'"),
        ({"scale": "huge"}, "scale: 'huge'"),
        ({"seed": -1}, "seed: -1"),
        ({"seed": True}, "seed: True"),
        (paper(fig04={"n": 10.5}), "fig04.n: 10.5"),
        (paper(fig04={"thresholds": ["nan"]}), "fig04.thresholds.0"),
        (paper(fig04={"thresholds": ["0,3"]}), "'0,3'"),
        (paper(fig04=3), "fig04: expected keys"),
        (paper(fig03={"points": [{"n": 10}]}), "points.0.realizations is missing"),
        (paper(fig06={"windows": [[9, 5], [5, 9]]}), "fig06.windows"),
        (paper(estimators={"compared_degrees": [6, 2]}), "estimators.compared_degrees"),
    ],
)
def test_a_bad_key_or_value_is_named(overrides, message):
    with pytest.raises(ParameterError, match=re.escape(message)):
        load_settings(ROOT, overrides)


def test_a_repeated_key_is_refused(project):
    project.edit("config.yaml", "seed: 2014", "seed: 2014\nseed: 1")
    with pytest.raises(ParameterError, match="repeats the key 'seed'"):
        load_settings(project.path, {})


def test_snakemake_stops_at_a_misspelt_key(project):
    assert "did you mean 'criterion'" in project.run(config=["critereon=strict"], fails=True)
    assert not project.batches()


@given(
    st.sets(st.tuples(st.integers(0, 30), st.integers(0, 8)), max_size=5),
    st.integers(1, 30),
    st.integers(1, 9),
    st.lists(st.integers(1, 30), max_size=3, unique=True).map(sorted),
)
def test_batches_cover_every_realization_and_redo_none(
    tmp_path_factory, stored, count, size, stops
):
    folder = tmp_path_factory.mktemp("point")
    stored = {(first, first + extra) for first, extra in stored}
    for first, last in stored:
        (folder / f"{first}-{last}.json.gz").touch()
    plan = [batch[:2] for batch in plan_batches(folder, count, size, stops)]
    have, new = (
        {i for first, last in spans for i in range(first, last + 1)}
        for spans in (stored, set(plan) - stored)
    )
    assert new == set(range(count)) - have
    assert not any(first < stop <= last for first, last in set(plan) - stored for stop in stops)
    assert set(range(count)) <= {i for first, last in plan for i in range(first, last + 1)}
    for first, last in plan:
        (folder / f"{first}-{last}.json.gz").touch()
    assert [batch[:2] for batch in plan_batches(folder, count, size)] == plan


def test_an_archived_batch_is_preferred_and_only_the_gaps_are_new(tmp_path):
    for name in ("0-1", "2-4"):
        (tmp_path / f"{name}.json.gz").touch()
    plan = plan_batches(tmp_path, 7, 9, archived=[Batch(0, 2, "a.tar", "member")])
    assert [(b.first, b.last, b.member) for b in plan] == [
        (2, 4, None),
        (5, 6, None),
        (0, 2, "member"),
    ]


def test_the_config_of_version_0_1_still_loads(project):
    shutil.copy(STORED / "config.yaml", project.path)
    settings = load_settings(project.path, {"scale": "paper"})
    assert settings["fig06"]["realizations"] == 4 and settings["archive"] is None
    assert settings.keys() == load_settings(ROOT, {}).keys()


def test_figure_3_asks_for_more_memory_than_it_used_but_not_twice_as_much():
    points = Archive(ROOT / "results/paper-cache.tar").points.values()
    used = collections.defaultdict(list)
    for header in (point.header for point in points if point.header["task"] == "threshold_degree"):
        asked = costs.request_megabytes(costs.threshold(header["parameters"]), attempt=1)
        used[header["parameters"]["n"], round(asked, -2)].append(header["cost"]["peak_mb"] / asked)
    assert len(used) > 5 and all(0.45 < max(shares) < 1 for shares in used.values()), used


def test_a_wrong_name_of_a_table_or_a_task_lists_the_right_ones():
    job = Job({}, {"a": [Path("fig03_degree.csv")]}, {"degree": Path("degree.csv")})
    with pytest.raises(ParameterError, match="no input table 'degre'; it has fig03_degree"):
        read_table(job, "degre")
    with pytest.raises(ParameterError, match="no output 'degre'; it has degree"):
        write_tables(job, degre=[])
    with pytest.raises(ParameterError, match=r"no task 'fits'; there are .* fit,"):
        Plan(ROOT, load_settings(ROOT, {"renew": "fits"}), ROOT, ROOT)


def test_a_config_with_no_estimators_gets_the_published_ones(project):
    config = yaml.safe_load((ROOT / "config.yaml").read_bytes())
    for scale in config["scales"].values():
        del scale["estimators"]
    (project.path / "config.yaml").write_text(yaml.safe_dump(config))
    assert load_settings(project.path, paper()) == load_settings(ROOT, paper())
