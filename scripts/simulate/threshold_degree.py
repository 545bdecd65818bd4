"""The link count of a final threshold network, without ever listing its links."""

from acquaintance.models.threshold import ThresholdRun
from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.job import Job


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str) -> Record:
    run = ThresholdRun(n, threshold, seed, criterion)
    while not run.finished:
        job.progress(f"{run.links()} links after {run.steps} steps")
        run.advance()
    return {"links": run.links()}


run_batch(realize)
