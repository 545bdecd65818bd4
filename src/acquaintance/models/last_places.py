"""Fill the places that stay free in the degree-corrected model, because their agents are friends.

A random agent with a free place links to a random stranger that has one. If there is none, it
takes a random link of a stranger away from the other end, which then has the free place.

Degrees that allow very few networks can keep this search going for ever. After many moves, each
new link is therefore taken from one network with the wanted degrees, built as by Havel and Hakimi,
and only links that this guide lacks are given up. Every such move comes closer to the guide.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import NDArray

from acquaintance.engine.mending import mend
from acquaintance.engine.random_words import new_stream
from acquaintance.engine.stubs import block_borders, links_of, new_stubs
from acquaintance.measures.adjacency import adjacency
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive

_MOVES_PER_PLACE, _LEAST_MOVES = 20, 10_000
Links = NDArray[np.int32]
Friends = Callable[[int], set[int]]


def with_quotas_filled(
    edges: Links, labels: NDArray, free: NDArray, partners: NDArray, seed: Seed
) -> Links:
    """Pair the `free` places as the quotas demand, and swap away the loops and repeats.

    `partners` lists, group by group and in rising order, the groups to which the free places must
    go. Links that cannot be mended are dropped, and leave their places free.
    """
    random = np.random.default_rng(derive(seed, "pairs"))
    agents = random.permutation(np.arange(len(labels)).repeat(free))
    agents = agents[np.argsort(labels[agents], kind="stable")]
    own = labels[agents]
    upward, downward = own < partners, own > partners
    mirrored = np.lexsort((own[downward], partners[downward]))
    between = np.column_stack([agents[upward], agents[downward][mirrored]])
    inside = agents[own == partners].reshape(-1, 2)

    order = np.argsort(labels, kind="stable")
    stubs = new_stubs(np.concatenate([edges, between, inside], dtype=np.int32), order)
    borders, marks = block_borders(stubs, labels), np.full(len(order), -1)
    mend(stubs, labels[order], borders, marks, new_stream(derive(seed, "swaps")))
    return links_of(stubs, order)


def with_last_places_filled(edges: Links, degrees: NDArray, seed: Seed) -> tuple[Links, list[int]]:
    """The `edges` with the wanted `degrees`, and the rows that random moves have written."""
    lists = adjacency(Network.trusted(len(degrees), edges))

    @cache
    def friends(agent: int) -> set[int]:
        return set(lists.ends[lists.starts[agent] : lists.starts[agent + 1]].tolist())

    random, free = np.random.default_rng(seed), degrees - np.diff(lists.starts)
    links, places = len(edges), int(free.sum())
    edges = np.concatenate([edges, np.empty((places // 2, 2), np.int32)])
    seekers: list[int] = np.flatnonzero(free).tolist()
    changed: list[int] = []
    while seekers:
        if len(changed) > _LEAST_MOVES + _MOVES_PER_PLACE * places:
            return _guided_to_the_end(friends, free, degrees, random), []
        a = seekers[random.integers(len(seekers))]
        if strangers := [b for b in seekers if b != a and b not in friends(a)]:
            b, row = strangers[random.integers(len(strangers))], links
            links += 1
        else:
            b = a
            while b == a or b in friends(a):
                row, end = divmod(int(random.integers(2 * links)), 2)
                b, dropped = int(edges[row, end]), int(edges[row, 1 - end])
            if not free[dropped]:
                seekers.append(dropped)
            _unlink(friends, free, b, dropped)
        _link(friends, free, a, b)
        edges[row] = min(a, b), max(a, b)
        seekers = [agent for agent in seekers if free[agent]]
        changed.append(row)
    return edges, changed


def _guided_to_the_end(
    friends: Friends, free: NDArray, degrees: NDArray, random: np.random.Generator
) -> Links:
    guide, seekers = _havel_hakimi(degrees, random), np.flatnonzero(free).tolist()
    while seekers:
        a = seekers[-1]
        if not free[a]:
            seekers.pop()
            continue
        offered = sorted(guide[a] - friends(a))
        b = int(random.choice([b for b in offered if free[b]] or offered))
        if not free[b]:
            dropped = int(random.choice(sorted(friends(b) - guide[b])))
            _unlink(friends, free, b, dropped)
            seekers.append(dropped)
        _link(friends, free, a, b)
    pairs = [(a, b) for a in range(len(degrees)) for b in sorted(friends(a)) if a < b]
    return np.array(pairs, np.int32)


def _havel_hakimi(degrees: NDArray, random: np.random.Generator) -> dict[int, set[int]]:
    """Each agent's friends in a network with these degrees. No agent is favoured by its number."""
    import networkx

    agents = random.permutation(np.flatnonzero(degrees)).tolist()
    graph = networkx.havel_hakimi_graph(degrees[agents].tolist())
    return {agents[a]: {agents[b] for b in graph[a]} for a in graph}


def _link(friends: Friends, free: NDArray, a: int, b: int) -> None:
    friends(a).add(b)
    friends(b).add(a)
    free[[a, b]] -= 1


def _unlink(friends: Friends, free: NDArray, a: int, b: int) -> None:
    friends(a).remove(b)
    friends(b).remove(a)
    free[[a, b]] += 1
