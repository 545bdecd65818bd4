"""Divide the nodes into groups by what is known of them, and measure how the groups mix."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from acquaintance.attributes import is_missing, node_column, plain_values
from acquaintance.errors import ParameterError
from acquaintance.network import Network

# Values "nearly all differ" if a larger share of the nodes that have one share it with no one.
# Counting such nodes, and not the groups, lets many small groups pass, such as year by dorm.
_MOST_ALONE = 0.5


@dataclass(frozen=True, eq=False)
class Grouping:
    """The group of each node.

    Attributes
    ----------
    labels : array of length n
        The groups are numbered from 0, in the order of their first nodes. The nodes without a
        value form one group.
    name : str or None
        The attribute's name, such as "year", or "year × dorm" for two that are crossed.
    count : int
        The number of groups, with that of the nodes without a value.
    missing : int
        The number of nodes without a value. In a crossing, it counts those that lack any.
    """

    labels: NDArray[np.int64]
    name: str | None
    count: int
    missing: int


def grouping(network: Network, groups: Any) -> Grouping:
    """The groups that an attribute's name, a list of names to cross, or the nodes' values give.

    Values are a sequence in the nodes' order, or a mapping or a Series from the nodes' names. In a
    crossing, "missing" is one more value of each attribute. The students of one year whose dorm is
    unknown thus form a group, and a crossing only ever divides the groups of each attribute.

    >>> grouping(Network(5, []), ["a", "b", "a", None, "b"])
    Grouping(labels=array([0, 1, 0, 2, 1]), name=None, count=3, missing=1)
    """
    if isinstance(groups, Grouping):
        return groups
    name, columns = _columns(network, groups)
    gaps = np.array([is_missing(column) for column in columns])
    rows = zip(*map(plain_values, columns), strict=True)
    numbers: dict[Any, int] = {}
    labels = np.array([numbers.setdefault(row, len(numbers)) for row in rows], np.int64)
    labels.flags.writeable = False
    _check_sizes(labels, np.logical_and.reduce(gaps), name, crossed=len(columns) > 1)
    return Grouping(labels, name, len(numbers), int(gaps.any(axis=0).sum()))


def _columns(network: Network, groups: Any) -> tuple[str | None, list[np.ndarray]]:
    """The name of the groups, and the values that form them."""
    names = [groups] if isinstance(groups, str) else groups
    if isinstance(names, list | tuple) and names and all(isinstance(name, str) for name in names):
        unknown = [name for name in names if name not in network.attributes]
        if not unknown:
            return " × ".join(names), [network.attributes[name] for name in names]
        could_be_values = len(names) == network.n or len(set(names)) < len(names)
        if isinstance(groups, str) or not could_be_values:
            raise ParameterError(network.attributes.unknown(unknown[0]))
    name = getattr(groups, "name", None)  # of a Series
    column = node_column(network.n, network.names, groups, "groups")
    return name if isinstance(name, str) else None, [column]


def _check_sizes(labels: np.ndarray, missing: np.ndarray, name: str | None, crossed: bool) -> None:
    values = f"the values of {name!r}" if name else "the values of groups"
    if missing.all():
        raise ParameterError(f"{values} are all missing, so they form no groups")
    if not labels.any():
        raise ParameterError(f"{values} are all the same, and at least two groups are needed")
    sizes = np.bincount(labels[~missing])
    alone = np.count_nonzero(sizes == 1)
    if alone > _MOST_ALONE * sizes.sum():
        column = f"network.attributes[{name!r}]" if name and not crossed else "values"
        remedy = "Cross fewer attributes, or bin them first" if crossed else "Bin them first"
        raise ParameterError(
            f"{values} nearly all differ: {alone} of {sizes.sum()} nodes would be alone in their "
            f"group. {remedy}, as groups=pandas.qcut({column}, 4) does for numbers"
        )


def share_inside(network: Network, labels: np.ndarray) -> float:
    """The share of the links that join two nodes of one group. It is NaN without links."""
    if not len(network.edges):
        return np.nan
    return float(np.mean(labels[network.edges[:, 0]] == labels[network.edges[:, 1]]))


def assortativity(network: Network, labels: np.ndarray) -> float:
    """Newman's assortativity coefficient (Phys. Rev. E 67, 026126, equation 2).

    It is 1 if every link lies inside a group, and 0 if as many do as chance would put there. It
    is NaN if all links lie in one group, or there are none.
    """
    ends = np.bincount(labels[network.edges].ravel())
    if np.count_nonzero(ends) < 2:
        return np.nan
    by_chance = float(np.sum((ends / ends.sum()) ** 2))
    return (share_inside(network, labels) - by_chance) / (1 - by_chance)


def misplaced_share(data: Network, network: Network, labels: np.ndarray) -> float:
    """The share of the network's links beyond the data's number for their pair of groups."""
    pairs = [np.sort(labels[own.edges]) @ [len(labels), 1] for own in (network, data)]
    _, pair_of_link = np.unique(np.concatenate(pairs), return_inverse=True)
    signs = np.repeat([1, -1], [len(own) for own in pairs])
    surplus = np.maximum(np.bincount(pair_of_link, signs), 0)
    return float(surplus.sum() / max(len(network.edges), 1))
