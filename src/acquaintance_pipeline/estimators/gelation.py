"""The gelation time, from runs of the rate model."""

from typing import Any

import numpy as np

from acquaintance_pipeline.estimators.errors import Estimate, bootstrap, widened
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job


def course(point: Ensemble, key: str, held: bool = True) -> tuple[np.ndarray, np.ndarray]:
    """The times, and a row of `key` per agent for each run.

    A run that has ended is `held` at its last value, or else NaN.
    """
    times = np.array(max((record["times"] for record in point.records), key=len))
    rows = np.empty((len(point.records), len(times)))
    for row, record in zip(rows, point.records, strict=True):
        row[:] = record[key][-1] if held else np.nan
        row[: len(record[key])] = record[key]
    return times, rows / point["n"]


def gels(point: Ensemble) -> bool:
    """Whether, in three runs of four, M_2 without the largest cluster fell to half its peak."""
    return bool(np.mean(point.column("left_of_peak") < 0.5) >= 0.75)


def simulated_time(job: Job, point: Ensemble, windows: list[dict[str, Any]]) -> Estimate:
    """t_g: where 1 / M_2 reaches zero, extrapolated from before the finite size holds it back.

    1 / M_2 is nearly linear in the number of direct links, so that number is the variable.
    A window ends where the largest cluster holds its `share` of M_2, spans the factor `span` in
    M_2, and is fitted by a polynomial of its `degree`. The first window gives the value, and the
    others widen its error.
    """
    (times, links), (_, moment), (_, largest) = (
        course(point, key, held=False) for key in ("links", "squares", "largest")
    )
    made = np.maximum.accumulate(np.nanmean(links, axis=0))

    def extrapolate(runs: np.ndarray, window: dict[str, Any] = windows[0]) -> float:
        links, moment, own = runs.mean(axis=0)
        share, span, degree = window["share"], window["span"], window["degree"]
        end = np.argmax(own > share * moment)
        inside = np.flatnonzero(span * moment[:end] > moment[end])
        if len(np.unique(moment[inside])) < degree + 2:
            return np.nan
        at_zero = np.polyfit(1 / moment[inside], links[inside], degree)[-1]
        return np.interp(at_zero, made, times, right=np.nan)

    runs = np.stack([links, moment, point["n"] * largest**2], axis=1)
    return widened(
        bootstrap(job, extrapolate, runs), [extrapolate(runs, other) for other in windows[1:]]
    )
