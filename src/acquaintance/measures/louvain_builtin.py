"""The Louvain method of Blondel et al. (2008): move nodes while that raises Q, merge, repeat.

Written here because the fastest library, with the conversion to its graph, takes as long as a
simulation; see `make bench`. It also shares no state between threads.

Late sweeps move few nodes, so most visits would only confirm a node's community. Each node
therefore remembers by how much its community led. It is passed over for as long as the moves of
other nodes cannot have used up that lead, which changes no result.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from acquaintance.engine.intrinsics import entries_in_line, prefetch
from acquaintance.engine.jit import Array, helper, kernel, signed, unsigned
from acquaintance.engine.random_words import below, new_stream, next_word
from acquaintance.measures.adjacency import adjacency
from acquaintance.memory import require_memory
from acquaintance.network import Network
from acquaintance.seeds import Seed

_MOST_SWEEPS = 32  # on one level, as in NetworKit
_VISITS_AHEAD, _LINES_AHEAD = 4, 4  # when a node's links are prefetched, and how much of them
_CALM = 0.2  # leads repay their upkeep once a sweep moves less than this share of the volume


class _Level(NamedTuple):
    """Node a has the neighbours `ends[starts[a]:starts[a + 1]]`. No `weights` means all are 1.

    Links inside a merged node are left out, and count only in its `volume`.
    """

    starts: Array
    ends: Array
    weights: Array
    volume: Array


class _Partition(NamedTuple):
    """Each node's `community`, and each community's volume.

    `moved[0]` adds up the volumes of all moves, and stood at `moved_at_visit[a]` when a was last
    visited. `lead[a]` is what its neighbours' moves have left of the lead that a then found.
    """

    community: Array
    volumes: Array
    lead: Array
    moved_at_visit: Array
    moved: Array


class _Tally(NamedTuple):
    """Work space: the `links` to each community, and a list of those that were `found`."""

    links: Array
    found: Array


def builtin_louvain(network: Network, seed: Seed) -> NDArray[np.uint32]:
    """A label for each node's community."""
    n, links = network.n, len(network.edges)
    require_memory(24 * links + 100 * n, "finding communities")
    stream, lists = new_stream(seed), adjacency(network)
    level = _Level(lists.starts, lists.ends, np.empty(0, np.uint32), np.diff(lists.starts))
    tally = _Tally(np.zeros(n, np.uint32), np.zeros(n + 1, np.uint32))
    labels = np.arange(n, dtype=np.uint32)
    while (community := _moved_nodes(level, tally, stream)) is not None:
        level, labels = _merged(level, community, tally), community[labels]
    return labels


def _moved_nodes(level: _Level, tally: _Tally, stream: Array) -> Array | None:
    """The communities at which the sweeps end, numbered from 0, or None if no node moves."""
    n, total = len(level.volume), int(level.volume.sum())
    order = np.arange(n, dtype=np.uint32)
    partition = _Partition(
        order.copy(), level.volume.copy(), np.full(n, -1), np.zeros(n, int), np.zeros(1, int)
    )
    calm = False
    for _ in range(_MOST_SWEEPS):
        _shuffle(order, stream)
        moved = _sweep(level, partition, order, tally, total, calm)
        calm = calm or moved < _CALM * total
        if not moved:
            break
    if not partition.moved[0]:
        return None
    used = np.bincount(partition.community) > 0
    return (np.cumsum(used) - 1).astype(np.uint32)[partition.community]


def _merged(level: _Level, community: Array, tally: _Tally) -> _Level:
    """The level whose nodes are these communities."""
    n = int(community.max()) + 1
    most_ends = min(int(level.starts[-1]), n * n)
    merged = _Level(
        np.zeros(n + 1, np.int64),
        np.empty(most_ends, level.ends.dtype),
        np.empty(most_ends, np.uint32),
        np.zeros(n, np.int64),
    )
    _merge(level, community, np.argsort(community, kind="stable"), tally, merged)
    return merged


@kernel
def _shuffle(order: Array, stream: Array) -> None:
    for i in range(1, len(order)):
        j = below(next_word(stream), i + 1)
        order[i], order[j] = order[j], order[i]


