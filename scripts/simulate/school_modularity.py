"""The modularity of a real network, under one more seed of the Louvain method."""

from acquaintance.measures.louvain import louvain_labels, modularity
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.source import read_source


def realize(job: Job, seed: Seed, name: str, louvain: str) -> Record:
    network = read_source(job)
    return {"modularity": modularity(network, louvain_labels(network, seed, louvain))}


if __name__ == "__main__":
    run_job(in_batches(realize))
