"""A soft-cutoff network, to be drawn."""

from typing import Any

from acquaintance.models.cliff import step_limit
from acquaintance.models.soft_cutoff import stages
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.snapshot import snapshot


def realize(job: Job, seed: Seed, louvain: str, n: int, links: int, **model: Any) -> Record:
    def watch(steps: int) -> None:
        if steps > step_limit(links):
            job.progress(f"{steps:,} steps so far: this point lies past the model's cliff")

    ((network, steps),) = stages(n, [links], **model, seed=seed, watch=watch)
    return snapshot(network, seed, louvain) | {"past_cliff": steps > step_limit(links)}


if __name__ == "__main__":
    run_job(in_batches(realize))
