"""The rate model at R = inf, where every cluster is a clique, so that a label describes it.

Every agent ticks at rate 1, as in the literal rule. Only a *monomer* (a lone agent) and the members
of a *dimer* (a lone pair) have a degree below 2. So a direct link always moves one or two agents
into the cluster of its target. The kernel counts ticks, and their times are drawn separately.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from acquaintance.checks import whole_number
from acquaintance.engine.jit import Array, kernel
from acquaintance.engine.random_words import below, fill_words, new_stream, other_than
from acquaintance.measures.clusters import Clusters
from acquaintance.memory import require_memory
from acquaintance.models.start import starting_network
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed, derive, seed_sequence

_TICKS_PER_CALL = 2**20


def clique_labels(n: int, seed: Seed, until: float = math.inf) -> NDArray[np.int32]:
    """Each agent's cluster at time `until` or, if sooner, when no monomer or dimer is left."""
    return _CliqueRun(n, seed, until, initial_graph=None, record=False).label


def clique_network(n: int, seed: Seed, until: float, initial_graph: Any, record: bool) -> Network:
    """`rate_network` at R = inf."""
    run = _CliqueRun(n, seed, until, initial_graph, record)
    sizes = np.bincount(run.label)
    links = int(sizes @ (sizes - 1)) // 2
    require_memory((16 if record else 8) * links, f"a list of {links} links")
    edges = np.empty((links, 2), np.int32)
    _write_cliques(np.argsort(run.label, kind="stable"), run.label, edges)
    return relinked(run.start, edges, run.times_of(edges) if record else None)


class _CliqueRun:
    """A finished run. `partner[a]` is the other member of a's dimer, if a was ever in one."""

    def __init__(self, n: int, seed: Seed, until: float, initial_graph: Any, record: bool) -> None:
        self.n = n = whole_number("n", n, 1)
        require_memory((100 if record else 40) * n, f"a network of {n} agents")
        self._seed, self._until = seed_sequence(seed), until
        self.label, self.partner = np.arange(n, dtype=np.int32), np.arange(n, dtype=np.int32)
        self._size, active = np.ones(n, np.int32), n
        start = starting_network(n, initial_graph)
        self.start = start
        if len(start.edges):
            active = self._fill_clusters(start.edges)
        # Each row is a direct link: its tick, the agent who made it, and how many agents moved.
        self._moves = np.empty((2 * n if record else 0, 3), np.int64)
        self._ticks = math.inf
        if n * until < 2**60:
            self._ticks = np.random.default_rng(derive(self._seed, "ticks")).poisson(n * until)
        stream, words = new_stream(self._seed), np.zeros(2, np.uint64)
        done = moves = 0
        while active and done < self._ticks and self._size[self.label[0]] < n:
            last = done + int(min(self._ticks - done, _TICKS_PER_CALL, 4 * n))
            clusters = self.label, self.partner, self._size
            active, moves = _advance(
                *clusters, stream, words, self._moves, active, moves, done, last
            )
            done = last
        self._moves = self._moves[:moves]

    def _fill_clusters(self, edges: Array) -> int:
        """Make a clique of each cluster of the initial graph, and count the active agents."""
        clusters = Clusters(self.n)
        clusters.catch_up(edges)
        self.label[:] = clusters.roots(np.arange(self.n, dtype=np.uint32))
        self._size[:] = clusters.size_by_node()
        a, b = edges[self._size[edges[:, 0]] == 2].T
        self.partner[a], self.partner[b] = b, a
        return int(np.count_nonzero(self._size <= 2))

    def times_of(self, edges: Array) -> NDArray[np.float64]:
        """Two agents link when the later of them joins their clique, unless they were a dimer."""
        joined, paired, times = np.zeros(self.n), np.zeros(self.n), np.empty(len(edges))
        _date_links(self._moves, self._move_times(), self.partner, joined, paired, edges, times)
        return times

    def _move_times(self) -> NDArray[np.float64]:
        """The ticks are a Poisson process, so the time that k ticks take has a gamma law."""
        random, ticks = np.random.default_rng(derive(self._seed, "times")), self._moves[:, 0]
        waited = random.standard_gamma(np.diff(ticks, prepend=0)).cumsum()
        if math.isinf(self._ticks) or not len(ticks):
            return waited / self.n
        # The number of ticks before `until` was drawn first. Given that, they are uniform in time.
        rest = random.standard_gamma(self._ticks + 1 - ticks[-1])
        return self._until * (waited / (waited[-1] + rest))


@kernel
def _advance(
    label: Array,
    partner: Array,
    size: Array,
    stream: Array,
    words: Array,
    log: Array,
    active: int,
    moves: int,
    done: int,
    last: int,
) -> tuple[int, int]:
    """Make the ticks after `done` up to `last`. Return the active agents and the logged moves."""
    for tick in range(done + 1, last + 1):
        fill_words(stream, words)
        a = below(words[0], len(label))
        moving = size[label[a]]
        if moving > 2:
            continue
        b = other_than(words[1], len(label), a)
        if label[a] == label[b]:
            continue
        staying = size[label[b]]
        label[a] = label[partner[a]] = label[b]
        size[label[b]] += moving
        if len(log):
            log[moves, 0], log[moves, 1], log[moves, 2] = tick, a, moving
            moves += 1
        if moving + staying == 2:
            partner[a], partner[b] = b, a
        else:
            active -= moving + (staying if staying <= 2 else 0)
            if not active:
                break
    return active, moves


@kernel
def _date_links(
    moves: Array,
    move_times: Array,
    partner: Array,
    joined: Array,
    paired: Array,
    edges: Array,
    times: Array,
) -> None:
    """`joined[a]` is the time of a's last move, and `paired[a]` that of its move as a monomer."""
    for row in range(len(moves)):
        a = moves[row, 1]
        joined[a] = move_times[row]
        if moves[row, 2] == 1:
            paired[a] = move_times[row]
        else:
            joined[partner[a]] = move_times[row]
    for row in range(len(edges)):
        a, b = edges[row, 0], edges[row, 1]
        times[row] = max(paired[a], paired[b]) if partner[a] == b else max(joined[a], joined[b])


@kernel
def _write_cliques(order: Array, label: Array, edges: Array) -> None:
    row = 0
    for first in range(len(order)):
        second = first + 1
        while second < len(order) and label[order[second]] == label[order[first]]:
            edges[row, 0], edges[row, 1] = order[first], order[second]
            row, second = row + 1, second + 1
