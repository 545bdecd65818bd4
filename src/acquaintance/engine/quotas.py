"""The links that each pair of groups still lacks, in the degree-corrected model with groups.

A *quota* counts the places of one group that must still go to another group, or to the group
itself. A link takes one from each of the two directions, so a group's quotas add up to its free
places at all times.
"""

from typing import NamedTuple

import numpy as np

from acquaintance.engine.jit import Array, helper, signed, unsigned
from acquaintance.engine.random_words import below, next_word


class Urns(NamedTuple):
    """Each group has an urn, from which an item is drawn in proportion to what it has `left`.

    An item starts with one ball for each unit, and those whose `ranks` are below `left` count.
    Other balls are thrown out when they are drawn. Urn g has `sizes[g]` balls from `starts[g]` on.
    """

    left: Array
    items: Array
    ranks: Array
    starts: Array
    sizes: Array


class Quotas(NamedTuple):
    """The quotas of group g are numbered from `rows[g]` to `rows[g + 1]`, in order of `partner`."""

    group: Array  # of each agent. It is empty in a run without groups
    rows: Array
    partner: Array  # the group to which a quota's places must go
    open: Urns  # its items are the quotas
    places: Urns  # its items are the agents
    seekers: Array  # in each group, the number of agents that have a free place


def new_quotas(edges: Array, labels: Array) -> Quotas:
    """The quotas of a network with these links, whose groups are numbered by `labels`."""
    count = int(labels.max(initial=0)) + 1
    first, second = labels.astype(np.int64)[edges.T]
    keys = np.concatenate([first * count + second, second * count + first])
    pairs, places = np.unique(keys, return_counts=True)
    owner, partner = np.divmod(pairs, count)
    degrees = np.bincount(edges.ravel(), minlength=len(labels))
    return Quotas(
        labels.astype(np.uint32),
        owner.searchsorted(np.arange(count + 1)),
        partner.astype(np.uint32),
        _new_urns(places, owner, count),
        _new_urns(degrees, labels, count),
        np.bincount(labels[degrees > 0], minlength=count),
    )


def no_quotas() -> Quotas:
    return new_quotas(np.zeros((0, 2), np.int32), np.zeros(0, np.int64))


def _new_urns(units: Array, groups: Array, count: int) -> Urns:
    order = np.argsort(groups, kind="stable").astype(np.uint32)
    items = order.repeat(units[order])
    firsts = (np.cumsum(units[order]) - units[order]).astype(np.uint32)
    ranks = np.arange(len(items), dtype=np.uint32) - firsts.repeat(units[order])
    sizes = np.bincount(groups, units, count).astype(np.int64)
    return Urns(units.astype(np.uint32), items, ranks, np.cumsum(sizes) - sizes, sizes)


@helper
def has_groups(quotas: Quotas) -> bool:
    return len(quotas.group) > 0


@helper
def allows(quotas: Quotas, a: int, b: int) -> bool:
    """Whether the groups of a and b still lack a link. The group of a must have some quota."""
    if not has_groups(quotas):
        return True
    quota = _quota(quotas, a, b)
    return (quotas.partner[quota] == quotas.group[unsigned(b)]) & (quotas.open.left[quota] > 0)


@helper
def spend(quotas: Quotas, a: int, b: int) -> None:
    """Note a's end of a new link to b."""
    quotas.open.left[_quota(quotas, a, b)] -= 1
    quotas.places.left[a] -= 1
    quotas.seekers[quotas.group[a]] -= quotas.places.left[a] == 0


@helper
def draw_target(quotas: Quotas, a: int, stream: Array) -> int:
    """Draw a group by the quotas of a's group, and then the owner of a free place in it."""
    quota = _draw(quotas.open, quotas.group[a], stream)
    return _draw(quotas.places, quotas.partner[quota], stream)


@helper
def allowed_seekers(quotas: Quotas, a: int) -> int:
    """How many others have a free place, in the groups with which a's group lacks a link."""
    group, count = quotas.group[a], 0
    for quota in range(quotas.rows[group], quotas.rows[group + 1]):
        count += quotas.seekers[quotas.partner[quota]] * (quotas.open.left[quota] > 0)
    return count - allows(quotas, a, a)


@helper
def _quota(quotas: Quotas, a: int, b: int) -> int:
    """The quota from a's group to b's, or a neighbour if there is none: a binary search."""
    own, sought = quotas.group[unsigned(a)], quotas.group[unsigned(b)]
    low = quotas.rows[own]
    size = quotas.rows[unsigned(own + 1)] - low
    while size > 1:
        half = size >> 1
        low += half * (quotas.partner[unsigned(low + half)] <= sought)
        size -= half
    return unsigned(low)


@helper
def _draw(urns: Urns, group: int, stream: Array) -> int:
    while True:
        ball = urns.starts[group] + below(next_word(stream), urns.sizes[group])
        if urns.ranks[ball] < urns.left[urns.items[ball]]:
            return signed(urns.items[ball])
        urns.sizes[group] -= 1
        last = urns.starts[group] + urns.sizes[group]
        urns.items[ball], urns.ranks[ball] = urns.items[last], urns.ranks[last]
