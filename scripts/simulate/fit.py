"""Fit the soft-cutoff model to a measured network, or to its shipped aggregates."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from acquaintance.comparing.model import MATCH
from acquaintance.comparing.target import Target
from acquaintance.fitting.estimate import Data
from acquaintance.fitting.fit import check_size, fit_and_check
from acquaintance.measures.description import Description
from acquaintance.network import Network
from acquaintance.seeds import Seed
from acquaintance.workers import working
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def measured(job: Job, louvain: str) -> tuple[Data, Target | None]:
    """Aggregates allow no checks. Measures are rounded like them, to give the same search."""
    if not job.params["upstream"]:
        nodes, links, clustering, modularity = job.params["parameters"]["source"]
        return Data(Description(nodes, links, clustering, modularity, communities=0)), None
    record = upstream(job)[0]["records"][0]
    keys = ("nodes", "links", "clustering", "modularity", "communities")
    description, error = Data.from_measures(*(record["data"][key] for key in keys))
    check_size(description.nodes, description.links)
    rounded: Any = {key: float(f"{getattr(description, key):.6g}") for key in MATCH}
    data = Data(replace(description, **rounded), error)
    if "measures" not in record:  # as in an archive from before version 0.5.0
        return data, None
    network = _of_size(description.nodes, description.links)
    return data, Target(network, record["measures"], record["distributions"], louvain=louvain)


def _of_size(nodes: int, links: int) -> Network:
    """A ring lattice stands in for the network, as the model takes only N and L from it."""
    lap, node = np.divmod(np.arange(links), nodes)
    return Network(nodes, np.column_stack([node, (node + lap + 1) % nodes]))


def realize(job: Job, seed: Seed, name: str, **options: Any) -> Record:
    with working(progress=lambda: job.progress("searching")) as workers:
        fit = fit_and_check(*measured(job, options["louvain"]), seed, workers, **options)
    return asdict(replace(fit, region=(), trials=()), dict_factory=_stored)


def _stored(fields: list[tuple[str, Any]]) -> Record:
    """The tables have a column for each stored field. They get none for lists or absent checks."""
    record, unwanted = dict(fields), ["match_span", "highest_degrees"]
    if not record.get("checks"):
        unwanted += ["check_p_value", "check_borderline"]
    return {name: value for name, value in fields if name not in unwanted}


if __name__ == "__main__":
    run_job(in_batches(realize))
