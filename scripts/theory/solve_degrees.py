"""The degree equations at R = 0, solved exactly and by integration, and the gelation time."""

import numpy as np

from acquaintance.theory.degrees import alpha, degree_densities, final_degree_densities
from acquaintance.theory.gelation import exact_gelation_time
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.solutions import write_solution

_EARLY, _LATE = 1e-4, (35.0, 36.0)  # corrections to the asymptotes are of order t exp(-t)


def main(job: Job) -> None:
    times = [_EARLY, *_LATE, np.inf]
    write_solution(
        job,
        alpha=alpha(),
        gelation_time=exact_gelation_time(),
        exact=final_degree_densities(150),
        times=times,
        integrated=degree_densities(times, 40),
    )


if __name__ == "__main__":
    run_job(main)
