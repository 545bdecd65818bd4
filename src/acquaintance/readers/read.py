"""Read a network from a file in any supported format."""

import os
import re
from pathlib import Path

from acquaintance.errors import ParameterError, ReadError
from acquaintance.memory import require_memory
from acquaintance.network import Network
from acquaintance.readers import formats
from acquaintance.readers.delimited import read_delimited
from acquaintance.readers.limits import FORMATS, check_size
from acquaintance.readers.matlab import read_matlab
from acquaintance.readers.unpack import decode, unpack

_DECLARED = {
    "mtx": (r"\A\s*%+\s*MatrixMarket", formats.read_matrix_market),
    "graphml": (r"\A\s*<(\?xml|graphml|!--)", formats.read_graphml),
    "pajek": (r"^\s*\*(vertices|network)\b", formats.read_pajek),
    "gml": (r"^(\s*|Creator.*\s)graph\s*\[", formats.read_gml),
}
_SUFFIXES = {".mtx": "mtx", ".graphml": "graphml", ".gml": "gml"}
_BYTES_PER_CHARACTER = 16


def read_network(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
) -> Network:
    """Read MATLAB, Matrix Market, GML, GraphML, Pajek, an edge list or a dense matrix.

    The file may be gzipped or alone in a zip. Its content decides the format unless `format`
    is one of "mat", "mtx", "gml", "graphml", "pajek", "edgelist" or "matrix". The other options
    override what is guessed about delimited text. The result is simple and undirected; what
    was assumed, merged or dropped goes to the logger "acquaintance", and so to stderr.
    """
    if format not in (None, *FORMATS):
        raise ParameterError(f"format must be one of {', '.join(FORMATS)}, not {format!r}")
    try:
        return parse(*unpack(Path(path)), format, header, separator, encoding)
    except (ReadError, ParameterError) as error:
        raise ReadError(f"{path}: {error}") from error


def parse(
    content: bytes,
    name: str,
    format: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
) -> Network:
    """`read_network` for content that is already unpacked."""
    if not content:
        raise ReadError("it is empty")
    require_memory(_BYTES_PER_CHARACTER * len(content), f"reading {name}")
    suffix = Path(name).suffix.lower()
    is_binary_matlab = content.startswith((b"MATLAB", b"\x89HDF")) and b"\0" in content[:512]
    if format == "mat" or (format is None and (is_binary_matlab or suffix == ".mat")):
        network = read_matlab(content)
    else:
        text = decode(content, encoding)
        format = format or _declared_format(text) or _SUFFIXES.get(suffix)
        if format in _DECLARED:
            network = _DECLARED[format][1](text)
        else:
            network = read_delimited(text, format, header, separator)
    if not network.n:
        raise ReadError("it holds no nodes")
    check_size(nodes=network.n, links=len(network.edges))
    return network


def _declared_format(text: str) -> str | None:
    start = text[:4096]
    if re.match(r"\s*(\{\s*\"|\[\s*[\[{]|(strict\s+)?(di)?graph\b[^\n\[]*\{)", start):
        raise ReadError(
            "it looks like JSON or DOT, which are not supported; save it as an edge list"
        )
    return next(
        (name for name, (mark, _) in _DECLARED.items() if re.search(mark, start, re.I | re.M)), None
    )
