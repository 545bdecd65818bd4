"""Fit the soft-cutoff model to a measured network, or to its shipped aggregates."""

from dataclasses import asdict
from typing import Any

import numpy as np

from acquaintance.fitting.fit import fit_soft_cutoff
from acquaintance.measures.description import Description
from acquaintance.seeds import Seed
from jobs.batch import in_batches
from jobs.cached import upstream
from jobs.job import Job
from jobs.stored import Record


def realize(job: Job, seed: Seed, name: str, **options: Any) -> Record:
    if job.params["upstream"]:
        data = upstream(job)[0]["records"][0]["data"]
        # Rounded like the aggregates, so that raw and shipped data give the same fit.
        rounded = (
            float(f"{value:.6g}") for value in (data["clustering"], np.mean(data["modularity"]))
        )
        nodes, links, clustering, modularity = data["nodes"], data["links"], *rounded
    else:
        nodes, links, clustering, modularity = job.params["parameters"]["source"]
    target = Description(nodes, links, clustering, modularity, communities=0)
    return asdict(
        fit_soft_cutoff(target, seed, progress=lambda: job.progress("searching"), **options)
    )


main = in_batches(realize)
