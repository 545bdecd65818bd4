"""The gel fraction over time, and cluster sizes at the gelation time and at the end."""

import numpy as np
import pandas as pd

from estimators.errors import columns, mean
from estimators.gelation import course, simulated_time
from estimators.sizes import (
    count_matrix,
    densities,
    inverse_cutoff,
    log_edges,
    power_law_exponent,
    without_largest,
)
from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import write_tables

_CUTOFF_FROM = 10  # smaller clusters are shaped by the rule, not by the tail


def gel_table(job: Job) -> pd.DataFrame:
    curves, all_sizes = [], ensembles(job, "gelation")
    for point in ensembles(job, "gel"):
        times, fractions = course(point, "largest")
        gelation_time = simulated_time(job, [p for p in all_sizes if p["rate"] == point["rate"]])
        head = {"n": point["n"], "rate": point["rate"]} | columns("gelation_time", gelation_time)
        curves.append(pd.DataFrame(head | {"time": times} | columns("fraction", mean(fractions))))
    return pd.concat(curves)


def main(job: Job) -> None:
    distributions, tails = [], []
    for point in ensembles(job, "sizes"):
        for moment in ("peak", "final"):
            head = {"n": point["n"], "rate": point["rate"], "moment": moment}
            sizes, counts = count_matrix([record[f"{moment}_sizes"] for record in point.records])
            counts, edges = without_largest(counts), log_edges(sizes.max())
            centres = np.sqrt(edges[:-1] * (edges[1:] - 1))
            distributions.append(
                densities(sizes, counts / point["n"], edges, centres).assign(**head)
            )
            cutoff = columns("inverse_cutoff", inverse_cutoff(job, sizes, counts, _CUTOFF_FROM))
            for low, high in job.params["windows"]:
                exponent = power_law_exponent(job, sizes, counts, [low, high])
                tails.append(
                    head | {"low": low, "high": high} | columns("exponent", exponent) | cutoff
                )
    write_tables(job, gel=gel_table(job), sizes=pd.concat(distributions), tails=tails)
