"""Local clustering coefficients, and the mutual friends of links.

Written here because triangle counting in the libraries outweighs a simulation; see
`make bench`.
"""

import numpy as np
from numpy.typing import NDArray

from acquaintance.engine.intrinsics import entries_in_line, prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.measures.adjacency import Adjacency, adjacency
from acquaintance.network import Network

_WORK_PER_CALL = 2**27  # the kernel returns this often, so that Python sees Ctrl-C
_LINKS_AHEAD, _LINES_AHEAD = 3, 4  # when a friend's list is prefetched, and how much of it


def local_clustering(network: Network) -> NDArray[np.float64]:
    """Each node's share of linked pairs among its friends; 0 below degree 2."""
    return clustering_and_mutual_friends(network)[0]


def clustering_and_mutual_friends(
    network: Network,
) -> tuple[NDArray[np.float64], NDArray[np.uint32]]:
    """`local_clustering`, and each link's number of mutual friends, in no particular order."""
    n, lists = network.n, adjacency(network)
    degrees = np.diff(lists.starts)
    mutual, mutual_at_node = np.empty(len(network.edges) + 1, np.uint32), np.zeros(n, np.int64)
    is_friend = np.zeros(n, np.uint8)
    nodes = links = 0
    while nodes < n:
        nodes, links = _count_mutual(
            lists, degrees, is_friend, mutual, mutual_at_node, nodes, links
        )
    return mutual_at_node / np.maximum(degrees * (degrees - 1), 1), mutual[:links]


@kernel
def _count_mutual(
    lists: Adjacency,
    degrees: Array,
    is_friend: Array,
    mutual: Array,
    mutual_at_node: Array,
    first: int,
    links: int,
) -> tuple[int, int]:
    """Go on from node `first`, and return the numbers of nodes and of links that are done.

    As in Chiba and Nishizeki (1985), a link's end of higher degree marks its friends, and those of
    the other end are read. Until a link is counted, its entry in `mutual` holds that other end.
    """
    work = 0
    for a in range(first, len(degrees)):
        if work > _WORK_PER_CALL:
            return a, links
        friends, done = lists.ends[lists.starts[a] : lists.starts[a + 1]], links
        for b in friends:
            is_friend[b], mutual[unsigned(links)] = 1, b
            links += 2 * degrees[b] + (b > a) <= 2 * degrees[a]
        for link in range(done, links):
            soon = lists.starts[mutual[unsigned(min(link + _LINKS_AHEAD, links - 1))]]
            for line in range(_LINES_AHEAD):
                prefetch(lists.ends, soon + line * entries_in_line(lists.ends))
            b = mutual[unsigned(link)]
            count = _marked_friends(lists, b, is_friend)
            mutual[unsigned(link)] = count
            mutual_at_node[a] += count
            mutual_at_node[b] += count
            work += degrees[b]
        for b in friends:
            is_friend[b] = 0
    return len(degrees), links


@helper
def _marked_friends(lists: Adjacency, a: int, marks: Array) -> int:
    count = 0
    for link in range(unsigned(lists.starts[a]), unsigned(lists.starts[a + 1])):
        count += signed(marks[lists.ends[link]])
    return count
