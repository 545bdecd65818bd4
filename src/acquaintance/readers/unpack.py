"""From a path to the bytes of one network, through any compression or archive."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
from collections.abc import Callable
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from acquaintance.errors import ReadError
from acquaintance.memory import require_memory
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.limits import SUFFIXES, check_size
from acquaintance.readers.nodes.parts import choose_parts
from acquaintance.readers.options import Options
from acquaintance.readers.tables.cells import Table
from acquaintance.readers.tables.delimited import text_table
from acquaintance.readers.text import decode

_STREAMS: dict[bytes, Any] = {
    rb"\x1f\x8b": gzip,
    rb"BZh\d(1AY|\x17rE)": bz2,
    rb"\xfd7zXZ\x00": lzma,
}
_MOST_LAYERS = 4
# KONECT adds meta.* and ent.*, and Netzschleuder gprops.csv.
_NO_NETWORK = re.compile(
    r"(read_?me|licen[cs]e|copying|citation|gprops\.|meta\.|ent\.).*|.*\.(md|rst|pdf|html?|png|bib)",
    re.I,
)
_TABLE_ENDINGS = (".csv", ".tsv", ".txt")
_SAMPLE_BYTES = 2**16


class Content(NamedTuple):
    data: bytes
    name: str
    node_table: "Content | None" = None  # from beside it in an archive


def unpack(path: Path, options: Options) -> Content:
    if path.is_fifo() or path.is_char_device():
        raise ReadError("it is a pipe or a device; save the network to a file first")
    check_size(size=path.stat().st_size)
    with path.open("rb") as file, if_damaged("archive"):
        return _peel(file, path.name, options, _MOST_LAYERS)


def real_members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """The files of an archive, less the hidden ones that macOS adds."""
    return [info for info in archive.infolist() if not info.is_dir() and _is_shown(info.filename)]


def _peel(file: IO[bytes], name: str, options: Options, layers: int) -> Content:
    start = file.read(512)
    file.seek(0)
    if not layers:
        raise ReadError(f"it is packed more than {_MOST_LAYERS - 1} times over; unpack it first")
    for magic, module in _STREAMS.items():
        if re.match(magic, start):
            with module.open(file) as stream:
                while stream.read(2**22):  # no size is stated, so count before keeping any
                    check_size(size=stream.tell())
                require_memory(stream.tell(), f"unpacking {name}")
                stream.seek(0)
                return _peel(io.BytesIO(stream.read()), Path(name).stem, options, layers - 1)
    if start[257:262] == b"ustar" and b"\0" in start:
        with tarfile.open(fileobj=file, mode="r:") as tar:
            sizes = {m.name: m.size for m in tar if m.isfile() and _is_shown(m.name)}
            return _member(sizes, tar.extractfile, options, layers)
    if start[:4] in (b"PK\x03\x04", b"PK\x05\x06"):
        with zipfile.ZipFile(file) as archive:
            sizes = {info.filename: info.file_size for info in real_members(archive)}
            is_document = {"[Content_Types].xml", "mimetype"} & sizes.keys()
            if not (is_document or (sizes and all(member.endswith(".npy") for member in sizes))):
                return _member(sizes, archive.open, options, layers)
            check_size(size=sum(info.file_size for info in archive.infolist()))
        file.seek(0)
    return Content(file.read(), name)


def _member(
    sizes: dict[str, int], opener: Callable[[str], Any], options: Options, layers: int
) -> Content:
    def read(name: str) -> bytes:
        check_size(size=sizes[name])
        require_memory(sizes[name], f"unpacking {name}")
        with opener(name) as stream:
            return stream.read(sizes[name] + 1)

    def sample(index: int) -> Table | None:
        if paths[index].suffix.lower() not in _TABLE_ENDINGS:
            return None
        with opener(names[index]) as stream:
            lines = decode(stream.read(_SAMPLE_BYTES), options.encoding)
        is_cut = sizes[names[index]] > _SAMPLE_BYTES
        return text_table(lines[: lines.rfind("\n") + 1] if is_cut else lines, Options())

    names = list(sizes)
    paths = list(map(PurePosixPath, names))
    notes = {path.with_suffix(".txt") for path in paths if path.suffix.lower() in SUFFIXES}
    likely = [
        index
        for index, path in enumerate(paths)
        if not (path in notes or _NO_NETWORK.fullmatch(path.name))
    ]
    chosen, nodes = choose_parts("files", names, likely, sample, options)
    content = _peel(io.BytesIO(read(names[chosen])), paths[chosen].name, options, layers - 1)
    if nodes is None:
        return content
    return content._replace(node_table=Content(read(names[nodes]), names[nodes]))


def _is_shown(name: str) -> bool:
    return not PurePosixPath(name).name.startswith(".")
