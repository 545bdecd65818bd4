"""The number of clusters of each size, and of active nodes in them, at given times."""

import numpy as np

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate import RateRun
from acquaintance.seeds import Seed
from jobs.batch import histogram, in_batches
from jobs.job import Job
from jobs.stored import Record


def realize(job: Job, seed: Seed, n: int, rate: float, times: list[float]) -> Record:
    run, clusters = RateRun(n, rate, seed), Clusters(n)
    moments = []
    for time in times:
        run.advance(time)
        clusters.catch_up(run.direct_links)
        sizes = histogram(clusters.sizes())
        active = np.bincount(clusters.size_by_node(), run.graph.nodes["degree"] < 2)
        moments.append(sizes | {"active": active[sizes["values"]].astype(int)})
    return {"moments": moments}


main = in_batches(realize)
