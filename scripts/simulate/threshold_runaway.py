"""Whether a threshold run runs away, judged by its highest degree.

Degrees never fall, so a complete run also tells what the detector would have said.
"""

from acquaintance.models.threshold import ThresholdRun
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(
    job: Job, seed: Seed, n: int, threshold: float, criterion: str, trigger: float, complete: bool
) -> Record:
    run, fired = ThresholdRun(n, threshold, seed, criterion), False
    while not run.finished and (complete or not fired):
        run.advance()
        highest = max(
            run.graph.nodes["degree"].max(), 0 if run.clique is None else run.clique.sum() - 1
        )
        fired = highest > trigger * n ** (2 / 3)
        job.progress(
            f"{run.links()} links and a highest degree of {highest} after {run.steps} steps"
        )
    return {"fired": fired, "highest": highest, "links": run.links(), "steps": run.steps}


if __name__ == "__main__":
    run_job(in_batches(realize))
