"""A soft-cutoff network, to be drawn."""

from typing import Any

from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.snapshot import snapshot


def realize(job: Job, seed: Seed, louvain: str, **model: Any) -> Record:
    return snapshot(soft_cutoff_network(**model, seed=seed), seed, louvain)


if __name__ == "__main__":
    run_job(in_batches(realize))
