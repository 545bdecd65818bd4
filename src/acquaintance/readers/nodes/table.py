"""Join a table of nodes to a network, from a file, a sheet or a DataFrame."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from acquaintance.attributes import as_column, is_missing
from acquaintance.errors import ReadError
from acquaintance.memory import require_memory
from acquaintance.network import Network
from acquaintance.readers.foreign import refuse_foreign
from acquaintance.readers.graphs.pajek import node_values
from acquaintance.readers.limits import BYTES_PER_CHARACTER
from acquaintance.readers.named import distinct
from acquaintance.readers.nodes import matching
from acquaintance.readers.nodes.cells import NO_VALUE, split_node_header, text_column
from acquaintance.readers.options import Options, listed, log
from acquaintance.readers.tables.cells import Table, as_text
from acquaintance.readers.tables.delimited import text_table
from acquaintance.readers.tables.sheets import node_sheet
from acquaintance.readers.text import decode
from acquaintance.readers.unpack import Content, unpack

_NO_SEPARATOR = "\x1f"  # which no text holds, so that each line is one cell


def with_node_table(network: Network, source: Any, options: Options) -> Network:
    """`source` is a path, a DataFrame, a member of an archive or a sheet's table."""
    if isinstance(source, pd.Series | pd.DataFrame):
        frame = _with_index(pd.DataFrame(source))

        def own_values(body: Table, column: int) -> np.ndarray:
            cells = frame.iloc[body.lines - 1, column].tolist()
            return as_column([None if isinstance(x, str) and not x else x for x in cells])

        return _joined(network, _frame_table(frame), None, own_values, options)
    table = source if isinstance(source, Table) else _file_table(source, network, options)
    if not len(table):
        raise ReadError("it is empty")
    names = network.names or range(network.n)
    node_of = matching.node_of_each_word(table.words, names)
    body = split_node_header(table, node_of >= 0)
    return _joined(network, body, node_of, text_column, options)


def _with_index(frame: pd.DataFrame) -> pd.DataFrame:
    """The index may hold the ids, and so it becomes the first column."""
    if frame.columns.nlevels > 1:
        raise ReadError("its columns have several levels; keep one, as with droplevel(0, axis=1)")
    headings = ["" if name is None else name for name in frame.index.names]
    return frame.reset_index(allow_duplicates=True, names=headings)


def _frame_table(frame: pd.DataFrame) -> Table:
    cells = frame.astype(object).where(frame.notna(), "").itertuples(index=False, name=None)
    table = Table.from_rows(list(map(as_text, row)) for row in cells)
    return replace(table, header=list(map(as_text, frame.columns))[: table.width])


def _file_table(source: Any, network: Network, options: Options) -> Table:
    # What --select has left over may pick a sheet or a member. The other options are the links'.
    own = Options(encoding=options.encoding)
    own.select = options.select
    content = source if isinstance(source, Content) else unpack(Path(source), own)
    content = content.node_table or content  # an archive may hold the links too
    require_memory(BYTES_PER_CHARACTER * len(content.data), f"reading {content.name}")
    if content.data.startswith(b"PK\x03\x04"):
        return node_sheet(content.data, own)
    refuse_foreign(content.data, binary_only=True)
    text = unicodedata.normalize("NFC", decode(content.data, own.encoding))
    if not text.strip():
        raise ReadError("it is empty")
    if (values := node_values(text)) is not None:
        return _pajek_table(Path(content.name).stem, values, network)
    lines = text[:5000].split("\n")
    if not any(re.search(r"[\t,;|]", line) for line in lines) and _are_nodes(lines, network):
        own.separator = _NO_SEPARATOR  # a plain list of names, which may hold blanks
    elif lines[1:] and lines[0].startswith("# ") and 0 < lines[0].count(",") <= lines[1].count(","):
        text = text[2:]  # Netzschleuder writes the header as a comment
    return text_table(text, own)


def _are_nodes(lines: list[str], network: Network) -> bool:
    """Whether whole lines name nodes, or else cannot be split."""
    words = np.array(["", *(line.strip(' "') for line in lines)], object)
    if not any(" " in word for word in words):
        return True
    return bool((matching.node_of_each_word(words, network.names or ()) >= 0).any())


def _pajek_table(name: str, values: np.ndarray, network: Network) -> Table:
    """A partition or a vector in a file of its own has a number for each node, in their order."""
    if len(values) != network.n:
        raise ReadError(f"it has {len(values)} values, and the network has {network.n} nodes")
    ids = map(as_text, network.names or range(network.n))
    return Table.from_rows([["id", name], *map(list, zip(ids, map(as_text, values), strict=True))])


