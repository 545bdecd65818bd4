"""The community sizes at one F and several N, under two resolutions of modularity.

The usual modularity has the resolution 1. One that grows in proportion to N takes the size of the
network out of the choice to merge two communities.
"""

import networkit
import numpy as np

from acquaintance.measures.louvain import louvain_labels, to_networkit
from acquaintance.models.threshold import threshold_network
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance_pipeline.jobs.batch import histogram, in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def resolved_sizes(network: Network, resolution: float, seed: Seed) -> np.ndarray:
    networkit.setNumberOfThreads(1)
    networkit.setSeed(int(seed_sequence(seed).generate_state(1)[0]), False)
    method = networkit.community.PLM(to_networkit(network), gamma=resolution, par="none randomized")
    return np.array(method.run().getPartition().subsetSizes())


def realize(
    job: Job, seed: Seed, sizes: list[int], threshold: float, criterion: str, louvain: str
) -> Record:
    found = []
    for n in sizes:
        network = threshold_network(n, threshold, derive(seed, n), criterion=criterion)
        own = derive(seed, n, "louvain")
        found.append(
            {
                "degree": 2 * len(network.edges) / n,
                "usual": histogram(np.bincount(louvain_labels(network, own, louvain))),
                "rescaled": histogram(resolved_sizes(network, n / min(sizes), own)),
            }
        )
    return {"networks": found}


if __name__ == "__main__":
    run_job(in_batches(realize))
