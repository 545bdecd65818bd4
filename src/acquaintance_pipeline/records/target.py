"""Measure one of the user's networks as `compare` does."""

from collections.abc import Sequence

from acquaintance.comparing.arguments import checked_data
from acquaintance.comparing.target import Target
from acquaintance.groups import grouping
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.records.source import read_source


def read_target(job: Job, groups: Sequence[str], louvain: str) -> Target:
    """It has the config's seed, so the job repeats the runs that `compare` makes for that seed."""
    network = checked_data(read_source(job))
    grouped = grouping(network, groups) if groups else None
    return Target.of(network, job.params["seed"], louvain=louvain, groups=grouped)
