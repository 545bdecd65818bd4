"""Match the rows of a table of nodes to the nodes of a network."""

import re
from collections.abc import Hashable, Sequence

import numpy as np

from acquaintance.attributes import id_key
from acquaintance.errors import ReadError
from acquaintance.readers.ids import plain_number
from acquaintance.readers.options import listed, log
from acquaintance.readers.tables.cells import Table
from acquaintance.readers.tables.header import counts_rows
from acquaintance.readers.tables.headings import NODE

_ID = re.compile(r"(?i)((node|vertex)[\W_]?)?ids?|node|vertex")
_INDEX = ("", "index", "Unnamed: 0")  # the headings of the row numbers that pandas and R write
# A column that names this share of the nodes that the best column names may be the right one:
# a few of its nodes may be missing from the table, while a rank or a row number has no gaps.
_NEARLY_AS_MANY = 0.8
_ADVICE = "Name the column of ids with --node-id"


def _key(name: Hashable) -> str:
    text = str(name)
    return text if text.isdecimal() else id_key(plain_number(text))


def node_of_each_word(words: np.ndarray, names: Sequence[Hashable]) -> np.ndarray:
    """The number of the node that each word of a table names, or -1."""
    numbers = {_key(name): node for node, name in enumerate(names)}
    if len(numbers) < len(names):  # "1" and "1.0" are both nodes
        numbers |= {str(name): node for node, name in enumerate(names)}
    found = np.fromiter((numbers.get(word, -1) for word in words), np.int64, len(words))
    for word in np.flatnonzero(found < 0).tolist():
        found[word] = numbers.get(_key(words[word]), -1)
    found[0] = -1  # the blank
    return found


def id_column(body: Table, node_of: np.ndarray, names: Sequence[Hashable]) -> int:
    """The column that names the most nodes. A heading such as "id" settles a tie."""
    named = [_count_nodes(node_of[body.cells[:, c]]) for c in range(body.width)]
    likely = [c for c in range(body.width) if 2 * named[c] > min(len(names), len(body))]
    if not likely:
        advice = _ADVICE if max(named) else "Add a column with those names"
        if not max(named) and len(body) == len(names):
            advice += ", or with the row numbers if the links use them"
        raise ReadError(
            f"no column names most of the nodes, such as {listed(list(map(repr, names[:3])))}. "
            f"{advice}"
        )
    # Row numbers name many nodes by chance, so they give way to a column with a fitting heading.
    if any(id_rank(body, c) > 1 for c in likely):
        likely = [c for c in likely if id_rank(body, c) > 0]
    best = max(likely, key=lambda c: (named[c], id_rank(body, c)))

    def is_rival(column: int) -> bool:
        if np.array_equal(node_of[body.cells[:, column]], node_of[body.cells[:, best]]):
            return False
        if id_rank(body, best) and named[column] < _NEARLY_AS_MANY * named[best]:
            return False
        is_decided = named[column] < named[best] == len(names)
        lead = id_rank(body, best) - id_rank(body, column)
        return lead < 0 or (lead == 0 and not is_decided)

    if rivals := list(filter(is_rival, likely)):
        columns = listed([repr(body.name(column)) for column in sorted([best, *rivals])])
        raise ReadError(f"each of the columns {columns} could name the nodes. {_ADVICE}")
    _refuse_shifted(body, best, names)
    return best


def _count_nodes(nodes: np.ndarray) -> int:
    return int(np.count_nonzero(np.bincount(nodes[nodes >= 0])))


def is_index(body: Table, column: int) -> bool:
    """Whether a column only numbers the rows."""
    return body.heading(column) in _INDEX and counts_rows(body.top.only([column]))


def id_rank(body: Table, column: int) -> int:
    """How strongly a heading says that its column has the ids, from 3 for "id" down to 0."""
    heading = body.heading(column)
    if _ID.fullmatch(heading):
        return 3
    if NODE.fullmatch(heading) or heading.lower() in ("key", "code", "pupil", "participant"):
        return 2
    return 0 if body.header and is_index(body, column) else 1


def _first_number(ids: Sequence[Hashable]) -> int | None:
    """0 or 1 if the ids are the whole numbers from there on, in any order."""
    keys = set(map(_key, ids))
    first = 0 if "0" in keys else 1
    return first if all(str(first + i) in keys for i in range(len(ids))) else None


def _refuse_shifted(body: Table, column: int, names: Sequence[Hashable]) -> None:
    """Ids from 0 and ids from 1 nearly all match, and each match is the wrong node."""
    if len(body) != len(names):
        return
    first = _first_number(body.column(column).tolist())
    if first is not None and _first_number(names) == 1 - first:
        raise ReadError(
            f"its column {body.name(column)!r} counts from {first}, but the links count from "
            f"{1 - first}. Correct one of them. If the ids are right as they are, pass --node-id"
        )


def unnamed_nodes(body: Table, n: int, column: int | None) -> tuple[int | None, np.ndarray]:
    """The column of ids, if any, and the node of each row, for a network that has no names.

    A matrix without labels is one. Its table numbers the nodes from 0 or from 1, or else lists
    them in the same order.
    """
    if len(body) != n:
        raise ReadError(
            f"it has {len(body)} rows, but the network's nodes have no names, and so it needs a "
            f"row for each of the {n}"
        )
    columns = [c for c in range(body.width) if id_rank(body, c) > 1] if column is None else [column]
    for c in sorted(columns, key=lambda c: -id_rank(body, c)):
        ids = body.column(c).tolist()
        if (first := _first_number(ids)) is not None:
            return c, np.array([int(_key(word)) - first for word in ids])
    if column is not None:
        raise ReadError(
            f"the network's nodes have no names, and column {body.name(column)!r} does not number "
            "them from 0 or 1"
        )
    log.warning("gave the rows of the table of nodes to the nodes in order, as those have no names")
    return None, np.arange(n)


def with_new_nodes(
    body: Table, column: int, node_of: np.ndarray, names: Sequence[Hashable]
) -> tuple[np.ndarray, list[Hashable]]:
    """The node of each row, and the names of the isolated nodes that only the table lists."""
    node_of = node_of.copy()
    new: dict[str, int] = {}
    ids = body.used(column)
    for word in ids[node_of[ids] < 0].tolist():
        node_of[word] = new.setdefault(_key(body.words[word]), len(names) + len(new))
    if all(isinstance(name, int) for name in names):  # as those from a DataFrame may be
        return node_of[body.cells[:, column]], [int(x) if _is_int(x) else x for x in new]
    return node_of[body.cells[:, column]], list(new)


def _is_int(word: str) -> bool:
    return bool(re.fullmatch(r"0|-?[1-9][0-9]*", word))
