"""The threshold model: introductions link a pair with enough mutual friends.

The kernel makes the literal rule's steps, less idle ones. It skips agents that are proved to
have no eligible pair of friends (`threshold_sleep`), overlaps memory reads (`engine.batch`),
and stops early only where the final graph is proved to be decided (`threshold_core`).
"""

import numpy as np

from acquaintance.checks import whole_number
from acquaintance.engine import storage
from acquaintance.engine.batch import (
    SIZE,
    STEPS_PER_CALL,
    Batch,
    introduced_pair,
    look_ahead,
    new_batch,
    partner_word,
    prefetch_lists,
    screen,
    touched,
)
from acquaintance.engine.census import with_census
from acquaintance.engine.graph import Graph, accepts, degree, is_full, join, linked
from acquaintance.engine.intrinsics import lowest_bit, prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.words import below, fill_words, other_than
from acquaintance.memory import require_memory
from acquaintance.models.criterion import least_mutual_friends
from acquaintance.models.threshold_core import certain_clique
from acquaintance.models.threshold_sleep import (
    TICKETS_PER_TURN,
    Roster,
    new_roster,
    note_link,
    put_to_sleep,
    ticket_may_fire,
    ticket_pair,
)
from acquaintance.network import Network
from acquaintance.seeds import Seed


def threshold_network(
    n: int, threshold: float, seed: Seed = None, *, criterion: str = "truncated"
) -> Network:
    """Run the threshold model on `n` agents to its final state (Bhat et al. 2014, section 2).

    A random agent of degree 0 or 1 links to a random other. Any other agent introduces two
    friends, who link if they meet `criterion` at F = `threshold`. With m mutual friends and
    smaller degree d, "truncated" asks for m >= floor(F d), "inclusive" for m >= F d and
    "strict" for m > F d. At F = inf no introduction succeeds.

    >>> threshold_network(3, 0.3, seed=1)
    Network(n=3, links=3)
    """
    return ThresholdRun(n, threshold, seed, criterion).finish().network()


