"""How many cores a local run may use."""

import contextlib
import math
from pathlib import Path

from snakemake.utils import available_cpu_count


def usable_cores(cgroup: Path = Path("/sys/fs/cgroup")) -> int:
    """The cores that this process may run on, or fewer if its container has a CPU quota."""
    cores = available_cpu_count()
    for names in (["cpu.max"], ["cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"]):  # v2, v1
        with contextlib.suppress(OSError, ValueError):  # no such files, or a quota of "max"
            words = [word for name in names for word in (cgroup / name).read_text().split()]
            quota, period = map(int, words)
            if quota > 0:
                cores = min(cores, math.ceil(quota / period))
    return cores
