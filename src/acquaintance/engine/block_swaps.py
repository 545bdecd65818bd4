"""The moves that shuffle links and keep their numbers between blocks."""

from acquaintance.engine.intrinsics import prefetch
from acquaintance.engine.jit import Array, kernel, unsigned
from acquaintance.engine.random_words import below, next_word
from acquaintance.engine.stubs import Stubs, exchange, prefetch_exchange

_LEAD = 8  # so many moves ahead, their memory is asked for


@kernel
def sweep_blocks(stubs: Stubs, borders: Array, others: Array, stream: Array) -> None:
    """Each stub exchanges partners with a random stub of its block, which begins at its border.

    These `others` do not depend on the links, so all are drawn first and fetched in good time.
    """
    for block in range(len(borders) - 1):
        first, size = borders[block], borders[block + 1] - borders[block]
        for stub in range(first, first + size):
            others[unsigned(stub)] = first + below(next_word(stream), size)
    last = len(others) - 1
    for stub in range(len(others)):
        other = others[unsigned(min(stub + 2 * _LEAD, last))]
        prefetch(stubs.owners, other)
        prefetch(stubs.twins, other)
        soon = unsigned(min(stub + _LEAD, last))
        other = others[soon]
        prefetch_exchange(stubs, soon, other, stubs.owners[other], stubs.twins[other])
        other = others[stub]
        c, d = stubs.owners[other], stubs.ends[other]
        exchange(stubs, unsigned(stub), other, c, d, stubs.twins[other])
