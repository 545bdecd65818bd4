"""The measures that the paper compares."""

from collections.abc import Hashable
from dataclasses import InitVar, dataclass
from typing import Any, NamedTuple

import numpy as np

from acquaintance.attributes import is_missing
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.groups import assortativity, grouping, share_inside
from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels, modularity
from acquaintance.network import Network
from acquaintance.seeds import Seed


class AttributeSummary(NamedTuple):
    """The last two are None if the attribute forms no groups, or the links do not define them."""

    values: int
    missing: int
    share_inside: float | None
    assortativity: float | None


@dataclass(frozen=True)
class Description:
    """The measures of a network, as `describe` returns them.

    Attributes
    ----------
    nodes, links : int
        The numbers of nodes and of links, N and L.
    clustering : float
        The local clustering coefficient C, averaged over all nodes. A node with fewer than two
        links counts as 0.
    modularity : float
        The modularity Q of the communities that the Louvain method found.
    communities : int
        The number of those communities. Each isolated node is one.
    attributes : dict
        For each attribute of the nodes, its numbers of different `values` and of `missing` ones.
        If it forms groups, `share_inside` is the share of the links inside them, and
        `assortativity` is Newman's coefficient. The nodes without a value count as one group.

    Examples
    --------
    >>> from acquaintance import Network
    >>> measures = describe(Network(4, [(0, 1), (1, 2), (2, 0)]))
    >>> measures.clustering, measures.communities
    (0.75, 2)
    """

    nodes: int
    links: int
    clustering: float
    modularity: float
    communities: int
    # This is no field, so that `asdict` gives plain numbers.
    attributes: InitVar[dict[str, AttributeSummary] | None] = None

    def __post_init__(self, attributes: dict[str, AttributeSummary] | None) -> None:
        vars(self)["attributes"] = attributes or {}


def describe(network: Any, seed: Seed = None, *, louvain: str = "builtin") -> Description:
    """Measure a network's size, its clustering, and the strength and number of its communities.

    Parameters
    ----------
    network : Network, NetworkX or igraph graph, or SciPy sparse matrix
        The network to measure. Directions and weights are ignored.
    seed : int, numpy.random.SeedSequence or numpy.random.Generator, optional
        Makes the result repeatable. The Louvain method, which finds the communities, is random.
    louvain : {"builtin", "networkit", "python-louvain"}
        The implementation of that method.

    Returns
    -------
    Description
        It has the attributes `nodes`, `links`, `clustering`, `modularity` and `communities`. Its
        `attributes` say how much each attribute of the nodes divides the network.

    Raises
    ------
    ParameterError
        If the network has no nodes, or an argument is of the wrong kind.

    Examples
    --------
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
        attributes={name: _summary(network, name) for name in network.attributes},
    )


def _summary(network: Network, name: str) -> AttributeSummary:
    column = network.attributes[name]
    missing = is_missing(column)
    counts = len(set(column[~missing].tolist())), int(missing.sum())
    try:
        labels = grouping(network, name).labels
    except ParameterError:
        return AttributeSummary(*counts, None, None)
    inside, mixing = share_inside(network, labels), assortativity(network, labels)
    return AttributeSummary(
        *counts, None if np.isnan(inside) else inside, None if np.isnan(mixing) else mixing
    )


def communities(
    network: Any, seed: Seed = None, *, louvain: str = "builtin"
) -> list[set[Hashable]]:
    """Find a network's communities. They are those that `describe` counts for the same seed.

    Parameters
    ----------
    network : Network, NetworkX or igraph graph, or SciPy sparse matrix
        The network to divide. Directions and weights are ignored.
    seed : int, numpy.random.SeedSequence or numpy.random.Generator, optional
        Makes the result repeatable. The Louvain method, which finds the communities, is random.
    louvain : {"builtin", "networkit", "python-louvain"}
        The implementation of that method.

    Returns
    -------
    list of set
        The communities, largest first. Each holds its nodes' names, or their numbers if the
        network has no names.

    Raises
    ------
    ParameterError
        If an argument is of the wrong kind.

    Examples
    --------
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
