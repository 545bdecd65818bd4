"""Hold one built-in model against one of the user's networks."""

from acquaintance.comparing.arguments import checked_data
from acquaintance.comparing.assess import assess
from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.target import Target
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.source import read_source


def realize(
    job: Job, _: Seed, name: str, model: str, runs: int, tuning_runs: int, louvain: str
) -> Record:
    """The streams are those of `compare` for the config's seed, so both give the same result."""
    seed = job.params["seed"]
    target = Target.of(checked_data(read_source(job)), seed, louvain=louvain)
    return assess(MODELS[model], target, derive(seed, model), runs=runs, tuning_runs=tuning_runs)


if __name__ == "__main__":
    run_job(in_batches(realize))
