"""Turn a stored network into two tables: its nodes with their places, and its links."""

from typing import Any

import networkx
import numpy as np
import pandas as pd

from acquaintance.drawing.links import sample_links
from acquaintance.drawing.placement import FRINGE, place_nodes
from acquaintance.network import Network
from acquaintance.seeds import Seed
from acquaintance_pipeline.jobs.stored import Record

Drawing = tuple[pd.DataFrame, pd.DataFrame]


def stored_network(record: Record) -> tuple[Network, np.ndarray]:
    """The network of a snapshot, and each node's community."""
    labels = np.array(record["labels"])
    return Network(len(labels), np.array(record["edges"], np.int32).reshape(-1, 2)), labels


def stand_in(community_sizes: Any, pairs: pd.DataFrame, seed: Seed) -> tuple[Network, np.ndarray]:
    """A random network with communities of the given sizes, and each node's community.

    Each row of `pairs` gives the number of `links` between the communities `a` and `b`.
    """
    rng, sizes = np.random.default_rng(seed), np.asarray(community_sizes, int)
    starts, edges = np.cumsum(sizes) - sizes, []
    for a, b, count in pairs[["a", "b", "links"]].to_numpy(int):
        possible = np.ones((sizes[a], sizes[b]), bool)
        candidates = np.argwhere(np.triu(possible, 1) if a == b else possible)
        edges.append(rng.choice(candidates, count, replace=False) + starts[[a, b]])
    return Network(int(sizes.sum()), np.vstack(edges)), np.repeat(np.arange(len(sizes)), sizes)


def drawing(
    network: Network, communities: np.ndarray, most_links: int | None = None, **panel: Any
) -> Drawing:
    """The tables of one panel, whose rows all carry the columns in `panel`.

    The column `colour` is the rank of the node's community by size, or -1 outside the largest
    cluster. With `most_links`, only a random sample of that many links is kept.
    """
    xy, ranks = place_nodes(network, communities, core_share=1)
    edges = network.edges
    if most_links:
        edges = edges[sample_links(ranks, edges, most_links)]
    x, y = xy.round(2).T
    nodes = pd.DataFrame(panel | {"node": range(network.n), "x": x, "y": y, "colour": ranks})
    return nodes, pd.DataFrame(panel | {"a": edges[:, 0], "b": edges[:, 1]})


def with_forces(own: Drawing) -> Drawing:
    """Add a force-directed layout of the largest cluster, which knows nothing of communities."""
    nodes, links = own
    graph = networkx.from_pandas_edgelist(links, "a", "b")
    graph.remove_nodes_from(nodes["node"][nodes["colour"] == FRINGE])
    places = networkx.spring_layout(graph, iterations=300, seed=0)
    columns = pd.DataFrame(places, index=["force_x", "force_y"]).T.round(3)
    return nodes.join(columns, on="node"), links


def stacked(drawings: list[Drawing]) -> Drawing:
    """One table of the nodes of several panels, and one of their links."""
    nodes, links = zip(*drawings, strict=True)
    return pd.concat(nodes), pd.concat(links)
