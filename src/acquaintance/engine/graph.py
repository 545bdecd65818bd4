"""A growing graph: friend lists, and two optional indexes that speed up questions about it.

The *matrix* has one bit for each pair of nodes. The *sketch* is for graphs whose matrix rows are
too long to read quickly. It folds each row into a few hundred or thousand bits, so that several
friends may share a bit. Two sketch rows give an upper bound on a pair's mutual friends, which
rejects most pairs. An exact count decides the rest, so neither index changes any answer.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine import storage
from acquaintance.engine.aligned_arrays import zeros
from acquaintance.engine.bits import has_bit, set_bit
from acquaintance.engine.friend_lists import (
    BLOCK,
    LIST_FIELDS,
    Lists,
    append,
    degree,
    friend,
    is_full,
    list_start,
    listed,
    smaller_need,
)
from acquaintance.engine.intrinsics import prefetch, shared_bits
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned

# `hidden` counts the friends whose sketch bit another friend had already set.
_NODE = np.dtype([*LIST_FIELDS, ("hidden", "u4")], align=True)
_SHORT_ROW = 48  # matrix rows of up to this many words are simply counted in full
_RUN = 32  # so many friends are counted before we ask whether they are enough


class Graph(NamedTuple):
    """Friend lists with indexes. An index that is absent has 0 words in each row.

    `marks` is work space for counting mutual friends. `marks[c]` is always c itself or a friend
    of c. Links never vanish, so an old mark stays true and needs no clearing.
    """

    nodes: Array
    pool: Array
    counts: Array
    matrix: Array
    matrix_words: int
    sketch: Array
    sketch_words: int
    marks: Array


class Indexing(NamedTuple):
    """When each index is kept. These settings change speed, never a result."""

    matrix_bytes: float = 2**22  # a matrix up to this size is always kept
    matrix_per_link: float = 8  # a larger one is kept if it takes at most this many bytes a link
    sketch_from: int = 3072  # with fewer nodes, whole matrix rows are as quick as a sketch

    def row_words(self, n: int, links: int, sketch_bits: float) -> tuple[int, int]:
        """The words in a row of the matrix and of the sketch, for a graph of `links` links."""
        matrix = 8 * -(-n // 512)
        matrix *= 8 * n * matrix <= max(self.matrix_bytes, self.matrix_per_link * links)
        if n < self.sketch_from or (matrix and sketch_bits > max(512, min(n / 2, 8192))):
            return matrix, 0
        return matrix, 8 << max(0, round(np.log2(min(max(sketch_bits, 1), 8192) / 512)))


def new_graph(n: int, room: int = BLOCK, matrix_words: int = 0, sketch_words: int = 0) -> Graph:
    """n strangers, with `room` list entries each."""
    nodes, pool, counts = storage.new_lists(n, _NODE, room)
    matrix, sketch = (
        zeros(n * words, np.uint64, "the index of links") for words in (matrix_words, sketch_words)
    )
    marks = np.arange(n, dtype=pool.dtype)
    return Graph(nodes, pool, counts, matrix, matrix_words, sketch, sketch_words, marks)


def with_links(graph: Graph, edges: Array) -> Graph:
    """Add the links of an initial graph to a graph of strangers."""
    while storage.link_count(graph) < len(edges):
        _join_until_full(graph, edges)
        graph = storage.enlarged(graph)
    return graph


@kernel
def _join_until_full(graph: Graph, edges: Array) -> None:
    for row in range(graph.counts[0].links, len(edges)):
        join(graph, signed(edges[row, 0]), signed(edges[row, 1]))
        if is_full(graph):
            return


def with_matrix(lists: Lists) -> Graph:
    """A graph that takes over the friend lists of another kind, and indexes them."""
    n = len(lists.nodes)
    graph = storage.with_lists(new_graph(n, matrix_words=8 * -(-n // 512)), lists)
    _fill_matrix(graph)
    return graph


@kernel
def _fill_matrix(graph: Graph) -> None:
    for a in range(len(graph.nodes)):
        for position in range(degree(graph, a)):
            set_bit(graph.matrix, a * graph.matrix_words, friend(graph, a, position))


@helper
def known_linked(graph: Graph, a: int, b: int) -> int:
    """1 if the matrix says so, and else 0."""
    words = graph.matrix_words
    return has_bit(graph.matrix, a * words, b) if words else 0


@helper
def prefetch_link(graph: Graph, a: int, b: int) -> None:
    if graph.matrix_words:
        prefetch(graph.matrix, a * graph.matrix_words + (b >> 6))
    else:
        prefetch(graph.nodes, a)
        prefetch(graph.nodes, b)


@helper
def linked(graph: Graph, a: int, b: int) -> bool:
    if graph.matrix_words:
        return known_linked(graph, a, b) == 1
    return listed(graph, a, b, 0)


@helper
def join(graph: Graph, a: int, b: int) -> None:
    """Link two strangers. The caller must stop for a new pool once `is_full`."""
    for one, other in ((a, b), (b, a)):
        append(graph, one, other)
        if graph.matrix_words:
            set_bit(graph.matrix, one * graph.matrix_words, other)
        if graph.sketch_words:
            row, column = one * graph.sketch_words, other & (64 * graph.sketch_words - 1)
            graph.nodes[one].hidden += has_bit(graph.sketch, row, column)
            set_bit(graph.sketch, row, column)
    graph.counts[0].links += 1


@helper
def prefetch_bounds(graph: Graph, a: int) -> None:
    for line in range(graph.sketch_words >> 3):
        prefetch(graph.sketch, a * graph.sketch_words + 8 * line)


@helper
def mutual_bounds(graph: Graph, a: int, b: int) -> tuple[int, int]:
    """A lower and an upper bound on the mutual friends of a pair that has at least one.

    Each mutual friend sets the same bit in both sketch rows. Where several fall on one bit, all
    but one of them are counted as `hidden` in both rows. That gives the upper bound.
    """
    words = graph.sketch_words
    if not words:
        words = graph.matrix_words
        if not 0 < words <= _SHORT_ROW:
            return 1, len(graph.nodes)
        mutual = shared_bits(graph.matrix, a * words, graph.matrix, b * words, words >> 3)
        return mutual, mutual
    shared = shared_bits(graph.sketch, a * words, graph.sketch, b * words, words >> 3)
    return 1, shared + signed(min(graph.nodes[a].hidden, graph.nodes[b].hidden))


@helper
def shares(graph: Graph, a: int, b: int, need: int) -> bool:
    """Whether two strangers have at least `need` mutual friends."""
    if degree(graph, b) < degree(graph, a):
        a, b = b, a
    mutual = 0
    words = graph.matrix_words
    if words and words <= degree(graph, a) + 16:
        done = 0
        while done < words and mutual < need:
            lines = min(4, (words - done) >> 3)
            mutual += shared_bits(
                graph.matrix, a * words + done, graph.matrix, b * words + done, lines
            )
            done += 8 * lines
    elif words and (not graph.sketch_words or degree(graph, b) > 4 * degree(graph, a)):
        for position in range(degree(graph, a)):
            mutual += has_bit(graph.matrix, b * words, friend(graph, a, position))
            if mutual >= need:
                break
    else:
        mutual = _count_by_marks(graph, a, b, need)
    return mutual >= need


@helper
def _count_by_marks(graph: Graph, a: int, b: int, need: int) -> int:
    """Mark a's friends, and count those of b that bear the mark, until there are enough."""
    pool, marks = graph.pool, graph.marks
    start = list_start(graph, a)
    for place in range(unsigned(start), unsigned(start + degree(graph, a))):
        marks[pool[place]] = a
    mutual, start = 0, list_start(graph, b)
    end = start + degree(graph, b)
    while start + _RUN <= end and mutual < need:
        for offset in range(_RUN):
            mutual += signed(marks[pool[unsigned(start + offset)]]) == a
        start += _RUN
    if mutual < need:
        for place in range(unsigned(start), unsigned(end)):
            mutual += signed(marks[pool[place]]) == a
    return mutual


@helper
def accepts(graph: Graph, needs: Array, a: int, b: int) -> bool:
    """Whether two agents with a common friend are strangers who meet the criterion."""
    need = smaller_need(graph, needs, a, b)
    least, most = mutual_bounds(graph, a, b)
    if most < need or linked(graph, a, b):
        return False
    return least >= need or shares(graph, a, b, need)
