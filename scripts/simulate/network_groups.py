"""Measure how much of one of the user's networks its groups explain."""

from acquaintance.comparing.explained import explain
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.target import read_target


def realize(job: Job, _: Seed, name: str, groups: list[str], runs: int, louvain: str) -> Record:
    return explain(read_target(job, groups, louvain), runs)


if __name__ == "__main__":
    run_job(in_batches(realize))
