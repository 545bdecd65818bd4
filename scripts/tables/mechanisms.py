"""How far each model misses each measure of the schools.

A model's `bias` is its mean minus the school's value, and its `miss` is the size of that bias. For
counts and lengths both are taken between logarithms, so that 0.1 is about 10%.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.estimators.misses import bias, summary
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.jobs.tables import read_table, write_tables

_WELL_TUNED = 0.01  # the most by which the rival misses C and Q in the group "rival matched"


def measure_rows(record: Record, school: pd.Series) -> Iterator[dict[str, Any]]:
    for measure, role in record["roles"].items():
        runs = np.array(record["runs"][measure], float)
        estimate = mean(runs[np.isfinite(runs)])
        data = school[measure], school.get(f"{measure}_error", 0.0)
        yield (
            {"measure": measure, "role": role}
            | columns("data", data)
            | columns("mean", estimate)
            | columns("bias", bias(measure, estimate, data))
        )


def main(job: Job) -> None:
    shipped = read_table(job, "facebook_schools").merge(read_table(job, "facebook_measures"))
    shipped = shipped.set_index("school")
    rows, parameters = [], []
    for point in ensembles(job, "same_degrees") + ensembles(job, "soft_cutoff"):
        name, school = point["name"], shipped.loc[point["name"]]
        for model, record in point.records[0].items():
            head = {"school": name, "nodes": int(school["nodes"]), "model": model}
            head["development"] = name in job.params["development"]
            rows += [head | row for row in measure_rows(record, school)]
            counts = {"runs": len(record["sizes"]), "failed": record["failed"]}
            parameters.append(head | counts | (record["parameters"] or {}))

    schools = pd.DataFrame(rows)
    others, big = ~schools["development"], schools["nodes"] > job.params["big_school"]
    groups = {"others": others, "big others": others & big, "development": ~others}
    tuned = schools[(schools["model"] == "geometric") & (schools["role"] == "tuned")]
    missed = tuned.loc[~(tuned["bias"].abs() <= _WELL_TUNED), "school"]
    groups["rival matched"] = others & ~schools["school"].isin(missed)
    sums = [
        {"group": group} | row
        for group, chosen in groups.items()
        for row in summary(schools[chosen], job.params["close_within"], rival="geometric")
    ]
    write_tables(job, schools=schools, parameters=parameters, summary=sums)


if __name__ == "__main__":
    run_job(main)
