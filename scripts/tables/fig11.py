"""Final clique sizes at R = inf, from the master equation and from simulation."""

import numpy as np
import pandas as pd

from acquaintance.theory.cliques import clique_densities
from support.cached import ensembles
from support.errors import columns, mean
from support.job import Job, run
from support.sizes import count_matrix
from support.tables import write_tables

_LATE = (30.0, 31.0)  # corrections to the asymptotes are of order exp(-t)


def main(job: Job) -> None:
    (point,) = ensembles(job, "cliques")
    *late, final = clique_densities([*_LATE, np.inf])
    sizes, counts = count_matrix(point.records)
    simulated = pd.DataFrame({"size": sizes} | columns("simulated", mean(counts / point["n"])))
    table = pd.DataFrame({"size": range(3, len(final)), "theory": final[3:]}).merge(
        simulated, how="left"
    )

    tails = []
    for low, high in job.params["block"]["windows"]:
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

    monomers = [density[1] * np.exp(t) for t, density in zip(_LATE, late, strict=True)]
    dimers = [density[2] * np.exp(2 * t) for t, density in zip(_LATE, late, strict=True)]
    dimer_slope = (dimers[1] - dimers[0]) / (_LATE[1] - _LATE[0])
    constants = [  # each error is the residual of an identity that the exact solution obeys
        ("clusters", final.sum(), abs(final @ np.arange(len(final)) - 1) + 1e-12),
        ("simulated_clusters", *mean(counts.sum(axis=1) / point["n"])),
        ("monomer_amplitude", monomers[1], abs(monomers[1] - monomers[0])),
        ("dimer_amplitude", dimer_slope, abs(dimer_slope - monomers[1] ** 2)),
    ]
    write_tables(
        job,
        table.assign(n=point["n"]),
        tails,
        pd.DataFrame(constants, columns=["quantity", "value", "value_error"]),
        digits=13,
    )


run(main)
