"""Text formats that declare their own structure: Matrix Market, GML, GraphML and Pajek."""

import io
import re
from xml.etree.ElementTree import ParseError

import networkx
import numpy as np
import scipy.io
import scipy.sparse

from acquaintance.convert import as_network, from_matrix, from_pairs, log
from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import check_size

_NETWORKX_ERRORS = (
    networkx.NetworkXError,
    ParseError,
    KeyError,
    ValueError,
    TypeError,
    AttributeError,
    IndexError,
    RecursionError,
)


def read_matrix_market(text: str) -> Network:
    """Network Repository's copies open with a single %, which is accepted."""
    head = re.match(
        r"\s*%+\s*MatrixMarket(.*)\n(?:\s*%.*\n)*+\s*(\d+)[ \t]+(\d+)[ \t]*(\d*).*", text, re.I
    )
    if not head:
        raise ReadError("a Matrix Market file needs a %%MatrixMarket line and then a size line")
    rows, columns = int(head[2]), int(head[3])
    entries = int(head[4]) if head[4] else rows * (columns - 1) // 2
    check_size(nodes=max(rows, columns), links=entries)
    if entries > len(text):
        raise ReadError(f"it is truncated: too short for the {entries} entries that it declares")
    body = re.sub(r"(?m)^[ \t]*%.*$", "", text[head.end() :])
    clean = f"%%MatrixMarket{head[1].lower()}\n{rows} {columns} {head[4]}{body}\n"
    try:
        matrix = scipy.io.mmread(io.BytesIO(clean.encode()))
    except (ValueError, OverflowError, RuntimeError) as error:
        raise ReadError(f"the Matrix Market file is truncated or damaged ({error})") from error
    return from_matrix(scipy.sparse.coo_array(matrix))


def read_gml(text: str) -> Network:
    if not re.search(r"(?m)^\s*multigraph\s+1", text):  # so that repeated links are no error
        text = re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1)
    try:
        return as_network(networkx.parse_gml(text, label=None))
    except _NETWORKX_ERRORS as error:
        raise ReadError(f"the GML file is truncated or damaged ({error})") from error


def read_graphml(text: str) -> Network:
    if "<!ENTITY" in text:
        raise ReadError(
            "GraphML with entity definitions is refused, as they can expand without limit"
        )
    try:
        return as_network(networkx.parse_graphml(text.lstrip(), force_multigraph=True))
    except _NETWORKX_ERRORS as error:
        raise ReadError(f"the GraphML file is truncated or damaged ({error})") from error


def read_pajek(text: str) -> Network:
    """NetworkX's parser merges nodes of equal label and skips sections, so it is not used."""
    n, section, row, weighted = 0, "", 0, False
    pairs: list[tuple[int, int]] = []
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split()
        try:
            if not fields or fields[0][0] in "%#":
                continue
            if fields[0][0] == "*":
                section, row = fields[0].lower(), 0
                if section == "*vertices" and not n:
                    check_size(nodes=(n := int(fields[1])))
            elif section in ("*edges", "*arcs"):
                pairs.append((int(fields[0]), int(fields[1])))
                weighted |= fields[2:3] not in ([], ["1"], ["1.0"])
            elif section in ("*edgeslist", "*arcslist"):
                pairs += [(int(fields[0]), int(other)) for other in fields[1:]]
            elif section == "*matrix":
                row += 1
                pairs += [(row, column) for column, value in enumerate(fields, 1) if float(value)]
        except ReadError:
            raise
        except (ValueError, IndexError) as error:
            raise ReadError(f"line {number} is truncated or not Pajek: {line[:60]!r}") from error
    if section in ("", "*network", "*vertices") and not pairs:
        raise ReadError("the Pajek file is truncated: it has no *Edges, *Arcs or *Matrix section")
    if stray := next((pair for pair in pairs if min(pair) < 1 or max(pair) > n), None):
        raise ReadError(f"the link {stray} names a vertex outside 1 to {n}")
    if weighted:
        log.warning("ignored the weights: every listed link counts once")
    return from_pairs(n, *(np.array(pairs, np.int64).reshape(-1, 2).T - 1))
