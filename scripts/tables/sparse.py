"""The sparse phase at large N, and how well it accounts for the runaway."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.collapse import collapse, predicted_critical, smooth_limit
from acquaintance_pipeline.estimators.errors import Estimate, columns, mean, slope
from acquaintance_pipeline.estimators.runaway import straight_line
from acquaintance_pipeline.estimators.sparse import (
    divergence,
    limits,
    pooled_errors,
    threshold_power,
)
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables


def point_table(job: Job) -> pd.DataFrame:
    """A point at which any run filled in is left out."""
    points = pd.DataFrame(
        {"n": p["n"], "threshold": p["threshold"], "realizations": len(p.records)}
        | {"degree": degrees.mean(), "scatter": degrees.std(ddof=1)}
        | columns("reach", mean(p.column("reach")))
        for p in ensembles(job, "sparse")
        if (degrees := 2 * p.column("links") / p["n"]).max() < p["n"] / 4
    )
    return points.assign(degree_error=pooled_errors(points))


def main(job: Job) -> None:
    points = point_table(job)
    table, gamma = limits(points)
    highest = job.params["highest_sparse_threshold"]
    low = table[table["threshold"] <= highest]
    curve, largest = smooth_limit(low), points.sort_values("n").groupby("threshold").last()
    runs, critical = read_table(job, "ext2_runaway"), read_table(job, "ext2_critical").dropna()
    runs["limit"] = np.exp(curve(np.log(runs["threshold"])))
    known = critical[critical["complete"]]
    predictions = [
        {"n": n}
        | columns("predicted", predicted_critical(low, known, n))
        | columns("line", straight_line(known, n))
        for n in job.params["predicted"]
    ]
    largest = largest[largest.index <= highest]
    summary: dict[str, Estimate] = {
        "excess_power": gamma,
        **threshold_power(low),
        "reach_power": slope(np.log(largest["degree"]), np.log(largest["reach"])),
    } | collapse(runs[runs["complete"]])
    larger = (
        collapse(runs[runs["complete"] & (runs["n"] > known["n"].min())]) if len(known) > 2 else {}
    )
    summary |= {f"{name}_without_smallest": value for name, value in larger.items()}
    poles = divergence(low["threshold"].to_numpy(), low["limit"].to_numpy())
    summary |= {name: (value, np.nan) for name, value in poles.items()}
    write_tables(
        job,
        points=points.merge(table),
        limits=table.assign(smooth=np.exp(curve(np.log(table["threshold"])))),
        collapse=runs,
        predicted=predictions,
        summary=[{"quantity": name} | columns("value", value) for name, value in summary.items()],
    )


if __name__ == "__main__":
    run_job(main)
