"""Each node's neighbours, side by side in one array, as the measures' kernels read them."""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.jit import Array, kernel, unsigned
from acquaintance.network import Network


class Adjacency(NamedTuple):
    """Node a has the neighbours `ends[starts[a]:starts[a + 1]]`, in the order of its links."""

    starts: Array
    ends: Array


def adjacency(network: Network) -> Adjacency:
    node = np.uint16 if network.n <= 2**16 else np.uint32
    lists = Adjacency(np.zeros(network.n + 2, np.int64), np.empty(2 * len(network.edges), node))
    _list_neighbours(np.ascontiguousarray(network.edges, np.int32), lists)
    return lists._replace(starts=lists.starts[:-1])


@kernel
def _list_neighbours(edges: Array, lists: Adjacency) -> None:
    starts = lists.starts
    for row in range(len(edges)):
        starts[unsigned(edges[row, 0] + 2)] += 1
        starts[unsigned(edges[row, 1] + 2)] += 1
    for a in range(2, len(starts)):
        starts[a] += starts[a - 1]
    for row in range(len(edges)):
        a, b = edges[row, 0], edges[row, 1]
        here = unsigned(starts[unsigned(a + 1)])
        starts[unsigned(a + 1)] += 1
        there = unsigned(starts[unsigned(b + 1)])
        starts[unsigned(b + 1)] += 1
        lists.ends[here], lists.ends[there] = b, a
