"""The share of a school's clustering and modularity that its groups explain, as in `compare`."""

from dataclasses import replace

from acquaintance.comparing.explained import explain
from acquaintance.comparing.target import Target
from acquaintance.groups import grouping
from acquaintance.measures.louvain import modularity
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.source import read_source


def realize(
    job: Job, seed: Seed, name: str, groupings: list[list[str]], runs: int, louvain: str
) -> Record:
    """The record of `explain` for each grouping whose attributes the file has."""
    network = read_source(job)
    target = Target.of(network, seed, louvain=louvain)
    records: list[Record] = []
    shared: Record = {}
    for names in groupings:
        if set(names) <= set(network.attributes):
            groups = grouping(network, names)
            job.progress(f"{name} by {groups.name}")
            record = explain(replace(target, groups=groups), runs, known=shared)
            shared = {kind: record[kind] for kind in ("data", "degrees_only")}
            records.append(record | {"partition_modularity": modularity(network, groups.labels)})
    return {"nodes": network.n, "groupings": records}


if __name__ == "__main__":
    run_job(in_batches(realize))
