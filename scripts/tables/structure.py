"""The fringe, and whether clusters and communities are cliques."""

from support.cached import ensembles
from support.errors import columns, mean
from support.job import Job, run
from support.tables import write_tables


def main(job: Job) -> None:
    rows = []
    for point in ensembles(job, "structure"):
        row = {"n": point["n"], "threshold": point["threshold"], "realizations": len(point.records)}
        row["dense"] = point["threshold"] == job.params["block"]["dense_threshold"]
        for key in point.records[0]:
            row |= columns(key, mean(point.column(key)))
        rows.append(row)
    write_tables(job, rows)


run(main)
