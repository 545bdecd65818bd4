"""The rate model: direct links at rate 1 and introductions at rate R, in continuous time.

The kernel is Gillespie's algorithm on two lists of agents, the *rosters*:

- The *seekers* include every active agent, one of degree 0 or 1. Each ticks at rate 1.
- The *introducers* include every other agent, except those in an isolated clique, where no
  introduction can add a link. Each ticks at rate R.

A roster may also hold empty slots, and seekers who are no longer active. A tick that lands on one
of those does nothing, so every real step keeps the rate that the rule gives it.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from acquaintance.checks import non_negative, whole_number
from acquaintance.engine import storage
from acquaintance.engine.direct_targets import direct_target, draw_targets
from acquaintance.engine.friend_lists import degree, friends, is_full, list_start
from acquaintance.engine.graph import Graph, join, linked, new_graph, with_links
from acquaintance.engine.intrinsics import prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.link_log import LinkLog, note_link
from acquaintance.engine.lookahead import (
    SIZE,
    STEPS_PER_CALL,
    Lookahead,
    introduced_pair,
    look_up_pairs,
    new_lookahead,
    partner_word,
    prefetch_lists,
)
from acquaintance.engine.random_words import fill_words, other_than, uniform
from acquaintance.models.rate_limit import clique_network
from acquaintance.models.start import starting_network
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed

_COUNTERS = ("seekers", "introducers", "active", "direct_links", "unpruned_steps")
_STATE = np.dtype([("time", "f8"), *((name, "i8") for name in _COUNTERS)], align=True)
_HIGHEST_RATE = 1e290  # the total rate must not overflow


def rate_network(
    n: int,
    rate: float,
    seed: Seed = None,
    *,
    until: float | None = None,
    initial_graph: Any = None,
    record: bool = False,
) -> Network:
    """Run the rate model until everyone has two friends (Bhat et al. 2014, section 3).

    Time is continuous. An agent with 0 or 1 friends links to a random other agent at rate 1.
    Any other agent introduces two random friends at the rate `rate`, and they always link.

    Parameters
    ----------
    n : int
        The number of agents, N.
    rate : float
        The paper's R, from 0 to inf. At inf every cluster fills to a clique at once.
    seed : int, numpy.random.SeedSequence or numpy.random.Generator, optional
        Makes the result repeatable.
    until : float, optional
        Stop at this time, if the run has not ended before.
    initial_graph : Network, NetworkX or igraph graph, or SciPy sparse matrix, optional
        The network to start from. Its nodes come first and keep their names and attributes, and
        the others start as strangers. Its links have time 0.
    record : bool
        Also return when each link formed, as `times`. The links stay the same.

    Returns
    -------
    Network

    Raises
    ------
    ParameterError
        If an argument is outside its range.
    TooLargeError
        If the network outgrows the memory.

    Examples
    --------
    >>> network = rate_network(1000, rate=2, seed=1, record=True)
    >>> int(network.degrees().min()), int(network.until(1).degrees().min())
    (2, 0)
    """
    horizon = math.inf if until is None else non_negative("until", until)
    if math.isinf(non_negative("rate", rate)):
        return clique_network(n, seed, horizon, initial_graph, record)
    run = RateRun(n, rate, seed, initial_graph=initial_graph, record=record)
    run.advance(horizon)
    return run.network()


class _Rosters(NamedTuple):
    seekers: Array
    introducers: Array
    introducing: Array
    targets: Array  # empty unless they were drawn ahead
    direct_links: Array  # this and the next two are for `rate_course`, and otherwise empty
    direct_times: Array
    active_until: Array
    state: Array


class RateRun:
    """One run at a finite rate, for callers that watch it grow."""

    def __init__(
        self,
        n: int,
        rate: float,
        seed: Seed,
        logged: bool = False,
        *,
        initial_graph: Any = None,
        record: bool = False,
    ) -> None:
        self.n = n = whole_number("n", n, 1)
        self._rate = min(non_negative("rate", rate), _HIGHEST_RATE)
        self._ahead = new_lookahead(seed, words_per_step=3)
        self._start = starting_network(n, initial_graph)
        self.graph = with_links(new_graph(n), self._start.edges)
        self._link_log = LinkLog(record, self._start, most=math.comb(n, 2))
        self._rosters = _Rosters(
            seekers=np.arange(n, dtype=np.uint32),
            introducers=np.zeros(n + 2 * SIZE, np.uint32),
            introducing=np.zeros(n, np.bool_),
            targets=np.empty((0, 2), np.uint32),
            direct_links=np.empty((2 * n * logged, 2), np.uint32),
            direct_times=np.empty(2 * n * logged),
            active_until=np.full(n * logged, np.inf),
            state=np.array([(0, n, 0, n, 0, 0)], _STATE),
        )
        self.state = self._rosters.state[0]
        if len(self._start.edges):
            settled = np.flatnonzero(self.graph.nodes["degree"] >= 2)
            self._rosters.introducers[: len(settled)] = settled
            self._rosters.introducing[settled] = True
            self.state["introducers"], self.state["active"] = len(settled), n - len(settled)

    @property
    def finished(self) -> bool:
        return not self.state["active"] or storage.link_count(self.graph) == math.comb(self.n, 2)

    @property
    def log(self) -> tuple[Array, Array, Array]:
        """If `logged`: the direct links in order, their times, and when agents reached degree 2."""
        rosters, made = self._rosters, self.state["direct_links"]
        return rosters.direct_links[:made], rosters.direct_times[:made], rosters.active_until

    @property
    def introducers(self) -> Array:
        return self._rosters.introducers[: self.state["introducers"]]

    def reachable(self) -> Array:
        """The active agents, and all whom they may still link to. N must be 3 or more."""
        seekers = self._rosters.seekers[: self.state["seekers"]]
        active = seekers[self.graph.nodes["degree"][seekers] < 2]
        if not len(self._rosters.targets):
            self._rosters = self._rosters._replace(targets=np.empty((self.n, 2), np.uint32))
            draw_targets(self._ahead.stream, active, self._rosters.targets)
        return np.append(active, self._rosters.targets[active])

    def keep_introducers(self, kept: Array) -> None:
        """Stop the others for good. No direct link may reach their clusters."""
        left = self.introducers[kept]
        self._rosters.introducers[: len(left)], self.state["introducers"] = left, len(left)

    def advance(self, until: float) -> None:
        """Go on to time `until`, or to the end."""
        while self.state["time"] < until and not self.finished:
            entries = self._link_log.reserve(STEPS_PER_CALL)
            _advance(self.graph, self._ahead, self._rosters, self._rate, float(until), entries)
            self._link_log.collect(self.graph)
            self.graph = storage.enlarged(self.graph)

    def network(self) -> Network:
        network = storage.to_network(self.graph)
        times = self._link_log.times_of(network)
        return relinked(self._start, network.edges, times)


@kernel
def _advance(
    graph: Graph, ahead: Lookahead, rosters: _Rosters, rate: float, until: float, log: Array
) -> None:
    state = rosters.state[0]
    for _ in range(STEPS_PER_CALL // SIZE):
        _prune(graph, rosters)
        slots = state.introducers + min(2 * SIZE, state.introducers >> 3)  # with spare slots
        total_rate = state.seekers + rate * slots
        _draw(graph, ahead, rosters, slots, total_rate, rate)
        # Waiting times are -log(u) / total_rate, so a product of u's keeps the time.
        survival, deadline = 1.0, math.exp(-total_rate * (until - state.time))
        must_return = False
        for step in range(SIZE):
            survival *= 1.0 - uniform(ahead.words[2 * SIZE + step])
            if survival < deadline:
                state.time = until
                return
            a, b = _step(graph, ahead, rosters, step)
            if a == b:
                continue
            for_course = len(rosters.direct_times) and min(degree(graph, a), degree(graph, b)) <= 2
            if for_course or len(log):
                time = state.time - math.log(survival) / total_rate
                note_link(graph, log, a, b, time)
                if for_course:
                    _note_course(graph, rosters, a, b, ahead.lot[step] < 0, time)
            must_return = state.active == 0 or is_full(graph) or len(graph.nodes) == 2
            if must_return or state.introducers > slots:
                break
        state.time -= math.log(survival) / total_rate
        state.unpruned_steps += SIZE
        if must_return:
            return


@helper
def _draw(
    graph: Graph, ahead: Lookahead, rosters: _Rosters, slots: int, total_rate: float, rate: float
) -> None:
    """A step's lot is its slot among the introducers, or -1 - its slot among the seekers."""
    seekers = rosters.state[0].seekers
    reordered = seekers < len(graph.nodes)  # until the first pruning, a seeker's slot is itself
    period = 1.0 / max(rate, 1e-300)
    fill_words(ahead.stream, ahead.words)
    for step in range(SIZE):
        point = min(uniform(ahead.words[step]), 1 - 2.0**-52) * total_rate
        direct = point < seekers
        slot = signed(point if direct else min((point - seekers) * period, slots - 1.0))
        ahead.lot[step] = -1 - slot if direct else slot
        prefetch(rosters.seekers, slot * (direct and reordered))
        prefetch(rosters.introducers, slot * (not direct))
    for step in range(SIZE):
        lot = ahead.lot[step]
        seeker = rosters.seekers[unsigned(max(-1 - lot, 0))] if reordered else -1 - lot
        introducer = rosters.introducers[unsigned(max(lot, 0))]
        ahead.agent[step] = seeker if lot < 0 else introducer
        prefetch(graph.nodes, ahead.agent[step])
        prefetch(graph.nodes, _target(graph, ahead, step) * (lot < 0))
    introductions = look_up_pairs(graph, ahead)
    for step in range(SIZE):
        b = _target(graph, ahead, step) * (ahead.lot[step] < 0)
        prefetch(rosters.introducing, b)
        prefetch(graph.pool, list_start(graph, unsigned(b)) + degree(graph, unsigned(b)))
    prefetch_lists(graph, ahead, introductions)


