"""A final threshold network, to be drawn."""

from acquaintance.models.threshold import threshold_network
from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.job import Job
from support.snapshot import snapshot


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> Record:
    return snapshot(threshold_network(n, threshold, seed, criterion=criterion), seed, louvain)


run_batch(realize)
