"""The mean length of shortest paths, by breadth-first searches from 64 nodes at a time.

This is the multi-source search of Then et al. (2014), which changes direction as in Beamer et al.
(2012): a small front pushes to its friends, and from a large front all other nodes pull.
"""

import math

import numpy as np

from acquaintance.engine.intrinsics import count_bits
from acquaintance.engine.jit import Array, helper, kernel, unsigned
from acquaintance.measures.adjacency import Adjacency
from acquaintance.seeds import Seed, seed_sequence

SOURCES = 512
_PULL_FROM = 0.25  # the front's share of the links at which pulling, a quicker loop, starts to pay


def mean_path_length(lists: Adjacency, seed: Seed) -> float:
    """The mean over the pairs that a path joins, or NaN if there are none.

    If more than `SOURCES` nodes have a link, the paths start at a sample of them. The sample is
    spread evenly over the ranks by degree, because a node's degree says much about its distances.
    """
    degrees, random = np.diff(lists.starts), np.random.default_rng(seed_sequence(seed))
    sources = random.permutation(np.flatnonzero(degrees))
    if len(sources) > SOURCES:
        ranks = (np.arange(SOURCES) + random.random()) * len(sources) / SOURCES
        sources = sources[np.argsort(degrees[sources], kind="stable")[ranks.astype(int)]]
    steps = pairs = 0
    for first in range(0, len(sources), 64):
        masks = np.zeros((3, len(degrees)), np.uint64)
        nodes = np.zeros((2, len(degrees) + 1), np.uint32)
        more_steps, more_pairs = _search(lists, sources[first : first + 64], *masks, *nodes)
        steps, pairs = steps + more_steps, pairs + more_pairs
    return steps / pairs if pairs else math.nan


@kernel
def _search(
    lists: Adjacency,
    sources: Array,
    seen: Array,
    fresh: Array,
    offered: Array,
    front: Array,
    touched: Array,
) -> tuple[int, int]:
    """Sum the distances from the sources, and count them. Each source has one bit in each mask.

    The nodes in `front` were reached in the last step, by the sources in their `fresh` masks.
    """
    for bit in range(len(sources)):
        front[bit] = sources[bit]
        seen[sources[bit]] = fresh[sources[bit]] = unsigned(1) << unsigned(bit)
    size, distance, steps, pairs = len(sources), 0, 0, 0
    while size:
        links, searching = 0, unsigned(0)
        for a in front[:size]:
            links += lists.starts[a + 1] - lists.starts[a]
            searching |= fresh[a]
        if links > _PULL_FROM * len(lists.ends):
            count = _pull(lists, searching, seen, fresh, offered, touched)
        else:
            count = _push(lists, front[:size], fresh, offered, touched)
        size, distance = 0, distance + 1
        for b in touched[:count]:
            fresh[b], offered[b] = offered[b] & ~seen[b], 0
            if fresh[b]:
                seen[b] |= fresh[b]
                front[size] = b
                size += 1
                pairs += count_bits(fresh[b])
                steps += count_bits(fresh[b]) * distance
    return steps, pairs


@helper
def _push(lists: Adjacency, front: Array, fresh: Array, offered: Array, touched: Array) -> int:
    """Offer the front's sources to its friends, list those in `touched`, and count them."""
    count = 0
    for a in front:
        bits = fresh[a]
        for link in range(unsigned(lists.starts[a]), unsigned(lists.starts[a + 1])):
            b = lists.ends[link]
            touched[unsigned(count)] = b
            count += offered[b] == 0
            offered[b] |= bits
    return count


@helper
def _pull(
    lists: Adjacency, searching: int, seen: Array, fresh: Array, offered: Array, touched: Array
) -> int:
    """Like `_push`, from the other side. An outdated `fresh` mask offers only what was seen."""
    count = 0
    for b in range(len(seen)):
        if searching & ~seen[b]:
            bits = unsigned(0)
            for link in range(unsigned(lists.starts[b]), unsigned(lists.starts[b + 1])):
                bits |= fresh[lists.ends[link]]
            offered[b], touched[unsigned(count)] = bits, b
            count += 1
    return count
