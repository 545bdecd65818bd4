"""Fit the soft-cutoff model to a measured network, or to its shipped aggregates."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from acquaintance.fitting.fit import fit_soft_cutoff
from acquaintance.measures.description import Description
from acquaintance.measures.portrait import Portrait
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def target(job: Job) -> Description | Portrait:
    """Aggregates allow no checks. Measures are rounded like them, to give the same search."""
    if not job.params["upstream"]:
        nodes, links, clustering, modularity = job.params["parameters"]["source"]
        return Description(nodes, links, clustering, modularity, communities=0)
    record = upstream(job)[0]["records"][0]
    data = record["data"]
    rounded = {key: float(f"{np.mean(data[key]):.6g}") for key in ("clustering", "modularity")}
    if "portrait" not in record:  # as in an archive of version 0.1.0
        return Description(data["nodes"], data["links"], **rounded, communities=0)
    return Portrait(**record["portrait"] | rounded)


def realize(job: Job, seed: Seed, name: str, **options: Any) -> Record:
    fit = fit_soft_cutoff(target(job), seed, progress=lambda: job.progress("searching"), **options)
    return asdict(replace(fit, region=(), trials=()), dict_factory=_stored)


def _stored(fields: list[tuple[str, Any]]) -> Record:
    """The tables have a column for each stored field, and none for these lists."""
    lists = ("match_span", "highest_degrees")
    return {name: value for name, value in fields if name not in lists}


if __name__ == "__main__":
    run_job(in_batches(realize))
