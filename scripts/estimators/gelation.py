"""The gelation time, from runs of the rate model."""

import numpy as np

from estimators.errors import Estimate, bootstrap, widened
from jobs.cached import Ensemble
from jobs.job import Job

# A window ends where the largest cluster holds this share of M_2, as N then starts to matter. It
# spans this factor in M_2, and is fitted by a polynomial of this degree. The first one counts.
_WINDOWS = ((0.12, 4, 2), (0.06, 4, 2), (0.12, 2, 1))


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


def simulated_time(job: Job, point: Ensemble) -> Estimate:
    """t_g: where 1 / M_2 reaches zero, extrapolated from before the finite size holds it back.

    It is nearly linear in the number of direct links, so that is the variable.
    """
    (times, links), (_, moment), (_, largest) = (
        course(point, key, held=False) for key in ("links", "squares", "largest")
    )
    made = np.maximum.accumulate(np.nanmean(links, axis=0))

    def extrapolate(runs: np.ndarray, window: tuple[float, int, int] = _WINDOWS[0]) -> float:
        (links, moment, own), (share, span, degree) = runs.mean(axis=0), window
        end = np.argmax(own > share * moment)
        inside = np.flatnonzero(span * moment[:end] > moment[end])
        if len(np.unique(moment[inside])) < degree + 2:
            return np.nan
        at_zero = np.polyfit(1 / moment[inside], links[inside], degree)[-1]
        return np.interp(at_zero, made, times, right=np.nan)

    runs = np.stack([links, moment, point["n"] * largest**2], axis=1)
    return widened(
        bootstrap(job, extrapolate, runs), [extrapolate(runs, other) for other in _WINDOWS[1:]]
    )
