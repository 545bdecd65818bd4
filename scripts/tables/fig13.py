"""The schools' aggregates: measured from raw files if there are any, else as shipped."""

from typing import Any

import numpy as np

from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables
from acquaintance_pipeline.records.aggregates import profile_rows, school_row


def community_rows(school: Ensemble) -> list[dict[str, Any]]:
    """The links within and between communities, which are numbered from the largest."""
    sizes = np.array(school.records[0]["community_sizes"])
    order = np.argsort(-sizes, kind="stable")
    rank = np.argsort(order)
    links = {(a, a): 0 for a in range(len(sizes))}
    links |= {
        tuple(sorted(rank[[a, b]])): count for a, b, count in school.records[0]["community_links"]
    }
    return [
        {
            "school": school["name"],
            "a": a,
            "b": b,
            "size_a": sizes[order[a]],
            "size_b": sizes[order[b]],
            "links": count,
        }
        for (a, b), count in sorted(links.items())
    ]


def main(job: Job) -> None:
    schools = ensembles(job, "schools")
    if not schools:
        shipped: dict[str, Any] = {
            name: read_table(job, f"facebook_{name}") for name in job.outputs
        }
        write_tables(job, **shipped)
        return
    (seeds,) = ensembles(job, "example")
    (example,) = (school for school in schools if school["name"] == seeds["name"])
    profiles = [
        row
        for school in schools
        for network in ("data", "rewired")
        for row in profile_rows(school["name"], network, school.records[0][network])
    ]
    write_tables(
        job,
        schools=[school_row(s["name"], s.records[0]) for s in schools],
        profiles=profiles,
        communities=community_rows(example),
        example=[
            {"school": seeds["name"], "realizations": len(seeds.records)}
            | columns("modularity", mean(seeds.column("modularity")))
        ],
    )


if __name__ == "__main__":
    run_job(main)
