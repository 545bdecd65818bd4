"""The models without parameters: each keeps something of the data, and leaves the rest random."""

import numpy as np
from numpy.typing import ArrayLike

from acquaintance.comparing.model import Model
from acquaintance.comparing.swaps import shuffled_in_blocks
from acquaintance.measures.louvain import louvain_labels
from acquaintance.measures.survey import DEGREE_MEASURES
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed, derive


def random(data: Network, seed: Seed) -> Network:
    """Erdős and Rényi's graph with the data's numbers of nodes and links."""
    n, generator = data.n, np.random.default_rng(seed)
    pairs = np.sort(generator.choice(n * (n - 1) // 2, len(data.edges), False, shuffle=False))
    firsts = np.cumulative_sum(np.arange(n - 1, 0, -1), include_initial=True)
    a = firsts.searchsorted(pairs, "right") - 1
    edges = np.column_stack([a, pairs - firsts[a] + a + 1])
    return relinked(data, edges.astype(np.int32))


def rewired(data: Network, seed: Seed) -> Network:
    """A random network in which each node has its degree in the data."""
    return shuffled_in_blocks(data, np.zeros(data.n, int), seed)


def blocks(data: Network, seed: Seed, labels: ArrayLike | None = None) -> Network:
    """Like `rewired`, with as many links within and between communities as the data have.

    Unless `labels` numbers each node's community, each run finds the communities anew.
    """
    if labels is None:
        labels = louvain_labels(data, derive(seed, "blocks"))
    return shuffled_in_blocks(data, labels, seed)


RANDOM = Model(random, thread_safe=True)
REWIRED = Model(rewired, given=DEGREE_MEASURES, thread_safe=True)
BLOCKS = Model(
    blocks, given=(*DEGREE_MEASURES, "modularity", "effective_communities"), thread_safe=True
)
