"""Read a network from a file in any supported format."""

import csv
import os
import re
import unicodedata
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from acquaintance.errors import ParameterError, ReadError
from acquaintance.memory import require_memory
from acquaintance.network import Network
from acquaintance.readers.foreign import refuse_foreign
from acquaintance.readers.graphs.arrays import in_native_order, read_numpy, read_square
from acquaintance.readers.graphs.formats import read_gml, read_matrix_market
from acquaintance.readers.graphs.generated import HEADER, read_generated
from acquaintance.readers.graphs.lists import (
    NETWORKX_HEADER,
    read_adjacency_list,
    read_gdf,
    read_sif,
)
from acquaintance.readers.graphs.matlab import read_matlab
from acquaintance.readers.graphs.node_link import read_json
from acquaintance.readers.graphs.pajek import read_pajek
from acquaintance.readers.graphs.ucinet import read_dl
from acquaintance.readers.graphs.xml_graphs import read_xml
from acquaintance.readers.limits import BYTES_PER_CHARACTER, MAX_BYTES, SUFFIXES, check_size
from acquaintance.readers.nodes.table import with_node_table
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.cells import Table
from acquaintance.readers.tables.delimited import text_table
from acquaintance.readers.tables.frames import read_frame
from acquaintance.readers.tables.layout import read_table
from acquaintance.readers.tables.sheets import sheet_tables
from acquaintance.readers.text import decode
from acquaintance.readers.unpack import Content, unpack

# What marks each text format near its start, if anything does, and its reader.
_TEXT: dict[str, tuple[str, Callable[[str, Options], Network]]] = {
    "mtx": (r"\A\s*%+\s*MatrixMarket", read_matrix_market),
    "gexf": (r"\A\s*(<[?!][^<]*)*<gexf", read_xml),
    "graphml": (r"\A\s*<(\?xml|graphml|!--|!DOCTYPE)", read_xml),
    "json": (r"\A\s*(\{\s*\"|\[\s*[\[{])", read_json),
    "pajek": (r"^\s*\*(vertices|network)\b", read_pajek),
    "gml": (r"^(\s*|Creator.*\s)graph\s*\[", read_gml),
    "gdf": (r"\A\s*(node|edge)def>", read_gdf),
    "dl": (r"\A\s*dl[\s,]+(n[rcm]?\s*[=\s]\s*\d|format\b)", read_dl),
    "adjlist": ("", read_adjacency_list),
    "sif": ("", read_sif),
}
_ZIP = b"PK\x03\x04"
# The name and the content of a table of nodes that the network's own archive or workbook holds.
Beside = tuple[str, Content | Table] | None


def read_network(
    path: str | os.PathLike[str] | pd.DataFrame | np.ndarray,
    *,
    format: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str | int] | str | None = None,
    select: Sequence[str | int] | str | int | None = None,
    link_if: Sequence[str | float] | str | float | None = None,
    missing: Sequence[str | int] | str | int | None = None,
    nodes: str | os.PathLike[str] | pd.DataFrame | None = None,
    node_id: str | int | None = None,
) -> Network:
    """Read a table of links, a matrix, a survey's nominations, or a file in a network format.

    Every guess that could change the network is said through the logger "acquaintance", which
    prints to stderr. docs/reading.md has the formats, and examples of each option.

    Parameters
    ----------
    path : str, path, DataFrame or array
        The file, which may be compressed or an archive, or a table or square array in memory.
    format, header, separator, encoding : optional
        Override what is guessed from the content.
    columns : sequence or str, optional
        The columns of ids, by name or by number from 1. The first is linked to each of the others.
    select : str, int or a sequence of them, optional
        One of several members, sheets or networks, by name or by number from 1.
    link_if : str, optional
        The values that count as a link, such as "tie=1" or "tie>0", or "1,11" in a matrix.
    missing : sequence or str, optional
        The words that mean "no one", such as "NA,99". With "", only a blank does.
    nodes : str, path or DataFrame, optional
        A table with a row for each node, which gives the `attributes` and adds isolated nodes. It
        may also be the name of a sheet or a member of the file at `path`.
    node_id : str or int, optional
        That table's column of ids. By default it is the one whose values name the nodes.

    Returns
    -------
    Network
        It is simple and undirected, `names` holds the file's ids, and `attributes` holds what the
        file or the table of nodes says of each node.

    Raises
    ------
    ReadError
        If the file is damaged or can be read in two ways. The message names the remedy.

    Examples
    --------
    >>> import pandas as pd
    >>> ties = pd.DataFrame({"ego": ["Ann", "Ann"], "alter": ["Bo", "Cy"], "tie": [1, 0]})
    >>> read_network(ties, link_if="tie=1")
    Network(n=3, links=1)
    >>> pupils = pd.DataFrame({"name": ["Cy", "Bo", "Ann"], "class": ["1b", "1a", "1a"]})
    >>> read_network(ties, link_if="tie=1", nodes=pupils).attributes["class"].tolist()
    ['1a', '1a', '1b']
    """
    options = Options(
        format, header, separator, encoding, columns, select, link_if, missing, nodes, node_id
    )
    return read_with(path, options)


