"""The community sizes q(s), and the scale s* of their tail from several starts."""

import numpy as np
import pandas as pd

from support.batch import histogram
from support.cached import ensembles
from support.errors import columns
from support.job import Job, run
from support.sizes import count_matrix, densities, exponential_scale
from support.tables import write_tables

_BINS = 40


def main(job: Job) -> None:
    distributions, tails = [], []
    for point in ensembles(job, "communities"):
        sizes, counts = count_matrix([histogram(record["sizes"]) for record in point.records])
        head = {"n": point["n"], "threshold": point["threshold"], "realizations": len(counts)}
        width = sizes.max() // _BINS + 1
        edges = np.arange(sizes.min(), sizes.max() + width + 1, width)
        shares = counts / counts.sum(axis=1).mean()
        distributions.append(
            densities(sizes, shares, edges, edges[:-1] + (width - 1) / 2).assign(**head)
        )
        for quantile in job.params["block"]["tail_quantiles"]:
            start = np.quantile(sizes, quantile, weights=counts.sum(axis=0), method="inverted_cdf")
            tail = {
                "quantile": quantile,
                "start": start,
                "share": shares[:, sizes >= start].sum(axis=1).mean(),
            }
            tails.append(
                head | tail | columns("scale", exponential_scale(job, sizes, counts, start))
            )
    write_tables(job, pd.concat(distributions), tails)


run(main)
