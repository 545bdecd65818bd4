"""The community sizes at one F and several N, under two resolutions of modularity.

The usual modularity has the resolution 1. One that grows in proportion to N takes the size of the
network out of the choice to merge two communities.
"""

import numpy as np

from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import threshold_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import histogram, in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(
    job: Job, seed: Seed, sizes: list[int], threshold: float, criterion: str, louvain: str
) -> Record:
    found = []
    for n in sizes:
        network = threshold_network(n, threshold, derive(seed, n), criterion=criterion)
        own = derive(seed, n, "louvain")
        usual = louvain_labels(network, own, louvain)
        rescaled = louvain_labels(network, own, "networkit", resolution=n / min(sizes))
        found.append(
            {
                "degree": 2 * len(network.edges) / n,
                "usual": histogram(np.bincount(usual)),
                "rescaled": histogram(np.bincount(rescaled)),
            }
        )
    return {"networks": found}


if __name__ == "__main__":
    run_job(in_batches(realize))
