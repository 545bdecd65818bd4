"""Run a batch of realizations, and store it with all that it derives from."""

import gzip
import json
import platform
import sys
import time
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import psutil

from acquaintance.seeds import derive
from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.stored import FORMAT, Record

_HEADER = ("task", "parameters", "seed", "code", "first", "last")
_PACKAGES = ("numpy", "numba", "scipy", "networkx", "networkit", "python-louvain")
# These say how a network is measured or where it is kept, and so must not change it.
_UNSEEDED = ("louvain", "louvain_version", "source")


def realize_each(job: Job, realize: Callable[..., Record]) -> list[Record]:
    """Call `realize(job, seed, **parameters)` for each realization of the job's batch."""
    parameters, first, last = (job.params[key] for key in ("parameters", "first", "last"))
    seeded = {key: value for key, value in parameters.items() if key not in _UNSEEDED}
    used = {key: value for key, value in parameters.items() if key in (*seeded, "louvain")}
    records = []
    for index in range(first, last + 1):
        job.progress(f"realization {index} of {first} to {last} at {used}")
        seed = derive(job.params["seed"], job.params["task"], seeded, index)
        records.append(realize(job, seed, **used))
    return records


def in_batches(realize: Callable[..., Record]) -> Callable[[Job], None]:
    """The `main` of a task, which stores its realizations."""

    def main(job: Job) -> None:
        records = realize_each(job, realize)
        stored = {
            "format": FORMAT,
            **{key: job.params[key] for key in _HEADER},
            "versions": versions(),
            "cost": _cost(),
            "records": records,
        }
        with whole_file(job.outputs["batch"]) as path:
            path.write_bytes(gzip.compress(as_json(stored).encode(), mtime=0))

    return main


def histogram(values: np.ndarray) -> Record:
    """The distinct values and how often each occurs."""
    distinct, counts = np.unique(values, return_counts=True)
    return {"values": distinct, "counts": counts}


def as_json(value: Any) -> str:
    return json.dumps(value, default=lambda array: array.tolist(), separators=(",", ":"))


def versions() -> dict[str, str]:
    # An import of __version__ would put the whole library into every task's digest.
    own = {
        "python": platform.python_version(),
        "acquaintance": sys.modules["acquaintance"].__version__,
    }
    return own | {name: version(name) for name in _PACKAGES}


def _cost() -> Record:
    import resource  # Windows lacks it, and the library's tests import a task's script there.

    usage = resource.getrusage(resource.RUSAGE_SELF)
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return {
        "started": psutil.Process().create_time(),
        "ended": time.time(),
        "cpu_seconds": usage.ru_utime + usage.ru_stime,
        "peak_mb": usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
        "cpu": names[0] if names else platform.machine(),
        "cores": psutil.cpu_count(),
    }
