"""A soft-cutoff network, to be drawn."""

from typing import Any

from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.job import Job
from support.snapshot import snapshot


def realize(job: Job, seed: Seed, louvain: str, **model: Any) -> Record:
    return snapshot(soft_cutoff_network(**model, seed=seed), seed, louvain)


run_batch(realize)
