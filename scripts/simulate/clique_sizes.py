"""The final clique sizes of the rate model at R = inf."""

import numpy as np

from acquaintance.models.rate_limit import clique_labels
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import histogram, in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(job: Job, seed: Seed, n: int) -> Record:
    sizes = np.bincount(clique_labels(n, seed))
    return histogram(sizes[sizes > 0])


if __name__ == "__main__":
    run_job(in_batches(realize))
