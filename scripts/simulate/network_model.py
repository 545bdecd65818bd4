"""Hold one built-in model against one of the user's networks."""

from collections.abc import Sequence

from acquaintance.comparing.assess import assess
from acquaintance.comparing.builtin import builtin_models
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.target import read_target


def realize(
    job: Job,
    _: Seed,
    name: str,
    model: str,
    runs: int,
    tuning_runs: int,
    louvain: str,
    groups: Sequence[str] = (),
) -> Record:
    target = read_target(job, groups, louvain)
    chosen, seed = builtin_models(target.groups)[model], derive(target.seed, model)
    return assess(chosen, target, seed, runs=runs, tuning_runs=tuning_runs)


if __name__ == "__main__":
    run_job(in_batches(realize))
