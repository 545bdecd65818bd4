"""Ways in which an edit or another config could slip into a result."""

import subprocess
import sys

import pytest

from helpers.project import FIG03, smoke, wait_for

RULE = ("src/acquaintance/models/criterion.py", '"truncated": 0', '"truncated": bottom')
TABLE_SCRIPT = "scripts/tables/fig03.py"


@pytest.mark.drill
def test_an_edit_during_a_run_stores_nothing_under_the_original_digest(project, one_table):
    process = project.start(FIG03)
    wait_for(project.batches, process)
    project.edit(*RULE)
    assert "edited after this run was planned" in process.communicate()[0] and process.returncode
    project.edit(RULE[0], RULE[2], RULE[1])
    project.run(FIG03)
    assert project.tables() == one_table.tables()


@pytest.mark.parametrize(("added", "stored"), [("VALUE = 1", False), ("# a remark", True)])
def test_a_job_checks_its_code_again_before_it_stores_anything(small, added, stored):
    """The job makes the edit itself, so that it falls after the check at the start."""
    edit = (
        f"    with open('src/acquaintance/seeds.py', 'a') as file:\n        file.write({added!r})\n"
    )
    small.edit(TABLE_SCRIPT, "    write_tables(", edit + "    write_tables(")
    output = small.run(FIG03, "--keep-incomplete", fails=not stored)
    assert ("edited after this run was planned" not in output) == stored
    assert (small.path / FIG03).exists() == stored


def test_a_network_that_is_edited_during_a_run_is_refused(project):
    """The job's own script makes the edit, so that it falls between the plan and the reading."""
    (project.path / "net.txt").write_text("1 2\n2 3\n")
    edit = "    open('net.txt', 'a').write('3 4')\n    run_job("
    project.edit("scripts/simulate/measure.py", "    run_job(", edit)
    output = project.run("figures/networks", config=["networks=[net.txt]"], fails=True)
    assert "net.txt was edited after this run was planned" in output and not project.batches()


def test_planning_writes_nothing_to_results(small):
    before = small.files()
    assert small.planned(config=["seed=1"])
    assert small.files() == before and small.planned(FIG03) == {}


@pytest.mark.drill
def test_a_dry_run_during_a_run_leaves_the_table_to_its_own_config(project):
    other = [smoke(resamples=9)]
    process = project.start(FIG03)
    wait_for(project.batches, process)
    project.planned(FIG03, config=other)
    assert process.communicate() and not process.returncode
    assert project.planned(FIG03, config=other) == {"tables_fig03": 1}
    assert project.planned(FIG03) == {}


def test_code_that_is_imported_through_a_package_counts(small):
    small.edit(TABLE_SCRIPT, "\n\ndef main", "from acquaintance.theory import alpha\ndef main")
    small.run(FIG03)
    small.edit("src/acquaintance/theory/degrees.py", "epsrel=1e-13", "epsrel=1e-12")
    assert small.planned(FIG03) == {"tables_fig03": 1}


def test_a_script_runs_by_itself_under_a_debugger_and_leaves_the_results_alone(small):
    before, job = small.files("results/smoke"), "results/smoke/logs/tables_fig03.json"
    assert job in (small.path / job).with_suffix(".log").read_text().splitlines()[0]
    shown = subprocess.check_output(
        [sys.executable, "-m", "pdb", TABLE_SCRIPT, job],
        input="break main\ncontinue\np job.params['resamples']\ncontinue\nquit\n",
        cwd=small.path,
        text=True,
    )
    assert "(Pdb) 16" in shown and small.files("results/smoke") == before
    assert (small.path / "results/debug" / FIG03).read_bytes() == (small.path / FIG03).read_bytes()
