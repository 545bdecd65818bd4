"""Active nodes against cluster size: the power that they follow, and a line with an offset."""

from acquaintance_pipeline.estimators.activity import active_by_size, activity, growth
from acquaintance_pipeline.estimators.errors import columns
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    (point,) = ensembles(job, "clusters")
    sizes, clusters, active = activity(point, 0)
    head = {
        "n": point["n"],
        "rate": point["rate"],
        "time": point["times"][0],
        "realizations": len(clusters),
    }
    fits = []
    for start in job.params["active_starts"]:
        fits.append(head | {"low": start, "high": sizes.max()})
        for name, estimate in growth(job, sizes, clusters, active, start).items():
            fits[-1] |= columns(name, estimate)
    write_tables(job, active=active_by_size(sizes, clusters, active).assign(**head), fit=fits)


if __name__ == "__main__":
    run_job(main)
