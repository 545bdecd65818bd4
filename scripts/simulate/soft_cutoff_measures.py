"""C, Q and the community count of a soft-cutoff network."""

from typing import Any

from acquaintance.seeds import Seed
from jobs.batch import in_batches
from jobs.job import Job
from jobs.stored import Record
from records.soft_cutoff import measure_model


def realize(job: Job, seed: Seed, **parameters: Any) -> Record:
    return measure_model(seed, **parameters)


main = in_batches(realize)
