"""The pipeline through a real SLURM. SLURM_TARGETS narrows it from figures/all."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from project import Project

pytestmark = pytest.mark.slurm
HERE = Path(__file__).parent
TARGETS = os.environ.get("SLURM_TARGETS", "figures/all").split()


def test_slurm_gives_the_local_tables_despite_a_cancelled_job(project, tmp_path):
    missing = [
        tool for tool in ("munged", "slurmctld", "slurmd", "sbatch", "ip") if not shutil.which(tool)
    ]
    assert not missing and os.geteuid() == 0, (
        "run as root, after: apt-get install slurm-wlm munge iproute2"
    )
    remote = Project.copy(tmp_path / "remote")
    quicker = ["--slurm-init-seconds-before-status-checks", 1, "--seconds-between-status-checks", 1]
    snakemake = remote.command(*TARGETS, "--profile", "profiles/slurm", *quicker)
    with tempfile.TemporaryDirectory() as state:
        done = subprocess.run(
            [
                "bash",
                HERE / "slurm_cluster.sh",
                state,
                "bash",
                HERE / "slurm_cancel_one.sh",
                *snakemake,
            ],
            cwd=remote.path,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=3000,
        )
    assert done.returncode == 0, done.stdout[-8000:]
    assert done.stdout.count("job state CANCELLED") == 1 and "job state COMPLETED" in done.stdout
    project.run(*TARGETS)
    assert remote.tables() == project.tables() != {}
