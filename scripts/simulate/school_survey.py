"""What a comparison needs of a real network: its measures, and the links between communities."""

import numpy as np

from acquaintance.measures.survey import MEASURES, RANDOM_MEASURES, Survey
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.blocks import block_counts, blocks_of
from acquaintance_pipeline.records.source import read_source


def realize(job: Job, seed: Seed, name: str, louvain: str, louvain_runs: int) -> Record:
    network = read_source(job)
    surveys = [Survey(network, derive(seed, run), louvain) for run in range(louvain_runs)]
    measures = {
        key: np.array([take(own) for own in (surveys if key in RANDOM_MEASURES else surveys[:1])])
        for key, take in MEASURES.items()
    }
    return {"measures": measures, **block_counts(network, blocks_of(surveys[0].labels))}


if __name__ == "__main__":
    run_job(in_batches(realize))
