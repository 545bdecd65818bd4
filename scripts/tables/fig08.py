"""The gelation time and the critical rate, from simulation and from the M_2 equation."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.critical_rate import (
    combined,
    final_moment,
    moment_rate,
    tail_masses,
    tail_rate,
    tail_ratio,
)
from acquaintance_pipeline.estimators.errors import bootstrap, columns, mean, ratio
from acquaintance_pipeline.estimators.gelation import gels, simulated_time
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.solutions import read_solution
from acquaintance_pipeline.jobs.tables import write_tables


def time_table(job: Job, histories: list[Ensemble], semi_analytic: np.ndarray) -> pd.DataFrame:
    """The smaller sizes show that N does not move the simulated time."""
    theory = {p["rate"]: (p, time) for p, time in zip(histories, semi_analytic, strict=True)}
    rows, windows = [], job.params["gelation_windows"]
    for point in ensembles(job, "moments"):
        history, predicted = theory[point["rate"]]
        time = simulated_time(job, point, windows) if gels(history) else (np.nan, np.nan)
        rows.append(
            {"n": point["n"], "rate": point["rate"], "realizations": len(point.records)}
            | columns("simulated", time)
            | columns("semi_analytic", predicted)
            | columns("ratio", ratio(predicted, time))
        )
    return pd.DataFrame(rows)


def main(job: Job) -> None:
    histories, near, above = (ensembles(job, role) for role in ("histories", "near", "above"))
    theory, windows = read_solution(job), job.params["windows"]
    times = time_table(job, histories, theory["times"])
    moments = {point["rate"]: final_moment(point) for point in above}
    sides = {"final tail": tail_rate(job, near, windows), "final M_2": moment_rate(job, moments)}
    rate = combined(*sides.values())
    rates = sides | {"simulated": rate, "semi-analytic": theory["critical_rates"][0]}
    head = {
        "n": min(point["n"] for point in histories + near + above),
        "realizations": min(len(point.records) for point in histories + near + above),
    }
    final = [
        ("final tail", p["rate"], bootstrap(job, tail_ratio, tail_masses(p, windows[0])))
        for p in near
    ]
    final += [("final M_2", rate, mean(runs)) for rate, runs in moments.items()]
    weights = {name: error**-2.0 for name, (_, error) in sides.items()}
    shares = {name: weight / sum(weights.values()) for name, weight in weights.items()}
    write_tables(
        job,
        times=times,
        final=[{"method": name, "rate": at} | columns("value", value) for name, at, value in final],
        critical=[
            {"method": name} | head | columns("rate", value) | {"weight": shares.get(name)}
            for name, value in rates.items()
        ],
        variants=[
            {"variant": name} | columns("rate", value)
            for name, value in zip(theory["variants"], theory["critical_rates"], strict=True)
        ],
    )


if __name__ == "__main__":
    run_job(main)
