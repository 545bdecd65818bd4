"""The share of active agents that drives M_2 near R_c, and t_g against the distance to R_c."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.activity import activity
from acquaintance_pipeline.estimators.divergence import active_share, logarithmic_fit, share_decay
from acquaintance_pipeline.estimators.errors import bootstrap, columns
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables


def cluster_sums(point: Ensemble) -> np.ndarray:
    """For each run and time, the sums of s u and of s^2 over the clusters, per agent."""
    moments = (activity(point, moment) for moment in range(len(point["times"])))
    sums = [[active @ sizes, clusters @ sizes**2] for sizes, clusters, active in moments]
    return np.transpose(sums, (2, 0, 1)) / point["n"]


def logarithm_rows(times: pd.DataFrame, critical: float, points: int) -> list[dict[str, Any]]:
    """The two distances differ by a constant factor near R_c, but not where t_g can be measured."""
    usable = (times["n"] == times["n"].max()) & (times["simulated_error"] > 0)
    near = times[usable & times["rate"].between(0, critical, "neither")].nlargest(points, "rate")
    distances = {"difference": critical - near["rate"], "ratio": critical / near["rate"] - 1}
    return [
        {"distance": name, "critical": critical}
        | {"lowest_rate": near["rate"].min(), "highest_rate": near["rate"].max()}
        | logarithmic_fit(distance, near["simulated"], near["simulated_error"])
        for name, distance in distances.items()
    ]


def main(job: Job) -> None:
    (point,) = ensembles(job, "clusters")
    times, sums = np.array(point["times"], float), cluster_sums(point)
    head = {"n": point["n"], "rate": point["rate"], "realizations": len(sums)}
    active = []
    for moment, time in enumerate(times):
        share = bootstrap(job, lambda runs: float(active_share(runs)), sums[:, moment])
        active.append(head | {"time": time} | columns("share", share))
    divergence = head | {"last_time": times[-1]}
    for name, estimate in share_decay(job, times, sums).items():
        divergence |= columns(name, estimate)
    critical = read_table(job, "fig08_critical").set_index("method")["rate"]["simulated"]
    logarithm = logarithm_rows(
        read_table(job, "fig08_times"), critical, job.params["gelation_divergence_points"]
    )
    write_tables(job, active=active, divergence=[divergence], logarithm=logarithm)


if __name__ == "__main__":
    run_job(main)
