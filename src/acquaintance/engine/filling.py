"""The steps of the degree-corrected model, in which agents fill their places for friends.

Candidates for the acting agent are drawn 64 at a time, with all the random words of their steps.
We look up whom each would meet, so that the memory reads overlap, and pass over the steps that are
sure to fail. This changes no outcome. A full agent stays full and friends stay friends, so such a
step can succeed only if its agent or its introducer gains a friend first. It is then looked up
again from the same words. `lookahead` does the same for agents that are drawn uniformly.

With groups, a link also needs a quota. A spent quota stays spent, so the same argument holds.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine import storage
from acquaintance.engine.bits import bit_if, without_lowest
from acquaintance.engine.friend_lists import BLOCK, degree, friend, list_start, smaller_need
from acquaintance.engine.graph import (
    Graph,
    Indexing,
    join,
    known_linked,
    linked,
    new_graph,
    prefetch_link,
    shares,
)
from acquaintance.engine.intrinsics import (
    count_bits,
    lowest_bit,
    matches_either,
    prefetch,
    scale_word,
)
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.link_log import note_link
from acquaintance.engine.lookahead import SIZE, Lookahead
from acquaintance.engine.lottery import (
    Lottery,
    build_table,
    candidate,
    draw,
    is_kept,
    is_stale,
    new_lottery,
    take_tickets,
    tickets,
)
from acquaintance.engine.quotas import (
    Quotas,
    allowed_seekers,
    allows,
    draw_target,
    has_groups,
    spend,
)
from acquaintance.engine.random_words import below, fill_words, uniform

# Where each kind of random word starts. In the `Lookahead`, `first` is the introducer, and
# `second` is the friend to whom it would introduce the agent.
_AGENT, _KEPT, _DIRECT, _INTRODUCER, _OTHER = range(0, 5 * SIZE, SIZE)
WORDS_PER_STEP = 5


class Places(NamedTuple):
    """Each free place is a ticket in `free`, and in `acting` until its agent stops acting."""

    wanted: Array  # each agent's degree in the data
    free: Lottery
    acting: Lottery
    seekers: Array  # its one entry counts the agents that have a free place


def new_places(degrees: Array, head_start: float) -> Places:
    return Places(
        degrees.astype(np.uint32),
        new_lottery(degrees, 1),
        new_lottery(degrees, np.maximum(degrees, 1.0) ** head_start),
        np.array([np.count_nonzero(degrees)]),
    )


def graph_with_room(degrees: Array) -> Graph:
    """Strangers whose lists have room for these degrees, so that the pool is never full.

    There is no sketch: too few pairs fail the criterion for it to pay.
    """
    matrix_words = Indexing().row_words(len(degrees), int(degrees.sum()) // 2, 0)[0]
    graph, blocks = new_graph(len(degrees), BLOCK, matrix_words), degrees // BLOCK + 1
    graph.nodes["room"], graph.nodes["block"] = BLOCK * blocks, blocks.cumsum() - blocks
    pool, counts = storage.new_pool(len(degrees), BLOCK * int(blocks.sum()), spare=0)
    return graph._replace(pool=pool, counts=counts)


@kernel
def fill_places(
    graph: Graph,
    places: Places,
    quotas: Quotas,
    ahead: Lookahead,
    needs: Array,
    direct_chance: Array,
    allowed: int,
    log: Array,
) -> int:
    """Make `allowed` steps, or fewer if no agent acts any more, and return how many were made."""
    made = 0
    while made < allowed:
        if is_stale(places.acting):
            build_table(places.acting)
            if not places.acting.state[0].slots:
                break
        kept, todo = _look_ahead(graph, places, quotas, ahead, direct_chance)
        kept &= ~unsigned(0) >> unsigned(max(SIZE - (allowed - made), 0))
        changed = unsigned(0)
        while todo & kept:
            todo &= kept
            step, bit = lowest_bit(todo), todo & ~without_lowest(todo)
            todo ^= bit
            _prefetch_pair(graph, ahead, lowest_bit(without_lowest(todo) | bit_if(True, SIZE - 1)))
            a, b = signed(ahead.agent[step]), signed(ahead.second[step])
            later = ~unsigned(1) << unsigned(step)
            if changed & bit and not is_kept(places.acting, a, ahead.words[_KEPT + step]):
                kept ^= bit
                continue
            if _is_direct(graph, ahead, direct_chance, step):
                if has_groups(quotas):
                    b = draw_target(quotas, a, ahead.stream)
                else:
                    b = draw(places.free, ahead.stream)
                if a == b or _linked(graph, a, b):
                    if _knows_all_seekers(graph, places, quotas, a):
                        take_tickets(places.acting, a, tickets(places.acting, a))
                        kept &= ~(matches_either(ahead.agent, a, a) & later)
                    continue
            else:
                if changed & bit:
                    introducer = _introducer(graph, places, ahead, step)
                    b = signed(graph.pool[_place_of_other(graph, ahead, introducer, step)])
                if a == b or not tickets(places.free, b) or not allows(quotas, a, b):
                    continue
                if not _eligible(graph, needs, a, b):
                    continue
            join(graph, a, b)
            note_link(graph, log, a, b, float(made + count_bits(kept & ~later)))
            for member in (a, b):  # both still act, since each had a stranger with a free place
                take_tickets(places.free, member, 1)
                take_tickets(places.acting, member, 1)
                places.seekers[0] -= tickets(places.free, member) == 0
            if has_groups(quotas):
                spend(quotas, a, b)
                spend(quotas, b, a)
            touched = matches_either(ahead.agent, a, b) | matches_either(ahead.first, a, b)
            changed |= touched
            todo |= touched & later
        made += count_bits(kept)
    return made


@helper
def _look_ahead(
    graph: Graph, places: Places, quotas: Quotas, ahead: Lookahead, direct_chance: Array
) -> tuple[int, int]:
    """The masks of the candidates that win, and of the steps that may add a link."""
    fill_words(ahead.stream, ahead.words)
    kept = direct = hopeful = unsigned(0)
    for step in range(SIZE):
        ahead.agent[step] = candidate(places.acting, ahead.words[_AGENT + step])
    for step in range(SIZE):
        a = signed(ahead.agent[step])
        kept |= bit_if(is_kept(places.acting, a, ahead.words[_KEPT + step]), step)
        direct |= bit_if(_is_direct(graph, ahead, direct_chance, step), step)
        for position in _two_positions(graph, ahead, step):
            prefetch(graph.pool, list_start(graph, a) + position)
    for step in range(SIZE):  # an unused entry of the pool is 0, which is also a node
        ahead.first[step] = _introducer(graph, places, ahead, step)
    for step in range(SIZE):
        ahead.second_place[step] = _place_of_other(graph, ahead, signed(ahead.first[step]), step)
        prefetch(graph.pool, ahead.second_place[step])
    for step in range(SIZE):
        ahead.second[step] = graph.pool[unsigned(ahead.second_place[step])]
        prefetch_link(graph, signed(ahead.agent[step]), signed(ahead.second[step]))
    for step in range(SIZE):
        a, b = signed(ahead.agent[step]), signed(ahead.second[step])
        hopeful |= bit_if((tickets(places.free, b) > 0) & (known_linked(graph, a, b) == 0), step)
    unchecked = hopeful & kept if has_groups(quotas) else unsigned(0)
    while unchecked:
        step, unchecked = lowest_bit(unchecked), without_lowest(unchecked)
        a, b = signed(ahead.agent[step]), signed(ahead.second[step])
        hopeful ^= bit_if(not allows(quotas, a, b), step)
    return kept, direct | hopeful


@helper
def _is_direct(graph: Graph, ahead: Lookahead, direct_chance: Array, step: int) -> bool:
    chance = direct_chance[unsigned(degree(graph, ahead.agent[step]))]
    return uniform(ahead.words[_DIRECT + step]) < chance


@helper
def _two_positions(graph: Graph, ahead: Lookahead, step: int) -> tuple[int, int]:
    length = degree(graph, ahead.agent[step])
    position, rest = scale_word(ahead.words[_INTRODUCER + step], length)
    return position, below(rest, length)


@helper
def _introducer(graph: Graph, places: Places, ahead: Lookahead, step: int) -> int:
    x, y = _two_positions(graph, ahead, step)
    first, second = friend(graph, ahead.agent[step], x), friend(graph, ahead.agent[step], y)
    more_popular = places.wanted[unsigned(second)] > places.wanted[unsigned(first)]
    return first + (second - first) * signed(more_popular)


@helper
def _place_of_other(graph: Graph, ahead: Lookahead, introducer: int, step: int) -> int:
    position = below(ahead.words[_OTHER + step], degree(graph, introducer))
    return list_start(graph, introducer) + position


@helper
def _prefetch_pair(graph: Graph, ahead: Lookahead, step: int) -> None:
    """Fetch what it takes to judge and to link the step's pair."""
    a, b = signed(ahead.agent[step]), signed(ahead.second[step])
    prefetch_link(graph, b, a)
    for member in (a, b):
        start = list_start(graph, member)
        for position in (0, 32, 64, degree(graph, member)):
            prefetch(graph.pool, start + position)


@helper
def _linked(graph: Graph, a: int, b: int) -> bool:
    """Without a matrix, this reads the shorter list."""
    return linked(graph, a, b) if degree(graph, a) <= degree(graph, b) else linked(graph, b, a)


@helper
def _eligible(graph: Graph, needs: Array, a: int, b: int) -> bool:
    need = smaller_need(graph, needs, a, b)  # the introducer is one mutual friend
    return not _linked(graph, a, b) and (need <= 1 or shares(graph, a, b, need))


@helper
def _knows_all_seekers(graph: Graph, places: Places, quotas: Quotas, a: int) -> bool:
    """Whether a is a friend of all who have a free place, and whom the quotas allow."""
    strangers = allowed_seekers(quotas, a) if has_groups(quotas) else places.seekers[0] - 1
    if strangers <= degree(graph, a):
        for position in range(degree(graph, a)):
            b = friend(graph, a, position)
            strangers -= tickets(places.free, b) > 0 and allows(quotas, a, b)
    return strangers == 0
