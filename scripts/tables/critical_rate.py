"""R_c by finite-size scaling, the exponent there, and the share of active nodes by size."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.activity import active_by_size, activity
from acquaintance_pipeline.estimators.critical_rate import crossing_rate, scaled_largest, tail_rate
from acquaintance_pipeline.estimators.errors import bootstrap, columns, mean
from acquaintance_pipeline.estimators.sizes import count_matrix, power_law_exponent, without_largest
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables

_LEAST_SIZE_RATIO = 3


def critical_rows(job: Job, points: list[Ensemble]) -> list[dict[str, Any]]:
    """Each size's crossing with the largest, and exponents at the rates either side of the last."""
    *sizes, largest = sorted({point["n"] for point in points})
    rows = [
        {"quantity": "crossing", "n": n} | columns("value", crossing_rate(job, points, n, largest))
        for n in sizes
        if n == sizes[0] or largest >= _LEAST_SIZE_RATIO * n
    ]
    crossings = [row["value"] for row in rows if np.isfinite(row["value"])] or [np.inf]
    for point in sorted(
        (p for p in points if p["n"] == largest), key=lambda p: abs(p["rate"] - crossings[-1])
    )[:2]:
        sizes_seen, counts = count_matrix([record["final_sizes"] for record in point.records])
        for low, high in job.params["windows"]:
            exponent = power_law_exponent(job, sizes_seen, without_largest(counts), [low, high])
            head = {
                "quantity": "exponent",
                "n": largest,
                "rate": point["rate"],
                "low": low,
                "high": high,
            }
            rows.append(head | columns("value", exponent))
    return rows


def tail_rows(job: Job, points: list[Ensemble]) -> list[dict[str, Any]]:
    """R_c from the final tail if introducers try again, and at the same N if they do not."""
    (point,) = ensembles(job, "retrying")
    retrying = [
        Ensemble({"rate": rate}, [{"final_sizes": run["final_sizes"][i]} for run in point.records])
        for i, rate in enumerate(point["rates"])
    ]
    groups = {"retrying": retrying, "not retrying": [p for p in points if p["n"] == point["n"]]}
    return [
        {"quantity": name, "n": point["n"]}
        | columns("value", tail_rate(job, group, job.params["windows"]))
        for name, group in groups.items()
    ]


def active_table(job: Job) -> pd.DataFrame:
    """`merging` is the rate at which M_2 grows by merging, over the rate that the paper assumes."""
    (point,) = ensembles(job, "clusters")
    tables = []
    for moment, time in enumerate(point["times"]):
        sizes, clusters, active = activity(point, moment)
        s = sizes * (sizes >= 3)
        sums = np.column_stack([active @ s, active @ (s > 0), clusters @ s, clusters @ s**2])

        def merging(sums: np.ndarray) -> float:
            weighted_active, leaves, nodes, squares = sums.sum(axis=0)
            return weighted_active / squares / (leaves / nodes)

        head = {
            "n": point["n"],
            "rate": point["rate"],
            "time": time,
            "assumed_share": sums[:, 1].sum() / sums[:, 2].sum(),
        }
        tables.append(
            active_by_size(sizes, clusters, active).assign(
                **head, **columns("merging", bootstrap(job, merging, sums))
            )
        )
    return pd.concat(tables)


def main(job: Job) -> None:
    points = ensembles(job, "scaling")
    scaling = [
        {"n": p["n"], "rate": p["rate"], "realizations": len(p.records)}
        | columns("scaled_largest", mean(scaled_largest(p)))
        for p in points
    ]
    critical = critical_rows(job, points) + tail_rows(job, points)
    write_tables(job, scaling=scaling, critical=critical, active=active_table(job))


if __name__ == "__main__":
    run_job(main)
