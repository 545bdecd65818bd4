"""A final threshold network's links, and how many others an agent reaches within two steps."""

import numpy as np

from acquaintance.engine.friend_lists import BLOCK
from acquaintance.models.threshold import ThresholdRun
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record

_SAMPLE = 200


def mean_reach(run: ThresholdRun, agents: np.ndarray) -> float:
    """From the run's own lists, as a list of links would double its memory."""
    starts = BLOCK * run.graph.nodes["block"].astype(np.int64)
    ends, total = starts + run.graph.nodes["degree"], 0
    for a in agents:
        reached = np.zeros(run.n, bool)
        for b in (a, *run.graph.pool[starts[a] : ends[a]]):
            reached[run.graph.pool[starts[b] : ends[b]]] = True
        total += int(np.count_nonzero(reached)) - 1
    return total / len(agents)


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str) -> Record:
    run = ThresholdRun(n, threshold, seed, criterion)
    while not run.finished:
        job.progress(f"{run.links()} links after {run.steps} steps")
        run.advance()
    agents = np.random.default_rng(derive(seed, "agents")).integers(n, size=_SAMPLE)
    reach = mean_reach(run, agents) if run.clique is None else np.nan
    return {"links": run.links(), "reach": reach}


if __name__ == "__main__":
    run_job(in_batches(realize))
