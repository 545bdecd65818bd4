"""All that is kept of a real network or its models: a few numbers, and counts by degree."""

import numpy as np

from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels, modularity
from acquaintance.measures.portrait import assortativity
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.stored import Record

_BINS_PER_DOUBLING = 2


def profile(network: Network, seed: Seed, louvain: str, louvain_runs: int = 1) -> Record:
    degrees, clustering = network.degrees(), local_clustering(network)
    partitions = [
        louvain_labels(network, derive(seed, "louvain", run), louvain)
        for run in range(louvain_runs)
    ]
    lowest = np.unique(
        np.ceil(2 ** (np.arange(32 * _BINS_PER_DOUBLING) / _BINS_PER_DOUBLING)).astype(int)
    )
    lowest = np.concatenate([[0], lowest[lowest <= degrees.max()]])
    bins = np.searchsorted(lowest, degrees, "right") - 1
    return {
        "nodes": network.n,
        "links": len(network.edges),
        "clustering": clustering.mean(),
        "modularity": [modularity(network, labels) for labels in partitions],
        "communities": [labels.max() + 1 for labels in partitions],
        "assortativity": assortativity(network, degrees),
        "degree_spread": degrees.std() / max(degrees.mean(), 1e-300),
        "bin_degree": lowest,
        "bin_nodes": np.bincount(bins),
        "bin_clustering": np.bincount(bins, clustering) / np.maximum(np.bincount(bins), 1),
    }
