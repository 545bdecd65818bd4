"""The scale s* of the runs that stay sparse, as F passes through F_c."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.divergence import excess_over_power
from acquaintance_pipeline.estimators.errors import columns
from acquaintance_pipeline.estimators.sizes import tail_scale
from acquaintance_pipeline.jobs.batch import histogram
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables


def crossover_rows(job: Job, point: Ensemble) -> list[dict[str, Any]]:
    rows = []
    for index, threshold in enumerate(point["thresholds"]):
        sparse = [sizes for record in point.records if len(sizes := record["sizes"][index])]
        scale = tail_scale(job, [histogram(sizes) for sizes in sparse], job.params["quantile"])
        head = {"n": point["n"], "threshold": threshold, "realizations": len(point.records)}
        rows.append(head | {"sparse": len(sparse)} | columns("scale", scale))
    return rows


def main(job: Job) -> None:
    (point,), sizes = ensembles(job, "crossover"), read_table(job, "fig03_critical")
    crossover = pd.DataFrame(crossover_rows(job, point))
    critical, error = (
        np.interp(np.log(point["n"]), np.log(sizes["n"]), sizes[key], np.nan, np.nan)
        for key in ("critical", "critical_error")
    )
    curve = crossover[["threshold", "scale", "scale_error"]]
    excess = excess_over_power(job, curve, critical, job.params["community_divergence_points"])
    tested = crossover[crossover["threshold"] <= critical].tail(1)
    row = {"n": point["n"], "threshold": tested["threshold"].max()}
    row |= {"realizations": tested["sparse"].sum()}
    row |= columns("critical", (critical, error)) | columns("excess", excess)
    write_tables(job, crossover=crossover, divergence=[row])


if __name__ == "__main__":
    run_job(main)
