"""A real network, to be drawn. It holds real people's links, and is never published."""

from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.job import Job
from support.snapshot import snapshot
from support.source import read_source


def realize(job: Job, seed: Seed, name: str, louvain: str) -> Record:
    return snapshot(read_source(job), seed, louvain)


run_batch(realize)
