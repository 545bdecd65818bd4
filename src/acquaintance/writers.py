"""Write a network in the format that a file's name promises, and its communities as CSV."""

import bz2
import contextlib
import csv
import functools
import gzip
import io
import lzma
import os
import re
import secrets
import stat
import sys
from collections.abc import Callable, Hashable, Iterator
from itertools import combinations
from pathlib import Path
from typing import IO, Any
from urllib.parse import quote

import numpy as np

from acquaintance.errors import ParameterError
from acquaintance.export import WITH_ATTRIBUTES, WRITERS, own_names
from acquaintance.network import Network
from acquaintance.readers.limits import ISOLATED_MARK
from acquaintance.readers.options import listed, log

# Any ending that is in neither of the next two lists promises nothing, and gets an edge list.
FORMATS = {
    ".graphml": "graphml",
    ".gexf": "gexf",
    ".gml": "gml",
    ".json": "json",
    ".net": "pajek",
    ".adjlist": "adjlist",
    ".ncol": "ncol",
    ".mtx": "mtx",
    ".npz": "npz",
}
_NOT_WRITTEN = re.compile(
    r"\.(dl|dot|gv|gdf|sif|paj|pajek|lgl|leda|g6|s6|graph6|gt|tlp|vna|metis|dimacs|graphmlz|cyjs"
    r"|gephi|xml|ya?ml|jsonl|xls[xmb]?|ods|mat|npy|h5|hdf5|parquet|feather|arrow|pkl|g?pickle"
    r"|rds|rda|rdata|dta|sav|sqlite|zip|tar|tgz|gz|bz2|xz|zst|7z|rar|png|jpe?g|gif|svg|pdf|html?)"
)
_WITH_TIMES = ("edgelist", "ncol", "graphml", "gexf")
_SEPARATORS = {".csv": ",", ".tsv": "\t", ".tab": "\t"}
_COMPRESSORS: dict[str, Callable[[IO[bytes]], Any]] = {
    ".gz": lambda file: gzip.GzipFile("", "wb", fileobj=file, mtime=0),  # with no name or date
    ".bz2": functools.partial(bz2.open, mode="wb"),
    ".xz": functools.partial(lzma.open, mode="wb"),
}
_ANYONE_MAY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_ROWS_PER_WRITE = 2**18
_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r", "\n", "'")


def refuse_overwriting(
    source: Path | None, outputs: dict[str, Path | None], nodes: str | None = None
) -> None:
    """Refuse an output that is the file `source`, its table of `nodes`, or another output.

    `outputs` has the path that each option names, as in {"--plot": path, "--save": None}.
    """
    given = {option: path for option, path in outputs.items() if path}
    for option, path in given.items():
        if source and _is_same_file(path, source):
            raise ParameterError(f"{option} would overwrite the network {source}")
        if nodes and _is_same_file(path, Path(nodes)):
            raise ParameterError(f"{option} would overwrite the table of nodes {nodes}")
    for first, second in combinations(given, 2):
        if _is_same_file(given[first], given[second]):
            raise ParameterError(f"{first} and {second} both name {given[first]}")


