"""One run of the rate model: its course over time, and its cluster sizes at two moments."""

import numpy as np

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate_course import rate_course
from acquaintance.seeds import Seed
from jobs.batch import histogram, in_batches
from jobs.job import Job
from jobs.stored import Record
from records.times import TIMES

_MAX_DEGREE = 30


def realize(job: Job, seed: Seed, n: int, rate: float) -> Record:
    course = rate_course(n, rate, seed, TIMES[-1])
    end_time = min(course.active_until.max(), TIMES[-1])
    times = TIMES[: np.searchsorted(TIMES, end_time) + 1]
    clusters, at_peak, rows = Clusters(n), Clusters(n), []
    for time in times:
        clusters.catch_up(course.links_by(time))
        rows.append((clusters.largest, clusters.squares - clusters.largest**2))
    largest, other_squares = np.array(rows).T
    peak = other_squares.argmax()
    at_peak.catch_up(course.links_by(times[peak]))
    record = {
        "times": times.round(4),
        "leaves": course.leaves(times),
        "largest": largest,
        "end_time": end_time,
        # M_2 without the largest cluster peaks when the gel forms.
        "peak_time": times[peak],
        "left_of_peak": other_squares[-1] / other_squares[peak],
        "peak_sizes": histogram(at_peak.sizes()),
        "final_sizes": histogram(clusters.sizes()),
    }
    if rate == 0:  # the direct links are then all there are
        degrees = np.minimum(np.bincount(course.direct_links.ravel(), minlength=n), _MAX_DEGREE)
        record["degrees"] = np.bincount(degrees, minlength=_MAX_DEGREE + 1)
    return record


main = in_batches(realize)
