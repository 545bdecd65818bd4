"""The measures that the paper compares."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels, modularity
from acquaintance.seeds import Seed


@dataclass(frozen=True)
class Description:
    """N, L, the mean local clustering C, and Louvain's modularity Q and community count."""

    nodes: int
    links: int
    clustering: float
    modularity: float
    communities: int


def describe(network: Any, seed: Seed = None, *, louvain: str = "builtin") -> Description:
    """Measure a Network, a NetworkX or igraph graph, or a SciPy sparse matrix.

    C averages over all nodes, with 0 for degree below 2. Louvain is random: `seed` fixes it,
    and `louvain` is "builtin", "networkit" or "python-louvain". An isolated node is its own
    community.

    >>> import networkx
    >>> describe(networkx.complete_graph(4))
    Description(nodes=4, links=6, clustering=1.0, modularity=0.0, communities=1)
    """
    network = as_network(network)
    if not network.n:
        raise ParameterError("the network has no nodes")
    labels = louvain_labels(network, seed, louvain)
    return Description(
        nodes=network.n,
        links=len(network.edges),
        clustering=float(local_clustering(network).mean()),
        modularity=modularity(network, labels),
        communities=int(labels.max()) + 1,
    )


def communities(
    network: Any, seed: Seed = None, *, louvain: str = "builtin"
) -> list[set[Hashable]]:
    """Louvain's communities, largest first, as sets of the nodes' names or else their numbers.

    They are the ones that `describe` counts for the same seed.

    >>> import networkx
    >>> found = communities(networkx.Graph(["ab", "bc", "ca", "xy"]), seed=1)
    >>> list(map(sorted, found))
    [['a', 'b', 'c'], ['x', 'y']]
    """
    network = as_network(network)
    labels = louvain_labels(network, seed, louvain)
    groups: list[set[Hashable]] = [set() for _ in np.bincount(labels)]
    for name, label in zip(network.names or range(network.n), labels.tolist(), strict=True):
        groups[label].add(name)
    return sorted(groups, key=len, reverse=True)
