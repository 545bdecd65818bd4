"""The network that models return and measures take."""

import logging
from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from acquaintance.checks import MAX_AGENTS, whole_number
from acquaintance.errors import ParameterError
from acquaintance.memory import require_memory

if TYPE_CHECKING:
    import networkx
    import scipy.sparse

log = logging.getLogger("acquaintance")
_NETWORKX_BYTES_PER_ITEM = 300


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """A simple undirected graph on the nodes 0 to n - 1.

    `edges` is an L x 2 integer array that holds each link once, smaller node first. Pairs that
    are given in any other way are brought to that form. `names` holds the nodes' own names, if
    they have any.
    """

    n: int
    edges: NDArray[np.int32]
    names: tuple[Hashable, ...] | None = None

    def __post_init__(self) -> None:
        n, edges = whole_number("n", self.n, 0), _pairs(self.edges)
        if edges is None or (edges.size and not 0 <= edges.min() <= edges.max() < n):
            raise ParameterError(f"edges must be an L x 2 integer array of nodes from 0 to {n - 1}")
        names = None if self.names is None else tuple(self.names)
        if names is not None and not len(set(names)) == len(names) == n:
            raise ParameterError(f"names must be {n} different names, one for each node")
        simple = simple_links(n, *edges.T)
        ordered = np.sort(edges, axis=1).astype(np.int32)  # the order of links decides Louvain's
        vars(self).update(n=n, edges=ordered if len(simple) == len(edges) else simple, names=names)

    @classmethod
    def trusted(cls, n: int, edges: Any, names: tuple[Hashable, ...] | None = None) -> "Network":
        """For the library's own links, which need no checking."""
        network = object.__new__(cls)
        vars(network).update(n=n, edges=edges, names=names)
        return network

    def __repr__(self) -> str:
        return f"Network(n={self.n}, links={len(self.edges)})"

    def degrees(self) -> NDArray[np.intp]:
        """The number of friends of each node."""
        return np.bincount(self.edges.ravel(), minlength=self.n)

    def to_networkx(self, *, names: bool = False) -> "networkx.Graph":
        """The same graph in NetworkX, isolated nodes included, and by their `names` on request."""
        import networkx

        require_memory(_NETWORKX_BYTES_PER_ITEM * (self.n + len(self.edges)), "a NetworkX graph")
        graph = networkx.empty_graph(self.n)
        graph.add_edges_from(self.edges.tolist())
        return (
            networkx.relabel_nodes(graph, dict(enumerate(self.names)))
            if names and self.names
            else graph
        )

    def to_scipy(self) -> "scipy.sparse.csr_array":
        """The symmetric adjacency matrix, with entries 0 and 1."""
        import scipy.sparse

        require_memory(48 * len(self.edges), "an adjacency matrix")
        ones = np.ones(len(self.edges), dtype=np.int32)
        upper = scipy.sparse.csr_array((ones, tuple(self.edges.T)), shape=(self.n, self.n))
        return upper + upper.T


def _pairs(edges: Any) -> np.ndarray | None:
    try:
        pairs = np.asarray(edges)
    except ValueError:
        return None
    if not pairs.size:
        return np.zeros((0, 2), np.int32)
    return pairs if pairs.shape[1:] == (2,) and pairs.dtype.kind in "iu" else None


def simple_links(
    n: int, sources: ArrayLike, targets: ArrayLike, mirrored: bool = False
) -> NDArray[np.int32]:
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
    return np.column_stack(np.divmod(links, max(n, 1))).astype(np.int32)


def _distinct(keys: np.ndarray) -> np.ndarray:
    """np.unique hashes integers, which is many times slower than this sort."""
    keys = np.sort(keys)
    return keys[np.diff(keys, prepend=-1) != 0]
