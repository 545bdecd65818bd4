"""Tell the network from its table of nodes, among the files of an archive or sheets of a book."""

import logging
import re
import threading
from collections.abc import Callable, Sequence
from pathlib import PurePosixPath

from acquaintance.errors import ReadError
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.cells import Table
from acquaintance.readers.tables.columns import NodeTableError
from acquaintance.readers.tables.header import split_header
from acquaintance.readers.tables.layout import find_matrix, id_columns

_NAMED_FOR_NODES = re.compile(
    r"(.*[\W_])?(nodes?|vertices|vertex|attributes?)([\W_]?(list|table))?(\.(csv|tsv|txt))?", re.I
)
_MOST_EXAMINED = 4  # more parts than this are a collection of networks, and are not looked into

Sample = Callable[[int], Table | None]  # the first rows of a part, or None if it is no table


def choose_parts(
    kind: str, names: Sequence[str], likely: Sequence[int], sample: Sample, options: Options
) -> tuple[int, int | None]:
    """The index of the network, and that of its table of nodes if one of the parts is that.

    `likely` has the parts that hold data, unlike a licence or a sheet of notes.
    """
    asked = [i for i, name in enumerate(names) if options.node_part in (name, _last(name))]
    tables = asked or node_tables(names, likely, sample)
    networks = [i for i in likely if i not in tables]
    chosen = options.choose(kind, names, networks[0] if len(networks) == 1 else None)
    # With several networks, we cannot know that a table lists the nodes of this one alone.
    is_wanted = asked or (options.nodes is None and len(networks) == 1)
    return chosen, tables[0] if is_wanted and len(tables) == 1 and tables != [chosen] else None


def node_tables(names: Sequence[str], likely: Sequence[int], sample: Sample) -> list[int]:
    """The parts that are named like a table of nodes, or else those that look like one."""
    named = [i for i, name in enumerate(names) if _NAMED_FOR_NODES.fullmatch(_last(name))]
    if named or not 1 < len(likely) <= _MOST_EXAMINED:
        return named
    return [i for i in likely if _lists_nodes(sample, i)]


def _last(name: str) -> str:
    return PurePosixPath(name).name


def _lists_nodes(sample: Sample, part: int) -> bool:
    """Whether a part would be refused as a table of nodes. The trial gives no notices."""
    thread, options = threading.get_ident(), Options()

    def is_from_elsewhere(record: logging.LogRecord) -> bool:
        return record.thread != thread

    log.addFilter(is_from_elsewhere)
    try:
        table = sample(part)
        if not table or table.width < 2 or find_matrix(table, options):
            return False
        if body := split_header(table, options):
            id_columns(body, options)
    except ReadError as error:
        return isinstance(error, NodeTableError)
    finally:
        log.removeFilter(is_from_elsewhere)
    return False
