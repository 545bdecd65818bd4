"""A growing graph, as compiled code reads and extends it.

Friend lists, in order of arrival, lie in one pool and move to its end when they outgrow
their room. Three optional indexes speed up queries and change no answer. The matrix has one
bit per pair. The sketch is the matrix folded to a few cache lines per node. The census
counts each node's friends by group. The last two bound a pair's mutual friends. A wide matrix
has its columns sorted by group, so that a count reads only the groups that can decide it.
`engine.storage` and `engine.census` allocate all of it.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.intrinsics import (
    LINE_BYTES,
    both_above,
    lowest_bit,
    matches_in_line,
    overlap_bounds,
    prefetch,
    shared_bits,
)
from acquaintance.engine.jit import Array, helper, signed, unsigned, view

# `hidden` counts the friends whose sketch bit another friend had already set.
NODE = np.dtype([("degree", "u4"), ("room", "u4"), ("block", "u4"), ("hidden", "u4")], align=True)
GROUPS = 64
_SHORT_ROW = 48  # matrix rows of up to this many words are simply counted in full
BLOCK = 4  # lists start at multiples of this many entries
COUNTS = np.dtype([("links", "i8"), ("pool_used", "i8"), ("pool_limit", "i8")], align=True)


class Graph(NamedTuple):
    """The arrays of a graph. An index that is absent has no words per row, or is empty.

    marks[c] is c itself or a friend of c. Links never vanish, so marks need no clearing.
    In a sorted matrix, node b has column columns[b], and group g starts at line group_lines[g].
    """

    nodes: Array
    pool: Array
    matrix: Array
    matrix_words: int
    sketch: Array
    sketch_words: int
    census: Array
    group: Array
    group_sizes: Array
    columns: Array
    group_lines: Array
    marks: Array
    counts: Array


@helper
def degree(graph: Graph, a: int) -> int:
    return signed(graph.nodes[a].degree)


@helper
def list_start(graph: Graph, a: int) -> int:
    return BLOCK * signed(graph.nodes[a].block)


@helper
def friend(graph: Graph, a: int, position: int) -> int:
    return signed(graph.pool[unsigned(list_start(graph, a) + position)])


@view
def friends(graph: Graph, a: int) -> Array:
    start = list_start(graph, a)
    return graph.pool[start : start + degree(graph, a)]


@helper
def has_bit(bits: Array, row: int, column: int) -> int:
    """Bit `column` of the row that starts at word `row`."""
    return signed(bits[unsigned(row + (column >> 6))] >> unsigned(column & 63)) & 1


@helper
def set_bit(bits: Array, row: int, column: int) -> None:
    bits[unsigned(row + (column >> 6))] |= unsigned(1) << unsigned(column & 63)


@helper
def _column(graph: Graph, b: int) -> int:
    return signed(graph.columns[unsigned(b)]) if len(graph.columns) else signed(b)


@helper
def known_linked(graph: Graph, a: int, b: int) -> int:
    """1 if the matrix says so, and else 0."""
    words = graph.matrix_words
    return has_bit(graph.matrix, a * words, _column(graph, b)) if words else 0


@helper
def prefetch_link(graph: Graph, a: int, b: int) -> None:
    if graph.matrix_words:
        prefetch(graph.matrix, a * graph.matrix_words + (_column(graph, b) >> 6))
    else:
        prefetch(graph.nodes, a)
        prefetch(graph.nodes, b)


@helper
def linked(graph: Graph, a: int, b: int) -> bool:
    if graph.matrix_words:
        return known_linked(graph, a, b) == 1
    start, lanes = list_start(graph, a), LINE_BYTES // graph.pool.itemsize
    end, line = start + degree(graph, a), start & -lanes  # whole cache lines, and no more
    hits = matches_in_line(graph.pool, line, b) & (-1 << (start - line))
    while not hits and line + lanes < end:
        line += lanes
        hits = matches_in_line(graph.pool, line, b)
    return hits & ((1 << min(end - line, lanes)) - 1) != 0


@helper
def index_friend(graph: Graph, a: int, b: int) -> None:
    """Enter b in a's rows of the matrix and the sketch."""
    if graph.matrix_words:
        set_bit(graph.matrix, a * graph.matrix_words, _column(graph, b))
    if graph.sketch_words:
        row, column = a * graph.sketch_words, b & (64 * graph.sketch_words - 1)
        graph.nodes[a].hidden += has_bit(graph.sketch, row, column)
        set_bit(graph.sketch, row, column)


