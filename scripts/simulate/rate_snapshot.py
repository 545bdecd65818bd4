"""The rate model's network when the last active agent disappears, to be drawn."""

from acquaintance.models.rate import rate_network
from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.job import Job
from support.snapshot import snapshot


def realize(job: Job, seed: Seed, n: int, rate: float, louvain: str) -> Record:
    return snapshot(rate_network(n, rate, seed), seed, louvain)


run_batch(realize)
