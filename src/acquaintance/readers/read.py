"""Read a network from a file in any supported format."""

import os
import re
import unicodedata
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path

from acquaintance.errors import ParameterError, ReadError
from acquaintance.memory import require_memory
from acquaintance.network import Network
from acquaintance.readers.arrays import read_numpy
from acquaintance.readers.delimited import read_delimited
from acquaintance.readers.formats import read_gml, read_matrix_market
from acquaintance.readers.limits import SUFFIXES, check_size
from acquaintance.readers.lists import read_adjacency_list, read_gdf, read_sif
from acquaintance.readers.matlab import read_matlab
from acquaintance.readers.node_link import read_json
from acquaintance.readers.node_table import with_listed_nodes
from acquaintance.readers.options import Options
from acquaintance.readers.pajek import read_pajek
from acquaintance.readers.sheets import sheet_text
from acquaintance.readers.text import decode
from acquaintance.readers.ucinet import read_dl
from acquaintance.readers.unpack import Content, unpack
from acquaintance.readers.xml_graphs import read_xml

# What marks each text format near its start, if anything does, and its reader.
_TEXT: dict[str, tuple[str, Callable[[str, Options], Network]]] = {
    "mtx": (r"\A\s*%+\s*MatrixMarket", read_matrix_market),
    "graphml": (r"\A\s*<(\?xml|graphml|!--|!DOCTYPE)", read_xml),
    "gexf": (r"\A\s*<gexf", read_xml),
    "json": (r"\A\s*(\{\s*\"|\[\s*[\[{])", read_json),
    "pajek": (r"^\s*\*(vertices|network)\b", read_pajek),
    "gml": (r"^(\s*|Creator.*\s)graph\s*\[", read_gml),
    "gdf": (r"\A\s*(node|edge)def>", read_gdf),
    "dl": (r"\A\s*dl[\s,]+(n[rcm]?\s*[=\s]\s*\d|format\b)", read_dl),
    "adjlist": ("", read_adjacency_list),
    "sif": ("", read_sif),
}
_UNSUPPORTED = {
    rb"\x80[\x02-\x05]": "a pickle, which could run code; save it as GraphML or an edge list",
    rb"\xd0\xcf\x11\xe0": "an .xls or a locked workbook; save it as .xlsx or CSV",
    rb"\(\xb5/\xfd|7z\xbc\xaf|Rar!\x1a": "packed with zstd, 7-Zip or RAR; unpack it first",
    rb"RD[XA][23]\n|X\n\0\0": "R data; save it with write.csv or write_graph",
    rb"\s*(strict\s+)?(di)?graph\b[^\n\[]*\{": "DOT; save it as an edge list",
}
_BYTES_PER_CHARACTER = 16


def read_network(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str | int] | str | None = None,
    select: Sequence[str | int] | str | int | None = None,
) -> Network:
    """Read a table of links, a matrix, or a file in one of the usual formats for networks.

    It may be compressed or in an archive. Its content decides the format, unless `format` does.
    `columns` are the two that hold the ids, by name or by number from 1. `select` picks, in the
    same way, one of several members, sheets or networks, and is a list if that takes two steps.
    The other options override what is guessed about delimited text. The result is simple and
    undirected; what was assumed, merged or dropped goes to the logger "acquaintance", and so to
    stderr.
    """
    options = Options(format, header, separator, encoding, columns, select)
    try:
        with warnings.catch_warnings(action="ignore"):  # a library's, which say nothing to a user
            network = _parse(unpack(Path(path), options), options)
        if options.select:
            raise ReadError(f"it holds nothing that --select {options.select[0]!r} could pick")
        if not network.n:
            raise ReadError("it holds no nodes")
        check_size(nodes=network.n, links=len(network.edges))
    except (ReadError, ParameterError) as error:
        raise ReadError(f"{path}: {error}") from error
    return network


def _parse(content: Content, options: Options) -> Network:
    data, format = content.data, options.format
    if not data:
        raise ReadError("it is empty")
    require_memory(_BYTES_PER_CHARACTER * len(data), f"reading {content.name}")
    suffix, is_zip = Path(content.name).suffix.lower(), data.startswith(b"PK\x03\x04")
    if is_zip and not (b".npy" in data[:300] or format == "numpy"):
        options.separator = "\t"
        return read_delimited(sheet_text(data, options), options)
    is_matlab = data.startswith((b"MATLAB", b"\x89HDF")) or (
        suffix == ".mat" and b"\0\0" in data[:20]
    )
    if is_zip or data.startswith(b"\x93NUMPY") or format == "numpy":
        return _untabled(read_numpy, data, options)
    if format == "mat" or (format is None and is_matlab and b"\0" in data[:512]):
        return _untabled(read_matlab, data, options)
    for mark, cause in _UNSUPPORTED.items():
        if format is None and re.match(mark, data[:4096]):
            raise ReadError(f"it is {cause}")
    text = unicodedata.normalize("NFC", decode(data, options.encoding))
    marked = (
        name
        for name, (mark, _) in _TEXT.items()
        if mark and re.search(mark, text[:4096], re.I | re.M)
    )
    format = format or next(marked, None) or SUFFIXES.get(suffix)
    if format in _TEXT:
        return _untabled(_TEXT[format][1], text, options)
    network = read_delimited(text, options)
    if content.node_table:
        return with_listed_nodes(network, content.node_table, options.encoding)
    return network


def _untabled(reader: Callable[..., Network], content: str | bytes, options: Options) -> Network:
    if options.columns:
        raise ReadError("--columns is for a table of links, and this is none (see --format)")
    return reader(content, options)
