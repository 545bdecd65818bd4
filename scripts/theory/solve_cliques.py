"""The master equation at R = inf: the clique densities at two late times, and at the end."""

import numpy as np

from acquaintance.theory.cliques import clique_densities
from jobs.job import Job
from jobs.solutions import write_solution

_LATE = (30.0, 31.0)  # corrections to the asymptotes are of order exp(-t)


def main(job: Job) -> None:
    *late, final = clique_densities([*_LATE, np.inf])
    write_solution(job, late_times=_LATE, late=late, final=final)
