"""Read a stored batch, from the cache or from an archive."""

import functools
import gzip
import json
import tarfile
import zlib
from pathlib import Path, PurePath
from typing import Any

from acquaintance.errors import ReadError

FORMAT = 1
Record = dict[str, Any]
DAMAGE = (gzip.BadGzipFile, EOFError, zlib.error, ValueError, KeyError, TypeError)
_open_archive = functools.cache(tarfile.open)


def open_batch(file: str, member: str | None = None) -> Any:
    """The gzipped bytes of a batch, as a stream."""
    return _open_archive(file).extractfile(member) if member else Path(file).open("rb")


def read_batch(file: str, member: str | None = None) -> Record:
    """gzip's checksum finds damage, and the header finds a file in the wrong place."""
    name = f"{member} in the archive {file}" if member else f"the cached result {file}"
    try:
        with open_batch(file, member) as stream, gzip.open(stream) as unpacked:
            stored = json.load(unpacked)
        check_format(stored, name)
        last = stored["first"] + len(stored["records"]) - 1
        if PurePath(member or file).name != f"{stored['first']}-{last}.json.gz":
            raise ValueError("it holds other realizations than its name says")
    except ReadError:
        raise
    except DAMAGE as error:
        remedy = "Get a whole copy" if member else "Delete it and run again"
        raise ReadError(f"{name} is corrupt ({error}). {remedy}") from error
    return stored


def check_format(stored: Record, name: str) -> None:
    if stored["format"] > FORMAT:
        raise ReadError(
            f"{name} has the format {stored['format']}; upgrade acquaintance to read it"
        )
