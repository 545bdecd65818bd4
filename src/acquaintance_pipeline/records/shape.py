"""The measures by which figure 2 describes a final threshold network."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from acquaintance.measures.clustering import local_clustering
from acquaintance.network import Network
from acquaintance_pipeline.jobs.stored import Record


def shape(network: Network, communities: np.ndarray) -> Record:
    """The clustering, and the largest cluster's density and number of communities (modules)."""
    clusters = connected_components(network.to_scipy(), directed=False)[1]
    core = clusters == np.bincount(clusters).argmax()
    return {
        "clustering": local_clustering(network).mean(),
        "density": network.degrees()[core].mean() / (core.sum() - 1),
        "modules": len(np.unique(communities[core])),
    }
