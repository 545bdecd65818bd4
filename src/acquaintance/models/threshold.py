"""The threshold model: an introduction links a pair that has enough mutual friends.

`ThresholdRun` chooses between two ways to run the rule. While many steps succeed, it makes them
one by one (`engine.stepping`). Otherwise it makes them in rounds, which skip most of the steps
that cannot add a link. `engine.threshold` explains the rounds, and the proof that ends a run early.
"""

import math
from typing import Any

import numpy as np

from acquaintance.checks import whole_number
from acquaintance.engine import storage
from acquaintance.engine.friend_lists import Lists
from acquaintance.engine.graph import Graph, Indexing, new_graph, with_links, with_matrix
from acquaintance.engine.jit import Array
from acquaintance.engine.link_log import LinkLog
from acquaintance.engine.lookahead import STEPS_PER_CALL, new_lookahead
from acquaintance.engine.stepping import make_steps
from acquaintance.engine.threshold.completion_proof import certain_clique
from acquaintance.engine.threshold.rounds import DENSE, Rounds
from acquaintance.engine.threshold.sleep import new_search, put_to_sleep
from acquaintance.memory import require_memory
from acquaintance.models.criterion import Threshold, least_mutual_friends
from acquaintance.models.start import starting_network
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed

# Single steps are faster than rounds while this share of them succeeds, if there is a matrix.
_BRISK = 0.03
# Without a matrix, they are faster only up to this many links for each agent. The first number
# is for a graph that fits in the processor's cache, and the second for a larger one.
_OPENING = 5, 2.5


def threshold_network(
    n: int,
    threshold: Threshold,
    seed: Seed = None,
    *,
    criterion: str = "truncated",
    initial_graph: Any = None,
    record: bool = False,
) -> Network:
    """Run the threshold model until no step can add a link (Bhat et al. 2014, section 2).

    In each step a random agent acts. An agent with 0 or 1 friends links to a random other agent.
    Any other agent introduces two random friends, who link if they have enough mutual friends.

    Parameters
    ----------
    n : int
        The number of agents, N.
    threshold : float or function
        The paper's F, from 0 to inf. A pair needs about F * d mutual friends, where d is the
        smaller of its two degrees. A function takes d and returns the mutual friends that the
        pair needs. It is called once for each d from 1 to n - 1, before the run.
    seed : int, numpy.random.SeedSequence or numpy.random.Generator, optional
        Makes the result repeatable.
    criterion : {"truncated", "inclusive", "strict"}
        How a numeric threshold is applied to a pair with m mutual friends. The three choices ask
        for ``m >= floor(F * d)``, ``m >= F * d`` and ``m > F * d``.
    initial_graph : Network, NetworkX or igraph graph, or SciPy sparse matrix, optional
        The network to start from. Its nodes come first and keep their names and attributes, and
        the others start as strangers. Its links have time 0.
    record : bool
        Also return when each link formed, as `times`, in steps per agent. The links stay the same.

    Returns
    -------
    Network

    Raises
    ------
    ParameterError
        If an argument is outside its range, or a function fails or returns no number.
    TooLargeError
        If the network outgrows the memory. A low threshold gives a nearly complete network.

    Examples
    --------
    >>> threshold_network(3, 0.3, seed=1)
    Network(n=3, links=3)
    >>> network = threshold_network(200, lambda d: d**0.5, seed=1, record=True)
    >>> len(network.until(1).edges) <= 200 < len(network.edges)
    True
    """
    run = ThresholdRun(n, threshold, seed, criterion, initial_graph=initial_graph, record=record)
    return run.finish().network()


