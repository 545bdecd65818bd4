"""The section of `run.py` that times the models, in CPU seconds for one run."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import on_networkx
from cases import CASES, Case, print_row, warm_up

import acquaintance as fast
from helpers import plain

_SEEDS = 3
_LARGEST_MATRIX = 20_000  # agents, beyond which the plain threshold model takes minutes
_LARGEST_IN_PYTHON = 5000


def models() -> None:
    """The library, beside the plain compiled rules and the rules on a NetworkX graph."""
    warm_up(fast)
    fast.threshold_network(200, 0.3, 0, record=True)
    plain.threshold_network(10, 0.5, 0)
    plain.degree_corrected_network([2] * 10, 1, 0.1, 0)
    print_row("Run", "Library", "Megabytes", "Recorded", "Plain compiled", "NetworkX", header=True)
    for number, case in enumerate(CASES):
        # A process of its own, so that no earlier run has raised the peak.
        megabytes = json.loads(subprocess.check_output([sys.executable, __file__, str(number)]))
        plain_can = _agents(case) <= _LARGEST_MATRIX or case.model == "rate"
        python_can = _agents(case) <= _LARGEST_IN_PYTHON and "dense" not in case.label
        print_row(
            case.label,
            _seconds(case, fast),
            megabytes,
            _seconds(case, fast, record=True),
            _seconds(case, plain) if plain_can else "",
            _seconds(case._replace(repeats=1), on_networkx) if python_can else "",
        )


def _agents(case: Case) -> int:
    return len(case.arguments[0]) if case.model == "degree_corrected" else case.arguments[0]


def _seconds(case: Case, version: Any, **options: Any) -> float:
    """One run if it takes over a second, and else the mean over several seeds."""
    if version is fast:  # a run may need a kernel that the warm-up did not
        case.seconds(version, 0, **options)
    first = case.seconds(version, 0, **options)
    if first > 1:
        return first
    return sum(case.seconds(version, seed, **options) for seed in range(_SEEDS)) / _SEEDS


def _added_megabytes(case: Case) -> int:
    """How far a run raises the peak memory of the process. This needs Linux."""
    warm_up(fast, large=_agents(case) > 2**16)
    Path("/proc/self/clear_refs").write_text("5")  # forget the peak so far
    before = _peak_megabytes()
    case._replace(repeats=1).seconds(fast, 0)
    return max(1, round(_peak_megabytes() - before))


def _peak_megabytes() -> float:
    status = Path("/proc/self/status").read_text()
    return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024


if __name__ == "__main__":
    print(_added_megabytes(CASES[int(sys.argv[1])]))