def _joined(
    network: Network,
    body: Table,
    node_of: np.ndarray | None,
    values_in: Callable[[Table, int], np.ndarray],
    options: Options,
) -> Network:
    """`node_of` has the node that each word names, and `values_in` gives a column's values."""
    if not len(body):
        raise ReadError("it has no rows")
    ids = None if options.node_id is None else body.find(options.node_id)
    names = network.names
    isolated: list[Any] = []
    if names is None:
        ids, nodes = matching.unnamed_nodes(body, network.n, ids)
    else:
        node_of = matching.node_of_each_word(body.words, names) if node_of is None else node_of
        ids = matching.id_column(body, node_of, names) if ids is None else ids
        body.refuse_errors(ids)
        if not (node_of[body.cells[:, ids]] >= 0).any():
            raise ReadError(
                f"column {body.name(ids)!r} names none of the nodes, such as {names[0]!r}"
            )
        body = _rows_with_an_id(body, ids, node_of)
        nodes, isolated = matching.with_new_nodes(body, ids, node_of, names)
        names = (*names, *isolated)
    n = network.n + len(isolated)

    columns = [c for c in range(body.width) if c != ids and _holds_attribute(body, c)]
    headings = distinct([body.heading(c) or f"column {c + 1}" for c in columns])
    row_of, attributes = _row_of_each_node(nodes, n), {}
    for heading, column in zip(headings, columns, strict=True):
        values = values_in(body, column)
        _refuse_disagreement(body, heading, values, nodes, row_of)
        attributes[heading] = _taken(values, row_of)

    _give_notices(network, body, ids, row_of, attributes)
    if ids is not None:
        options.found.append(f"a table of nodes whose ids are in the column {body.name(ids)!r}")
    own_rows = np.where(np.arange(n) < network.n, np.arange(n), -1)
    kept = {name: _taken(column, own_rows) for name, column in network.attributes.items()}
    return Network.trusted(n, network.edges, names, network.times, kept | attributes)


def _rows_with_an_id(body: Table, ids: int, node_of: np.ndarray) -> Table:
    lacks_id = (node_of[body.cells[:, ids]] < 0) & pd.Index(body.column(ids)).isin(NO_VALUE)
    if lacks_id.any():
        example = body.show(lacks_id.argmax())
        log.warning("skipped %d rows without an id, such as %s", lacks_id.sum(), example)
    return body[~lacks_id]


def _holds_attribute(body: Table, column: int) -> bool:
    is_blank = not (body.heading(column) or body.cells[:, column].any())
    return not is_blank and not (body.header and matching.is_index(body, column))


def _row_of_each_node(nodes: np.ndarray, n: int) -> np.ndarray:
    """The first row of each node, or -1 if it has none."""
    listed_nodes, first_rows = np.unique(nodes, return_index=True)
    row_of = np.full(n, -1)
    row_of[listed_nodes] = first_rows
    return row_of


def _refuse_disagreement(
    body: Table, heading: str, values: np.ndarray, nodes: np.ndarray, row_of: np.ndarray
) -> None:
    repeats = np.flatnonzero(row_of[nodes] != np.arange(len(nodes)))
    first, again = values[row_of[nodes[repeats]]], values[repeats]
    differs = (first != again) & ~(is_missing(first) & is_missing(again))
    if differs.any():
        row = repeats[differs.argmax()]
        raise ReadError(
            f"{body.show(row_of[nodes[row]])} and {body.show(row)} are about one node, but "
            f"disagree on {heading!r}. Keep one row for each node"
        )


def _taken(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """The values in these rows, with a missing value for the row -1."""
    if (rows >= 0).all():
        column = values[rows]
        column.flags.writeable = False
        return column
    column = values.astype(object)[rows]
    column[rows < 0] = None
    return as_column(column)


def _give_notices(
    network: Network, body: Table, ids: int | None, row_of: np.ndarray, attributes: dict[str, Any]
) -> None:
    if len(row_of) > network.n:
        log.warning(
            "added %d isolated nodes that only the table of nodes lists, such as in %s",
            len(row_of) - network.n,
            body.show(row_of[network.n]),
        )
    if network.names and (row_of < 0).any():
        log.warning(
            "the table of nodes lacks %d of the nodes, such as %r, so their values are missing",
            np.count_nonzero(row_of < 0),
            network.names[int(row_of.argmin())],
        )
    if network.names and ids is not None and body.header and matching.is_index(body, ids):
        log.warning("took the row numbers of the table of nodes for its ids (see --node-id)")
    if replaced := [repr(name) for name in attributes if name in network.attributes]:
        log.warning("the table of nodes replaced the network's own %s", listed(replaced))
