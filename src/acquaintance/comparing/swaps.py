"""Shuffle a network's links while every node keeps its degree.

Each link has two stubs, one at each end. A move takes two stubs and exchanges their partners, so
that a-b and c-d become a-d and c-b. It is refused if it would make a loop or repeat a link. Every
move can be undone, and is accepted by the rule of Metropolis and Hastings. The moves thus leave the
wanted distribution unchanged, and lead toward it from the network at which they start.

The libraries' generators keep neither the links between blocks nor a geometry with exact degrees.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from acquaintance.engine.block_swaps import sweep_blocks
from acquaintance.engine.distances import padded
from acquaintance.engine.random_words import new_stream
from acquaintance.engine.space_swaps import NO_GROUPS, Groups, new_moves, sweep_space
from acquaintance.engine.stubs import block_borders, links_of, new_stubs
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed
from acquaintance.workers import stop_if_asked

_SWEEPS = 5  # in a sweep each stub proposes one move, so each link takes part in four
_LEAST_MOVES = 50_000  # a small network is often dense, and then most moves are refused


def shuffled_in_blocks(network: Network, labels: ArrayLike, seed: Seed) -> Network:
    """A random network with the same degrees, and as many links between any two blocks.

    `labels` numbers each node's block. The shuffle also mends the loops and repeated links of a
    trusted network, and drops those that it cannot mend.

    Where most pairs are linked, most moves would repeat a link. We then shuffle the missing links,
    whose degrees and numbers between blocks fix those of the links.
    """
    labels, pairs = np.asarray(labels), network.n * (network.n - 1) // 2
    if 2 * len(network.edges) > pairs:
        missing = _complement(network.n, network.edges)
        if len(missing) + len(network.edges) == pairs:  # or else there are links to mend
            return relinked(network, _complement(network.n, _shuffled(missing, labels, seed)))
    return relinked(network, _shuffled(network.edges, labels, seed))


def _shuffled(edges: NDArray, labels: NDArray, seed: Seed) -> NDArray[np.int32]:
    order = np.argsort(labels, kind="stable")
    stubs, stream = new_stubs(edges, order), new_stream(seed)
    borders, others = block_borders(stubs, labels), np.empty(edges.size, np.uint32)
    for _ in range(max(_SWEEPS, _LEAST_MOVES // max(edges.size, 100))):
        stop_if_asked()
        sweep_blocks(stubs, borders, others, stream)
    return links_of(stubs, order)


def _complement(n: int, edges: NDArray) -> NDArray[np.int32]:
    strangers = ~np.tri(n, dtype=bool)
    strangers[edges.min(axis=1), edges.max(axis=1)] = False
    return np.argwhere(strangers).astype(np.int32, order="C")


def shuffled_in_space(
    network: Network,
    places: NDArray,
    order: NDArray,
    power: float,
    sweeps: int,
    seed: Seed,
    labels: NDArray | None = None,
) -> Network:
    """Approach the distribution in which each link weighs its length to the power `-power`.

    `order` lists the nodes so that neighbours in the list lie near each other. Moves are proposed
    at every scale of distance in that list, so a fair share succeeds at any size of network. If
    `labels` numbers each node's group, the number of links between any two groups is kept too.
    """
    if labels is None:
        stubs, groups = new_stubs(network.edges, order), NO_GROUPS
    else:
        ranks = np.argsort(labels[order], kind="stable")
        order = order[ranks]
        stubs = new_stubs(network.edges, order)
        along = (ranks + 0.5) / network.n
        groups = Groups(labels[order].astype(np.uint32), block_borders(stubs, labels), along)
    places, stream, moves = padded(places[order]), new_stream(seed), new_moves()
    finest = (4 * len(network.edges) // network.n).bit_length()  # about two nodes' stubs
    for _ in range(sweeps):
        stop_if_asked()
        sweep_space(stubs, groups, places, np.float32(power / 2), finest, moves, stream)
    return relinked(network, links_of(stubs, order))
