"""The network that models return and measures take."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from acquaintance.memory import require_memory

if TYPE_CHECKING:
    import networkx
    import scipy.sparse

_NETWORKX_BYTES_PER_ITEM = 300


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """A simple undirected graph on the nodes 0 to n - 1.

    `edges` is an L x 2 integer array that holds each link once, smaller node first.
    """

    n: int
    edges: NDArray[np.int32]

    def __repr__(self) -> str:
        return f"Network(n={self.n}, links={len(self.edges)})"

    def degrees(self) -> NDArray[np.intp]:
        """The number of friends of each node."""
        return np.bincount(self.edges.ravel(), minlength=self.n)

    def to_networkx(self) -> "networkx.Graph":
        """The same graph in NetworkX, isolated nodes included."""
        import networkx

        require_memory(_NETWORKX_BYTES_PER_ITEM * (self.n + len(self.edges)), "a NetworkX graph")
        graph = networkx.empty_graph(self.n)
        graph.add_edges_from(self.edges.tolist())
        return graph

    def to_scipy(self) -> "scipy.sparse.csr_array":
        """The symmetric adjacency matrix, with entries 0 and 1."""
        import scipy.sparse

        require_memory(48 * len(self.edges), "an adjacency matrix")
        ones = np.ones(len(self.edges), dtype=np.int32)
        upper = scipy.sparse.csr_array((ones, tuple(self.edges.T)), shape=(self.n, self.n))
        return upper + upper.T
