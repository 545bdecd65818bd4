"""A network that stands in for a school, made from its aggregates alone.

It has the school's N, L and highest degree, its number of nodes in each bin of degrees, and its
numbers of nodes and links within and between blocks. All else is random. A few links may be lost
where a block has no room for them.
"""

import numpy as np
from scipy.interpolate import PchipInterpolator

from acquaintance.comparing.swaps import shuffled_in_blocks
from acquaintance.measures.survey import BINS
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive

_STEEPEST, _BISECTIONS = 30, 30  # of the power of the degree by which a block prefers its nodes


def stand_in(
    seed: Seed,
    degree_bins: list[list[int]],
    max_degree: int,
    block_sizes: list[int],
    block_links: list[int],
) -> tuple[Network, np.ndarray]:
    """The network, and each node's block.

    `degree_bins` has the lowest degree and the nodes of each of the `BINS` that holds any. The
    blocks are as `block_counts` gives them.
    """
    random = np.random.default_rng(derive(seed, "degrees"))
    pairs = np.column_stack(np.triu_indices(len(block_sizes)))
    ends = pairs.repeat(block_links, axis=0).ravel()  # the block at each end of each link
    totals = np.bincount(ends, minlength=len(block_sizes))
    degrees = _adding_up(len(ends), _smooth_degrees(degree_bins, max_degree), max_degree, random)
    blocks = _assigned(degrees, block_sizes, totals, random)
    nodes = np.empty(len(ends), np.int32)
    for block, total in enumerate(totals):
        members = np.flatnonzero(blocks == block)
        degrees[members] = _adding_up(total, degrees[members], max_degree, random)
        nodes[ends == block] = random.permutation(members.repeat(degrees[members]))
    tangled = Network.trusted(len(degrees), np.sort(nodes.reshape(-1, 2)))
    return shuffled_in_blocks(tangled, blocks, derive(seed, "links")), blocks


def _smooth_degrees(degree_bins: list[list[int]], max_degree: int) -> np.ndarray:
    """Draw a smooth curve through the numbers of nodes below each bin, and read degrees off it."""
    lowest, nodes = np.transpose(degree_bins)
    bin_nodes = np.bincount(BINS.searchsorted(lowest), nodes)
    borders = np.append(BINS[: len(bin_nodes)], max_degree + 1)
    curve = PchipInterpolator(np.log1p(borders), np.cumulative_sum(bin_nodes, include_initial=True))
    below = curve(np.log1p(np.arange(max_degree + 2))).round().astype(int)
    degrees = np.arange(max_degree + 1).repeat(np.diff(below))
    degrees[-1] = max_degree
    return degrees


def _adding_up(
    total: int, degrees: np.ndarray, max_degree: int, random: np.random.Generator
) -> np.ndarray:
    """Move random degrees by one until they add up to `total`. If they can, they keep their bin."""
    while gap := total - degrees.sum():
        moved = degrees + np.sign(gap)
        free = (degrees < max_degree) & (moved >= 0) & (moved <= max_degree)
        in_bin = free & (BINS.searchsorted(moved, "right") == BINS.searchsorted(degrees, "right"))
        able = next(own for own in (in_bin, free, moved >= 0) if own.any())
        chosen = random.permutation(np.flatnonzero(able))[: abs(gap)]
        degrees[chosen] = moved[chosen]
    return degrees


def _assigned(
    degrees: np.ndarray, sizes: list[int], totals: np.ndarray, random: np.random.Generator
) -> np.ndarray:
    """From the last block on, each draws its nodes by the power of the degree that fits its total.

    The first block, which is the largest, takes the rest.
    """
    blocks = np.zeros(len(degrees), int)
    for block in range(len(sizes) - 1, 0, -1):
        left = np.flatnonzero(blocks == 0)
        logs, luck = np.log1p(degrees[left]), random.gumbel(size=len(left))
        low, high = -float(_STEEPEST), float(_STEEPEST)
        for _ in range(_BISECTIONS):
            power = (low + high) / 2
            chosen = left[np.argpartition(power * logs + luck, -sizes[block])[-sizes[block] :]]
            low, high = (power, high) if degrees[chosen].sum() < totals[block] else (low, power)
        blocks[chosen] = block
    return blocks
