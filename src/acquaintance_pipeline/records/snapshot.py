"""The record of a network that is to be drawn."""

from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels, modularity
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.stored import Record


def snapshot(network: Network, seed: Seed, louvain: str) -> Record:
    labels = louvain_labels(network, derive(seed, "louvain"), louvain)
    return {
        "edges": network.edges,
        "labels": labels,
        "clustering": local_clustering(network).mean(),
        "modularity": modularity(network, labels),
    }
