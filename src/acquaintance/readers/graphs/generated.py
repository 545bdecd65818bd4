"""The edge lists that `acquaintance generate` writes. Their first line keeps isolated nodes."""

import io
import re
from urllib.parse import unquote

import numpy as np

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import EDGE_LIST_FORMAT, ISOLATED_MARK, check_size
from acquaintance.readers.named import from_ids, from_numbers

HEADER = re.compile(r"# acquaintance edge list, format (\d+): (\d+) nodes, (\d+) links(, with t)?")
_CELL = r'"(?:[^"]|"")*+"|[^\s,;"]+'


def read_generated(text: str, header: re.Match[str]) -> Network:
    version, n, links = map(int, header.groups()[:3])
    if version > EDGE_LIST_FORMAT:
        raise ReadError(f"its format {version} is from a later release; upgrade acquaintance")
    check_size(nodes=n, links=links)
    if version == 2:
        return _read_named(text.partition("\n")[2], n, links, has_times=bool(header[4]))
    edited = ReadError(
        f"it is truncated or edited: line 1 declares {links} links among the nodes 0 to {n - 1}, "
        "and the rows do not agree (delete line 1 to read them as they are)"
    )
    file = io.BytesIO(text.replace(",", " ").replace(";", " ").encode())
    try:
        rows = np.loadtxt(file, usecols=range(3 if header[4] else 2), ndmin=2, quotechar='"')
    except ValueError as error:
        raise edited from error
    ends = rows[:, :2].astype(np.int64)
    if len(ends) != links or (ends != rows[:, :2]).any() or ((ends < 0) | (ends >= n)).any():
        raise edited
    return from_numbers(n, ends, None, rows[:, 2] if header[4] else None)


def _read_named(body: str, n: int, links: int, has_times: bool) -> Network:
    """Format 2 has a comment for each isolated node, and then rows of names."""
    comments = re.match(r'(?:(?:#|"# isolated).*\n|\s*\n)*+', body)
    assert comments is not None  # the pattern also matches nothing
    isolated = list(map(unquote, re.findall(rf'{ISOLATED_MARK}([^"\t,;\n]*)', comments[0])))
    rows = body[comments.end() :]
    cells = re.findall(_CELL, rows)
    cells = [cell[1:-1].replace('""', '"') if cell[0] == '"' else cell for cell in cells]
    if not re.match(rf"(?:{_CELL}) ", rows):  # an apostrophe guards against a spreadsheet
        cells = [cell.removeprefix("'") for cell in cells]
    edited = ReadError(
        f"it is truncated or edited: line 1 declares {links} links among {n} nodes, and the rows "
        "do not agree (delete line 1 to read them as they are)"
    )
    if len(cells) != links * (3 if has_times else 2):
        raise edited
    times = None
    if has_times:
        try:
            times = list(map(float, cells[2::3]))
        except ValueError as error:
            raise edited from error
        del cells[2::3]
    network = from_ids([*cells, *isolated], cells, times=times)
    if network.n != n:
        raise edited
    return network