class ThresholdRun:
    """One run, for callers that watch it grow or need less than its list of links."""

    def __init__(
        self,
        n: int,
        threshold: float,
        seed: Seed,
        criterion: str,
        indexing: storage.Indexing = storage.Indexing(),
    ) -> None:
        self.n = whole_number("n", n, 1)
        require_memory(250 * self.n, f"a network of {self.n} agents")
        self._needs = least_mutual_friends(self.n, threshold, criterion)
        self._sketch_bits_per_friend = 3 / max(float(threshold), 0.01)
        self._indexing = indexing
        self._batch = new_batch(seed, words_per_step=2)
        self._roster, self._search = new_roster(self.n)
        self.graph = storage.indexed(storage.new_graph(self.n, room=8), 0, 0, indexing)
        self.clique: Array | None = None  # agents whose remaining links are certain, and not stored
        self.finished = self.n <= 3  # everyone needs two friends, or all there are
        if self.finished:
            self.clique = np.ones(self.n, np.bool_)
        self.steps = 0
        self._next_proof = 0
        self._census_due = indexing.census_from

    def advance(self) -> None:
        """Make a round of steps, long enough to outweigh the bookkeeping that follows it."""
        clock = self._roster.clock
        turns = clock["awake"][0] + clock["tickets"][0] / TICKETS_PER_TURN
        least = max(8 * self.n, min(self.n**2 // 2, 2**15))
        target = self.steps + max(int(turns * (8 + clock["sweeps"][0] / 12)), least)
        while self.steps < target:
            allowed = min(STEPS_PER_CALL, target - self.steps)
            self.steps += _advance(self.graph, self._batch, self._needs, self._roster, allowed)
            self.graph = storage.enlarged(self.graph)
        put_to_sleep(self.graph, self._needs, self._roster, self._search)
        self.finished = not (clock["awake"][0] or clock["tickets"][0])
        if not self.finished:
            self._tune_and_prove()

    def _tune_and_prove(self) -> None:
        links = storage.link_count(self.graph)
        degrees = self.graph.nodes["degree"].astype(np.float64)
        typical_degree = np.square(degrees).sum() / max(2 * links, 1)
        if (
            self.n >= self._indexing.sketch_from
            and typical_degree > self._census_due
            and 3 * degrees.max() < self.n
        ):
            self.graph, self._census_due = with_census(self.graph), 2 * typical_degree
        sketch_bits = self._sketch_bits_per_friend * typical_degree
        self.graph = storage.indexed(self.graph, links, sketch_bits, self._indexing)
        if 3 * degrees.max() > self.n and self.steps >= self._next_proof:
            self.clique = certain_clique(self.graph, self._needs)
            self.finished = self.clique is not None
            self._next_proof = self.steps + links // 2

    def finish(self) -> "ThresholdRun":
        while not self.finished:
            self.advance()
        return self

    def links(self) -> int:
        if self.clique is None:
            return storage.link_count(self.graph)
        return storage.count_with_clique(self.graph, self.clique)

    def network(self) -> Network:
        return storage.to_network(self.graph, self.clique)


@kernel
def _advance(graph: Graph, batch: Batch, needs: Array, roster: Roster, allowed: int) -> int:
    """Make about `allowed` steps, and return how many were drawn."""
    clock = roster.clock[0]
    drawn = 0
    while drawn < allowed and not is_full(graph):
        awake, tickets = clock.awake, clock.tickets
        turns = awake + tickets / TICKETS_PER_TURN
        drawn += SIZE
        clock.sweeps += SIZE / turns
        todo = _draw(graph, batch, needs, roster)
        while todo:
            step = lowest_bit(todo)
            todo &= todo - 1
            a = signed(batch.agent[step])
            if degree(graph, a) < 2 and batch.lot[step] >= 0:
                b = other_than(partner_word(batch, step), len(graph.nodes), a)
                if linked(graph, a, b):
                    continue
            else:
                if batch.lot[step] < 0:
                    a, b = ticket_pair(
                        graph, roster, tickets + batch.lot[step], partner_word(batch, step)
                    )
                else:
                    a, b = introduced_pair(graph, batch, step)
                if a == b or not accepts(graph, needs, a, b):
                    continue
            note_link(graph, roster, a, b)
            note_link(graph, roster, b, a)
            join(graph, a, b)
            if clock.awake > awake or clock.tickets > tickets or is_full(graph):
                break
            todo |= touched(batch, step, a, b)
    return drawn


@helper
def _draw(graph: Graph, batch: Batch, needs: Array, roster: Roster) -> int:
    """Draw a batch, and return the mask of its steps that may add a link.

    A lot below 0 is a ticket, counted from the last, and any other lot an agent's turn.
    """
    awake, tickets = roster.clock[0].awake, roster.clock[0].tickets
    fill_words(batch.stream, batch.words)
    ticketed = direct = 0
    for step in range(SIZE):
        lot = below(batch.words[step], TICKETS_PER_TURN * awake + tickets) - tickets
        batch.agent[step] = roster.order[unsigned(max(lot, 0) // TICKETS_PER_TURN)]
        batch.lot[step] = lot
        ticketed |= signed(lot < 0) << step
        prefetch(graph.nodes, batch.agent[step])
    todo = screen(graph, batch, needs, look_ahead(graph, batch) & ~ticketed)
    prefetch_lists(graph, batch, todo)
    for step in range(SIZE):
        direct |= signed(batch.seen_degree[step] < 2) << step
    while ticketed:
        step = lowest_bit(ticketed)
        ticketed &= ticketed - 1
        todo |= (
            signed(
                ticket_may_fire(graph, roster, tickets + batch.lot[step], partner_word(batch, step))
            )
            << step
        )
    return todo | direct