@helper
def _target(graph: Graph, ahead: Lookahead, step: int) -> int:
    return other_than(partner_word(ahead, step), len(graph.nodes), signed(ahead.agent[step]))


@helper
def _step(graph: Graph, ahead: Lookahead, rosters: _Rosters, step: int) -> tuple[int, int]:
    """Make one step. Return the pair that it linked, or (0, 0) if it linked none."""
    state, lot = rosters.state[0], ahead.lot[step]
    if lot < 0:
        a, b = signed(ahead.agent[step]), _target(graph, ahead, step)
        if len(rosters.targets):
            b = direct_target(graph, rosters.targets, a, partner_word(ahead, step))
        if a == b or degree(graph, a) >= 2 or linked(graph, a, b):
            return 0, 0
        if degree(graph, b) >= 2 and not rosters.introducing[b]:  # b's clique opens up
            _enrol(rosters, b)
            for c in friends(graph, b):
                _enrol(rosters, c)
    else:
        if lot >= state.introducers:
            return 0, 0
        if ahead.agent[step] != rosters.introducers[lot]:  # the slot was filled since the draw
            ahead.agent[step], ahead.seen_degree[step] = rosters.introducers[lot], 0
        a, b = introduced_pair(graph, ahead, step)
        if linked(graph, a, b) if degree(graph, a) < degree(graph, b) else linked(graph, b, a):
            return 0, 0
    join(graph, a, b)
    for member in (a, b):
        if degree(graph, member) == 2:
            state.active -= 1
            _enrol(rosters, member)
    return a, b


