"""The aggregates of a network grown at a school's fitted k* and F."""

from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed
from jobs.batch import in_batches
from jobs.cached import upstream
from jobs.job import Job
from jobs.stored import Record
from records.profile import profile


def realize(job: Job, seed: Seed, name: str, criterion: str, louvain: str) -> Record:
    fit = upstream(job)[0]["records"][0]
    data = fit["data"]
    network = soft_cutoff_network(
        data["nodes"], data["links"], fit["cutoff"], fit["threshold"], seed, criterion=criterion
    )
    return profile(network, seed, louvain)


main = in_batches(realize)
