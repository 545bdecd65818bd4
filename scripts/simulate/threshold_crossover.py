"""The community sizes at each of some F around F_c, in the runs that stay sparse."""

import numpy as np

from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import ThresholdRun
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def sparse_sizes(seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> np.ndarray:
    """A run is dense, and has no sizes, once its mean degree passes N / 2."""
    run = ThresholdRun(n, threshold, seed, criterion)
    while run.links() <= n**2 / 4:
        if run.finished:
            labels = louvain_labels(run.network(), derive(seed, "louvain"), louvain)
            return np.sort(np.bincount(labels))
        run.advance()
    return np.array([], int)


def realize(
    job: Job, seed: Seed, n: int, thresholds: list[float], criterion: str, louvain: str
) -> Record:
    return {"sizes": [sparse_sizes(derive(seed, f), n, f, criterion, louvain) for f in thresholds]}


if __name__ == "__main__":
    run_job(in_batches(realize))
