"""The text formats that SciPy and NetworkX parse: Matrix Market and GML."""

import io
import re
from typing import Any

import networkx
import scipy.io

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_ids, from_weights
from acquaintance.readers.options import Options
from acquaintance.simplify import is_weight, say_weights


def read_matrix_market(text: str, options: Options) -> Network:
    """Network Repository's copies open with a single %, which is accepted."""
    head = re.match(
        r"\s*%+\s*MatrixMarket(.*)\n(?:\s*%.*\n)*+\s*(\d+)[ \t]+(\d+)[ \t]*(\d*).*", text, re.I
    )
    if not head:
        raise ReadError(
            "a Matrix Market file needs a %%MatrixMarket line and then a size line. "
            "If it holds nothing but links, pass --format edgelist"
        )
    rows, columns = int(head[2]), int(head[3])
    entries = int(head[4]) if head[4] else rows * (columns - 1) // 2
    check_size(nodes=max(rows, columns), links=entries)
    if entries > len(text):
        raise ReadError(f"it is truncated: too short for the {entries} entries that it declares")
    body = re.sub(r"(?m)^[ \t]*%.*$", "", text[head.end() :])
    body = re.sub(r"(?<=\s)\+", "", body) if "+" in body else body
    clean = f"%%MatrixMarket{head[1].lower()}\n{rows} {columns} {head[4]}{body}\n"
    with if_damaged("Matrix Market file"):
        matrix = scipy.io.mmread(io.BytesIO(clean.encode()))
    return from_weights(matrix, options)


def read_gml(text: str, options: Options) -> Network:
    kinds = re.findall(r"\b(node|edge)\s*\[", text)
    check_size(nodes=kinds.count("node"), links=kinds.count("edge"))
    if not re.search(r"(?m)^\s*multigraph\s+1", text):  # so that repeated links are no error
        text = re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1)
    # NetworkX refuses igraph's -Inf, and a number such as 1e5 that has no point.
    infinite = r'(?i:(?<=\s)[-+]?(inf|nan)\b(?![ \t]+["\d\[]))'  # unless it is a key
    text = re.sub(rf'"[^"]*"|{infinite}|(?<=\s)([-+]?\d+)(?=[eE][-+]?\d+\s)', _spelt, text)
    with if_damaged("GML file", networkx.NetworkXError, AttributeError):
        graph = networkx.parse_gml(text, label=None)
    links = (own for *_, own in graph.edges(data=True))
    say_weights({key for link in links for key in link if is_weight(key, link[key])})
    labels = {str(node): own.get("label", own.get("name")) for node, own in graph.nodes(data=True)}
    records = {str(node): _gml_attributes(own) for node, own in graph.nodes(data=True)}
    return from_ids(
        labels, [str(end) for link in graph.edges() for end in link], labels, records=records
    )


def _gml_attributes(node: dict[str, Any]) -> dict[str, Any]:
    """Blocks such as `graphics` are left out. `_spelt` has made text of NaN and infinity."""
    return {
        key: float(x) if isinstance(x, str) and re.fullmatch(r"[-+]?(NaN|NAN|Inf|INF)", x) else x
        for key, x in node.items()
        if not isinstance(x, dict)
    }


def _spelt(match: re.Match[str]) -> str:
    return f'"{match[0]}"' if match[1] else f"{match[0]}." if match[2] else match[0]
