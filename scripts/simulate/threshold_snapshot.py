"""A final threshold network, to be drawn."""

from acquaintance.models.threshold import threshold_network
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.snapshot import snapshot


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> Record:
    return snapshot(threshold_network(n, threshold, seed, criterion=criterion), seed, louvain)


if __name__ == "__main__":
    run_job(in_batches(realize))
