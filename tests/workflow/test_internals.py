"""Each use of Snakemake's private API, through what it does for a user.

The rules' descriptions and inputs are tested in test_pipeline.py, the cost in test_terminal.py,
and a module's prefix in test_importer.py.
"""

import os
import subprocess
import sys

import pytest

from acquaintance_pipeline.planning.machine import usable_cores
from helpers.project import FIG03


def test_a_job_keeps_the_users_pythonpath_and_python_may_lie_in_a_path_with_spaces(small, tmp_path):
    (tmp_path / "my env").symlink_to(sys.prefix)
    (tmp_path / "site_module.py").write_text(
        "import os, sys\nsys.exit('PYTHONPATH is ' + os.environ['PYTHONPATH'])"
    )
    small.edit("scripts/tables/fig03.py", "\n\ndef main", "import site_module\ndef main")
    done = subprocess.run(
        [tmp_path / "my env/bin/python", *small.command(FIG03, "--printshellcmds")[1:]],
        cwd=small.path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert f"PYTHONPATH is {small.path / 'src'}:{tmp_path}\n" in done.stderr
    assert f"Provided cores: {usable_cores()}" in done.stderr
    assert "Provided resources: mem_mb=" in done.stderr


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({}, 64),
        ({"cpu.max": "max 100000"}, 64),
        ({"cpu.max": "150000 100000"}, 2),
        ({"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 64),
        ({"cpu/cpu.cfs_quota_us": "50000", "cpu/cpu.cfs_period_us": "100000"}, 1),
    ],
)
def test_a_containers_quota_limits_the_cores(files, cores, tmp_path, monkeypatch):
    monkeypatch.setattr("acquaintance_pipeline.planning.machine.available_cpu_count", lambda: 64)
    (tmp_path / "cpu").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert usable_cores(tmp_path) == cores
