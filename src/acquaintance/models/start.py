"""The network from which a model starts: strangers, or the user's `initial_graph`."""

import itertools
from collections.abc import Hashable
from typing import Any

import numpy as np

from acquaintance.attributes import padded
from acquaintance.errors import ParameterError
from acquaintance.memory import require_memory
from acquaintance.network import Network


def starting_network(n: int, initial_graph: Any) -> Network:
    """`initial_graph`, if there is one, followed by as many strangers as it takes to have n."""
    if initial_graph is None:
        return Network.trusted(n, np.empty((0, 2), np.int32))
    from acquaintance.convert import as_network  # which loads SciPy, as plain runs need not

    try:
        given = as_network(initial_graph)
    except ParameterError as error:
        raise ParameterError(f"initial_graph: {error}") from None
    if given.n > n:
        raise ParameterError(
            f"initial_graph has {given.n} nodes, but n is {n}. "
            "n counts all agents, those of initial_graph included"
        )
    edges = np.ascontiguousarray(given.edges, np.int32)
    names = _with_newcomers(given.names, n) if given.names else None
    attributes = {name: padded(column, n) for name, column in given.attributes.items()}
    return Network.trusted(n, edges, names, attributes=attributes)


def _with_newcomers(names: tuple[Hashable, ...], n: int) -> tuple[Hashable, ...]:
    """Name each newcomer by its number, or by the next one that is free.

    The name "7" rules out the number 7, because a file could not tell the two apart.
    """
    require_memory(40 * n, f"the names of {n} agents")
    taken = {*names, *map(str, names)}
    numbers = itertools.count(len(names))
    free = (number for number in numbers if number not in taken and str(number) not in taken)
    return (*names, *itertools.islice(free, n - len(names)))
