"""The constants of R = 0, from the equations and from simulation."""

import numpy as np
import pandas as pd
from scipy.stats import poisson

from acquaintance.theory.degrees import alpha, degree_densities, final_degree_densities
from support.cached import ensembles
from support.errors import mean
from support.job import Job, run
from support.tables import write_tables

_DEGREES = (75, 150)
_EARLY, _LATE = 1e-4, 30.0


def main(job: Job) -> None:
    point = max(ensembles(job, "histories"), key=lambda point: point["n"])
    n, constant = point["n"], alpha()
    exact = final_degree_densities(_DEGREES[-1])
    early, late, final = degree_densities([_EARLY, _LATE, np.inf], 40)
    integrated_mean = final @ np.arange(len(final))
    half, full = (exact[k] / poisson.pmf(k, constant) for k in _DEGREES)
    degrees = point.column("degrees") / n
    rows = [  # an exact value's error is its gap from the integrated equations
        ("alpha", constant, abs(constant - integrated_mean / 2)),
        ("degree_two", exact[2], abs(exact[2] - final[2])),
        ("mean_degree", 2 * constant, abs(2 * constant - integrated_mean)),
        ("poisson_ratio", 2 * full - half, abs(full - half) / 2),  # extrapolated in 1 / k
        ("isolated_amplitude", late[0] * np.exp(_LATE + constant), _LATE * np.exp(-_LATE)),
        ("early_degree_two", early[2] / _EARLY**2, 10 * _EARLY),
        ("simulated_degree_two", *mean(degrees[:, 2])),
        ("simulated_mean_degree", *mean(degrees @ np.arange(degrees.shape[1]))),
        ("completion_ratio", *mean(point.column("end_time") / (np.log(n) + np.log(np.log(n))))),
    ]
    write_tables(
        job, pd.DataFrame(rows, columns=["quantity", "value", "value_error"]).assign(n=n), digits=13
    )


run(main)