@helper
def _note_course(
    graph: Graph, rosters: _Rosters, a: int, b: int, direct: bool, time: float
) -> None:
    if direct:
        row = rosters.state[0].direct_links
        rosters.direct_links[row, 0], rosters.direct_links[row, 1] = a, b
        rosters.direct_times[row] = time
        rosters.state[0].direct_links += 1
    for member in (a, b):
        if degree(graph, member) == 2:
            rosters.active_until[member] = time


@helper
def _enrol(rosters: _Rosters, a: int) -> None:
    rosters.introducing[a] = True
    rosters.introducers[rosters.state[0].introducers] = a
    rosters.state[0].introducers += 1


@helper
def _prune(graph: Graph, rosters: _Rosters) -> None:
    """Drop former seekers and isolated cliques, when enough steps have paid for the search."""
    state = rosters.state[0]
    if state.seekers > 3 * state.active:
        state.seekers, listed = 0, state.seekers
        for a in rosters.seekers[:listed]:
            rosters.seekers[state.seekers] = a
            state.seekers += degree(graph, a) < 2
    if state.unpruned_steps > 12 * state.introducers:
        state.introducers, state.unpruned_steps, listed = 0, 0, state.introducers
        for a in rosters.introducers[:listed]:
            if rosters.introducing[a] and _in_isolated_clique(graph, signed(a)):
                rosters.introducing[a] = False
                for c in friends(graph, a):
                    rosters.introducing[c] = False
            rosters.introducers[state.introducers] = a
            state.introducers += rosters.introducing[a]


@helper
def _in_isolated_clique(graph: Graph, a: int) -> bool:
    for b in friends(graph, a):
        if degree(graph, b) != degree(graph, a):
            return False
        graph.marks[b] = a
    for b in friends(graph, a):
        for c in friends(graph, b):
            if c != a and graph.marks[c] != a:
                return False
    return True
