"""Active nodes against cluster size, and the power of the size that they follow."""

import numpy as np

from estimators.activity import active_by_size, activity
from estimators.errors import bootstrap, columns
from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import write_tables

_WINDOW = (10, 1000)


def main(job: Job) -> None:
    (point,) = ensembles(job, "clusters")
    sizes, clusters, active = activity(point, 0)
    head = {
        "n": point["n"],
        "rate": point["rate"],
        "time": point["times"][0],
        "realizations": len(clusters),
    }
    inside = (_WINDOW[0] <= sizes) & (sizes <= _WINDOW[1])
    runs = np.stack([clusters, active], axis=1)[..., inside]

    def exponent(runs: np.ndarray) -> float:
        number, total = runs.sum(axis=0)
        seen = total > 0
        if seen.sum() < 2:
            return np.nan
        return np.polyfit(
            np.log(sizes[inside][seen]),
            np.log(total[seen] / number[seen]),
            1,
            w=np.sqrt(total[seen]),
        )[0]

    def share(runs: np.ndarray) -> float:
        return runs[:, 1].sum() / max(runs[:, 0].sum(axis=0) @ sizes[inside], 1)

    fit = {"low": _WINDOW[0], "high": _WINDOW[1]}
    fit |= columns("exponent", bootstrap(job, exponent, runs)) | columns(
        "share", bootstrap(job, share, runs)
    )
    write_tables(
        job, active=active_by_size(sizes, clusters, active).assign(**head), fit=[head | fit]
    )