@kernel
def _sweep(
    level: _Level, partition: _Partition, order: Array, tally: _Tally, total: int, calm: bool
) -> int:
    """Move each node to the community that raises Q most, and return the volume that moved."""
    before, last = partition.moved[0], len(order) - 1
    for turn in range(len(order)):
        prefetch(level.starts, order[min(turn + 2 * _VISITS_AHEAD, last)])
        soon = signed(order[min(turn + _VISITS_AHEAD, last)])
        if not _stays(level, partition, soon, total):
            for line in range(_LINES_AHEAD):
                prefetch(level.ends, level.starts[soon] + line * entries_in_line(level.ends))
        a = signed(order[turn])
        if _stays(level, partition, a, total):
            continue
        own, volume = partition.community[a], level.volume[a]
        partition.volumes[own] -= volume
        best, lead = _best_community(level, partition, a, tally, total)
        partition.volumes[best] += volume
        if best != own:
            partition.community[a] = best
            partition.moved[0] += volume
        if calm:
            partition.lead[a], partition.moved_at_visit[a] = lead, partition.moved[0]
            if best != own:
                _shorten_leads(level, partition, a, best, total)
    return partition.moved[0] - before


@helper
def _best_community(
    level: _Level, partition: _Partition, a: int, tally: _Tally, total: int
) -> tuple[int, int]:
    """The community in which a gains most, and its lead over any other. A tie keeps a at home.

    A gain is the rise in Q times total**2 / 2. Where a has no links, it is 0 at most.
    """
    count = _tally_links(level, a, partition.community, tally, 0)
    best, volume = partition.community[a], level.volume[a]
    most = total * signed(tally.links[best]) - volume * partition.volumes[best]
    tally.links[best], runner_up = 0, 0
    for index in range(count):
        c = tally.found[index]
        gain = total * signed(tally.links[c]) - volume * partition.volumes[c]
        runner_up = max(runner_up, min(gain, most))
        best, most = (c, gain) if gain > most else (best, most)
        tally.links[c] = 0
    return best, most - runner_up


@helper
def _stays(level: _Level, partition: _Partition, a: int, total: int) -> bool:
    """Whether a keeps a lead even if all that has moved went from its runner-up to its own."""
    moved = min(partition.moved[0] - partition.moved_at_visit[unsigned(a)], total)
    return partition.lead[unsigned(a)] >= 2 * level.volume[unsigned(a)] * moved


@helper
def _shorten_leads(level: _Level, partition: _Partition, a: int, joined: int, total: int) -> None:
    """The links of a may have left a neighbour's community, and gone to its runner-up."""
    for link in range(unsigned(level.starts[a]), unsigned(level.starts[a + 1])):
        b = level.ends[link]
        partition.lead[b] -= 2 * total * _weight(level, link) * (partition.community[b] != joined)


@helper
def _weight(level: _Level, link: int) -> int:
    return signed(level.weights[link]) if len(level.weights) else 1


@helper
def _tally_links(level: _Level, a: int, community: Array, tally: _Tally, count: int) -> int:
    """Add a's links to the tally, which has found `count` communities, and return the new count."""
    for link in range(unsigned(level.starts[a]), unsigned(level.starts[a + 1])):
        c = community[level.ends[link]]
        links = tally.links[c]
        tally.found[unsigned(count)] = c
        count += links == 0
        tally.links[c] = links + _weight(level, link)
    return count


@kernel
def _merge(level: _Level, community: Array, members: Array, tally: _Tally, merged: _Level) -> None:
    """`members` lists the nodes by community."""
    done = end = 0
    for c in range(len(merged.volume)):
        count = 0
        while done < len(members) and community[members[done]] == c:
            count = _tally_links(level, members[done], community, tally, count)
            merged.volume[c] += level.volume[members[done]]
            done += 1
        for other in tally.found[:count]:
            if other != c:
                merged.ends[end], merged.weights[end] = other, tally.links[other]
                end += 1
            tally.links[other] = 0
        merged.starts[c + 1] = end
