"""Figure 2's shape, F_c, and figure 12's C and Q, under each reading of the linking rule."""

import numpy as np

from acquaintance_pipeline.estimators.errors import bootstrap, columns, mean
from acquaintance_pipeline.estimators.transition import transition_tables
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def with_readings(job: Job) -> dict[str, list[Ensemble]]:
    """The ensembles of the three criteria, and those of the other readings in the same form."""
    found = {role: ensembles(job, role) for role in ("measures", "shapes", "degrees")}
    for point in ensembles(job, "readings"):
        name, runs = {"criterion": "m{:+} over d{:+}".format(*point["reading"])}, point.records
        found["measures"].append(Ensemble(name | point["example"], [r["example"] for r in runs]))
        for i, threshold in enumerate(point["small"]["thresholds"]):
            place = name | {"n": point["small"]["n"], "threshold": threshold}
            found["shapes"].append(Ensemble(place, [s for run in runs for s in run["shapes"][i]]))
        for i, threshold in enumerate(point["transition"]["thresholds"]):
            place = name | {"n": point["transition"]["n"], "threshold": threshold}
            found["degrees"].append(Ensemble(place, [{"links": run["links"][i]} for run in runs]))
    return found


def main(job: Job) -> None:
    measures, points = [], with_readings(job)
    for point in points["measures"]:
        reached = np.isfinite(point.column("clustering"))
        row = {key: point[key] for key in ("criterion", "cutoff", "threshold")}
        row |= {"realizations": len(reached), "reached": reached.sum()}
        for key in ("clustering", "modularity"):
            row |= columns(key, mean(point.column(key)[reached]))
        measures.append(row)
    shapes = []
    for point in points["shapes"]:
        row = {key: point[key] for key in ("criterion", "n", "threshold")}
        row["realizations"] = len(point.records)
        for key in point.records[0]:
            row |= columns(key, bootstrap(job, np.median, point.column(key)))
        shapes.append(row)
    degree, critical = transition_tables(job, points["degrees"])
    write_tables(job, degree=degree, critical=critical, measures=measures, shape=shapes)


if __name__ == "__main__":
    run_job(main)
