"""The number of clusters of each size, and of active nodes in them, at given times."""

import numpy as np

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate_course import rate_course
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import histogram, in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(job: Job, seed: Seed, n: int, rate: float, times: list[float]) -> Record:
    course, clusters = rate_course(n, rate, seed, times[-1]), Clusters(n)
    moments = []
    for time in times:
        clusters.catch_up(course.links_by(time))
        sizes = histogram(clusters.sizes())
        active = np.bincount(clusters.size_by_node(), course.active_until > time)
        moments.append(sizes | {"active": active[sizes["values"]].astype(int)})
    return {"moments": moments}


if __name__ == "__main__":
    run_job(in_batches(realize))
