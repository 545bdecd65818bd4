"""A network as its stubs, in which two links can exchange their ends.

Each link has two *stubs*, one at each end, which are each other's *twins*. A node's stubs lie side
by side, so its friends can be read in a few cache lines.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.aligned_arrays import zeros
from acquaintance.engine.intrinsics import (
    LINE_BYTES,
    entries_in_line,
    lowest_bit,
    matches_in_line,
    prefetch,
)
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned

_LINES_AHEAD = 6  # of a friend list. The processor fetches the rest of a longer list by itself


class Stubs(NamedTuple):
    """Node a owns the stubs from `starts[a]` to `starts[a + 1]`. `ends` holds their twins' owners.

    `ends` is padded, so that a search may read past the last stub.
    """

    starts: Array
    owners: Array
    ends: Array
    twins: Array


def new_stubs(edges: Array, order: Array) -> Stubs:
    """The stubs of these links, with node `order[i]` renumbered as i."""
    n, size = len(order), edges.size
    node = np.uint16 if n <= 2**16 else np.uint32
    stubs = Stubs(
        np.zeros(n + 1, np.int64),
        zeros(size, node, "shuffling links"),
        zeros(size + 2 * LINE_BYTES, node, "shuffling links"),
        zeros(size, np.uint32, "shuffling links"),
    )
    numbers = np.empty(n, np.uint32)
    numbers[order] = np.arange(n)
    _list_stubs(np.ascontiguousarray(edges, np.int32), numbers, stubs, np.empty(n, np.int64))
    return stubs


@kernel
def _list_stubs(edges: Array, numbers: Array, stubs: Stubs, unused: Array) -> None:
    """A counting sort. `unused[a]` is the first stub of a that has no link yet."""
    for row in range(len(edges)):
        stubs.starts[numbers[unsigned(edges[row, 0])] + 1] += 1
        stubs.starts[numbers[unsigned(edges[row, 1])] + 1] += 1
    for a in range(len(unused)):
        unused[a] = stubs.starts[a]
        stubs.starts[a + 1] += stubs.starts[a]
        for stub in range(unsigned(stubs.starts[a]), unsigned(stubs.starts[a + 1])):
            stubs.owners[stub] = a
    for row in range(len(edges)):
        a, b = numbers[unsigned(edges[row, 0])], numbers[unsigned(edges[row, 1])]
        at_a = unsigned(unused[a])
        unused[a] += 1
        at_b = unsigned(unused[b])
        unused[b] += 1
        pair_up(stubs, at_a, a, at_b, b)


def block_borders(stubs: Stubs, labels: Array) -> Array:
    """Where each block's stubs begin, and the last end, if the nodes were ordered by `labels`."""
    return stubs.starts[np.cumulative_sum(np.bincount(labels), include_initial=True)]


def links_of(stubs: Stubs, order: Array) -> Array:
    """The sorted links between the nodes' former numbers, without loops and repeats."""
    edges = np.empty((len(stubs.owners) // 2 + 1, 2), np.int32)
    shift = 8 * stubs.owners.itemsize
    keys = np.empty(len(edges), np.uint32 if shift == 16 else np.uint64)
    keys = keys[: _list_keys(stubs, order.astype(np.uint32), shift, keys)]
    keys.sort()
    return edges[: _list_links(keys, shift, edges)]


@kernel
def _list_keys(stubs: Stubs, order: Array, shift: int, keys: Array) -> int:
    """Pack each link into one number, with its smaller node in the high bits, and count them."""
    count = 0
    for stub in range(len(stubs.owners)):
        a, b = signed(order[stubs.owners[stub]]), signed(order[stubs.ends[stub]])
        keys[unsigned(count)] = a << shift | b
        count += a < b
    return count


@kernel
def _list_links(keys: Array, shift: int, edges: Array) -> int:
    count, previous = 0, -1
    for row in range(len(keys)):
        key = signed(keys[row])
        edges[unsigned(count), 0], edges[unsigned(count), 1] = key >> shift, key & (1 << shift) - 1
        count += key != previous
        previous = key
    return count


@helper
def exchange(stubs: Stubs, at_a: int, at_c: int, c: int, d: int, at_d: int) -> None:
    """Turn a-b and c-d into a-d and c-b, unless that would make a loop or repeat a link.

    `at_a` is the stub at a, and so on. The caller reads c and d at the stub that it has fetched.
    """
    a, b, at_b = stubs.owners[at_a], stubs.ends[at_a], stubs.twins[at_a]
    if a == d or c == b or (a == b and c == d):
        return
    if _lists(stubs, _easier_to_search(stubs, a, d), a, d):
        return
    if _lists(stubs, _less_popular(stubs, c, b), c, b):
        return
    pair_up(stubs, at_a, a, at_d, d)
    pair_up(stubs, at_c, c, at_b, b)


@helper
def prefetch_exchange(stubs: Stubs, at_a: int, at_c: int, c: int, at_d: int) -> None:
    """Fetch the friends that `exchange` will search, and the stubs that it will change."""
    searched = _less_popular(stubs, c, stubs.ends[at_a])
    start, last = stubs.starts[unsigned(searched)], stubs.starts[unsigned(searched + 1)]
    for line in range(_LINES_AHEAD):
        prefetch(stubs.ends, min(start + line * entries_in_line(stubs.ends), last))
    for stub in (signed(stubs.twins[at_a]), signed(at_c), signed(at_d)):
        prefetch(stubs.ends, stub)
        prefetch(stubs.twins, stub)


@helper
def pair_up(stubs: Stubs, at_a: int, a: int, at_b: int, b: int) -> None:
    stubs.ends[at_a], stubs.twins[at_a] = b, at_b
    stubs.ends[at_b], stubs.twins[at_b] = a, at_a


@helper
def _degree(stubs: Stubs, a: int) -> int:
    return stubs.starts[unsigned(signed(a) + 1)] - stubs.starts[unsigned(a)]


@helper
def _less_popular(stubs: Stubs, a: int, b: int) -> int:
    return signed(a) + (signed(b) - signed(a)) * (_degree(stubs, b) < _degree(stubs, a))


@helper
def _easier_to_search(stubs: Stubs, a: int, b: int) -> int:
    """The friends of a are in the processor's cache, so choose b only if it has far fewer."""
    degree = _degree(stubs, a)
    return signed(b) if degree > 1024 and degree > 8 * _degree(stubs, b) else signed(a)


@helper
def _lists(stubs: Stubs, searched: int, a: int, b: int) -> bool:
    """Whether a and b are linked, by the friends of the one that is `searched`."""
    sought, lanes = signed(a) + signed(b) - searched, entries_in_line(stubs.ends)
    stub, end = stubs.starts[unsigned(searched)], stubs.starts[unsigned(searched + 1)]
    while stub < end:
        hits = matches_in_line(stubs.ends, stub, sought)
        hits |= matches_in_line(stubs.ends, stub + lanes, sought) << unsigned(lanes)
        if hits:
            return stub + lowest_bit(hits) < end
        stub += 2 * lanes
    return False
