"""A final threshold network's clustering, and the density and modules of its largest cluster."""

from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import threshold_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.shape import shape


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> Record:
    network = threshold_network(n, threshold, seed, criterion=criterion)
    return shape(network, louvain_labels(network, derive(seed, "louvain"), louvain))


if __name__ == "__main__":
    run_job(in_batches(realize))
