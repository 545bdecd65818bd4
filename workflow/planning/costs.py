"""Seconds and megabytes of one realization, from fits to measurements on the machine in
docs/performance.md. They size batches and SLURM requests, and change no result.
"""

import math
from typing import Any

START_SECONDS = 3  # imports, and loading the compiled kernels
_START_MEGABYTES = 450
# What a task costs, in soft-cutoff networks of its size.
_NETWORKS = {"fit": 85, "school_rival": 50, "soft_cutoff_map": 20, "measure": 8}


def estimate(task: str, parameters: dict[str, Any]) -> tuple[float, float]:
    n, links = parameters.get("n", 0), parameters.get("links", 0)
    slowdown = max(1.0, (n / 1e4) ** 0.2)  # as the arrays outgrow the caches
    per_link = 25 if "rate" in parameters else 10
    if task.startswith("threshold"):
        links, seconds = _threshold(n, parameters["threshold"], parameters["criterion"])
        if task == "threshold_runaway" and not parameters["complete"]:
            links = min(links, 2 * n**1.5)
            seconds = (3e-6 if n <= 16_384 else 2e-5) * links
            per_link = 55  # 32-bit friend lists with room to grow, and the bit matrix
        seconds *= slowdown
    elif "rate" in parameters:
        links = n * (
            1.3
            + 16 * min(parameters["rate"] / 4, 1) * min(parameters.get("times", [15])[-1] / 15, 1)
        )
        seconds = 0.02 + 3.3e-7 * links * slowdown
    elif task == "clique_sizes":
        seconds = 2e-7 * n * slowdown
    else:
        networks = _NETWORKS.get(task, 1)
        seconds = 1e-6 * links * networks * slowdown
    if parameters.get("louvain") == "python-louvain":
        seconds += 2e-5 * links * (60 if task == "fit" else 1)
    if "louvain" in parameters:
        per_link = 800 if task == "school_rival" or parameters["louvain"] != "networkit" else 150
    return seconds + 0.001, _START_MEGABYTES + (per_link * links + 300 * n) / 1e6


def _threshold(n: int, threshold: float, criterion: str) -> tuple[float, float]:
    """Links and seconds. Runs are slowest around F_c, where they may also fill in."""
    shifted = threshold + (criterion != "truncated") * 0.07
    above = shifted - 0.28 * (n / 1000) ** -0.08
    if above < 0.012:
        links = n * n / 2
        return links, links * (1e-7 + 4e-7 * math.exp(-((above / 0.025) ** 2)))
    links = n * min(2 + 33 * (0.3 / shifted) ** 4.5, n / 2)
    return links, 1.1e-6 * links
