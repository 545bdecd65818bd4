"""Find the schools in a copy of Facebook100 (Traud, Mucha and Porter, Physica A 391, 4165)."""

import hashlib
import re
import zipfile
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from acquaintance.errors import ReadError
from acquaintance.readers.unpack import real_members

_SCHOOL_FILE = re.compile(r"(?:socfb-)?([A-Z][A-Z _]*\d+)\.(mat|mtx|gml|graphml|zip)(\.gz)?", re.I)


class School(NamedTuple):
    path: Path
    member: str | None  # its name in the zip at `path`
    digest: str


def school_name(file_name: str) -> str | None:
    """One spelling for each school, or None for a file that is no school.

    >>> school_name("socfb-Johns_Hopkins55.mtx"), school_name("schools.mat")
    ('JohnsHopkins55', None)
    """
    match = _SCHOOL_FILE.fullmatch(PurePosixPath(file_name).name)
    name = re.sub("[ _]", "", match[1]) if match else None
    return None if name and name.lower() == "facebook100" else name


def find_schools(location: Path) -> dict[str, School]:
    """The schools in a zip, or in a folder and the folders directly below it."""
    if location.is_dir():
        files = sorted(location.glob("*")) + sorted(location.glob("*/*"))
        named = [
            (name, file) for file in files if (name := school_name(file.name)) and file.is_file()
        ]
        schools = {name: School(file, None, file_digest(file)) for name, file in reversed(named)}
    elif zipfile.is_zipfile(location):
        with zipfile.ZipFile(location) as archive:
            schools = {
                name: School(location, info.filename, f"{info.CRC:08x}-{info.file_size}")
                for info in real_members(archive)
                if (name := school_name(info.filename))
            }
    else:
        raise ReadError(f"{location} is neither a folder nor a zip")
    if not schools:
        raise ReadError(f"{location} holds no file named like Bowdoin47.mat or socfb-Bowdoin47.mtx")
    return dict(sorted(schools.items()))


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]
