"""The aggregates of a network grown at a school's fitted k* and F."""

from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.cached import read_batch
from support.job import Job
from support.profile import profile


def realize(job: Job, seed: Seed, name: str, criterion: str, louvain: str) -> Record:
    fit = read_batch(job.inputs[0])["records"][0]
    data = fit["data"]
    network = soft_cutoff_network(
        data["nodes"], data["links"], fit["cutoff"], fit["threshold"], seed, criterion=criterion
    )
    return profile(network, seed, louvain)


run_batch(realize)
