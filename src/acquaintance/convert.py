"""Make a simple undirected Network from links, a matrix or a NetworkX graph."""

import logging
from typing import Any

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from acquaintance.checks import MAX_AGENTS
from acquaintance.errors import ParameterError
from acquaintance.network import Network

log = logging.getLogger("acquaintance")


def as_network(graph: Any) -> Network:
    """Accept a Network, a NetworkX graph or a SciPy sparse matrix."""
    if isinstance(graph, Network):
        return _checked(graph)
    if scipy.sparse.issparse(graph):
        return from_matrix(graph)
    import networkx

    if not isinstance(graph, networkx.Graph):
        raise ParameterError(
            "expected a Network, a NetworkX graph or a SciPy sparse matrix, "
            f"not {type(graph).__name__}; read_network(path) reads a file"
        )
    index = {node: number for number, node in enumerate(graph)}
    links = list(graph.edges(data="weight", default=1))
    if any(weight != 1 for *_, weight in links):
        log.warning("ignored the weights: every listed link counts once")
    pairs = np.array([(index[a], index[b]) for a, b, _ in links], np.int64).reshape(-1, 2)
    return from_pairs(len(index), pairs[:, 0], pairs[:, 1])


def _checked(network: Network) -> Network:
    """Compiled code checks no bounds, and a Network may have been put together by hand."""
    edges = network.edges
    pairs = isinstance(edges, np.ndarray) and edges.shape[1:] == (2,) and edges.dtype.kind in "iu"
    if not pairs or (edges.size and not 0 <= edges.min() <= edges.max() < network.n):
        raise ParameterError(
            f"edges must be an L x 2 integer array of nodes from 0 to {network.n - 1}"
        )
    return network


def from_matrix(matrix: Any) -> Network:
    """Every non-zero entry is a link. A symmetric matrix lists each link once."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        shape = " x ".join(map(str, matrix.shape))
        raise ParameterError(f"an adjacency matrix must be square, not {shape}")
    entries = scipy.sparse.coo_array(matrix)
    if not np.isfinite(entries.data).all():
        raise ParameterError("the adjacency matrix holds NaN or infinite entries")
    present = entries.data != 0
    if weighted := np.count_nonzero(entries.data[present] != 1):
        log.warning("ignored the weights of %d entries: every non-zero entry is a link", weighted)
    return from_pairs(matrix.shape[0], entries.row[present], entries.col[present], mirrored=True)


def from_pairs(
    n: int, sources: ArrayLike, targets: ArrayLike, *, mirrored: bool = False
) -> Network:
    """Drop self-loops, merge repeats and directions, and log what that changed.

    With `mirrored`, finding every link in both directions is expected and not logged.
    """
    if n > MAX_AGENTS:
        raise ParameterError(f"a network may have {MAX_AGENTS} nodes at most, not {n}")
    a, b = np.asarray(sources, np.int64), np.asarray(targets, np.int64)
    if loops := np.count_nonzero(a == b):
        log.warning("dropped %d self-loops", loops)
    arcs = _distinct(((np.minimum(a, b) * n + np.maximum(a, b)) * 2 + (a > b))[a != b])
    if repeats := len(a) - loops - len(arcs):
        log.warning("merged %d repeated links", repeats)
    links = _distinct(arcs >> 1)
    both_ways = len(arcs) - len(links)
    if both_ways and not (mirrored and both_ways == len(links)):
        log.warning(
            "merged %d of %d links that are listed in both directions", both_ways, len(links)
        )
    return Network(n, np.column_stack(np.divmod(links, max(n, 1))).astype(np.int32))


def _distinct(keys: np.ndarray) -> np.ndarray:
    """np.unique hashes integers, which is many times slower than this sort."""
    keys = np.sort(keys)
    return keys[np.diff(keys, prepend=-1) != 0]
