"""How far each model misses each measure of the schools.

A model's `bias` is its mean minus the school's value, and its `miss` is the size of that bias. For
counts and lengths both are taken between logarithms, so that 0.1 is about 10%.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import Estimate, columns, mean
from acquaintance_pipeline.estimators.misses import bias, constant_guess, summary
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.jobs.tables import read_table, write_tables

Row = dict[str, Any]
_RIVAL, _STRONGER_RIVAL = "geometric", "geometric+degree"


def measure_row(measure: str, role: str, estimate: Estimate, school: pd.Series) -> Row:
    data = school[measure], school.get(f"{measure}_error", 0.0)
    return (
        {"measure": measure, "role": role}
        | columns("data", data)
        | columns("mean", estimate)
        | columns("bias", bias(measure, estimate, data))
    )


def model_rows(record: Record, school: pd.Series) -> Iterator[Row]:
    for measure, role in record["roles"].items():
        runs = np.array(record["runs"][measure], float)
        yield measure_row(measure, role, mean(runs[np.isfinite(runs)]), school)


def constant_rows(measures: Iterable[str], school: pd.Series, known: pd.DataFrame) -> Iterator[Row]:
    """A baseline with no model, which guesses for every school what the `known` ones have."""
    for measure in measures:
        guess = constant_guess(measure, known[measure])
        yield measure_row(measure, "predicted", (guess, 0.0), school)


def drift_rows(job: Job) -> Iterator[Row]:
    for point in ensembles(job, "drift"):
        for sweeps, values in zip(point["sweeps"], point.column("clustering").T, strict=True):
            head = {"school": point["name"], "sweeps": sweeps, "realizations": len(values)}
            yield head | columns("clustering", mean(values))


def summary_rows(job: Job, schools: pd.DataFrame) -> Iterator[Row]:
    """Sum up several groups of schools, each against the strongest rival that all of them have."""
    others, big = ~schools["development"], schools["nodes"] > job.params["big_school"]
    tuned = schools[(schools["model"] == _RIVAL) & (schools["role"] == "tuned")]
    missed = tuned.loc[~(tuned["bias"].abs() <= job.params["well_tuned"]), "school"]
    stronger = schools[others & (schools["model"] == _STRONGER_RIVAL)]
    small = stronger.sort_values("nodes")["school"].unique()
    seen = job.params["seen"]
    groups = {
        "others": (others, _RIVAL),
        "big others": (others & big, _RIVAL),
        "development": (~others, _RIVAL),
        "rival matched": (others & ~schools["school"].isin(missed), _RIVAL),
        "small others": (schools["school"].isin(small), _STRONGER_RIVAL),
        "small others, seen": (schools["school"].isin(small[:seen]), _STRONGER_RIVAL),
        "small others, unseen": (schools["school"].isin(small[seen:]), _STRONGER_RIVAL),
    }
    for group, (chosen, rival) in groups.items():
        for row in summary(schools[chosen], job.params["close_within"], rival):
            yield {"group": group} | row | {"rival": rival}


def main(job: Job) -> None:
    shipped = read_table(job, "facebook_schools").merge(read_table(job, "facebook_measures"))
    shipped = shipped.set_index("school")
    development = shipped[shipped.index.isin(job.params["development"])]
    rows, parameters = [], []
    for role in ("same_degrees", "soft_cutoff", "coordinate"):
        for point in ensembles(job, role):
            name, school = point["name"], shipped.loc[point["name"]]
            for model, record in point.records[0].items():
                head = {"school": name, "nodes": int(school["nodes"]), "model": model}
                head["development"] = name in development.index
                rows += [head | row for row in model_rows(record, school)]
                counts = {"runs": len(record["sizes"]), "failed": record["failed"]}
                parameters.append(head | counts | (record["parameters"] or {}))
            if role == "same_degrees" and len(development):
                guesses = constant_rows(record["roles"], school, development)
                rows += [head | {"model": "constant"} | row for row in guesses]

    schools = pd.DataFrame(rows)
    write_tables(
        job,
        schools=schools,
        parameters=parameters,
        summary=summary_rows(job, schools),
        drift=drift_rows(job),
    )


if __name__ == "__main__":
    run_job(main)
