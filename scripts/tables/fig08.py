"""The gelation time and the critical rate, from simulation and from the M_2 equation."""

from typing import Any

import numpy as np
import pandas as pd

from estimators.critical_rate import combined, final_largest, final_moment, vanishing_rate
from estimators.divergence import steepening
from estimators.errors import columns, mean
from estimators.gelation import gels, simulated_time
from jobs.cached import Ensemble, ensembles
from jobs.job import Job
from jobs.solutions import read_solution
from jobs.tables import write_tables


def time_table(job: Job, histories: list[Ensemble], semi_analytic: np.ndarray) -> pd.DataFrame:
    """The smaller sizes show that N does not move the simulated time."""
    theory = {p["rate"]: (p, time) for p, time in zip(histories, semi_analytic, strict=True)}
    rows = []
    for point in ensembles(job, "moments"):
        history, predicted = theory[point["rate"]]
        time = simulated_time(job, point) if gels(history) else (np.nan, np.nan)
        ratio = predicted[0] / time[0]
        ratio_error = ratio * np.hypot(predicted[1] / predicted[0], time[1] / time[0])
        rows.append(
            {"n": point["n"], "rate": point["rate"], "realizations": len(point.records)}
            | columns("simulated", time)
            | columns("semi_analytic", predicted)
            | columns("ratio", (ratio, ratio_error))
        )
    return pd.DataFrame(rows)


def main(job: Job) -> None:
    histories, above, theory = (
        ensembles(job, "histories"),
        ensembles(job, "above"),
        read_solution(job),
    )
    times = time_table(job, histories, theory["times"])
    gelled = [point for point in histories if gels(point)]
    gel = {
        p["rate"]: final_largest(p) / p["n"] for p in gelled if 2 * p["rate"] > gelled[-1]["rate"]
    }
    moment = {point["rate"]: final_moment(point) for point in above}
    sides = {
        "gel fraction": vanishing_rate(job, gel, 1),
        "final M_2": vanishing_rate(job, moment, -1),
    }
    rate = combined(*sides.values())
    rates = sides | {"simulated": rate, "semi-analytic": theory["critical_rates"][0]}
    head = {
        "n": min(point["n"] for point in histories + above),
        "realizations": min(len(point.records) for point in histories + above),
    }
    final: list[dict[str, Any]] = [
        {"method": method, "rate": r} | columns("value", mean(runs))
        for method, side in zip(sides, (gel, moment), strict=True)
        for r, runs in side.items()
    ]
    largest = times[times["n"] == times["n"].max()]
    curve = largest[["rate", "simulated", "simulated_error"]]
    write_tables(
        job,
        times=times,
        final=final,
        critical=[
            {"method": name} | head | columns("rate", value) for name, value in rates.items()
        ],
        variants=[
            {"variant": name} | columns("rate", value)
            for name, value in zip(theory["variants"], theory["critical_rates"], strict=True)
        ],
        divergence=[head | columns("power", steepening(job, curve, rate))],
    )
