"""Make a Network from whatever a user passes as one."""

import logging
import sys
from typing import Any

import numpy as np
import scipy.sparse

from acquaintance.attributes import from_records
from acquaintance.errors import ParameterError
from acquaintance.network import Network
from acquaintance.simplify import from_matrix, from_pairs, is_weight, say_weights

log = logging.getLogger("acquaintance")


def as_network(graph: Any) -> Network:
    """Accept a Network, a NetworkX or igraph graph, a DataFrame, or a sparse or dense matrix."""
    if isinstance(graph, Network):
        return graph
    if scipy.sparse.issparse(graph):
        return from_matrix(graph)
    if isinstance(graph, np.ndarray) or _is_a("pandas", "DataFrame", graph):
        from acquaintance.readers.in_memory import from_table  # which loads pandas

        return from_table(graph)
    if _is_a("igraph", "Graph", graph):
        return _from_igraph(graph)
    if _is_a("networkx", "Graph", graph):
        return _from_networkx(graph)
    raise ParameterError(
        "expected a Network, a NetworkX or igraph graph, a DataFrame or a square matrix, "
        f"not {type(graph).__name__}; read_network(path) reads a file"
    )


def _is_a(package: str, kind: str, graph: Any) -> bool:
    """A caller who has such an object has imported its package."""
    return package in sys.modules and isinstance(graph, getattr(sys.modules[package], kind))


def _from_igraph(graph: Any) -> Network:
    edges = graph.es
    say_weights({key for key in edges.attributes() if any(is_weight(key, x) for x in edges[key])})
    columns = {key: graph.vs[key] for key in graph.vs.attributes()}
    names = columns.get("name")
    if names and len(set(names)) < len(names):
        log.warning("kept the nodes' names only as the attribute 'name', as some are the same")
        names = None
    else:
        columns.pop("name", None)
    pairs = np.array(graph.get_edgelist(), np.int64).reshape(-1, 2)
    records = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return from_pairs(graph.vcount(), *pairs.T, names=names, attributes=from_records(records))


def _from_networkx(graph: Any) -> Network:
    index = {node: number for number, node in enumerate(graph)}
    links = list(graph.edges(data=True))
    say_weights({key for *_, own in links for key in own if is_weight(key, own[key])})
    pairs = np.array([(index[a], index[b]) for a, b, _ in links], np.int64).reshape(-1, 2)
    attributes = from_records(list(graph.nodes.values()))
    return from_pairs(len(index), *pairs.T, names=index, attributes=attributes)
