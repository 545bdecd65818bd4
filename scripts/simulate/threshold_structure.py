"""The clusters and communities of a final threshold network, and which of them are cliques."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import threshold_network
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def clique_share(network: Network, labels: np.ndarray) -> float:
    sizes, ends = np.bincount(labels), labels[network.edges]
    inner = np.bincount(ends[ends[:, 0] == ends[:, 1], 0], minlength=len(sizes))
    return float(np.mean(2 * inner == sizes * (sizes - 1)))


def realize(job: Job, seed: Seed, n: int, threshold: float, criterion: str, louvain: str) -> Record:
    network = threshold_network(n, threshold, seed, criterion=criterion)
    clusters = connected_components(network.to_scipy(), directed=False)[1]
    communities = louvain_labels(network, derive(seed, "louvain"), louvain)
    return {
        "fringe": 1 - np.bincount(clusters).max() / n,
        "clique_clusters": clique_share(network, clusters),
        "clique_communities": clique_share(network, communities),
        "largest_community": np.bincount(communities).max(),
    }


if __name__ == "__main__":
    run_job(in_batches(realize))
