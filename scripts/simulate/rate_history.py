"""One run of the rate model: its course over time, and its final cluster sizes."""

import numpy as np

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate_course import rate_course
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.batch import histogram, in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.times import TIMES

_MAX_DEGREE = 30


def realize(job: Job, seed: Seed, n: int, rate: float) -> Record:
    course = rate_course(n, rate, seed, TIMES[-1])
    end_time = min(course.active_until.max(), TIMES[-1])
    times = TIMES[: np.searchsorted(TIMES, end_time) + 1]
    clusters, rows = Clusters(n), []
    for time in times:
        clusters.catch_up(course.links_by(time))
        rows.append((clusters.largest, clusters.squares - clusters.largest**2))
    largest, other_squares = np.array(rows).T
    record = {
        "times": times.round(4),
        "leaves": course.leaves(times),
        "largest": largest,
        "end_time": end_time,
        # M_2 without the largest cluster peaks when the gel forms.
        "left_of_peak": other_squares[-1] / other_squares.max(),
        "final_sizes": histogram(clusters.sizes()),
    }
    if rate == 0:  # the direct links are then all there are
        degrees = np.minimum(np.bincount(course.direct_links.ravel(), minlength=n), _MAX_DEGREE)
        record["degrees"] = np.bincount(degrees, minlength=_MAX_DEGREE + 1)
    return record


if __name__ == "__main__":
    run_job(in_batches(realize))
