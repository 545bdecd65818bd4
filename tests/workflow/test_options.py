"""Snakemake's own options and records work as in any workflow, and as docs/pipeline.md says."""

import os
import shutil
import subprocess
import sys
import time

import pytest

from helpers.project import FIG03, smoke

OTHER = [smoke(resamples=9)]


def test_a_newer_script_remakes_its_table_but_no_simulation(small):
    status = [line.split("\t")[-2:] for line in small.run(FIG03, "--summary").splitlines()]
    assert status.count(["ok", "no update"]) == 6
    for path in small.path.glob("scripts/*/*.py"):
        os.utime(path, (time.time() + 3600,) * 2)
    assert small.planned(FIG03, "--workflow-profile", "none") == {"tables_fig03": 1}


def test_reproduce_finds_a_network_in_the_folder_where_it_was_started(tmp_path):
    (tmp_path / "a.txt").write_text("1 2\n")
    words = ["reproduce", "my run", "figures/networks", "-n", "--config", "networks=[a.txt]"]
    subprocess.run([sys.executable, "-m", "acquaintance", *words], cwd=tmp_path, check=True)


def test_dates_alone_decide_if_the_user_asks_for_that(small):
    assert small.planned(FIG03, "--rerun-triggers", "mtime", config=OTHER) == {}
    assert small.planned(FIG03, config=OTHER) == {"tables_fig03": 1}


def test_without_snakemakes_records_tables_are_remade_and_a_download_is_kept(small):
    shutil.rmtree(small.path / ".snakemake")
    assert small.planned(FIG03, config=OTHER) == {"tables_fig03": 1}
    (small.path / "data/facebook100").mkdir()
    (small.path / "data/facebook100/Bowdoin47.mat").touch()
    assert small.planned("data/facebook100") == {}


@pytest.mark.drill
def test_touch_makes_an_old_table_current_but_it_is_not_published(finished, tmp_path):
    project = finished.clone(tmp_path / "copy")
    project.run("figures/all", "--touch", config=OTHER)
    assert project.planned("figures/all", config=OTHER) == {}
    output = project.run("docs/results", config=OTHER, fails=True)
    assert "may be stale" in output and "--forcerun" in output
    assert not list(project.path.glob("docs/**/*.csv"))


@pytest.mark.drill
def test_deleting_all_output_deletes_the_cache_and_spares_an_archive(small, one_table):
    shutil.make_archive(small.path / "kept", "tar", small.path, "results/smoke/cache")
    small.run(FIG03, "--delete-all-output")
    assert not small.batches() and not small.tables()
    small.run(FIG03, config=["archive=kept.tar"])
    small.run(FIG03, "--delete-all-output", config=["archive=kept.tar"])
    assert not small.batches() and (small.path / "kept.tar").exists()
