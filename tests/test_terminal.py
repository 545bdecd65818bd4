"""What a run prints, and how it treats the user's own settings."""

import os
import pty
import re
import subprocess

from project import FIG03

SCHEMATIC = "figures/fig10.png"


def test_the_paper_scale_plans_hundreds_of_jobs_and_prints_its_cost_briefly(project):
    output = project.run("figures/all", "-n", config=["scale=paper"])
    jobs, hours = re.search(r"(\d+) jobs to run .* ([\d.]+) core-hours", output).groups()
    assert 200 < int(jobs) < 1000 and float(hours) > 0.1 and len(output.splitlines()) < 100
    assert not (project.path / "results").exists()


def test_a_terminal_shows_progress_and_a_summary_and_the_log_keeps_the_detail(finished, tmp_path):
    project = finished.clone(tmp_path / "copy")
    (project.path / "figures/fig10.png").unlink()
    screen, terminal = pty.openpty()
    environment = os.environ | {"TERM": "xterm"}
    subprocess.run(
        project.command(), cwd=project.path, stderr=terminal, env=environment, check=True
    )
    shown = os.read(screen, 4000).decode()
    assert re.search(r"1 of 2 jobs, \d+% of the work, about \d+ s left", shown)
    assert re.search(
        r"fig01.pdf to figures/fig14.pdf.*\nVerdicts: .*\d+ reproduced.*\nDone in", shown
    )
    assert "rule show" not in shown and shown.count("\n") < 12
    log = max(project.path.glob(".snakemake/log/*.log")).read_text()
    assert "rule show" in log and "\x1b" not in log


def test_a_users_profile_and_matplotlibrc_are_met_rightly(project, finished, tmp_path):
    (tmp_path / "config.yaml").write_text("cores: 7\n")
    (tmp_path / "matplotlibrc").write_text(
        "text.usetex: True\naxes.grid: True\nfont.family: serif\n"
    )
    environment = os.environ | {"MATPLOTLIBRC": str(tmp_path / "matplotlibrc")}
    output = project.run(SCHEMATIC, "--profile", tmp_path, "--printshellcmds", env=environment)
    assert "Provided cores: 7" in output and "rule fig10:" in output
    assert (project.path / SCHEMATIC).read_bytes() == (finished.path / SCHEMATIC).read_bytes()


def test_an_unusable_home_is_named(project):
    environment = {key: value for key, value in os.environ.items() if key != "XDG_CACHE_HOME"}
    output = project.run(
        FIG03, fails=True, env=environment | {"HOME": str(project.path / "Snakefile")}
    )
    assert "Set HOME" in output and "Traceback" not in output
