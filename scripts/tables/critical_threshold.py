"""F_c at each N, the detector's record against complete runs, and the laws for F_c(N)."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns
from acquaintance_pipeline.estimators.runaway import compare_laws, critical
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables

_LEAST_SIZES = 4  # one more than any law has parameters
_LEAST_RUNS = 6  # fewer only bracket F_c, with an error that is far from Gaussian


def is_dense(point: Ensemble) -> np.ndarray:
    """Whether each complete run ended with a mean degree above N / 2."""
    return 4 * point.column("links") > point["n"] ** 2


def validation(detector: pd.DataFrame, prior: dict[str, Any]) -> list[dict[str, Any]]:
    """At each N, the detector's mistakes, and the F_c of the same runs with and without it."""
    rows = []
    for n, runs in detector.groupby("n"):
        row = {
            "n": n,
            "realizations": len(runs),
            "missed": (runs["dense"] & ~runs["fired"]).sum(),
            "false_alarms": (runs["fired"] & ~runs["dense"]).sum(),
        }
        for name, outcome in (("complete", "dense"), ("detected", "fired")):
            outcomes = runs.assign(runaways=runs[outcome], realizations=1)
            row |= columns(name, critical(outcomes, prior))
        rows.append(row)
    return rows


def stopped_runs(points: list[Ensemble]) -> pd.DataFrame:
    """Each run that the detector watched: its last mean degree, and how near it came to a stop."""
    rows = [
        (
            point["n"],
            point["threshold"],
            record["fired"],
            round(2 * record["links"] / point["n"]),
            record["highest"] / (point["trigger"] * point["n"] ** (2 / 3)),
        )
        for point in points
        for record in point.records
    ]
    return pd.DataFrame(rows, columns=["n", "threshold", "fired", "degree", "highest_over_limit"])


def main(job: Job) -> None:
    complete, prior = ensembles(job, "complete"), job.params["runaway_prior"]
    outcomes = [(p, True, is_dense(p)) for p in ensembles(job, "shared") + complete]
    outcomes += [(p, False, p.column("fired") > 0) for p in ensembles(job, "detected")]
    runaway = (
        pd.DataFrame(
            [(p["n"], p["threshold"], ended, len(ran), ran.sum()) for p, ended, ran in outcomes],
            columns=["n", "threshold", "complete", "realizations", "runaways"],
        )
        .groupby(["n", "threshold", "complete"], as_index=False)
        .sum()
    )
    detector = pd.DataFrame(
        {key: p[key] for key in ("n", "threshold", "trigger")}
        | {
            "fired": record["fired"],
            "scaled_highest": record["highest"] / p["n"] ** (2 / 3),
            "dense": dense,
        }
        for p in complete
        for record, dense in zip(p.records, is_dense(p), strict=True)
    )
    criticals = pd.DataFrame(
        {"n": n, "runs": runs["realizations"].sum(), "complete": runs["complete"].all()}
        | columns("critical", critical(runs, prior))
        for n, runs in runaway.groupby("n")
    )
    found = criticals[criticals["runs"] >= _LEAST_RUNS].dropna()
    # The laws hold for large N at best, so they are tested from each size upward.
    laws = [compare_laws(found[start:]) for start in range(max(1, len(found) - _LEAST_SIZES + 1))]
    write_tables(
        job,
        runaway=runaway,
        detector=detector,
        validation=validation(detector, prior),
        stopped=stopped_runs(ensembles(job, "detected")),
        critical=criticals,
        laws=next((table for table in laws if not table["rejected"].all()), laws[0]),
        windows=pd.concat(
            table.drop_duplicates("law")
            .drop(columns="critical")
            .rename(columns={"n": "smallest_n"})
            for table in laws
        ),
    )


if __name__ == "__main__":
    run_job(main)