def _is_same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.realpath(first) == os.path.realpath(second)


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` only if all of it was written.

    It is compressed if its name says so. A symbolic link stays, and its target is replaced. A file
    that exists keeps its permissions, and is refused if they protect it.
    """
    compress = _COMPRESSORS.get(path.suffix.lower(), contextlib.nullcontext)
    if path.exists() and not path.is_file():
        with io.BufferedWriter(_Output(path, path)) as device, compress(device) as file:
            yield file
        return
    target = Path(os.path.realpath(path))
    if not target.parent.is_dir():
        raise ParameterError(f"cannot write {path}: there is no folder {target.parent}")
    mode = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
    if mode is not None and not (mode & _ANYONE_MAY_WRITE and os.access(target, os.W_OK)):
        raise ParameterError(f"cannot write {path}: the file is write-protected")
    # The name is shortened, because the target's own may be as long as the system allows.
    partial = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.partial")
    output = _Output(partial, path)
    try:
        with io.BufferedWriter(output) as plain, compress(plain) as file:
            if mode is not None:
                with contextlib.suppress(PermissionError):  # on a disk that keeps no modes
                    partial.chmod(mode)
            yield file
        with _errors_naming(path):
            partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


@contextlib.contextmanager
def _errors_naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


class _Output(io.FileIO):
    """A file whose errors, such as a full disk, name the path that the user gave."""

    def __init__(self, path: Path, shown: Path) -> None:
        self._shown = shown
        with _errors_naming(shown):
            super().__init__(path, "w")

    def write(self, data: Any) -> int:
        with _errors_naming(self._shown):
            return super().write(data)


@contextlib.contextmanager
def saving_network(
    path: Path | None, format: str | None = None, times: bool = False
) -> Iterator[Callable[[Network], None]]:
    """Yield a function that writes a network to `path`, or else to standard output.

    Enter this before the work starts. It refuses a name whose format cannot be written, or
    cannot hold the `times` that are asked for. `format` overrides the name.
    """
    name = Path(path.name.lower() if path else "")
    ending = (Path(name.stem) if name.suffix in _COMPRESSORS else name).suffix
    if not format and _NOT_WRITTEN.fullmatch(ending):
        endings = ", ".join([".txt", ".csv", ".tsv", *FORMATS])
        raise ParameterError(f"cannot write {ending} files: use one of {endings}")
    format = format or FORMATS.get(ending, "edgelist")
    if times and format not in _WITH_TIMES:
        raise ParameterError(f"--times needs an edge list, GraphML or GEXF, not {format}")
    with replacing(path) if path else contextlib.nullcontext(sys.stdout.buffer) as file:
        yield lambda network: write_network(network, file, format, _SEPARATORS.get(ending, " "))


def write_network(network: Network, file: IO[bytes], format: str, separator: str = " ") -> None:
    """Write a network with its isolated nodes, which an edge list counts in its first line."""
    if network.attributes and format not in WITH_ATTRIBUTES:
        log.warning(
            "dropped the nodes' attributes (%s), which only GraphML, GEXF, GML and JSON keep",
            listed(list(network.attributes)),
        )
    if format == "edgelist":
        _write_edge_list(network, file, separator)
    else:
        WRITERS[format](network, file)


def _write_edge_list(network: Network, file: IO[bytes], separator: str) -> None:
    """Format 1 has the nodes' numbers. Format 2 has their names, and lists the isolated ones."""
    names = own_names(network)
    columns: list[Any] = [*network.edges.T]
    contents = f"{network.n} nodes, {len(network.edges)} links"
    if network.times is not None:
        columns.append(network.times)
        contents += ", with times"
    file.write(f"# acquaintance edge list, format {2 if names else 1}: {contents}\n".encode())
    if names:
        cells = np.array([_name_cell(name, separator) for name in names], object)
        columns[:2] = cells[network.edges.T]
        for node in np.flatnonzero(network.degrees() == 0):
            file.write(f"{ISOLATED_MARK}{quote(names[node], safe=' @')}\n".encode())
    row = separator.join(["%s"] * len(columns)) + "\n"
    for start in range(0, len(network.edges), _ROWS_PER_WRITE):
        rows = min(_ROWS_PER_WRITE, len(network.edges) - start)
        values = [0] * (rows * len(columns))
        for place, column in enumerate(columns):
            values[place :: len(columns)] = column[start : start + rows].tolist()
        file.write((row * rows % tuple(values)).encode())


def _name_cell(name: str, separator: str) -> str:
    """A name, in quotes if it could be split or taken for a comment."""
    if separator != " " and not re.fullmatch(r"-[\d.]+", name):  # a spreadsheet may open the file
        name = as_cell(name)
    return name if re.fullmatch(r'[^\s,;"#%]+', name) else '"{}"'.format(name.replace('"', '""'))


def write_communities(groups: list[set[Hashable]], file: IO[bytes]) -> None:
    """The byte-order mark tells a spreadsheet that the names are UTF-8."""
    text = io.StringIO()
    rows = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    rows.writerow(["node", "community", "format"])
    for number, group in enumerate(groups, 1):
        rows.writerows([as_cell(name), number, 1] for name in sorted(map(str, group)))
    file.write(text.getvalue().encode("utf-8-sig", "replace"))


def as_cell(text: str) -> str:
    """The user's text, with an apostrophe in front if a spreadsheet would run it as a formula."""
    return (
        "'" * (text.startswith(_FORMULA_MARKS) or text.lstrip().startswith(_FORMULA_MARKS)) + text
    )
