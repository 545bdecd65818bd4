"""The moves that shuffle links in a space, where short links weigh more.

Each stub in turn asks for a new twin, at a distance in the list of stubs that is about uniform in
its logarithm. The distances fall into ranges of doubling width, which are equally likely. The move
back would ask for the present twin, and the ratio of the two widths is Hastings's correction.

With groups, the list holds one group after another. A stub then asks only within the group of its
present twin, which keeps the number of links between any two groups. It measures distances from a
*cut* in that group's part of the list, near its own place, and the move back uses the same cut.

Moves are drawn in batches and screened together, so that their memory reads overlap and a rough
logarithm settles most of them. This changes no outcome: a move is judged exactly if the screen
leaves any doubt, or if an earlier move of the batch has changed one of its two links.
"""

from typing import Any, NamedTuple

import numpy as np

from acquaintance.engine.distances import LOG_ERROR, rough_log2, squared_distances
from acquaintance.engine.intrinsics import highest_bit, prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.random_words import advance, below, fill_words, uniform
from acquaintance.engine.stubs import Stubs, exchange, prefetch_exchange

_BATCH = 128
_TINY, _HUGE = np.float32(1e-30), np.float32(1e30)  # between these, a rough logarithm is safe


class Groups(NamedTuple):
    """Group g has the stubs from `borders[g]` to `borders[g + 1]`. Without groups, all are empty.

    `along[a]` says where node a would lie, from 0 to 1, in a list of all nodes by place alone.
    """

    of_node: Array
    borders: Array
    along: Array


NO_GROUPS = Groups(np.zeros(0, np.uint32), np.zeros(0, np.int64), np.zeros(0))


class Moves(NamedTuple):
    """A batch of moves. Each array but the first has one entry for each move."""

    words: Array  # with groups, three random words for each move
    stub: Array
    wanted: Array  # as the stub's new twin
    origin: Array  # the move back measures its distance from here
    luck: Array  # a uniform number, divided by the width of the range that was drawn
    seen_twin: Array  # of the stub, at the time of the screen
    seen_end: Array  # of the wanted stub, at that time
    shortening: Array  # the move is accepted if `shortening ** power` exceeds `bar`
    bar: Array
    margin: Array  # roughly the logarithm of the factor by which it does
    hopeful: Array  # lists the moves that the screen did not refuse


def new_moves() -> Moves:
    return Moves(
        words=np.zeros(3 * _BATCH, np.uint64),
        stub=np.zeros(_BATCH, np.uint32),
        wanted=np.zeros(_BATCH, np.uint32),
        origin=np.zeros(_BATCH, np.int64),
        luck=np.zeros(_BATCH, np.float64),
        seen_twin=np.zeros(_BATCH, np.uint32),
        seen_end=np.zeros(_BATCH, np.uint32),
        shortening=np.zeros(_BATCH, np.float32),
        bar=np.zeros(_BATCH, np.float32),
        margin=np.zeros(_BATCH, np.float32),
        hopeful=np.zeros(_BATCH, np.uint32),
    )


@kernel
def sweep_space(
    stubs: Stubs,
    groups: Groups,
    places: Array,
    power: Any,
    finest: int,
    moves: Moves,
    stream: Array,
) -> None:
    """A link weighs its squared length to the `-power`. The narrowest range is 2**finest wide."""
    doubt = np.float32(LOG_ERROR * (abs(power) + 1))
    for first in range(0, len(stubs.owners), _BATCH):
        if len(groups.borders):
            count = _draw_in_groups(stubs, groups, first, finest, moves, stream)
        else:
            count = _draw(stubs, first, finest, moves, stream)
        _screen(stubs, places, power, finest, moves, count)
        _prefetch_hopeful(stubs, moves, count, doubt)
        for move in range(count):
            stub, wanted, margin = moves.stub[move], moves.wanted[move], moves.margin[move]
            as_seen = moves.seen_twin[move] == stubs.twins[stub]
            as_seen &= moves.seen_end[move] == stubs.ends[wanted]
            if as_seen & (margin <= -doubt):
                continue
            if len(groups.borders) and not as_seen:  # the twin may now be in another group
                _aim(stubs, groups, finest, moves, move)
                wanted = moves.wanted[move]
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
            moves.stub[move], moves.origin[move], moves.wanted[move] = stub, stub, stub + offset
            moves.luck[move] = uniform(luck_word) / width
            prefetch(stubs.owners, stub + offset)
            prefetch(stubs.ends, stub + offset)
            count += 1
    stream[0], stream[1], stream[2], stream[3] = state
    return count


@helper
def _draw_in_groups(
    stubs: Stubs, groups: Groups, first: int, finest: int, moves: Moves, stream: Array
) -> int:
    """Draw a move for each stub of the batch, and count them."""
    count = min(_BATCH, len(stubs.owners) - first)
    fill_words(stream, moves.words)
    for move in range(count):
        moves.stub[move] = first + move
        _aim(stubs, groups, finest, moves, move)
        prefetch(stubs.owners, moves.wanted[move])
        prefetch(stubs.ends, moves.wanted[move])
    return count


@helper
def _aim(stubs: Stubs, groups: Groups, finest: int, moves: Moves, move: int) -> None:
    """Turn a move's words into a wanted stub. One outside the group becomes the present twin."""
    stub, words, narrowest = moves.stub[move], unsigned(3 * move), 1 << finest
    a, twin, group = stubs.owners[stub], signed(stubs.twins[stub]), groups.of_node[stubs.ends[stub]]
    first = groups.borders[group]
    size = groups.borders[unsigned(group + 1)] - first
    cut = first + signed(groups.along[a] * size)
    cut += (signed(stub) - cut) * (groups.of_node[a] == group)  # in its own group, a has a place
    ranges = highest_bit(size + narrowest) + 1 - finest
    offset, width = _offset(moves.words[words], moves.words[words + unsigned(1)], ranges, narrowest)
    wanted = cut + offset - (offset > 0)  # the two stubs beside the cut are at the distance 1
    outside = unsigned(wanted - first) >= unsigned(size)
    moves.wanted[move] = wanted + (twin - wanted) * outside
    moves.origin[move] = cut - (twin >= cut)
    luck = uniform(moves.words[words + unsigned(2)]) / width
    moves.luck[move] = luck + 2.0 * outside  # which lets the screen refuse that idle move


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
    distance_back = abs(signed(stubs.twins[moves.stub[move]]) - moves.origin[move])
    return moves.luck[move] * (1 << highest_bit(distance_back - 1 + (1 << finest)))
