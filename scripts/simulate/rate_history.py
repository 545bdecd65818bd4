"""One run of the rate model: its course over time, and its cluster sizes at two moments."""

import numpy as np

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate import RateRun
from acquaintance.seeds import Seed
from jobs.batch import histogram, in_batches
from jobs.job import Job
from jobs.stored import Record

TIMES = np.concatenate([np.arange(200) / 100, 2 * 1.005 ** np.arange(700)])  # to t = 65
_MAX_DEGREE = 30


def realize(job: Job, seed: Seed, n: int, rate: float) -> Record:
    run, clusters = RateRun(n, rate, seed), Clusters(n)
    rows = []
    for time in TIMES:
        run.advance(time)
        clusters.catch_up(run.direct_links)
        leaves = run.state["active"] - run.state["isolated"]
        rows.append(
            (
                leaves,
                clusters.largest,
                clusters.squares - clusters.largest**2,
                len(run.direct_links),
            )
        )
        job.progress(f"t = {time:.2f}, with {run.state['active']} active agents")
        if run.finished:
            break
    leaves, largest, other_squares, direct_links = np.array(rows).T
    peak = other_squares.argmax()
    at_peak = Clusters(n)
    at_peak.catch_up(run.direct_links[: direct_links[peak]])
    return {
        "times": TIMES[: len(rows)].round(4),
        "leaves": leaves,
        "largest": largest,
        "end_time": run.state["time"],
        # M_2 without the largest cluster peaks when the gel forms.
        "peak_time": TIMES[peak],
        "left_of_peak": other_squares[-1] / other_squares[peak],
        "peak_sizes": histogram(at_peak.sizes()),
        "final_sizes": histogram(clusters.sizes()),
        "degrees": np.bincount(
            np.minimum(run.graph.nodes["degree"], _MAX_DEGREE), minlength=_MAX_DEGREE + 1
        ),
    }


main = in_batches(realize)
