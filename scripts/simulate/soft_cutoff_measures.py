"""C, Q and the community count of a soft-cutoff network."""

from typing import Any

from acquaintance.seeds import Seed
from support.batch import Record, run_batch
from support.job import Job
from support.soft_cutoff import measure_model


def realize(job: Job, seed: Seed, **parameters: Any) -> Record:
    return measure_model(seed, **parameters)


run_batch(realize)
