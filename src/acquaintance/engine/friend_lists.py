"""Friend lists, as compiled code reads and extends them.

Each list holds an agent's friends in the order in which they were linked. All lists lie in one
array, the *pool*. A list that outgrows its room moves to the end of the pool, with twice the room.
These helpers work on any graph that has `nodes`, `pool` and `counts`, which `storage` allocates.
"""

from typing import Any

import numpy as np

from acquaintance.engine.intrinsics import entries_in_line, matches_in_line
from acquaintance.engine.jit import Array, helper, signed, unsigned, view

BLOCK = 4  # lists start at multiples of this many entries
LIST_FIELDS = [("degree", "u4"), ("room", "u4"), ("block", "u4")]
COUNTS = np.dtype([("links", "i8"), ("pool_used", "i8"), ("pool_limit", "i8")], align=True)
Lists = Any


@helper
def degree(graph: Lists, a: int) -> int:
    return signed(graph.nodes[unsigned(a)].degree)


@helper
def list_start(graph: Lists, a: int) -> int:
    return BLOCK * signed(graph.nodes[unsigned(a)].block)


@helper
def friend(graph: Lists, a: int, position: int) -> int:
    return signed(graph.pool[unsigned(list_start(graph, a) + position)])


@view
def friends(graph: Lists, a: int) -> Array:
    start = list_start(graph, a)
    return graph.pool[start : start + degree(graph, a)]


@helper
def listed(graph: Lists, a: int, b: int, first: int) -> bool:
    """Whether b is among a's friends from position `first` on."""
    start, lanes = list_start(graph, a) + first, entries_in_line(graph.pool)
    end, line = start - first + degree(graph, a), start & -lanes  # whole cache lines, and no more
    hits = matches_in_line(graph.pool, line, b) & (~unsigned(0) << unsigned(start - line))
    while not hits and line + lanes < end:
        line += lanes
        hits = matches_in_line(graph.pool, line, b)
    return hits & ~(~unsigned(0) << unsigned(min(end - line, lanes))) != 0


@helper
def append(graph: Lists, a: int, b: int) -> None:
    """Add b to a's list. The caller must stop for a new pool once `is_full`."""
    node, length = graph.nodes[unsigned(a)], degree(graph, a)
    if length == node.room:
        old, new = list_start(graph, a), graph.counts[0].pool_used
        for position in range(length):
            graph.pool[unsigned(new + position)] = graph.pool[unsigned(old + position)]
        room = min(2 * length, len(graph.nodes) // BLOCK * BLOCK + BLOCK)
        node.block, node.room = new // BLOCK, room
        graph.counts[0].pool_used += room
    graph.pool[unsigned(list_start(graph, a) + length)] = b
    node.degree = length + 1


@helper
def is_full(graph: Lists) -> bool:
    return graph.counts[0].pool_used > graph.counts[0].pool_limit


@helper
def smaller_need(graph: Lists, needs: Array, a: int, b: int) -> int:
    """The mutual friends that the criterion asks of a pair."""
    return signed(needs[unsigned(min(degree(graph, a), degree(graph, b)))])
