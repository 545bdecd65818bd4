"""Add the isolated nodes that a table of nodes lists, beside a table of links."""

from dataclasses import replace

from acquaintance.network import Network
from acquaintance.readers.layout import split
from acquaintance.readers.limits import check_size
from acquaintance.readers.options import log
from acquaintance.readers.text import decode
from acquaintance.readers.unpack import Content

_ID_HEADERS = {"", "id", "name", "node", "index", "label", "vertex", "node_id", "nodeid"}


def with_listed_nodes(network: Network, table: Content, encoding: str | None) -> Network:
    """The ids are the first column that holds all of the linked nodes."""
    text = decode(table.data, encoding)
    check_size(nodes=text.count("\n") - 1)
    lines = [line for line in text.split("\n") if line.strip() and line[0] not in "#%"]
    separator = next((mark for mark in "\t;," if mark in "".join(lines[:2])), " ")
    rows, linked = [split(line, separator) for line in lines], set(network.names or ())
    for column in range(min(map(len, rows), default=0) if linked else 0):
        ids = [row[column] for row in rows]
        if linked <= set(ids):
            numeric = all(map(str.isdecimal, ids[1:])) and not ids[0].isdecimal()
            header = ids[0] not in linked and (numeric or ids[0].lower() in _ID_HEADERS)
            isolated = [name for name in dict.fromkeys(ids[header:]) if name not in linked]
            log.warning("added %d isolated nodes from %s", len(isolated), table.name)
            names = (*(network.names or ()), *isolated)
            return replace(network, n=len(names), names=names)
    log.warning("ignored %s, as no column of it lists all the linked nodes", table.name)
    return network
