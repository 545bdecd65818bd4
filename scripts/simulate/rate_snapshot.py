"""The rate model's network when the last active agent disappears, to be drawn."""

from acquaintance.models.rate import rate_network
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.snapshot import snapshot


def realize(job: Job, seed: Seed, n: int, rate: float, louvain: str) -> Record:
    return snapshot(rate_network(n, rate, seed), seed, louvain)


if __name__ == "__main__":
    run_job(in_batches(realize))
