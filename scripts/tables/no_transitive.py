"""The constants of R = 0, from the equations and from simulation."""

import numpy as np
import pandas as pd
from scipy.stats import poisson

from estimators.errors import mean
from jobs.cached import ensembles
from jobs.job import Job
from jobs.solutions import read_solution
from jobs.tables import write_tables

_DEGREES = (75, 150)


def main(job: Job) -> None:
    point = max(ensembles(job, "histories"), key=lambda point: point["n"])
    n, theory = point["n"], read_solution(job)
    constant, exact = theory["alpha"], theory["exact"]
    (early_time, late_time, _), (early, late, final) = theory["times"], theory["integrated"]
    integrated_mean = final @ np.arange(len(final))
    half, full = (exact[k] / poisson.pmf(k, constant) for k in _DEGREES)
    degrees = point.column("degrees") / n
    rows = [  # an exact value's error is its gap from the integrated equations
        ("alpha", constant, abs(constant - integrated_mean / 2)),
        ("degree_two", exact[2], abs(exact[2] - final[2])),
        ("mean_degree", 2 * constant, abs(2 * constant - integrated_mean)),
        ("poisson_ratio", 2 * full - half, abs(full - half) / 2),  # extrapolated in 1 / k
        (
            "isolated_amplitude",
            late[0] * np.exp(late_time + constant),
            late_time * np.exp(-late_time),
        ),
        ("early_degree_two", early[2] / early_time**2, 10 * early_time),
        ("simulated_degree_two", *mean(degrees[:, 2])),
        ("simulated_mean_degree", *mean(degrees @ np.arange(degrees.shape[1]))),
        ("completion_ratio", *mean(point.column("end_time") / (np.log(n) + np.log(np.log(n))))),
    ]
    write_tables(
        job,
        constants=pd.DataFrame(rows, columns=["quantity", "value", "value_error"]).assign(n=n),
        digits=13,
    )
