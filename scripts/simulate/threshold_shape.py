"""A final threshold network's clustering, and the density and modules of its largest cluster."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import threshold_network
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from jobs.batch import in_batches
from jobs.job import Job
from jobs.stored import Record


def shape(network: Network, communities: np.ndarray) -> Record:
    clusters = connected_components(network.to_scipy(), directed=False)[1]
    core = clusters == np.bincount(clusters).argmax()
    return {
        "clustering": local_clustering(network).mean(),
        "density": network.degrees()[core].mean() / (core.sum() - 1),
        "modules": len(np.unique(communities[core])),
    }


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> Record:
    network = threshold_network(n, threshold, seed, criterion=criterion)
    return shape(network, louvain_labels(network, derive(seed, "louvain"), louvain))


main = in_batches(realize)
