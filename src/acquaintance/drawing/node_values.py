"""Take a user's value for each node, given in the nodes' order or by their names."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from acquaintance.attributes import plain_values
from acquaintance.errors import ParameterError
from acquaintance.network import Network


def node_names(network: Network) -> Sequence[Hashable]:
    return network.names or range(network.n)


def for_each_node(argument: str, given: Any, network: Network) -> list[Any]:
    """A list in the nodes' order, with None for a node that a mapping or a Series leaves out."""
    names = node_names(network)
    if isinstance(given, str):
        if given not in network.attributes:
            raise ParameterError(
                f"{argument} must be a sequence, a mapping or the name of an attribute, but "
                f"{network.attributes.unknown(given)}"
            )
        return plain_values(network.attributes[given])
    if isinstance(given, Mapping | pd.Series):
        if isinstance(given, pd.Series) and not given.index.is_unique:
            raise ParameterError(f"the index of {argument} names a node twice")
        by_name = dict(given.items())
        if by_name and not any(name in by_name for name in names):
            # A file's ids are read as text, and a table of the same ids often holds numbers.
            by_name = {str(key): value for key, value in by_name.items()}
            names = [str(name) for name in names]
            if not any(name in by_name for name in names):
                raise ParameterError(
                    f"{argument} names none of the nodes: it has {next(iter(by_name))!r}, and the "
                    f"first node is {names[0]!r}. Pass a list to give values in the nodes' order"
                )
        return [by_name.get(name) for name in names]
    if isinstance(given, bytes | set | frozenset | pd.DataFrame) or not np.iterable(given):
        raise ParameterError(
            f"{argument} must be a sequence with a value for each node, or a mapping from the "
            f"nodes' names to values, not {type(given).__name__}"
        )
    if len(values := list(given)) != network.n:
        raise ParameterError(f"{argument} has {len(values)} values for {network.n} nodes")
    return values


def is_missing(value: Any) -> bool:
    return pd.api.types.is_scalar(value) and bool(pd.isna(value))


def coordinates(positions: Any, network: Network) -> np.ndarray:
    """Each node's x and y."""
    places = for_each_node("positions", positions, network)
    for name, place in zip(node_names(network), places, strict=True):
        try:
            valid = np.shape(place) == (2,) and np.isfinite(np.asarray(place, float)).all()
        except (TypeError, ValueError):
            valid = False
        if not valid:
            raise ParameterError(
                f"positions must give every node two finite numbers, but {name!r} has {place!r}"
            )
    return np.array(places, float)
