"""A real network, to be drawn. It holds real people's links, and is never published."""

from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.snapshot import snapshot
from acquaintance_pipeline.records.source import read_source


def realize(job: Job, seed: Seed, name: str, louvain: str) -> Record:
    return snapshot(read_source(job), seed, louvain)


if __name__ == "__main__":
    run_job(in_batches(realize))
