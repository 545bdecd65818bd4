"""Draw steps a batch ahead, so that their memory reads overlap.

A step's random words fix its agent and, given the agent's friend list, its pair. The pair
is looked up early, and again from the same word if the list has grown since. So each step
does exactly what it would have done unbatched. A model may drop the rest of a batch for a
reason that lies in steps already made, but never for one that it sees ahead.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.graph import Graph, degree, friend, has_bit, list_start, prefetch_bounds
from acquaintance.engine.intrinsics import prefetch
from acquaintance.engine.jit import Array, helper, signed, unsigned
from acquaintance.engine.words import new_stream, two_below
from acquaintance.seeds import Seed

SIZE = 64
STEPS_PER_CALL = 2**19  # kernels return this often, so that Python sees Ctrl-C
_LEAD = 3


class Batch(NamedTuple):
    """`words` holds SIZE words that pick agents, SIZE that pick partners, then a model's own."""

    stream: Array
    words: Array
    lot: Array  # for a model that draws more than one kind of step
    agent: Array
    seen_degree: Array
    first: Array
    second: Array
    open_steps: Array


def new_batch(seed: Seed, words_per_step: int) -> Batch:
    columns = np.zeros((6, SIZE + _LEAD + 1), np.int64)
    return Batch(new_stream(seed), np.zeros(words_per_step * SIZE, np.uint64), *columns)


@helper
def partner_word(batch: Batch, step: int) -> Array:
    return batch.words[SIZE + step]


@helper
def look_ahead(graph: Graph, batch: Batch) -> None:
    """Look up each agent's pair. Where there is none, or it is known linked, first == second."""
    for step in range(SIZE):
        agent = unsigned(batch.agent[step])
        length = degree(graph, agent)
        x, y = two_below(partner_word(batch, step), max(length, 2))
        batch.seen_degree[step] = length
        batch.first[step] = list_start(graph, agent) + x
        batch.second[step] = list_start(graph, agent) + y
        prefetch(graph.pool, batch.first[step])
        prefetch(graph.pool, batch.second[step])
    words = graph.matrix_words
    for step in range(SIZE):
        has_pair = batch.seen_degree[step] >= 2
        a = signed(graph.pool[unsigned(batch.first[step])]) * has_pair
        b = signed(graph.pool[unsigned(batch.second[step])]) * has_pair
        batch.first[step], batch.second[step] = a, b
        if words:
            prefetch(graph.matrix, a * words + (b >> 6))
        else:
            prefetch(graph.nodes, a)
            prefetch(graph.nodes, b)
    still_open = 0
    for step in range(SIZE):
        a, b = batch.first[step], batch.second[step]
        if words:
            b += (a - b) * has_bit(graph.matrix, a * words, b)
            batch.second[step] = b
        else:
            start = list_start(graph, unsigned(a))
            prefetch(graph.pool, start)
            prefetch(graph.pool, start + degree(graph, unsigned(a)))
        batch.open_steps[unsigned(still_open)] = step
        still_open += a != b
    for rank in range(min(_LEAD, still_open)):
        _prefetch_pair(graph, batch, rank)


@helper
def _prefetch_pair(graph: Graph, batch: Batch, rank: int) -> None:
    step = unsigned(batch.open_steps[unsigned(rank)])
    prefetch_bounds(graph, batch.first[step])
    prefetch_bounds(graph, batch.second[step])


@helper
def prefetch_next_pair(graph: Graph, batch: Batch, tested: int) -> None:
    """Fetch the bounds of a pair a little ahead, when `tested` pairs of the batch are done."""
    _prefetch_pair(graph, batch, tested + _LEAD)


@helper
def introduced_pair(graph: Graph, batch: Batch, step: int) -> tuple[int, int]:
    """The pair that the step's agent, of degree 2 or more, introduces; equal if known linked."""
    agent = unsigned(batch.agent[step])
    if degree(graph, agent) == batch.seen_degree[step]:
        return batch.first[step], batch.second[step]
    x, y = two_below(partner_word(batch, step), degree(graph, agent))
    return friend(graph, agent, x), friend(graph, agent, y)
