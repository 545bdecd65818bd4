"""The work that `compare.py` times. It runs on today's library, and on that of version 0.1.0.

As a program it reads a workload's name and a seed from each line, and answers with the CPU
seconds, the links made and the peak memory so far.
"""

import itertools
import resource
import sys
import time
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any, NamedTuple

import networkit  # noqa: F401  (0.1.0 loads it, so both sides do, for a fair peak memory)
import numpy as np

import acquaintance as aq
from acquaintance.measures.clusters import Clusters
from acquaintance.measures.description import Description
from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import ThresholdRun

_TIMES = np.concatenate([np.arange(200) / 100, 2 * 1.005 ** np.arange(700)])
LARGEST_SCHOOL, BOWDOIN = (41_554, 1_362_229, 8, 0.1), (2252, 84_387, 7.3, 0.17)


class Workload(NamedTuple):
    run: Callable[[int], int]  # from a seed to the number of links, or 0
    literal: list[str]  # the same simulations as arguments of literal.c, where it is quick enough
    # Near F_c runs vary widely. Only those that end sparse, with fewer links than this, then
    # count, and their times are compared per link.
    sparse_below: float = 0


def communities(seed: int, thresholds: tuple[float, ...]) -> int:
    for threshold in thresholds:
        louvain_labels(aq.threshold_network(10_000, threshold, seed), seed)
    return 0


def threshold(
    n: int, f: float, repeats: int = 1, literal: bool = False, near: bool = False
) -> Workload:
    def run(seed: int) -> int:
        runs = (ThresholdRun(n, f, seed * repeats + i, "truncated") for i in range(repeats))
        return sum(run.finish().links() for run in runs)

    return Workload(run, [f"threshold {n} {f} truncated"] * repeats * literal, near * n * n / 8)


def clusters(rate: float, n: int = 10**6, until: float = 65) -> Workload:
    def run(seed: int) -> int:
        found, times = Clusters(n), _TIMES[until >= _TIMES]
        if find_spec("acquaintance.models.rate_course"):
            from acquaintance.models.rate_course import rate_course

            course = rate_course(n, rate, seed, until)
            if until > 1:  # figure 7 does not ask for them
                course.leaves(times)
            for moment in times:
                found.catch_up(course.links_by(moment))
        else:
            from acquaintance.models.rate import RateRun

            old = RateRun(n, rate, seed)
            for moment in times:
                old.advance(moment)
                found.catch_up(old.direct_links)
        return 0

    return Workload(run, [f"rate {n} {rate} {until}"] * (rate == 15 or until < 1))


def soft_cutoff(n: int, links: int, cutoff: float, f: float, repeats: int = 1) -> Workload:
    def run(seed: int) -> int:
        for i in range(repeats):
            aq.describe(aq.soft_cutoff_network(n, links, cutoff, f, seed * repeats + i), seed)
        return 0

    return Workload(run, [f"soft {n} {f} {links} {cutoff} truncated"] * repeats)


def fit(*measures: Any) -> Workload:
    def run(seed: int) -> int:
        aq.fit_soft_cutoff(Description(*measures, communities=0), seed)
        return 0

    return Workload(run, [])


_FIGURE_4 = (0.3, 0.4, 0.45, 0.5, 0.6)
WORKLOADS = {
    "figure-4": Workload(
        lambda seed: communities(seed, _FIGURE_4),
        [f"threshold 10000 {f} truncated" for f in _FIGURE_4],
    ),
    "near-8000-0.24": threshold(8000, 0.24, near=True),
    "near-16000-0.23": threshold(16_000, 0.23, near=True),
    "near-8000-0.22": threshold(8000, 0.22),
    "sparse-1e4-0.3": threshold(10**4, 0.3, 3),
    "sparse-1e5-0.3": threshold(10**5, 0.3),
    "sparse-1e4-0.4": threshold(10**4, 0.4, 10),
    "sparse-1e5-0.4": threshold(10**5, 0.4),
    "sparse-1e6-0.4": threshold(10**6, 0.4),
    "clusters-10": clusters(10),
    "clusters-15": clusters(15),
    "clusters-17": clusters(17),
    "soft-largest": soft_cutoff(*LARGEST_SCHOOL),
    "soft-bowdoin": soft_cutoff(*BOWDOIN, 10),
    "soft-middle": soft_cutoff(11_621, 568_330, 8.5, 0.11),
    "fit-bowdoin": fit(2252, 84_387, 0.288719, 0.445),
    "fit-largest": fit(41_554, 1_362_229, 0.212, 0.45),
    "dense-4000": threshold(4000, 0.18),
    "dense-1000": threshold(1000, 0.2, 5),
    "small-200": threshold(200, 0.35, 50, literal=True),
    "small-1000": threshold(1000, 0.4, 30, literal=True),
    "clusters-0": clusters(0),
    "clusters-2-early": clusters(2, until=0.98),
    "clusters-50": clusters(50),
    "rate-network": Workload(lambda seed: len(aq.rate_network(10**5, 15, seed).edges), []),
}


def serve() -> None:
    for n in (2000, 70_000):  # compile every path, for both widths of node number
        aq.describe(aq.threshold_network(n, 0.2 if n == 2000 else 0.9, 0))
        aq.threshold_network(n, 0.5, 0)
        aq.soft_cutoff_network(n, 5 * n, 3, 0.1, 0)
        aq.rate_network(n, 2, 0)
        clusters(10, n).run(0)
    for line in sys.stdin:
        name, seed = line.split()
        for attempt in itertools.count(int(seed), 1000):
            start = time.process_time()
            links = WORKLOADS[name].run(attempt)
            seconds = time.process_time() - start
            if not 0 < WORKLOADS[name].sparse_below < links:
                break
        print(seconds, links, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, flush=True)


if __name__ == "__main__":
    serve()
