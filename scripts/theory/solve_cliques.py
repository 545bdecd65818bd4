"""The master equation at R = inf: the late and final clique densities, s*, and the final M_2."""

import numpy as np
from scipy.integrate import simpson

from acquaintance.theory.cliques import clique_densities, clique_scale
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.solutions import write_solution

_LATE = (30.0, 31.0)  # corrections to the asymptotes are of order exp(-t)


def main(job: Job) -> None:
    *late, final = clique_densities([*_LATE, np.inf])
    early = clique_densities(times := np.linspace(0, _LATE[0], 3001), 2)
    moment = np.exp(simpson(2 * early[:, 1] + 8 * early[:, 2], x=times))  # the paper's equation
    write_solution(
        job, late_times=_LATE, late=late, final=final, second_moment=moment, scale=clique_scale()
    )


if __name__ == "__main__":
    run_job(main)