@helper
def _append(graph: Graph, a: int, b: int) -> None:
    node, length = graph.nodes[a], degree(graph, a)
    if length == node.room:
        old, new = list_start(graph, a), graph.counts[0].pool_used
        for position in range(length):
            graph.pool[unsigned(new + position)] = graph.pool[unsigned(old + position)]
        room = min(2 * length, len(graph.nodes) // BLOCK * BLOCK + BLOCK)
        node.block, node.room = new // BLOCK, room
        graph.counts[0].pool_used += room
    graph.pool[unsigned(list_start(graph, a) + length)] = b
    node.degree = length + 1
    index_friend(graph, a, b)
    if len(graph.census):
        graph.census[unsigned(a * GROUPS + graph.group[unsigned(b)])] += 1


@helper
def join(graph: Graph, a: int, b: int) -> None:
    """Link two strangers. The caller must stop for a repack once `is_full`."""
    _append(graph, a, b)
    _append(graph, b, a)
    graph.counts[0].links += 1


@helper
def is_full(graph: Graph) -> bool:
    return graph.counts[0].pool_used > graph.counts[0].pool_limit


@helper
def prefetch_bounds(graph: Graph, a: int) -> None:
    if len(graph.census):
        prefetch(graph.census, a * GROUPS)
        prefetch(graph.census, a * GROUPS + GROUPS // 2)
    for line in range(graph.sketch_words >> 3):
        prefetch(graph.sketch, a * graph.sketch_words + 8 * line)


@helper
def mutual_bounds(graph: Graph, a: int, b: int) -> tuple[int, int]:
    """Least and most mutual friends of a pair with at least one.

    In the sketch, a mutual friend either has a shared bit to itself, or is one of several on
    a bit, and those extras are hidden in both rows.
    """
    if len(graph.census):
        least, most = overlap_bounds(
            graph.census, a * GROUPS, graph.census, b * GROUPS, graph.group_sizes
        )
        return max(least, 1), most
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
    if len(graph.columns):
        return _shares_by_group(graph, a, b, need)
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
        for position in range(degree(graph, a)):
            graph.marks[unsigned(friend(graph, a, position))] = a
        done = 0
        while done < degree(graph, b) and mutual < need:
            for position in range(done, min(done + 32, degree(graph, b))):
                mutual += signed(graph.marks[unsigned(friend(graph, b, position))]) == a
            done += 32
    return mutual >= need


@helper
def _shares_by_group(graph: Graph, a: int, b: int, need: int) -> bool:
    """Replace the census's bounds by counts, the loosest first, until the answer is known."""
    row_a, row_b = a * graph.matrix_words, b * graph.matrix_words
    mutual, most = 0, mutual_bounds(graph, a, b)[1]
    floor, counted = min(need, 2**16), 0
    while floor and most >= need:
        floor >>= 2
        groups = both_above(graph.census, a * GROUPS, graph.census, b * GROUPS, floor) & ~counted
        counted |= groups
        unfetched = groups
        while unfetched:
            group = lowest_bit(unfetched)
            unfetched &= unfetched - 1
            for line in range(graph.group_lines[group], graph.group_lines[group + 1]):
                prefetch(graph.matrix, row_a + 8 * line)
                prefetch(graph.matrix, row_b + 8 * line)
        while groups and mutual < need <= most:
            group = lowest_bit(groups)
            groups &= groups - 1
            start = 8 * graph.group_lines[group]
            lines = graph.group_lines[group + 1] - graph.group_lines[group]
            found = shared_bits(graph.matrix, row_a + start, graph.matrix, row_b + start, lines)
            bound = min(graph.census[a * GROUPS + group], graph.census[b * GROUPS + group])
            mutual, most = mutual + found, most + found - signed(bound)
        if mutual >= need:
            break
    return mutual >= need


@helper
def smaller_need(graph: Graph, needs: Array, a: int, b: int) -> int:
    """The mutual friends that the criterion asks of a pair."""
    return signed(needs[min(graph.nodes[a].degree, graph.nodes[b].degree)])


@helper
def accepts(graph: Graph, needs: Array, a: int, b: int) -> bool:
    """Whether two agents with a common friend are strangers who meet the criterion."""
    need = smaller_need(graph, needs, a, b)
    least, most = mutual_bounds(graph, a, b)
    if most < need or linked(graph, a, b):
        return False
    return least >= need or shares(graph, a, b, need)
