"""Build the census: each node's number of friends in each of 64 groups of nodes.

Any grouping gives true bounds on mutual friends. They are tight when the groups follow the
communities, which a few sweeps of label propagation find.
"""

import numpy as np

from acquaintance.engine.graph import GROUPS, Graph, degree, friend, friends
from acquaintance.engine.jit import Array, kernel
from acquaintance.engine.pages import zeros
from acquaintance.engine.storage import without_sorted_matrix

_SWEEPS, _POLLED = 6, 32


def with_census(graph: Graph) -> Graph:
    """The same graph with a fresh census in place of its sketch."""
    n = len(graph.nodes)
    label, votes = np.arange(n, dtype=np.uint32), np.zeros(n, np.uint32)
    for _ in range(_SWEEPS):
        _adopt_common_labels(graph, label, votes)
    sizes = np.bincount(label)
    largest_first = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]
    group_of_label, group_sizes = np.zeros(len(sizes), np.uint8), np.zeros(GROUPS, np.int64)
    for community in largest_first:
        group_of_label[community] = smallest = group_sizes.argmin()
        group_sizes[smallest] += sizes[community]
    if group_sizes.max() >= 2**16:
        return graph
    graph = without_sorted_matrix(graph)._replace(
        sketch=graph.sketch[:0].copy(),
        sketch_words=0,
        census=zeros(n * GROUPS, np.uint16, "the index of links"),
        group=group_of_label[label],
        group_sizes=group_sizes.astype(np.uint16),
    )
    _count(graph)
    return graph


@kernel
def _adopt_common_labels(graph: Graph, label: Array, votes: Array) -> None:
    for a in range(len(label)):
        polled = range(0, degree(graph, a), 1 + degree(graph, a) // _POLLED)
        most = 0
        for position in polled:
            candidate = label[friend(graph, a, position)]
            votes[candidate] += 1
            if votes[candidate] > most:
                most, label[a] = votes[candidate], candidate
        for position in polled:
            votes[label[friend(graph, a, position)]] = 0


@kernel
def _count(graph: Graph) -> None:
    for a in range(len(graph.nodes)):
        for b in friends(graph, a):
            graph.census[a * GROUPS + graph.group[b]] += 1
