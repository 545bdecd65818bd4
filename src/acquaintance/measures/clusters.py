"""Connected clusters, kept up to date as links arrive."""

import numpy as np
from numpy.typing import NDArray

from acquaintance.engine.intrinsics import prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed

_LEAD = 16


class Clusters:
    """Union-find on n nodes that also knows its largest cluster and its sum of squared sizes."""

    def __init__(self, n: int) -> None:
        self._parent = np.full(n, -1, np.int32)  # a root holds minus its size
        self.largest, self.squares, self._seen = 1, n, 0

    def catch_up(self, links: Array) -> None:
        """Take in the rows that a growing list of links has gained since the last call."""
        self.largest, self.squares = _merge(
            self._parent, links[self._seen :], self.largest, self.squares
        )
        self._seen = len(links)

    def sizes(self) -> NDArray[np.int32]:
        return -self._parent[self._parent < 0]

    def size_by_node(self) -> NDArray[np.int32]:
        """The size of each node's cluster."""
        return -self._parent[self.roots(np.arange(len(self._parent), dtype=np.uint32))]

    def roots(self, nodes: NDArray[np.uint32]) -> NDArray[np.uint32]:
        """For each of `nodes`, the one node that stands for its cluster."""
        roots = nodes.copy()
        _look_up_roots(self._parent, roots)
        return roots


@helper
def _root(parent: Array, a: int) -> int:
    while parent[a] >= 0:
        a = signed(parent[a])
    return a


@kernel
def _merge(parent: Array, links: Array, largest: int, squares: int) -> tuple[int, int]:
    for row in range(len(links)):
        for end in range(2):
            prefetch(parent, links[min(row + _LEAD, len(links) - 1), end])
        a, b = _root(parent, signed(links[row, 0])), _root(parent, signed(links[row, 1]))
        if a != b:
            if parent[b] < parent[a]:
                a, b = b, a
            squares += 2 * signed(parent[a]) * signed(parent[b])
            parent[a] += parent[b]
            parent[b] = a
            largest = max(largest, -signed(parent[a]))
    return largest, squares


@kernel
def _look_up_roots(parent: Array, nodes: Array) -> None:
    for i in range(len(nodes)):
        nodes[i] = _root(parent, signed(nodes[i]))
