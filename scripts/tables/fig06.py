"""The gel fraction over time, and cluster sizes at the gelation time, at the end and above R_c."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.estimators.gelation import course, gels, simulated_time
from acquaintance_pipeline.estimators.sizes import (
    count_matrix,
    densities,
    exponential_evidence,
    log_edges,
    power_law_exponent,
    without_largest,
)
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def gel_table(job: Job, gelation_times: dict[float, Any]) -> pd.DataFrame:
    curves = []
    for point in ensembles(job, "gel"):
        times, fractions = course(point, "largest")
        head = {"n": point["n"], "rate": point["rate"], "realizations": len(fractions)}
        head |= columns(
            "gelation_time", gelation_times[point["rate"]] if gels(point) else [np.nan] * 2
        )
        curves.append(pd.DataFrame(head | {"time": times} | columns("fraction", mean(fractions))))
    return pd.concat(curves)


def at_time(point: Ensemble, index: int) -> list[dict[str, Any]]:
    return [record["moments"][index] for record in point.records]


def main(job: Job) -> None:
    gelation_times = {
        point["rate"]: simulated_time(job, point, job.params["gelation_windows"])
        for point in ensembles(job, "moments")
    }
    (gelling,), (above,) = ensembles(job, "gelling"), ensembles(job, "above")
    nearest = np.abs(np.subtract(gelling["times"], gelation_times[gelling["rate"]][0])).argmin()
    samples = [
        (point, "final", np.inf, [record["final_sizes"] for record in point.records])
        for point in ensembles(job, "sizes")
    ]
    samples.append((gelling, "gelation", gelling["times"][nearest], at_time(gelling, int(nearest))))
    samples += [
        (above, "growing", time, at_time(above, i)) for i, time in enumerate(above["times"])
    ]
    distributions, tails = [], []
    for point, moment, time, histograms in samples:
        head = {"n": point["n"], "rate": point["rate"], "moment": moment, "time": time}
        head["realizations"] = len(histograms)
        sizes, counts = count_matrix(histograms)
        if moment == "final" and gels(point):
            counts = without_largest(counts)
        edges = log_edges(sizes.max())
        centres = np.sqrt(edges[:-1] * (edges[1:] - 1))
        distributions.append(densities(sizes, counts / point["n"], edges, centres).assign(**head))
        quantile = job.params["cluster_tail_quantile"]
        evidence = columns("exponential", exponential_evidence(job, sizes, counts, quantile))
        for low, high in job.params["windows"]:
            exponent = power_law_exponent(job, sizes, counts, [low, high])
            tails.append(
                head | {"low": low, "high": high} | columns("exponent", exponent) | evidence
            )
    write_tables(
        job, gel=gel_table(job, gelation_times), sizes=pd.concat(distributions), tails=tails
    )


if __name__ == "__main__":
    run_job(main)
