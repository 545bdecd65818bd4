"""The sum of squared cluster sizes over time, until a gel dominates it or the run ends."""

import numpy as np

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate_course import rate_course
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.times import TIMES

_DOMINATES = 0.95


def realize(job: Job, seed: Seed, n: int, rate: float) -> Record:
    course = rate_course(
        n, rate, seed, TIMES[-1], lambda now: now.largest**2 > _DOMINATES * now.squares
    )
    times = TIMES[: np.searchsorted(TIMES, course.direct_times[-1]) + 1]
    clusters, rows = Clusters(n), []
    for time in times:
        clusters.catch_up(links := course.links_by(time))
        rows.append((len(links), clusters.squares, clusters.largest))
    links, squares, largest = np.array(rows).T
    return {"times": times.round(4), "links": links, "squares": squares, "largest": largest}


if __name__ == "__main__":
    run_job(in_batches(realize))
