"""Run direct steps and introductions in continuous time, a round at a time.

Agents of degree 0 or 1 take direct steps at rate 1, and the others introduce at rate R. A round
first draws its steps (`round_draw`), and then makes them (`round_play`). The clocks have no
memory, so the length of a round changes only the speed.

A model may put an agent to sleep between rounds. A pair of sleepers is then not drawn, until one
of them gains a friend.
"""

import math

import numpy as np

from acquaintance.engine import storage
from acquaintance.engine.jit import Array, kernel
from acquaintance.engine.lists import Lists
from acquaintance.engine.pages import zeros
from acquaintance.engine.renumber import community_order, renumbered
from acquaintance.engine.round_draw import STATE, STEP, Round, draw_round
from acquaintance.engine.round_play import Seeking, play, shuffle
from acquaintance.engine.rows import RowGraph, new_row_graph, refreshed, without_rows
from acquaintance.engine.words import next_word, two_below
from acquaintance.memory import require_memory

RENUMBER_FROM = 1500  # in a smaller network, whole rows are short enough
DENSE = 1 / 8  # and so they are once the typical degree is this share of N
_RENUMBER_GROWTH = 2.0  # nodes are renumbered again once the links have grown by this factor
_RENUMBER_DRAWS = 8  # or after this many draws for each link
_STEPS = 2**19  # a round should keep about this many steps, or one for each agent
_MANY = 0.5  # with this share awake, it is quicker to draw the pairs of all
_GROWTH = 0.25  # the share by which a round should grow the links
_SHORTEST, _LONGEST = 0.2, 0.7  # in introductions by an agent, over the typical degree


