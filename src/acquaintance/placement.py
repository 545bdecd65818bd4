"""Place nodes for a drawing in which communities and the fringe can be told apart.

Each community of the largest cluster is a disc, with the discs arranged by their links. Every
other cluster is a disc of its own, packed around them. Distances carry no further meaning.
"""

from typing import NamedTuple

import networkx
import numpy as np
import scipy.sparse
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import connected_components

from acquaintance.network import Network

_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))
_LARGEST_ASSIGNMENT = 1500


class Placement(NamedTuple):
    xy: np.ndarray
    colour: np.ndarray  # the community's rank by size, or -1 outside the largest cluster


def place_nodes(network: Network, communities: np.ndarray) -> Placement:
    adjacency = network.to_scipy()
    clusters = connected_components(adjacency, directed=False)[1]
    in_core = clusters == np.bincount(clusters).argmax()
    disc = np.unique(np.where(in_core, -1 - communities, clusters), return_inverse=True)[1]
    sizes, core_discs = np.bincount(disc), disc[in_core].max() + 1
    member = scipy.sparse.csr_array((np.ones(network.n), (np.arange(network.n), disc)))
    between = (member.T @ adjacency @ member)[:core_discs, :core_discs].toarray()
    centres = _add_fringe(place_discs(sizes[:core_discs], between), np.sqrt(sizes))
    pull = adjacency @ centres[disc] / np.maximum(network.degrees(), 1)[:, None] - centres[disc]
    xy = centres[disc]
    for members in np.split(np.argsort(disc, kind="stable"), np.cumsum(sizes)[:-1]):
        spots = _sunflower(len(members))
        if 3 < len(members) <= _LARGEST_ASSIGNMENT:  # face the friends outside
            spots = spots[linear_sum_assignment(pull[members] @ spots.T, maximize=True)[1]]
        xy[members] += spots
    rank = np.argsort(np.argsort(-sizes[:core_discs], kind="stable"))
    return Placement(xy, np.where(in_core, rank[np.minimum(disc, core_discs - 1)], -1))


def place_discs(sizes: np.ndarray, links: np.ndarray) -> np.ndarray:
    """Centres for discs of radius sqrt(size), given the links between them, without overlap."""
    radii = 1.25 * np.sqrt(sizes) + 0.5
    strength = links / np.sqrt(np.outer(sizes, sizes)) * (1 - np.eye(len(sizes)))
    graph = networkx.from_numpy_array(strength / max(strength.max(), 1e-12))
    centres = (
        np.array(list(networkx.spring_layout(graph, seed=0).values())) * np.linalg.norm(radii) / 2
    )
    for step in range(200):
        apart = centres[:, None] - centres
        distance = np.linalg.norm(apart, axis=2) + 1e-9
        overlap = np.maximum(radii[:, None] + radii - distance, 0)
        centres = centres * (0.98 if step < 150 else 1) + 0.4 * (
            (overlap / distance)[..., None] * apart
        ).sum(axis=1)
    return centres - np.average(centres, axis=0, weights=sizes)


def _add_fringe(core: np.ndarray, radii: np.ndarray) -> np.ndarray:
    """Lay the remaining discs in rings around the core, largest first."""
    centres = np.vstack([core, np.zeros((len(radii) - len(core), 2))])
    inner = (np.linalg.norm(core, axis=1) + radii[: len(core)]).max() + 0.5
    waiting = len(core) + np.argsort(-radii[len(core) :], kind="stable")
    while len(waiting):
        widths = 2 * radii[waiting] + 1.5
        middle = inner + widths[0] / 2
        arcs = 2 * np.arcsin(widths / 2 / middle)
        count = max(1, int(np.searchsorted(np.cumsum(arcs), 2 * np.pi)))
        angles = (np.cumsum(arcs) - arcs / 2)[:count] * 2 * np.pi / arcs[:count].sum()
        centres[waiting[:count]] = middle * np.column_stack([np.cos(angles), np.sin(angles)])
        inner, waiting = inner + widths[0], waiting[count:]
    return centres


def _sunflower(count: int) -> np.ndarray:
    """Evenly spread points in a disc of radius sqrt(count); a few go on a circle instead."""
    index = np.arange(count)
    radius, angle = np.sqrt(index + 0.5), index * _GOLDEN_ANGLE
    if count <= 8:
        radius, angle = (
            np.full(count, 0.75 * np.sqrt(count) * (count > 1)),
            index * 2 * np.pi / count,
        )
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])
