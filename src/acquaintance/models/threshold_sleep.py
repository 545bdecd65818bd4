"""Which agents of the threshold model can still add a link.

A pair becomes eligible only when one of its two members gains a friend: nothing else
raises m, and the m it needs never falls. An agent is *settled* once a search shows it is in
no eligible pair, until it next gains a friend. So every eligible pair has an unsettled
member, and an agent whose friends are all settled can only make idle steps. It sleeps:
leaving it off the roster skips those steps and changes no other step's relative chance.

An agent of degree k with few unsettled friends also sleeps, and gives each of them a
*ticket*. A ticket fires at rate 2/k and pairs its holder with one of the k - 1 other friends,
so each pair that matters keeps its literal rate, 1 / C(k, 2). If both members hold a ticket,
only the smaller one's counts. With no agent awake and no ticket, the state is final.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.graph import Graph, degree, friend, friends, linked, shares, smaller_need
from acquaintance.engine.intrinsics import scale_word
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.words import below

AGENT = np.dtype(
    [("quiet_since", "f8"), ("unsettled_friends", "i4"), ("settled", "?"), ("awake", "?")],
    align=True,
)
CLOCK = np.dtype([("sweeps", "f8"), ("awake", "i8"), ("tickets", "i8")], align=True)
TICKETS_PER_TURN = 8  # this many tickets together are drawn as often as one agent
_TICKET_DEGREE = 2 * TICKETS_PER_TURN  # the least degree for which that is often enough
_QUIET_SWEEPS_PER_FRIEND = 1.0  # a search is tried after this long without a new friend
_WORK_PER_CALL = 2**27


class Roster(NamedTuple):
    """The first `clock.awake` entries of `order` are the agents that take steps.

    A row of `tickets` is an introducer and a holder. It is void once the introducer wakes.
    """

    order: Array
    tickets: Array
    agents: Array
    clock: Array


class Search(NamedTuple):
    """Work space of `_settle`, all zero between calls apart from the lists."""

    in_base: Array
    base_paths: Array
    extra_paths: Array
    base_list: Array
    extra_list: Array
    suspects: Array


def new_roster(n: int) -> tuple[Roster, Search]:
    agents = np.zeros(n, AGENT)
    agents["awake"] = True
    roster = Roster(
        np.arange(n, dtype=np.uint32),
        np.empty((4 * n, 2), np.uint32),
        agents,
        np.array([(0, n, 0)], CLOCK),
    )
    return roster, Search(*np.zeros((6, n + 1), np.uint32))


@helper
def note_link(graph: Graph, roster: Roster, a: int, b: int) -> None:
    """Unsettle a, who is about to gain the friend b, and alert all its friends."""
    agent = roster.agents[a]
    agent.quiet_since = roster.clock[0].sweeps
    if agent.settled:
        agent.settled = False
        for c in friends(graph, a):
            _alert(graph, roster, signed(c), a)
    _alert(graph, roster, b, a)


@helper
def _alert(graph: Graph, roster: Roster, a: int, unsettled: int) -> None:
    roster.agents[a].unsettled_friends += 1
    _cover(graph, roster, a, unsettled)


@helper
def _cover(graph: Graph, roster: Roster, a: int, unsettled: int) -> None:
    """See to it that a introduces its friend `unsettled`, by a ticket or by waking."""
    agent, clock = roster.agents[a], roster.clock[0]
    if agent.awake:
        return
    if _may_sleep(graph, roster, a) and clock.tickets < len(roster.tickets):
        roster.tickets[clock.tickets, 0], roster.tickets[clock.tickets, 1] = a, unsettled
        clock.tickets += 1
    else:
        agent.awake = True
        roster.order[clock.awake] = a
        clock.awake += 1


@helper
def _may_sleep(graph: Graph, roster: Roster, a: int) -> bool:
    unsettled = roster.agents[a].unsettled_friends
    if unsettled == 0:
        return degree(graph, a) >= 2
    return degree(graph, a) >= _TICKET_DEGREE and unsettled < TICKETS_PER_TURN


@helper
def ticket_may_fire(graph: Graph, roster: Roster, ticket: int, word: Array) -> bool:
    """False if `ticket_pair` gives no pair for this word, now or after any further links."""
    return below(word, degree(graph, roster.tickets[ticket, 0])) < _TICKET_DEGREE


@helper
def ticket_pair(graph: Graph, roster: Roster, ticket: int, word: Array) -> tuple[int, int]:
    """The pair that a drawn ticket introduces; equal if it introduces none."""
    introducer, a = roster.tickets[ticket, 0], signed(roster.tickets[ticket, 1])
    length = degree(graph, introducer)
    chance, rest = scale_word(word, length)
    if chance >= _TICKET_DEGREE or roster.agents[introducer].awake:
        return a, a
    b = friend(graph, introducer, below(rest, length - 1))
    if b == a:
        b = friend(graph, introducer, length - 1)
    return (a, b) if a < b or roster.agents[b].settled else (a, a)


def put_to_sleep(graph: Graph, needs: Array, roster: Roster, search: Search) -> None:
    """Settle the quiet agents that are in no eligible pair, and shorten the roster."""
    start = 0
    while start < len(graph.nodes):
        start = _settle(graph, needs, roster, search, start)
    _shorten(graph, roster)


@kernel
def _shorten(graph: Graph, roster: Roster) -> None:
    kept = 0
    for a in roster.order[: roster.clock[0].awake]:
        agent = roster.agents[a]
        agent.awake = not _may_sleep(graph, roster, signed(a))
        roster.order[kept] = a
        kept += agent.awake
    roster.clock[0].awake, roster.clock[0].tickets = kept, 0
    for a in range(len(graph.nodes)):
        if not roster.agents[a].settled and kept < len(graph.nodes):
            for c in friends(graph, a):
                _cover(graph, roster, signed(c), a)


@helper
def _is_due(graph: Graph, roster: Roster, a: int) -> bool:
    agent = roster.agents[a]
    quiet = roster.clock[0].sweeps - agent.quiet_since
    return not agent.settled and quiet > _QUIET_SWEEPS_PER_FRIEND * degree(graph, a)


@kernel
def _settle(graph: Graph, needs: Array, roster: Roster, search: Search, start: int) -> int:
    """Search from agent `start` on, for a bounded time, and return where to go on.

    Members of a community have nearly the same friends. So paths are counted once from a
    base, one agent and its friends, and each similar agent adds only its friends outside it.
    """
    work = 0
    for seed in range(start, len(graph.nodes)):
        if work > _WORK_PER_CALL:
            return seed
        if not _is_due(graph, roster, seed):
            continue
        size = degree(graph, seed)
        reached = 0
        for member in range(size + 1):
            c = signed(friends(graph, seed)[member]) if member < size else seed
            search.in_base[c] = 1
            reached = _count_paths(graph, c, search.base_paths, search.base_list, reached)
            work += degree(graph, c)
        least_degree = 3 * size // 4
        suspects = 0
        for x in search.base_list[:reached]:
            search.suspects[suspects] = x
            suspects += search.base_paths[x] >= needs[min(degree(graph, x), least_degree)]
        for member in range(size + 1):
            a = signed(friends(graph, seed)[member]) if member < size else seed
            if degree(graph, a) >= least_degree and _is_due(graph, roster, a):
                _try_to_settle(graph, needs, roster, search, a, suspects)
        for x in search.base_list[:reached]:
            search.base_paths[x] = 0
            search.in_base[x] = 0
        search.in_base[seed] = 0
    return len(graph.nodes)


@helper
def _count_paths(graph: Graph, via: int, paths: Array, seen: Array, length: int) -> int:
    """Add a path to each friend of `via`, list those reached first now, and return the length."""
    for x in friends(graph, via):
        seen[unsigned(length)] = x
        length += paths[x] == 0
        paths[x] += 1
    return length


@helper
def _try_to_settle(
    graph: Graph, needs: Array, roster: Roster, search: Search, a: int, suspects: int
) -> None:
    """Settle a unless it is in an eligible pair, or is too unlike the base to be worth a try.

    Base paths plus extra paths bound m from above. A partner that no extra path reaches must
    meet its need by base paths alone, and so is among the suspects.
    """
    inside = 0
    for c in friends(graph, a):
        inside += signed(search.in_base[c])
    if 3 * inside < 2 * degree(graph, a):
        return
    reached = 0
    for c in friends(graph, a):
        if not search.in_base[c]:
            reached = _count_paths(graph, c, search.extra_paths, search.extra_list, reached)
    eligible = _has_partner(
        graph, needs, search, a, search.suspects[:suspects], search.extra_list[:reached]
    )
    for x in search.extra_list[:reached]:
        search.extra_paths[x] = 0
    agent = roster.agents[a]
    agent.quiet_since = roster.clock[0].sweeps
    if not eligible:
        agent.settled = True
        for c in friends(graph, a):
            roster.agents[c].unsettled_friends -= 1


@helper
def _has_partner(
    graph: Graph, needs: Array, search: Search, a: int, some: Array, more: Array
) -> bool:
    for candidates in (some, more):
        for x in candidates:
            need = smaller_need(graph, needs, a, x)
            if search.base_paths[x] + search.extra_paths[x] >= need and x != a:
                b = signed(x)
                if not linked(graph, a, b) and shares(graph, a, b, need):
                    return True
    return False
