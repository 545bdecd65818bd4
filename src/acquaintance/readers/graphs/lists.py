"""Text with a node and its neighbours on each line (adjacency lists, SIF), and GDF."""

import csv
import re
from itertools import chain
from typing import Any

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.ids import respellings
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_ids
from acquaintance.readers.nodes.cells import typed_words
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.delimited import parse, with_quoted_tuples, without_comments
from acquaintance.readers.values import is_number, value
from acquaintance.simplify import say_weights

NETWORKX_HEADER = "\n# GMT "
_COMMENT = re.compile(r"(?m)(^|[ \t])[#%].*$")


def read_adjacency_list(text: str, options: Options) -> Network:
    if "{" in _COMMENT.sub("", text):
        raise ReadError(
            "an adjacency list with attributes is not supported; save it as an edge list"
        )
    rows = _neighbours(with_quoted_tuples(text), options)
    if len(rows) > 1 and max(map(len, rows)) == 1:
        log.warning("found no links, as each line holds one id (see --separator)")
    plain = respellings(list(dict.fromkeys(chain.from_iterable(rows))), options)
    rows, absent = [[plain.get(x, x) for x in row] for row in rows], options.missing or ()
    return _from_rows([row[:1] + [x for x in row[1:] if x not in absent] for row in rows], 1)


def _neighbours(text: str, options: Options) -> list[list[str]]:
    """NetworkX gives each node one line of its own, which tells the right separator from others."""
    plain = _COMMENT.sub("", text)

    def parted_by(mark: str) -> list[list[str]]:
        lines = without_comments(text, mark) if re.search(r"[^\W\d]", plain) else plain
        return _rows(re.sub(r"(?m)^([^\s:]+)[ \t]*:(?=\s)", r"\1", lines), mark)  # as in "a: b c"

    if options.separator:
        return parted_by(options.separator)
    marks = [mark for mark in "\t,; |:" if mark in plain] or [" "]
    for rows in map(parted_by, marks):
        nodes = {row[0] for row in rows}
        if (
            len(nodes) == len(rows)
            and all(map(nodes.issuperset, rows))
            and any(r[1:] for r in rows)
        ):
            return rows
    rows = parted_by(marks[0])
    if NETWORKX_HEADER in text[:1000] and any(row[1:] for row in rows):
        raise ReadError(
            "NetworkX gives each node one line, and this list does not. If its names hold the "
            "separator, save it with another, as in write_adjlist(..., delimiter=';'). If it was "
            "edited and is whole, pass --separator"
        )
    return rows


def read_sif(text: str, options: Options) -> Network:
    """Each line is a node, a kind of link, and its targets. Tabs, if there are any, part them."""
    rows = _rows(text, options.separator or ("\t" if "\t" in text else " "))
    if short := next((row for row in rows if len(row) == 2), None):
        raise ReadError(
            f"the row {' '.join(short)[:60]!r} is truncated: SIF needs a node, a kind and a target"
        )
    if len(kinds := {row[1] for row in rows if len(row) > 1}) > 1:
        log.warning("merged its %d kinds of link into one network", len(kinds))
    return _from_rows(rows, 2)


def read_gdf(text: str, options: Options) -> Network:
    _, *parts = re.split(r"(?im)^[ \t]*(node|edge)def>", text)
    tables = {
        kind.lower(): _gdf_table(part) for kind, part in zip(parts[::2], parts[1::2], strict=True)
    }
    if "edge" not in tables:
        raise ReadError("the GDF file is truncated: it has no line edgedef>")
    (node_keys, nodes), (keys, links) = tables.get("node", ([], [])), tables["edge"]
    if any(len(row) < 2 for row in links):
        raise ReadError("a link of the GDF file is truncated, and lacks a node")
    fields = (field for row in links for field in zip(keys[2:], row[2:], strict=False))
    say_weights({key for key, x in fields if is_number(x) and value(x) != 1})
    at = node_keys.index("label") if "label" in node_keys else 0
    labels = {row[0]: row[at] for row in nodes if len(row) > at}
    records: dict[str, dict[str, Any]] = {row[0]: {} for row in nodes}
    for place, key in enumerate(node_keys[1:], 1):
        values = typed_words([row[place] if place < len(row) else "" for row in nodes], key)
        for row, own in zip(nodes, values, strict=True):
            records[row[0]][key] = own
    return from_ids(records, [end for row in links for end in row[:2]], labels, records=records)


def _gdf_table(text: str) -> tuple[list[str], list[list[str]]]:
    """GUESS quotes with ', and Gephi also with "."""
    head, *lines = text.split("\n")
    check_size(links=len(lines))
    quote = '"' if re.search(r'(?m)(^|,) *"', text) else "'"
    with if_damaged("GDF file"):
        rows = list(csv.reader(lines, quotechar=quote, skipinitialspace=True))
    keys = [key.strip().partition(" ")[0].lower() for key in head.split(",")]
    return keys, [[field.strip() for field in row] for row in rows if any(map(str.strip, row))]


def _rows(text: str, separator: str) -> list[list[str]]:
    check_size(nodes=text.count("\n") // 2, links=text.count(separator) // 2)
    rows = (list(filter(None, map(str.strip, row))) for row in parse(text, separator))
    return list(filter(None, rows))


def _from_rows(rows: list[list[str]], first: int) -> Network:
    """The neighbours start at the index `first`."""
    ends = [end for row in rows for other in row[first:] for end in (row[0], other)]
    if any("\n" in cell for row in rows for cell in row):
        raise ReadError("a quote is left open, so that an id runs over several lines")
    return from_ids((row[0] for row in rows), ends, listed=first == 1)
