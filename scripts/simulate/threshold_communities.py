"""The Louvain community sizes of a final threshold network."""

import numpy as np

from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import threshold_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> Record:
    network = threshold_network(n, threshold, seed, criterion=criterion)
    return {
        "sizes": np.sort(np.bincount(louvain_labels(network, derive(seed, "louvain"), louvain)))
    }


if __name__ == "__main__":
    run_job(in_batches(realize))
