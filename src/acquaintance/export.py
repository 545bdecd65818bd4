"""Write a network in the formats of other tools. The same network always gives the same bytes."""

import io
import json
import logging
import re
from collections.abc import Callable
from typing import IO, TYPE_CHECKING, Any

from acquaintance.attributes import plain_values
from acquaintance.network import Network

if TYPE_CHECKING:
    import networkx

log = logging.getLogger("acquaintance")
WITH_ATTRIBUTES = ("graphml", "gexf", "gml", "json")
_NOT_IN_XML = r"[\x00-\x08\x0b\x0c\x0e-\x1f]"
# The characters that a format cannot have in the name of a node.
_NOT_IN_NAMES = {
    "graphml": _NOT_IN_XML,
    "gexf": _NOT_IN_XML,
    "pajek": r'["\r\n]',
    "ncol": r"\s",
    "adjlist": r'[\s#%{",;|:]',
}
# The names of attributes to which a format, or NetworkX's writer of it, gives another meaning.
_RESERVED = {
    "gexf": ("id", "label", "pid", "parents", "spells", "start", "end", "viz"),
    "gml": ("id", "label", "node", "edge", "graph"),
    "json": ("id",),
}


def own_names(network: Network) -> list[str] | None:
    """The nodes' names as text, or None if their numbers must or can stand for them."""
    names = list(map(str, network.names or ()))
    if len(set(names)) < len(names):
        log.warning("wrote the nodes' numbers, as some of their names are the same as text")
        return None
    return None if names == list(map(str, range(len(names)))) else names


def _node_ids(network: Network, format: str) -> list[Any]:
    """The names as the format can hold them, or else the numbers."""
    names = own_names(network)
    if names and format in _NOT_IN_NAMES:
        fitted = [re.sub(_NOT_IN_NAMES[format], "_", name) or "_" for name in names]
        if len(set(fitted)) < len(fitted):
            log.warning("wrote the nodes' numbers, as %s cannot hold their names", format)
            return list(range(network.n))
        if changed := [(old, new) for old, new in zip(names, fitted, strict=True) if old != new]:
            log.warning("respelt names that %s cannot hold, such as %r as %r", format, *changed[0])
        return fitted
    return names or list(range(network.n))


def _graph(network: Network, format: str) -> "networkx.Graph":
    """A graph whose names and attributes the format can hold."""
    import networkx

    graph = Network.trusted(network.n, network.edges, times=network.times).to_networkx()
    taken = {*network.attributes}
    for name, column in network.attributes.items() if format in WITH_ATTRIBUTES else ():
        key = _attribute_key(name, format, taken)
        taken.add(key)
        present = {node: x for node, x in enumerate(plain_values(column)) if x is not None}
        kinds = set(map(type, present.values()))
        if kinds not in ({int}, {float}, {bool}):  # an attribute has one type in a file
            present = {node: re.sub(_NOT_IN_XML, " ", str(x)) for node, x in present.items()}
        networkx.set_node_attributes(graph, present, key)
    if not network.names:
        return graph
    return networkx.relabel_nodes(graph, dict(enumerate(_node_ids(network, format))))


def _attribute_key(name: str, format: str, taken: set[str]) -> str:
    key = name
    if format == "gml":  # whose keys are a letter, and then letters, digits and underscores
        key = re.sub(r"^(?![A-Za-z])", "x", re.sub(r"\W", "_", name, flags=re.ASCII))
    while key in _RESERVED.get(format, ()) or (key != name and key in taken):
        key += "_"
    if key != name:
        log.warning("wrote the attribute %r as %r, as %s cannot hold that name", name, key, format)
    return key


def _write_lines(lines: Any, file: IO[bytes]) -> None:
    file.writelines(f"{line}\n".encode() for line in lines)


def _write_graphml(network: Network, file: IO[bytes]) -> None:
    import networkx

    networkx.write_graphml_xml(_graph(network, "graphml"), file)  # the same with lxml and without


def _write_gexf(network: Network, file: IO[bytes]) -> None:
    import networkx

    content = io.BytesIO()
    networkx.write_gexf(_graph(network, "gexf"), content)
    file.write(re.sub(rb' lastmodifieddate="[^"]*"', b"", content.getvalue(), count=1))


def _write_gml(network: Network, file: IO[bytes]) -> None:
    import networkx

    networkx.write_gml(_graph(network, "gml"), file)


def _write_json(network: Network, file: IO[bytes]) -> None:
    import networkx

    file.write(json.dumps(networkx.node_link_data(_graph(network, "json"), edges="edges")).encode())


def _write_adjacency_list(network: Network, file: IO[bytes]) -> None:
    """NetworkX's own writer would add the command line and the time."""
    import networkx

    _write_lines(networkx.generate_adjlist(_graph(network, "adjlist")), file)


def _write_pajek(network: Network, file: IO[bytes]) -> None:
    """NetworkX's own writer would put every node at (0, 0)."""
    vertices = (f'{i} "{name}"' for i, name in enumerate(_node_ids(network, "pajek"), 1))
    _write_lines([f"*Vertices {network.n}", *vertices, "*Edges"], file)
    _write_lines((f"{a} {b}" for a, b in (network.edges + 1).tolist()), file)


def _write_ncol(network: Network, file: IO[bytes]) -> None:
    """igraph allows no comment in this list of links. It takes the times for weights."""
    if isolated := int((network.degrees() == 0).sum()):
        log.warning("dropped %d isolated nodes, which ncol cannot hold (GraphML can)", isolated)
    ids = _node_ids(network, "ncol")
    lines = (f"{ids[a]} {ids[b]}" for a, b in network.edges.tolist())
    if network.times is not None:
        lines = (f"{line} {t!r}" for line, t in zip(lines, network.times.tolist(), strict=True))
    _write_lines(lines, file)


def _write_matrix_market(network: Network, file: IO[bytes]) -> None:
    import scipy.io

    content = io.BytesIO()  # SciPy seeks in its output, which a compressed file does not allow
    scipy.io.mmwrite(content, _matrix(network), field="pattern", symmetry="symmetric")
    file.write(content.getbuffer())


def _write_npz(network: Network, file: IO[bytes]) -> None:
    import scipy.sparse

    content = io.BytesIO()
    scipy.sparse.save_npz(content, _matrix(network))
    file.write(content.getbuffer())


def _matrix(network: Network) -> Any:
    if own_names(network):
        log.warning("dropped the nodes' names, which a matrix cannot hold (GraphML can)")
    return network.to_scipy()


WRITERS: dict[str, Callable[[Network, IO[bytes]], None]] = {
    "graphml": _write_graphml,
    "gexf": _write_gexf,
    "gml": _write_gml,
    "json": _write_json,
    "adjlist": _write_adjacency_list,
    "pajek": _write_pajek,
    "ncol": _write_ncol,
    "mtx": _write_matrix_market,
    "npz": _write_npz,
}
