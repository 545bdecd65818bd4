"""The final clique sizes of the rate model at R = inf."""

import numpy as np

from acquaintance.models.rate_limit import clique_labels
from acquaintance.seeds import Seed
from support.batch import Record, histogram, run_batch
from support.job import Job


def realize(job: Job, seed: Seed, n: int) -> Record:
    sizes = np.bincount(clique_labels(n, seed))
    return histogram(sizes[sizes > 0])


run_batch(realize)