def read_with(source: object, options: Options) -> Network:
    """`options.found` then says how the source was read."""
    longest_cell = csv.field_size_limit(MAX_BYTES)  # which holds for the whole process
    try:
        with warnings.catch_warnings(action="ignore"):  # a library's, which say nothing to a user
            network, beside = _read_any(source, options)
            network = _with_nodes(network, beside, options)
        if options.select:
            raise ReadError(f"it holds nothing that --select {options.select[0]!r} could pick")
        if options.link_if:
            raise ReadError("--link-if is for tables, matrices, Pajek and DL, and this is none")
        if not network.n:
            raise ReadError("it holds no nodes")
        check_size(nodes=network.n, links=len(network.edges))
    except (ReadError, ParameterError) as error:
        raise ReadError(f"{_name(source)}: {error}") from error
    finally:
        csv.field_size_limit(longest_cell)
    return network


def _name(source: object) -> str:
    return str(source) if isinstance(source, str | os.PathLike) else f"the {type(source).__name__}"


def _with_nodes(network: Network, beside: Beside, options: Options) -> Network:
    """Join the table of nodes that the user named, or else the one beside the links."""
    is_given = options.nodes is not None
    if not (beside or is_given):
        if options.node_id is not None:
            raise ReadError("--node-id is for a table of nodes, and none was given with --nodes")
        return network
    if not beside and options.node_part:
        raise ReadError(f"its table of nodes, {options.node_part}, is no file, sheet or member")
    if not beside and not isinstance(options.nodes, str | os.PathLike | pd.DataFrame | pd.Series):
        raise ReadError(f"nodes must be a path or a DataFrame, not {_name(options.nodes)}")
    name, table = beside or (_name(options.nodes), options.nodes)
    try:
        joined = with_node_table(network, table, options)
    except ReadError as error:
        if is_given or options.node_id is not None:
            raise ReadError(f"its table of nodes ({name}): {error}") from error
        log.warning("ignored %s, which is no table of this network's nodes: %s", name, error)
        return network
    if not is_given:
        log.warning("took %r for the table of nodes (see --nodes)", name)
    return joined


def _read_any(source: object, options: Options) -> tuple[Network, Beside]:
    if isinstance(source, str | os.PathLike):
        return _read_file(unpack(Path(source), options), options)
    if isinstance(source, np.ndarray):
        source = in_native_order(source)
        if source.shape[1:] != (2,) or len(source) == 2:
            return read_square(np.ma.filled(source, 0), options), None
    if isinstance(source, pd.DataFrame | np.ndarray):
        return read_frame(pd.DataFrame(source), options), None
    raise ReadError("expected the path of a file, a DataFrame or a NumPy array")


def _read_file(content: Content, options: Options) -> tuple[Network, Beside]:
    data, member = content.data, content.node_table
    if not data:
        raise ReadError("it is empty")
    require_memory(BYTES_PER_CHARACTER * len(data), f"reading {content.name}")
    beside: Beside = (member.name, member) if member else None
    if data.startswith(_ZIP) and not (b".npy" in data[:300] or options.format == "numpy"):
        table, sheet = sheet_tables(data, options)
        return read_table(table, options), sheet or beside
    return _parse(content, options), beside


def _parse(content: Content, options: Options) -> Network:
    data, format = content.data, options.format
    suffix, is_zip = Path(content.name).suffix.lower(), data.startswith(_ZIP)
    is_matlab = data.startswith((b"MATLAB", b"\x89HDF")) or (
        suffix == ".mat" and b"\0\0" in data[:20]
    )
    if is_zip or data.startswith(b"\x93NUMPY") or format == "numpy":
        return _untabled("numpy", read_numpy, data, options)
    if format == "mat" or (format is None and is_matlab and b"\0" in data[:512]):
        return _untabled("mat", read_matlab, data, options)
    if format is None and options.separator is None:
        refuse_foreign(data)
    text = unicodedata.normalize("NFC", decode(data, options.encoding))
    if header := HEADER.match(text):  # whatever the file is called
        options.found.append("an edge list that acquaintance wrote")
        return read_generated(text, header)
    marked = (
        name
        for name, (mark, _) in _TEXT.items()
        if mark and re.search(mark, text[:4096], re.I | re.M)
    )
    format = format or next(marked, None) or SUFFIXES.get(suffix)
    if format is None and NETWORKX_HEADER in text[:1000] and not (options.columns or "{" in text):
        format = "adjlist"
    if format in _TEXT and not (format == "adjlist" and (options.header or options.columns)):
        return _untabled(format, _TEXT[format][1], text, options)
    return read_table(text_table(text, options), options, bool(re.match(r"\s*%\s*bip\b", text)))


def _untabled(
    format: str, reader: Callable[..., Network], data: object, options: Options
) -> Network:
    options.found.append(f"the format {format!r}")
    if options.columns:
        raise ReadError("--columns is for a table of links, and this is none (see --format)")
    return reader(data, options)
