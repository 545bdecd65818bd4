"""The edge lists that `acquaintance generate` writes. Their first line keeps isolated nodes."""

import csv
import io
import re
from urllib.parse import unquote

import numpy as np

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import EDGE_LIST_FORMAT, ISOLATED_MARK, check_size
from acquaintance.readers.named import from_ids, from_numbers

HEADER = re.compile(r"# acquaintance edge list, format (\d+): (\d+) nodes, (\d+) links(, with t)?")
_COMMENTS = re.compile(r'(?:(?:#|"# isolated).*\n|[\s,;]*\n)*+')  # which a spreadsheet may quote
_FIRST_ROW = re.compile(r'(?:"[^"]*"|[^"\n])*+')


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
    comments = _start(_COMMENTS, body)
    isolated = list(map(unquote, re.findall(rf'{ISOLATED_MARK}([^"\t,;\n]*)', comments)))
    body = body[len(comments) :]
    unquoted = re.sub(r'"[^"]*"', "", _start(_FIRST_ROW, body))
    separator = next((mark for mark in "\t;," if mark in unquoted), " ")
    edited = ReadError(
        f"it is truncated or edited: line 1 declares {links} links among {n} nodes, and the rows "
        "do not agree (delete line 1 to read them as they are)"
    )
    try:
        rows = list(filter(any, csv.reader(io.StringIO(body), delimiter=separator)))
        ends = [name for row in rows for name in (row[0], row[1])]
        times = [float(row[2].replace(",", ".")) for row in rows] if has_times else None
    except (IndexError, ValueError, csv.Error) as error:
        raise edited from error
    if separator != " ":
        ends = [name.removeprefix("'") for name in ends]  # which guards against a spreadsheet
    network = from_ids([*ends, *isolated], ends, times=times)
    if (network.n, len(rows)) != (n, links):
        raise edited
    return network


def _start(pattern: re.Pattern[str], text: str) -> str:
    match = pattern.match(text)
    return match[0] if match else ""
