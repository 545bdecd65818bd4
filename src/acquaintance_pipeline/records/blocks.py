"""A network's large communities, as counts that describe no single person."""

import numpy as np

from acquaintance.network import Network
from acquaintance_pipeline.jobs.stored import Record

_LEAST_PEOPLE = 20


def blocks_of(communities: np.ndarray) -> np.ndarray:
    """Number each node's community from the largest down. Small ones join the largest."""
    sizes = np.bincount(communities)
    ranks = np.argsort(np.argsort(-sizes, kind="stable"))
    return np.where(sizes >= _LEAST_PEOPLE, ranks, 0)[communities]


def block_counts(network: Network, blocks: np.ndarray) -> Record:
    """Each block's nodes, and the links of each pair a <= b, in the order of `triu_indices`."""
    sizes = np.bincount(blocks)
    links = np.zeros((len(sizes), len(sizes)), int)
    np.add.at(links, tuple(np.sort(blocks[network.edges]).T), 1)
    return {"block_sizes": sizes, "block_links": links[np.triu_indices(len(sizes))]}
