"""The fringe, and whether clusters and communities are cliques."""

from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    rows = []
    for point in ensembles(job, "structure"):
        row = {"n": point["n"], "threshold": point["threshold"], "realizations": len(point.records)}
        row["dense"] = point["threshold"] == job.params["dense_threshold"]
        for key in point.records[0]:
            row |= columns(key, mean(point.column(key)))
        rows.append(row | {"without_fringe": (point.column("fringe") == 0).sum()})
    write_tables(job, structure=rows)


if __name__ == "__main__":
    run_job(main)
