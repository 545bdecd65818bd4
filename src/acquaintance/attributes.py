"""What is known of the nodes, such as class or department: a named value for each node."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, MutableMapping, Sequence
from itertools import chain
from numbers import Integral, Real
from typing import Any

import numpy as np

from acquaintance.errors import ParameterError
from acquaintance.memory import require_memory

Names = tuple[Hashable, ...] | None
_LARGEST_EXACT_FLOAT = 2**53
_NEEDLESS_POINT = re.compile(r"(-?\d+)\.0*")


class Attributes(MutableMapping[str, np.ndarray]):
    """A network's attributes. Each is a read-only array, so that networks can share it."""

    def __init__(self, n: int, names: Names, columns: Mapping[str, np.ndarray]) -> None:
        """The `columns` are taken unchecked, and must come from `as_column`."""
        self._n, self._names, self._columns = n, names, dict(columns)

    def __getitem__(self, name: str) -> np.ndarray:
        if name not in self._columns:
            raise KeyError(self.unknown(name))
        return self._columns[name]

    def __setitem__(self, name: str, values: Any) -> None:
        if not isinstance(name, str):
            raise ParameterError(f"the name of an attribute must be text, not {name!r}")
        self._columns[name] = node_column(self._n, self._names, values, f"the attribute {name!r}")

    def __delitem__(self, name: str) -> None:
        del self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        return repr(self._columns)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        for column in self._columns.values():
            column.flags.writeable = False  # which a pickle does not record

    def unknown(self, name: object) -> str:
        """The message for a name that is not among the attributes."""
        if not self._columns:
            return (
                f"the network has no attribute {name!r}, and no other: "
                "read it with a table of nodes (nodes= in Python, --nodes in a command)"
            )
        return f"the network has no attribute {name!r}; it has {', '.join(map(repr, self))}"


def node_column(n: int, names: Names, values: Any, what: str) -> np.ndarray:
    """A value for each node, from a sequence in the nodes' order or a mapping from their names.

    A pandas Series counts as a mapping. `what` names the values in an error.
    """
    if hasattr(values, "items") and np.ndim(values) < 2:
        return as_column(_look_up(range(n) if names is None else names, values, what))
    is_sequence = hasattr(values, "__len__") and not isinstance(values, str | bytes | set)
    if not is_sequence or getattr(values, "ndim", 1) != 1:
        raise ParameterError(
            f"{what} must be a value for each node, or a mapping from the nodes' names to values, "
            f"not this {type(values).__name__}"
        )
    if len(values) != n:
        raise ParameterError(f"{what} must have a value for each of {n} nodes, not {len(values)}")
    return as_column(values)


def _look_up(names: Sequence[Hashable], values: Any, what: str) -> list[Any]:
    given = dict(values.items())
    if len(given) < len(values):
        raise ParameterError(f"{what} must name each node once, but its index repeats a name")
    keys = {id_key(name): name for name in given}
    found = [name if name in given else keys.get(id_key(name)) for name in names]
    unnamed = found.count(None)
    if unnamed and not isinstance(values, Mapping) and list(given) == list(range(len(names))):
        # The index of this Series only counts its rows.
        if unnamed == len(names):
            return list(given.values())
        raise ParameterError(
            f"{what} is a Series whose index names only some nodes: index it by the nodes' names, "
            "or pass its .to_numpy() if it is in the nodes' order"
        )
    if names and unnamed == len(names):
        raise ParameterError(f"{what} names none of the nodes, which have names like {names[0]!r}")
    return [given.get(name) for name in found]


def id_key(name: Any) -> str:
    """The text by which a node's id is matched.

    >>> {id_key(name) for name in (1, 1.0, "1", "1.0")}, id_key("01")
    ({'1'}, '01')
    """
    text = str(name).strip()
    whole = _NEEDLESS_POINT.fullmatch(text) if "." in text else None
    return whole[1] if whole else text


def as_column(values: Iterable[Any]) -> np.ndarray:
    """A read-only array: of numbers with NaN for a missing one, or of objects with None."""
    if isinstance(values, np.ndarray) and values.dtype.kind in "biuf" and not np.ma.isMA(values):
        column = values.astype(values.dtype.newbyteorder("="))
    else:
        column = _typed([_plain(value) for value in values])
    column.flags.writeable = False
    return column


def from_records(records: Sequence[Mapping[Any, Any]]) -> dict[str, np.ndarray]:
    """The attributes of nodes that each have a mapping of their own. Empty text is missing."""
    keys = dict.fromkeys(chain.from_iterable(records))
    require_memory(16 * len(keys) * len(records), f"{len(keys)} attributes of every node")
    columns = {}
    for key in keys:
        values = (record.get(key) for record in records)
        columns[str(key)] = as_column(None if isinstance(x, str) and not x else x for x in values)
    return columns


def _plain(value: Any) -> Any:
    """A value of Python's own, with None for every kind of missing value."""
    if type(value) is str or value is None:
        return value
    if isinstance(value, np.bool_ | np.number | np.str_):
        value = value.item()
    if value is np.ma.masked or type(value).__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(value, float) and np.isnan(value):
        return None
    try:
        hash(value)
    except TypeError:
        return str(value)  # such as a list, which could be edited and cannot name a group
    return value


def _typed(values: list[Any]) -> np.ndarray:
    kinds = set(map(type, values))
    present = kinds - {type(None)}
    if kinds == {bool}:
        return np.array(values, bool)
    if present and all(issubclass(kind, Real) and kind is not bool for kind in present):
        whole = [int(value) for value in values if isinstance(value, Integral)]
        if max(map(abs, whole), default=0) <= _LARGEST_EXACT_FLOAT:
            return np.array(values, np.int64 if len(whole) == len(values) else np.float64)
    return np.fromiter(values, object, len(values))


def is_missing(column: np.ndarray) -> np.ndarray:
    """Which nodes have no value."""
    if column.dtype == object:
        return np.array([value is None for value in column], bool)
    return np.isnan(column)


def plain_values(column: np.ndarray) -> list[Any]:
    """The values as a list, with None for a missing one.

    Whole numbers that are floats only because some are missing become integers again.
    """
    values = [_plain(value) for value in column.tolist()]
    if column.dtype.kind == "f":
        present = column[~np.isnan(column)]
        if np.all((present == np.round(present)) & (np.abs(present) <= _LARGEST_EXACT_FLOAT)):
            return [None if value is None else int(value) for value in values]
    return values


def padded(column: np.ndarray, n: int) -> np.ndarray:
    """The column with missing values for further nodes, up to `n`."""
    if len(column) == n:
        return column
    return as_column([*column.tolist(), *[None] * (n - len(column))])
