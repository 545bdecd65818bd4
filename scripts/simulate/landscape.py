"""One training run of the emulator: C, Q and the steps, at each mean degree that it passes."""

import contextlib
import math
from typing import Any

import numpy as np

from acquaintance.errors import UnreachableError
from acquaintance.measures.description import describe
from acquaintance.models.cliff import BEYOND_STEPS_PER_LINK, ONSET_STEPS_PER_LINK, step_limit
from acquaintance.models.soft_cutoff import stages
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record

_DEGREE_RATIO = 1.35  # between one measurement of a run and the next
_LOWEST_DEGREE = 1.5
# Ranges of k*, and the share of the runs in each. Real networks fit in the first and the third.
_CUTOFFS = {(0.55, 1.2): 0.33, (1.2, 4): 0.17, (4, 13): 0.33, (0.3, 64): 0.12, (13, 5000): 0.05}
# The cliff lies roughly where k* F reaches the first number, or F the second (at N = 2000).
_CLIFFS = {"truncated": (1.3, 0.22), "inclusive": (0.6, 0.16)}
_HIGHEST_CLIFF_CUTOFF = 12


def log_uniform(random: np.random.Generator, low: float, high: float) -> float:
    return math.exp(random.uniform(math.log(low), math.log(high)))


def broad_point(
    random: np.random.Generator, n: int, anywhere: float, criterion: str
) -> tuple[float, float]:
    """k* and F from the whole plane. The share `anywhere` of the runs takes any F up to 1.

    The other runs stay below a rough guess at the cliff, as a run past it is slow and says little.
    """
    low, high = random.choice(list(_CUTOFFS), p=list(_CUTOFFS.values()))
    cutoff = log_uniform(random, low, high)
    if random.random() < anywhere:
        return cutoff, random.random() ** 1.5
    product, highest = _CLIFFS[criterion]
    cliff = min(product / cutoff, highest * (n / 2000) ** -0.1)
    return cutoff, 1.15 * cliff * random.random() ** (0.4 if cutoff > 4 else 1)


def cliff_point(random: np.random.Generator, n: int, products: list[float]) -> tuple[float, float]:
    """k* and F with k* F in the range `products`, where C and Q change fastest."""
    product = random.uniform(products[0], products[1])
    highest = 1.05 * _CLIFFS["truncated"][1] * (n / 2000) ** -0.1  # at a higher F the runs stall
    cutoff = log_uniform(random, product / highest, _HIGHEST_CLIFF_CUTOFF)
    return cutoff, product / cutoff


def realize(
    job: Job, seed: Seed, sizes: list[int], degree: int, criterion: str, **where: Any
) -> Record:
    """`where` holds either `anywhere` or `products`. `degree` is the highest mean degree."""
    random = np.random.default_rng(derive(seed, "point"))
    n = round(log_uniform(random, *sizes))
    if "products" in where:
        cutoff, threshold = cliff_point(random, n, where["products"])
    else:
        cutoff, threshold = broad_point(random, n, where["anywhere"], criterion)
    cutoff, threshold = round(cutoff, 3), round(max(threshold, 0.003), 4)

    last = min(degree, 0.9 * n) * random.uniform(0.6, 1)
    count = int(math.log(last / _LOWEST_DEGREE, _DEGREE_RATIO)) + 1
    links = [round(n * last / 2 / _DEGREE_RATIO**power) for power in reversed(range(count))]
    steps_per_link = ONSET_STEPS_PER_LINK if "products" in where else BEYOND_STEPS_PER_LINK
    max_steps = step_limit(links[-1], steps_per_link)

    reached: list[list[float]] = []
    options: Record = {"criterion": criterion, "max_steps": max_steps}
    with contextlib.suppress(UnreachableError):
        for network, steps in stages(n, links, cutoff, threshold, derive(seed, "run"), **options):
            found = describe(network, derive(seed, "louvain", len(reached)))
            reached.append([steps, round(found.clustering, 5), round(found.modularity, 5)])
    point = {"n": n, "cutoff": cutoff, "threshold": threshold}
    return point | {"links": links, "max_steps": max_steps, "reached": reached}


if __name__ == "__main__":
    run_job(in_batches(realize))
