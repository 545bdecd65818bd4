"""Allocate, enlarge and read out the graph of `engine.graph`."""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.graph import (
    BLOCK,
    COUNTS,
    GROUPS,
    NODE,
    Graph,
    degree,
    friend,
    friends,
    index_friend,
)
from acquaintance.engine.intrinsics import LINE_BYTES
from acquaintance.engine.jit import Array, kernel, signed, unsigned
from acquaintance.engine.pages import zeros
from acquaintance.memory import require_memory
from acquaintance.network import Network

_NO_BITS = np.zeros(0, np.uint64)
_NO_CENSUS = np.zeros(0, np.uint16), np.zeros(0, np.uint8), np.zeros(0, np.uint16)
_UNSORTED = np.zeros(0, np.uint32), np.zeros(0, np.int64)
_BYTES_PER_AGENT = 120  # a new graph and a model's own arrays


class Indexing(NamedTuple):
    """When each index is kept. These settings change speed, never a result."""

    matrix_bytes: float = 2**25  # a matrix up to this size is always kept
    matrix_per_link: float = 8  # a larger one only while it takes this many bytes a link
    sketch_from: int = 3072  # with fewer nodes, whole matrix rows are as quick as a sketch
    census_from: float = 100  # the typical degree from which communities are worth finding
    sort_from: int = 20_000  # with fewer nodes, a matrix row is too short to be worth sorting


def new_graph(n: int, room: int = BLOCK) -> Graph:
    """n strangers, with no index and `room` list entries each."""
    require_memory(n * (_BYTES_PER_AGENT + 8 * room), f"a network of {n} agents")
    nodes = zeros(n, NODE, f"a network of {n} agents")
    pool, counts = _new_pool(n, n * room, spare=max(n * room, min(100 * n, 2**20)))
    _deal_rooms(nodes, room)
    marks = np.arange(n, dtype=pool.dtype)
    return Graph(nodes, pool, _NO_BITS, 0, _NO_BITS, 0, *_NO_CENSUS, *_UNSORTED, marks, counts)


