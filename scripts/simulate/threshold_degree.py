"""The link count of a final threshold network, without ever listing its links."""

from acquaintance.models.threshold import ThresholdRun
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str) -> Record:
    run = ThresholdRun(n, threshold, seed, criterion)
    while not run.finished:
        job.progress(f"{run.links()} links after {run.steps} steps")
        run.advance()
    return {"links": run.links()}


if __name__ == "__main__":
    run_job(in_batches(realize))
