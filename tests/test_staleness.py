"""Ways in which an old or foreign result could pass for a current one."""

import json
import os
import subprocess
import sys

import pytest

from acquaintance.fingerprint import fingerprint
from project import FIG03, smoke, wait_for

RULE = ("src/acquaintance/models/criterion.py", '"truncated": 0', '"truncated": bottom')


@pytest.mark.drill
def test_an_edit_during_a_run_stores_nothing_under_the_original_digest(project, one_table):
    process = project.start(FIG03)
    wait_for(project.batches, process)
    project.edit(*RULE)
    assert "edited after this run was planned" in process.communicate()[0] and process.returncode
    project.edit(RULE[0], RULE[2], RULE[1])
    project.run(FIG03)
    assert project.tables() == one_table.tables()


def test_a_job_runs_the_code_that_it_checked_even_if_that_changes_before_the_import(project):
    scripts = project.path / "scripts"
    (scripts / "late.py").write_text("VALUE = 'planned'")
    (scripts / "probe.py").write_text(
        "def main(job):\n"
        "    open('scripts/late.py', 'w').write('VALUE = \"edited\"')\n"
        "    import late\n"
        "    print(late.VALUE)\n"
    )
    job = {"script": "probe.py", "code": fingerprint(scripts / "probe.py", scripts)}
    first, second = (
        subprocess.run(
            [sys.executable, "-m", "jobs.launch"],
            input=json.dumps(job | {"params": {}, "inputs": {}, "outputs": {}}),
            cwd=project.path,
            env=os.environ | {"PYTHONPATH": str(scripts)},
            capture_output=True,
            text=True,
        )
        for _ in range(2)
    )
    assert first.stdout == "planned\n"
    assert second.returncode and not second.stdout and "was edited" in second.stderr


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


@pytest.mark.drill
def test_touch_makes_no_old_table_or_figure_current(small):
    other = [smoke(resamples=9)]
    small.run("figures/fig03.png")
    small.run("figures/fig03.png", "--touch", config=other)
    assert small.planned(FIG03, config=other) == {"tables_fig03": 1}
    small.run(FIG03, config=other)
    small.run("figures/fig03.png", "--touch", config=other)
    assert small.planned("figures/fig03.png", config=other) == {"fig03": 1}


def test_code_that_is_imported_through_a_package_counts(small):
    small.edit(
        "scripts/tables/fig03.py", "\n\ndef main", "from acquaintance.theory import alpha\ndef main"
    )
    small.run(FIG03)
    small.edit("src/acquaintance/theory/degrees.py", "epsrel=1e-13", "epsrel=1e-12")
    assert small.planned(FIG03) == {"tables_fig03": 1}
