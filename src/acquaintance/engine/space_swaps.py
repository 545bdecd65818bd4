"""The moves that shuffle links in a space, where short links weigh more.

Each stub in turn asks for a new twin, at a distance in the list of stubs that is about uniform in
its logarithm. The distances fall into ranges of doubling width, which are equally likely. The move
back would ask for the present twin, and the ratio of the two widths is Hastings's correction.

Moves are drawn in batches and screened together, so that their memory reads overlap and a rough
logarithm settles most of them. This changes no outcome: a move is judged exactly if the screen
leaves any doubt, or if an earlier move of the batch has changed one of its two links.
"""

from typing import Any, NamedTuple

import numpy as np

from acquaintance.engine.distances import LOG_ERROR, rough_log2, squared_distances
from acquaintance.engine.intrinsics import highest_bit, prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.random_words import advance, below, uniform
from acquaintance.engine.stubs import Stubs, exchange, prefetch_exchange

_BATCH = 128
_TINY, _HUGE = np.float32(1e-30), np.float32(1e30)  # between these, a rough logarithm is safe


class Moves(NamedTuple):
    """A batch of moves. Each array has one entry for each move."""

    stub: Array
    wanted: Array  # as the stub's new twin
    luck: Array  # a uniform number, divided by the width of the range that was drawn
    seen_twin: Array  # of the stub, at the time of the screen
    seen_end: Array  # of the wanted stub, at that time
    shortening: Array  # the move is accepted if `shortening ** power` exceeds `bar`
    bar: Array
    margin: Array  # roughly the logarithm of the factor by which it does
    hopeful: Array  # lists the moves that the screen did not refuse


def new_moves() -> Moves:
    return Moves(
        *np.zeros((2, _BATCH), np.uint32),
        np.zeros(_BATCH),
        *np.zeros((2, _BATCH), np.uint32),
        *np.zeros((3, _BATCH), np.float32),
        np.zeros(_BATCH, np.uint32),
    )


@kernel
def sweep_space(
    stubs: Stubs, places: Array, power: Any, finest: int, moves: Moves, stream: Array
) -> None:
    """A link weighs its squared length to the `-power`. The narrowest range is 2**finest wide."""
    doubt = np.float32(LOG_ERROR * (abs(power) + 1))
    for first in range(0, len(stubs.owners), _BATCH):
        count = _draw(stubs, first, finest, moves, stream)
        _screen(stubs, places, power, finest, moves, count)
        _prefetch_hopeful(stubs, moves, count, doubt)
        for move in range(count):
            stub, wanted, margin = moves.stub[move], moves.wanted[move], moves.margin[move]
            as_seen = moves.seen_twin[move] == stubs.twins[stub]
            as_seen &= moves.seen_end[move] == stubs.ends[wanted]
            if as_seen & (margin <= -doubt):
                continue
            if as_seen & (margin >= doubt) or (
                _bar(stubs, finest, moves, move) < _shortening(stubs, places, stub, wanted) ** power
            ):
                c, d = stubs.ends[wanted], stubs.owners[wanted]
                exchange(stubs, stub, stubs.twins[wanted], c, d, wanted)


@helper
def _draw(stubs: Stubs, first: int, finest: int, moves: Moves, stream: Array) -> int:
    """Draw the moves of a batch from stub `first` on, and count those that stay inside the list."""
    size, narrowest, count = len(stubs.owners), 1 << finest, 0
    ranges = highest_bit(size + narrowest) + 1 - finest
    state = (stream[0], stream[1], stream[2], stream[3])
    for stub in range(first, min(first + _BATCH, size)):
        range_word, state = advance(state)
        distance_word, state = advance(state)
        offset, width = _offset(range_word, distance_word, ranges, narrowest)
        if unsigned(stub + offset) < unsigned(size):
            luck_word, state = advance(state)
            move = unsigned(count)
            moves.stub[move], moves.wanted[move] = stub, stub + offset
            moves.luck[move] = uniform(luck_word) / width
            prefetch(stubs.owners, stub + offset)
            prefetch(stubs.ends, stub + offset)
            count += 1
    stream[0], stream[1], stream[2], stream[3] = state
    return count


@helper
def _offset(
    range_word: Array, distance_word: Array, ranges: int, narrowest: int
) -> tuple[int, int]:
    """A distance with a random sign, and the width of its range."""
    choice = below(range_word, 2 * ranges)
    width, sign = narrowest << (choice >> 1), 2 * (choice & 1) - 1
    return sign * (width - narrowest + 1 + below(distance_word, width)), width


@helper
def _screen(stubs: Stubs, places: Array, power: Any, finest: int, moves: Moves, count: int) -> None:
    for move in range(count):
        stub, wanted = moves.stub[move], moves.wanted[move]
        moves.seen_twin[move], moves.seen_end[move] = stubs.twins[stub], stubs.ends[wanted]
        moves.shortening[move] = _shortening(stubs, places, stub, wanted)
        moves.bar[move] = _bar(stubs, finest, moves, move)
    for move in range(count):  # apart from the loop above, this one can use vector instructions
        shortening, bar = moves.shortening[move], moves.bar[move]
        margin = power * rough_log2(shortening) - rough_log2(bar)
        is_safe = (shortening > _TINY) & (shortening < _HUGE) & (bar > _TINY)
        moves.margin[move] = margin if is_safe else np.float32(0)


@helper
def _prefetch_hopeful(stubs: Stubs, moves: Moves, count: int, doubt: Any) -> None:
    hopeful = 0
    for move in range(count):
        moves.hopeful[unsigned(hopeful)] = move
        hopeful += moves.margin[move] > -doubt
    for index in range(hopeful):
        prefetch(stubs.twins, moves.wanted[moves.hopeful[index]])
    for index in range(hopeful):
        stub, wanted = moves.stub[moves.hopeful[index]], moves.wanted[moves.hopeful[index]]
        prefetch_exchange(stubs, stub, stubs.twins[wanted], stubs.ends[wanted], wanted)


@helper
def _shortening(stubs: Stubs, places: Array, stub: int, wanted: int) -> Any:
    """The product of the two links' squared lengths, before the move over after it."""
    a, b, c, d = stubs.owners[stub], stubs.ends[stub], stubs.ends[wanted], stubs.owners[wanted]
    ab, cd, ad, cb = squared_distances(places, a, b, c, d)
    return (ab / ad) * (cd / cb)


@helper
def _bar(stubs: Stubs, finest: int, moves: Moves, move: int) -> float:
    """A uniform number, times the width of the move back over the width of the move."""
    stub = moves.stub[move]
    distance_back = abs(signed(stubs.twins[stub]) - signed(stub))
    return moves.luck[move] * (1 << highest_bit(distance_back - 1 + (1 << finest)))
