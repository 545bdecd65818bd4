"""The aggregates that a comparison needs, from the raw files."""

import numpy as np

from acquaintance.measures.survey import RANDOM_MEASURES
from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables

_IN_SCHOOLS_TABLE = ("clustering", "modularity", "assortativity", "degree_spread")


def main(job: Job) -> None:
    measures, blocks = [], []
    for school in ensembles(job, "schools"):
        record, row = school.records[0], {"school": school["name"]}
        sizes = record["block_sizes"]
        blocks += [
            row | {"a": a, "b": b, "size_a": sizes[a], "size_b": sizes[b], "links": links}
            for a, b, links in zip(*np.triu_indices(len(sizes)), record["block_links"], strict=True)
        ]
        for name, values in record["measures"].items():
            if name not in _IN_SCHOOLS_TABLE:
                row |= columns(name, mean(values)) if name in RANDOM_MEASURES else {name: values[0]}
        measures.append(row)
    write_tables(job, measures=measures, blocks=blocks)


if __name__ == "__main__":
    run_job(main)