def enlarged(graph: Graph) -> Graph:
    """The same graph in a new pool with free space, if its pool is full."""
    if graph.counts["pool_used"][0] <= graph.counts["pool_limit"][0]:
        return graph
    used = int(graph.nodes["room"].sum(dtype=np.int64))
    pool, counts = _new_pool(len(graph.nodes), used, spare=used + used // 2)
    counts["links"] = link_count(graph)
    _move_lists(graph, pool)
    return graph._replace(pool=pool, counts=counts)


def indexed(graph: Graph, links: int, sketch_bits: float, indexing: Indexing) -> Graph:
    """The same graph with the indexes that suit `links` links and a sketch of about that width."""
    n = len(graph.nodes)
    is_sorted = n >= indexing.sort_from and len(graph.census) > 0
    matrix_words = 8 * (-(-n // 512) + GROUPS * is_sorted)  # each group starts a new line
    if 8 * n * matrix_words > max(indexing.matrix_bytes, indexing.matrix_per_link * links):
        matrix_words = 0
    sketch_words = 8 << max(0, round(np.log2(min(max(sketch_bits, 1), 8192) / 512)))
    if (
        n < indexing.sketch_from
        or len(graph.census)
        or (matrix_words and sketch_bits > max(512, min(n / 2, 8192)))
    ):
        sketch_words = 0
    if (matrix_words, sketch_words) == (graph.matrix_words, graph.sketch_words):
        return graph
    fresh = graph._replace(
        matrix_words=0, sketch=_zero_bits(n * sketch_words), sketch_words=sketch_words
    )
    if matrix_words != graph.matrix_words:
        columns, group_lines = _sort_columns(graph) if is_sorted and matrix_words else _UNSORTED
        fresh = fresh._replace(
            matrix=_zero_bits(n * matrix_words),
            matrix_words=matrix_words,
            columns=columns,
            group_lines=group_lines,
        )
    _fill_indexes(fresh)
    return fresh._replace(matrix_words=matrix_words)


def without_sorted_matrix(graph: Graph) -> Graph:
    """The same graph, less a matrix whose columns follow its present groups."""
    if not len(graph.columns):
        return graph
    columns, group_lines = _UNSORTED
    return graph._replace(matrix=_NO_BITS, matrix_words=0, columns=columns, group_lines=group_lines)


def link_count(graph: Graph) -> int:
    return int(graph.counts["links"][0])


def to_network(graph: Graph, clique: Array | None = None) -> Network:
    """The graph's links, with every pair of the nodes marked in `clique` linked as well."""
    n = len(graph.nodes)
    if clique is None:
        clique, links = np.zeros(n, np.bool_), link_count(graph)
    else:
        links = count_with_clique(graph, clique)
    require_memory(8 * links, f"a list of {links} links")
    edges = np.empty((links + 1, 2), np.int32)
    members = np.flatnonzero(clique)
    done = row = 0
    while done < n:
        done, row = _write_edges(graph, clique, members, edges, done, row)
    return Network(n, edges[:links])


def count_with_clique(graph: Graph, clique: Array) -> int:
    """The number of links that `to_network` would list."""
    size = int(clique.sum())
    return size * (size - 1) // 2 + _links_not_within(graph, clique)


def _new_pool(n: int, used: int, spare: int) -> tuple[Array, Array]:
    entry = np.dtype(np.uint16 if n <= 2**16 else np.uint32)
    limit = used + max(spare, 2**14)
    size = limit + 2 * (n + BLOCK) + LINE_BYTES  # the last link may move two lists
    return zeros(size, entry, f"the friend lists of {n} agents"), np.array(
        [(0, used, limit)], COUNTS
    )


def _sort_columns(graph: Graph) -> tuple[Array, Array]:
    sizes = graph.group_sizes.astype(np.int64)
    group_lines = np.concatenate([[0], np.cumsum(-(-sizes // 512))])
    padding = 512 * group_lines[:-1] - (np.cumsum(sizes) - sizes)
    columns = np.argsort(np.argsort(graph.group, kind="stable")) + padding[graph.group]
    return columns.astype(np.uint32), group_lines


def _zero_bits(words: int) -> Array:
    return zeros(words, np.uint64, "the index of links") if words else _NO_BITS


@kernel
def _deal_rooms(nodes: Array, room: int) -> None:
    for a in range(len(nodes)):
        nodes[a].room, nodes[a].block = room, a * room // BLOCK


@kernel
def _move_lists(graph: Graph, pool: Array) -> None:
    start = 0
    for a in range(len(graph.nodes)):
        for position in range(degree(graph, a)):
            pool[unsigned(start + position)] = friend(graph, a, position)
        graph.nodes[a].block = start // BLOCK
        start += graph.nodes[a].room


@kernel
def _fill_indexes(graph: Graph) -> None:
    for a in range(len(graph.nodes)):
        graph.nodes[a].hidden = 0
        if graph.matrix_words or graph.sketch_words:
            for b in friends(graph, a):
                index_friend(graph, a, signed(b))


@kernel
def _links_not_within(graph: Graph, clique: Array) -> int:
    links = 0
    for a in range(len(graph.nodes)):
        if not clique[a]:
            for b in friends(graph, a):
                links += (a < b) | clique[b]
    return links


@kernel
def _write_edges(
    graph: Graph, clique: Array, members: Array, edges: Array, first: int, row: int
) -> tuple[int, int]:
    """Write a bounded number of links from node `first` on, and return where to go on."""
    enough = row + 2**23
    for a in range(first, len(graph.nodes)):
        if row > enough:
            return a, row
        if clique[a]:
            for rank in range(len(members) - 1, -1, -1):
                if members[rank] == a:
                    break
                edges[row, 0], edges[row, 1] = a, members[rank]
                row += 1
        else:
            for b in friends(graph, a):  # always write, then keep or overwrite: no branch
                edges[row, 0], edges[row, 1] = min(a, b), max(a, b)
                row += (a < b) | clique[b]
    return len(graph.nodes), row
