"""Swap away a network's loops and repeated links, and keep its numbers of links between blocks."""

from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.random_words import below, next_word
from acquaintance.engine.stubs import Stubs, pair_up

# Found by trial. Passing a fault on sooner would disturb more links, and fewer tries leave faults.
_PATIENCE, _MOST_TRIES = 16, 1000


@kernel
def mend(stubs: Stubs, blocks: Array, borders: Array, marks: Array, stream: Array) -> None:
    """`blocks` has each node's block. `marks` is work space, with -1 for each node."""
    for a in range(len(marks)):
        for stub in range(stubs.starts[a], stubs.starts[a + 1]):
            b = stubs.ends[stub]
            if (b == a or marks[b] == a) and _is_faulty(stubs, a, signed(b), 1):
                _swap_away(stubs, blocks, borders, stub, stream)
            marks[stubs.ends[stub]] = a


@helper
def _swap_away(stubs: Stubs, blocks: Array, borders: Array, at_a: int, stream: Array) -> None:
    """Let either end of the faulty link a-b exchange partners with a random stub of its block.

    If no such move ends the fault, one that makes a single new fault passes it on to another link.
    """
    for attempt in range(1, _MOST_TRIES + 1):
        if next_word(stream) >> unsigned(63):
            at_a = signed(stubs.twins[at_a])
        a, b, at_b = signed(stubs.owners[at_a]), signed(stubs.ends[at_a]), stubs.twins[at_a]
        first = borders[blocks[a]]
        at_c = first + below(next_word(stream), borders[blocks[a] + 1] - first)
        c, d, at_d = signed(stubs.owners[at_c]), signed(stubs.ends[at_c]), stubs.twins[at_c]
        if _is_faulty(stubs, a, d, 0):
            continue
        passed_on = _is_faulty(stubs, c, b, 0) or (a == b and c == d)
        if passed_on and attempt < _PATIENCE:
            continue
        pair_up(stubs, unsigned(at_a), a, at_d, d)
        pair_up(stubs, unsigned(at_c), c, at_b, b)
        if not _is_faulty(stubs, c, b, 1):
            return
        at_a = at_c


@helper
def _is_faulty(stubs: Stubs, a: int, b: int, allowed: int) -> bool:
    """Whether a is b, or the two have more than the allowed number of links."""
    links = 0
    for stub in range(unsigned(stubs.starts[a]), unsigned(stubs.starts[a + 1])):
        links += stubs.ends[stub] == b
    return a == b or links > allowed
