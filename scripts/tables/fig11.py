"""Final clique sizes at R = inf, from the master equation and from simulation."""

import numpy as np
import pandas as pd

from estimators.errors import columns, mean
from estimators.sizes import count_matrix
from jobs.cached import ensembles
from jobs.job import Job
from jobs.solutions import read_solution
from jobs.tables import write_tables


def main(job: Job) -> None:
    (point,) = ensembles(job, "cliques")
    theory = read_solution(job)
    times, late, final = theory["late_times"], theory["late"], theory["final"]
    sizes, counts = count_matrix(point.records)
    simulated = pd.DataFrame({"size": sizes} | columns("simulated", mean(counts / point["n"])))
    table = pd.DataFrame({"size": range(3, len(final)), "theory": final[3:]}).merge(
        simulated, how="left"
    )

    tails = []
    for low, high in job.params["windows"]:
        gradient, intercept = np.polyfit(np.arange(low, high + 1), np.log(final[low : high + 1]), 1)
        tails.append(
            {
                "low": low,
                "high": high,
                "scale": -1 / gradient,
                "scale_error": 0.0,
                "amplitude": np.exp(intercept),
            }
        )

    monomers = [density[1] * np.exp(t) for t, density in zip(times, late, strict=True)]
    dimers = [density[2] * np.exp(2 * t) for t, density in zip(times, late, strict=True)]
    dimer_slope = (dimers[1] - dimers[0]) / (times[1] - times[0])
    constants = [  # each error is the residual of an identity that the exact solution obeys
        ("clusters", final.sum(), abs(final @ np.arange(len(final)) - 1) + 1e-12),
        ("simulated_clusters", *mean(counts.sum(axis=1) / point["n"])),
        ("monomer_amplitude", monomers[1], abs(monomers[1] - monomers[0])),
        ("dimer_amplitude", dimer_slope, abs(dimer_slope - monomers[1] ** 2)),
    ]
    write_tables(
        job,
        sizes=table.assign(n=point["n"]),
        tails=tails,
        constants=pd.DataFrame(constants, columns=["quantity", "value", "value_error"]),
        digits=13,
    )
