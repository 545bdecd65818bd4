"""The community sizes q(s), and the scale s* of their tail from several starts."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns
from acquaintance_pipeline.estimators.sizes import (
    count_matrix,
    densities,
    exponential_scale,
    tail_start,
)
from acquaintance_pipeline.jobs.batch import histogram
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables

_BINS = 40


def main(job: Job) -> None:
    distributions, tails = [], []
    for point in (*ensembles(job, "near"), *ensembles(job, "communities")):
        sizes, counts = count_matrix([histogram(record["sizes"]) for record in point.records])
        head = {"n": point["n"], "threshold": point["threshold"], "realizations": len(counts)}
        head["near"] = point["threshold"] not in job.params["thresholds"]
        width = sizes.max() // _BINS + 1
        edges = np.arange(sizes.min(), sizes.max() + width + 1, width)
        shares = counts / counts.sum(axis=1).mean()
        distributions.append(
            densities(sizes, shares, edges, edges[:-1] + (width - 1) / 2).assign(**head)
        )
        for quantile in job.params["tail_quantiles"]:
            start = tail_start(sizes, counts, quantile)
            tail = {
                "quantile": quantile,
                "start": start,
                "share": shares[:, sizes >= start].sum(axis=1).mean(),
            }
            tails.append(
                head | tail | columns("scale", exponential_scale(job, sizes, counts, start))
            )
    write_tables(job, sizes=pd.concat(distributions), tails=tails)


if __name__ == "__main__":
    run_job(main)
