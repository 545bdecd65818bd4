"""The scale s* against N at a fixed F, and the power of N with which it grows."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns, mean, slope
from acquaintance_pipeline.estimators.sizes import tail_scale
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    (point,), tables = ensembles(job, "networks"), []
    by_size = list(zip(*(record["networks"] for record in point.records), strict=True))
    for resolution in ("usual", "rescaled"):
        table = pd.DataFrame(
            {"resolution": resolution, "n": n, "threshold": point["threshold"]}
            | {"realizations": len(runs)}
            | columns("degree", mean([run["degree"] for run in runs]))
            | columns(
                "scale", tail_scale(job, [run[resolution] for run in runs], job.params["quantile"])
            )
            for n, runs in zip(point["sizes"], by_size, strict=True)
        )
        errors = table["scale_error"] / table["scale"]
        power = slope(np.log(table["n"]), np.log(table["scale"]), errors)
        tables.append(table.assign(**columns("power", power)))
    write_tables(job, resolution=pd.concat(tables))


if __name__ == "__main__":
    run_job(main)