class Rounds:
    """The process from the graph `lists` on, in which a pair links if it meets `needs`.

    With `sleep_by_cluster`, the model promises that no sleeper has a friend who is awake, and
    direct links and the agents that stop being active are logged.
    """

    def __init__(
        self, lists: Lists, rate: float, needs: Array, stream: Array, sleep_by_cluster: bool = False
    ) -> None:
        n = len(lists.nodes)
        require_memory(200 * n, f"a network of {n} agents")
        self.graph, self.needs, self.time = new_row_graph(n), needs, 0.0
        self.round = Round(
            zeros(2 * n + 64, STEP, "a round of steps"),
            np.zeros(1, STATE),
            stream,
            np.zeros(4, np.uint64),
            np.zeros((2, n + 1), np.uint32),
        )
        self.state = self.round.state[0]
        self.state["rate"], self.state["counting"] = rate, needs[-1] > 1
        logged = n * sleep_by_cluster
        self.seeking = Seeking(
            np.empty((n, 2), np.uint32),
            np.arange(n, dtype=np.uint32),
            np.empty((2 * logged, 2), np.uint32),
            np.empty(2 * logged),
            np.full(logged, np.inf),
        )
        self.state["place"] = _draw_targets(stream, self.seeking.targets)
        self.grew_at = np.zeros(n, np.float32)  # the end of the last round in which each grew
        self._sleep_by_cluster, self._community = sleep_by_cluster, np.arange(n, dtype=np.uint32)
        self._renumbered_at, self._renumber_by, self.span = 0, 0, math.inf
        self.resume(lists)

    def resume(self, lists: Lists) -> None:
        """Go on from this graph, which has all of the last one's links and numbers."""
        self.graph.nodes["grew"] = lists.nodes["degree"] > self.graph.nodes["degree"]
        self.state["active"] = np.count_nonzero(lists.nodes["degree"] < 2)
        self.graph = storage.with_lists(self.graph, lists)
        self._prepare(self.span)

    def advance(self, until: float = np.inf) -> None:
        """Make one round, which ends by `until`."""
        n, state, before = len(self.graph.nodes), self.state, storage.link_count(self.graph)
        ends_at = min(self.time + self.span, until)
        state["span"] = state["left"] = ends_at - self.time
        state["ends_at"], state["log_left"] = ends_at, 0
        state["next"] = state["end"] = 0
        state["sleepers_too"] = not self._sleep_by_cluster and self._awake > _MANY * n
        state["by_introducer"] = self._sleep_by_cluster or state["sleepers_too"]
        done = 0
        while (done := draw_round(self.graph, self.round, done)) < n:
            self._make_room()
        shuffle(self.round)
        while not play(self.graph, self.round, self.needs, self.seeking):
            self._make_room()
        self.time, links = ends_at, storage.link_count(self.graph)
        room = max(n, _STEPS) / max(state["end"], 1)
        self._prepare(self.span * min(_GROWTH * links / max(links - before, 1), room, 2))

    def _prepare(self, span: float) -> None:
        """Get ready for a round of about that length."""
        n, links = len(self.graph.nodes), storage.link_count(self.graph)
        self._awake, self.typical_degree = _close_round(self.graph, self.grew_at, self.time)
        sparse = n >= RENUMBER_FROM and self.typical_degree < DENSE * n
        if sparse and (
            links > _RENUMBER_GROWTH * self._renumbered_at
            or self.state["draws"] > self._renumber_by
        ):
            self._renumber()
        self.graph = refreshed(self.graph)
        unit = max(self.typical_degree, 2) / max(self.state["rate"], 1)
        self.span = min(max(span, _SHORTEST * unit), _LONGEST * unit)

    def release_lists(self) -> None:
        """Until `resume`, so that another graph can let go of them as it grows."""
        self.graph = self.graph._replace(pool=self.graph.pool[:0].copy())

    def count_awake(self) -> int:
        """To be called once agents were put to sleep."""
        self._awake = len(self.graph.nodes) - int(np.count_nonzero(self.graph.nodes["asleep"]))
        return self._awake

    def _make_room(self) -> None:
        self.graph = storage.enlarged(self.graph)
        if self.state["overflow"]:
            steps = self.round.steps[: self.state["end"]]
            self.round, self.state["overflow"] = (
                self._with_new_steps(2 * len(self.round.steps)),
                False,
            )
            self.round.steps[: len(steps)] = steps

    def _with_new_steps(self, room: int) -> Round:
        """Memory is taken only as it is written, so this also gives the old steps' back."""
        return self.round._replace(steps=zeros(room, STEP, "a round of steps"))

    def _renumber(self) -> None:
        self.graph, self.round = (
            without_rows(self.graph),
            self._with_new_steps(len(self.round.steps)),
        )
        order = community_order(self.graph, self._community)
        number = np.empty_like(order)
        number[order] = np.arange(len(order), dtype=order.dtype)
        self.graph = renumbered(self.graph, order, number)
        self._community, self.grew_at = self._community[order], self.grew_at[order]
        targets, names = self.seeking.targets, self.seeking.names[order]
        targets = number[targets.take(order, axis=0)] if self.state["active"] else targets
        self.seeking = self.seeking._replace(targets=targets, names=names)
        self._renumbered_at = storage.link_count(self.graph)
        self._renumber_by = self.state["draws"] + _RENUMBER_DRAWS * self._renumbered_at


@kernel
def _draw_targets(stream: Array, targets: Array) -> int:
    """Fill `targets`, and return one more word."""
    for a in range(len(targets)):
        first, second = two_below(next_word(stream), len(targets) - 1)
        targets[a, 0], targets[a, 1] = first + (first >= a), second + (second >= a)
    return next_word(stream)


@kernel
def _close_round(graph: RowGraph, grew_at: Array, time: float) -> tuple[int, float]:
    """Wake those who grew. Return how many are awake, and their typical degree."""
    awake, total, squares = 0, 1e-9, 0.0
    for a in range(len(graph.nodes)):
        node = graph.nodes[a]
        if node.grew:
            grew_at[a], node.asleep = time, False
        node.grew = node.drawn = False
        k = float(node.degree) * (not node.asleep)
        awake, total, squares = awake + (not node.asleep), total + k, squares + k * k
    return awake, squares / total
