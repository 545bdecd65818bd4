"""The constants of R = 0, from the equations and from simulation."""

import numpy as np
from scipy.stats import poisson

from acquaintance_pipeline.estimators.constants import constant_table, worst_ratio
from acquaintance_pipeline.estimators.errors import mean
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.solutions import read_solution
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    (point,), theory = ensembles(job, "histories"), read_solution(job)
    n, alpha, exact = point["n"], theory["alpha"], theory["exact"]
    times, (early, late, later, _) = theory["times"], theory["integrated"]
    far, (lowest, highest) = job.params["poisson_degree"], job.params["compared_degrees"]
    half, full = (exact[k] / poisson.pmf(k, alpha) for k in (far // 2, far))
    compared = slice(lowest, highest + 1)
    leaves = np.array([late[1], later[1]]) * np.exp(times[1:3] + alpha)
    degrees = point.column("degrees") / n
    solved = {
        "alpha": alpha,
        "degree_two": exact[2],
        "mean_degree": 2 * alpha,
        "gelation_time": theory["gelation_time"],
        "isolated_amplitude": late[0] * np.exp(times[1] + alpha),
        "leaf_amplitude": (leaves[1] - leaves[0]) / (times[2] - times[1]),
    }
    extrapolated = {
        "poisson_ratio": (2 * full - half, abs(full - half) / 2),  # in 1 / k
        "early_degree_two": (early[2] / times[0] ** 2, 10 * times[0]),
    }
    simulated = {
        "simulated_degree_two": mean(degrees[:, 2]),
        "simulated_mean_degree": mean(degrees @ np.arange(degrees.shape[1])),
        "simulated_degrees": worst_ratio(degrees[:, compared], exact[compared]),
        "completion_ratio": mean(point.column("end_time") / (np.log(n) + np.log(np.log(n)))),
    }
    write_tables(job, constants=constant_table(point, solved, extrapolated, simulated), digits=11)


if __name__ == "__main__":
    run_job(main)
