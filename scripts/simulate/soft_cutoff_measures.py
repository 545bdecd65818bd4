"""C, Q and the community count of a soft-cutoff network."""

from typing import Any

from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.soft_cutoff import measure_model


def realize(job: Job, seed: Seed, **parameters: Any) -> Record:
    return measure_model(seed, **parameters)


if __name__ == "__main__":
    run_job(in_batches(realize))
