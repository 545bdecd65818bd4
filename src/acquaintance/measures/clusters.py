"""Connected clusters, kept up to date as links arrive."""

import numpy as np
from numpy.typing import NDArray

from acquaintance.engine.jit import Array, helper, kernel, signed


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
        sizes = np.empty_like(self._parent)
        _look_up_sizes(self._parent, sizes)
        return sizes


@helper
def _root(parent: Array, a: int) -> int:
    while parent[a] >= 0:
        a = signed(parent[a])
    return a


@kernel
def _merge(parent: Array, links: Array, largest: int, squares: int) -> tuple[int, int]:
    for row in range(len(links)):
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
def _look_up_sizes(parent: Array, sizes: Array) -> None:
    for a in range(len(parent)):
        sizes[a] = -parent[_root(parent, a)]
