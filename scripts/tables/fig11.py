"""Final clique sizes at R = inf, from the master equation and from simulation."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.constants import constant_table, worst_ratio
from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.estimators.sizes import count_matrix
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.solutions import read_solution
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    (point,) = ensembles(job, "cliques")
    theory = read_solution(job)
    times, late, final = theory["late_times"], theory["late"], theory["final"]
    sizes, counts = count_matrix(point.records)
    simulated = pd.DataFrame({"size": sizes} | columns("simulated", mean(counts / point["n"])))
    table = pd.DataFrame({"size": range(3, len(final)), "theory": final[3:]}).merge(
        simulated, how="left"
    )

    tails, small = [], job.params["small_clique_windows"]
    for low, high in (*job.params["windows"], *small):
        gradient, intercept = np.polyfit(np.arange(low, high + 1), np.log(final[low : high + 1]), 1)
        tails.append(
            {
                "low": low,
                "high": high,
                "small": [low, high] in small,
                "scale": -1 / gradient,
                "scale_error": 0.0,
                "amplitude": np.exp(intercept),
            }
        )

    dimers = late[:, 2] * np.exp(2 * times)
    solved = {
        "clusters": final.sum(),
        "monomer_amplitude": late[1, 1] * np.exp(times[1]),
        "dimer_amplitude": (dimers[1] - dimers[0]) / (times[1] - times[0]),
        "clique_scale": theory["scale"],
        "second_moment": theory["second_moment"],
    }
    densities = counts / point["n"]
    smallest, largest = job.params["compared_cliques"]
    compared = np.arange(smallest, largest + 1)
    measured = {
        "simulated_clusters": mean(densities.sum(axis=1)),
        "simulated_cliques": worst_ratio(densities @ (sizes[:, None] == compared), final[compared]),
        "clique_moment": mean(densities @ sizes**2 / theory["second_moment"]),
    }
    write_tables(
        job,
        sizes=table.assign(n=point["n"]),
        tails=tails,
        constants=constant_table(point, solved, {}, measured),
        digits=11,
    )


if __name__ == "__main__":
    run_job(main)
