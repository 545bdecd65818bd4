"""From a path to bytes, and from bytes to text."""

import codecs
import gzip
import logging
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from acquaintance.errors import ParameterError, ReadError
from acquaintance.readers.limits import check_size

log = logging.getLogger("acquaintance")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DAMAGE = (
    EOFError,
    zlib.error,
    gzip.BadGzipFile,
    zipfile.BadZipFile,
    NotImplementedError,
    RuntimeError,
)


def unpack(path: Path, member: str | None = None) -> tuple[bytes, str]:
    """A file's content and name, from inside gzip or zip. A zip holds one file, or `member`."""
    check_size(size=path.stat().st_size)
    if path.is_fifo() or path.is_char_device():
        raise ReadError("it is a pipe or a device; save the network to a file first")
    with path.open("rb") as file:
        magic = file.read(4)
    try:
        if magic[:2] == b"\x1f\x8b":
            return _gunzip(path), path.stem
        if magic in (b"PK\x03\x04", b"PK\x05\x06"):
            return _unzip(path, member)
    except _DAMAGE as error:
        raise ReadError(f"the archive is truncated, damaged or locked ({error})") from error
    return path.read_bytes(), path.name


def real_members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """The files of an archive, less the hidden ones that macOS adds."""
    return [
        info
        for info in archive.infolist()
        if not info.is_dir() and not PurePosixPath(info.filename).name.startswith(".")
    ]


def _gunzip(path: Path) -> bytes:
    with gzip.open(path) as file:
        while file.read(2**22):  # gzip states no trustworthy size, so count before keeping any
            check_size(size=file.tell())
        file.seek(0)
        return file.read()


def _unzip(path: Path, member: str | None) -> tuple[bytes, str]:
    with zipfile.ZipFile(path) as archive:
        members = [info for info in real_members(archive) if member in (None, info.filename)]
        if any(info.filename == "[Content_Types].xml" for info in members):
            raise ReadError("it is a spreadsheet or an office document; save it as CSV")
        if len(members) != 1:
            raise ReadError(
                f"the zip holds {len(members)} files, not one; unpack it and name the network"
            )
        check_size(size=members[0].file_size)
        with archive.open(members[0]) as file:
            return file.read(members[0].file_size + 1), members[0].filename


def decode(content: bytes, encoding: str | None = None) -> str:
    """Text with plain newlines and no byte-order mark."""
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    start = content[:200]
    if encoding is None and marked is None and start.count(0) > len(start) / 4:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or marked or "utf-8")
    except LookupError as error:
        raise ParameterError(f"encoding must name a text encoding, not {encoding!r}") from error
    except UnicodeDecodeError as error:
        if encoding or marked:
            raise ReadError(
                f"it is truncated, or not {encoding or marked} text ({error.reason})"
            ) from error
        log.warning("not UTF-8: assumed a one-byte code page (set --encoding if that is wrong)")
        text = content.decode("latin-1")  # keeps distinct names distinct, whatever the code page
    if "\0" in text:
        raise ReadError("it is binary, and in no format that is supported")
    return text.replace("\ufeff", "").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