class ThresholdRun:
    """One run, for callers that watch it grow or need less than its list of links."""

    def __init__(
        self,
        n: int,
        threshold: Threshold,
        seed: Seed,
        criterion: str,
        *,
        initial_graph: Any = None,
        record: bool = False,
    ) -> None:
        self.n = whole_number("n", n, 1)
        require_memory(300 * self.n, f"a network of {self.n} agents")
        self._start = starting_network(self.n, initial_graph)
        self._needs = least_mutual_friends(self.n, threshold, criterion)
        self._ahead = new_lookahead(seed, words_per_step=3)
        self._direct_chance = (np.arange(self.n) < 2).astype(float)
        self._log = LinkLog(record, self._start, most=math.comb(self.n, 2))
        self._elapsed = 0.0  # the steps of the literal rule so far, skipped ones included
        matrix_words, sketch_words = Indexing().row_words(self.n, len(self._start.edges), 0)
        strangers = new_graph(self.n, 8, matrix_words, sketch_words * (matrix_words > 0))
        # The graph while single steps are made, and None during rounds.
        self._stepped: Graph | None = with_links(strangers, self._start.edges)
        self._rounds: Rounds | None = None
        self.finished = self.n <= 3  # everyone needs two friends, or all there are
        # Agents whose remaining links are certain, and not stored.
        self.clique: Array | None = np.ones(self.n, np.bool_) if self.finished else None
        self.steps = self._next_proof = 0  # steps that were drawn, and not skipped

    @property
    def graph(self) -> Lists:
        return self._stepped or (self._rounds and self._rounds.graph)

    def advance(self) -> None:
        """Make enough steps to outweigh the bookkeeping that follows them."""
        self._make_steps()
        if not self.finished and self.steps >= self._next_proof:
            self._next_proof = self.steps + max(self.links() // 2, min(self.n**2 // 4, 2**14))
            if 2 * int(self.graph.nodes["degree"].max()) > self.n:
                self.clique = certain_clique(self.graph, self._needs)
                self.finished = self.clique is not None

    def _make_steps(self) -> None:
        if self._stepped:
            self._step_singly(self._stepped)
        elif self._rounds:
            self._make_round(self._rounds)

    def _step_singly(self, graph: Graph) -> None:
        before = storage.link_count(graph)
        allowed = min(max(2 * self.n, before), STEPS_PER_CALL)
        entries = self._log.reserve(allowed)
        made = make_steps(
            graph, self._ahead, self._needs, self._direct_chance, -1, allowed, entries
        )
        self._log.collect(graph, self._elapsed, self.n, self._agents())
        self.steps += made
        self._elapsed += made
        graph = self._stepped = storage.enlarged(graph)
        links = storage.link_count(graph)
        opening = links < _OPENING[self.n > 2**15] * self.n
        if links - before >= _BRISK * made and (graph.matrix_words or opening):
            return
        if self._rounds:
            self._rounds.resume(graph)
        else:
            hubs = len(self._start.edges) > 0
            self._rounds = Rounds(graph, self._needs, self._ahead.stream, hubs)
            self._search = new_search(self._rounds.graph, self._needs)
        self._stepped = None

    def _make_round(self, rounds: Rounds) -> None:
        before, draws = storage.link_count(rounds.graph), rounds.state["draws"]
        literal_steps = rounds.span * self.n
        rounds.advance(self._log, self._elapsed / self.n)
        self._elapsed += literal_steps
        put_to_sleep(rounds, self._search)
        self.steps += int(rounds.state["draws"] - draws)
        self.finished = not rounds.count_awake() or self.finished
        brisk = storage.link_count(rounds.graph) - before > 2 * _BRISK * literal_steps
        if brisk and rounds.typical_degree > DENSE * self.n:
            self._stepped = with_matrix(rounds.graph)
            rounds.release_lists()

    def finish(self) -> "ThresholdRun":
        while not self.finished:
            self.advance()
        return self

    def links(self) -> int:
        if self.clique is None:
            return storage.link_count(self.graph)
        return storage.count_with_clique(self.graph, self.clique)

    def network(self) -> Network:
        """The network so far. Ask a recorded run only once, when it has finished."""
        network = storage.to_network(self.graph, self.clique, self._agents())
        # The proof tells which links are still to come, but only making them tells when.
        while self._log.recording and storage.link_count(self.graph) < len(network.edges):
            self._make_steps()
        times = self._log.times_of(network, in_list_order=self.clique is None)
        return relinked(self._start, network.edges, times)

    def _agents(self) -> Array:
        """The agent for which each node of `graph` stands, or None if each is its own."""
        return self._rounds.names if self._rounds else None
