"""Index a tar file of batches. Jobs read it in place, and nothing is unpacked."""

import gzip
import json
import lzma
import tarfile
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from acquaintance.errors import ReadError
from acquaintance.readers.facebook100 import file_digest
from acquaintance_pipeline.jobs.stored import DAMAGE, Record, check_format
from acquaintance_pipeline.planning.batches import BATCH_NAME, Batch

_MOST_BYTES = 2 * 10**9  # of all batches, unpacked
_RECORDS = b',"records":'  # the last key of a batch


@dataclass
class ArchivedPoint:
    name: str
    header: Record  # of its first batch: all that was stored but the records
    batches: list[Batch] = field(default_factory=list)
    written: float = 0


class Archive:
    """The points in an archive, found by what they are and not by the code that made them."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise ReadError(f"there is no archive {path}")
        self.path, self.digest = path, file_digest(path)
        self.points: dict[str, ArchivedPoint] = {}
        self._bytes = 0
        try:
            with tarfile.open(path) as tar:
                for entry in tar:
                    self._add(tar, entry)
                stream: Any = tar.fileobj  # tarfile takes a cut or a bad header for the end
                stream.seek(tar.offset)
                if stream.read(2 * tarfile.BLOCKSIZE) != bytes(2 * tarfile.BLOCKSIZE):
                    raise EOFError("it breaks off")
        except ReadError:
            raise
        except (tarfile.TarError, lzma.LZMAError, OSError, *DAMAGE) as error:
            cause = str(error).splitlines()[0].rstrip(":")
            raise ReadError(f"the archive {path} is damaged, or no tar file ({cause})") from error
        if not self.points:
            raise ReadError(f"the archive {path} holds no cached results")
        self._newest = {
            _key(*(point.header[key] for key in ("task", "parameters", "seed"))): point
            for point in sorted(self.points.values(), key=lambda point: point.written)
        }

    def find(self, task: str, parameters: Record, seed: int) -> ArchivedPoint | None:
        """If several versions of the code made this point, the last.

        Version 0.1.0 had no Louvain of its own, so its default stands in for today's.
        """
        found = self._newest.get(_key(task, parameters, seed))
        if found is None and parameters.get("louvain") == "builtin":
            return self.find(task, parameters | {"louvain": "networkit"}, seed)
        return found

    def _add(self, tar: tarfile.TarFile, entry: tarfile.TarInfo) -> None:
        name, either_slash = PurePosixPath(entry.name), PureWindowsPath(entry.name)
        if (
            either_slash.anchor
            or ".." in either_slash.parts
            or not (entry.isfile() or entry.isdir())
        ):
            raise ReadError(
                f"the archive {self.path} is refused: {entry.name!r} is a link or a device, "
                "or leads outside its folder"
            )
        if not (entry.isfile() and (span := BATCH_NAME.fullmatch(name.name))):
            return
        stream: Any = tar.extractfile(entry)
        with gzip.open(stream) as unpacked:
            head = unpacked.read(2**20)
            self._bytes += len(head)
            while self._bytes <= _MOST_BYTES and (rest := unpacked.read(2**24)):  # to the checksum
                self._bytes += len(rest)
        if self._bytes > _MOST_BYTES:
            raise ReadError(f"the archive {self.path} unpacks to more than the limit of 2 GB")
        header = json.loads(head.partition(_RECORDS)[0] + b"}")
        check_format(header, f"{entry.name} in the archive {self.path}")
        if (header["first"], header["last"]) != (int(span[1]), int(span[2])):
            raise ValueError(f"{entry.name} holds other realizations than its name says")
        key = f"{header['task']}/{name.parent.name}"
        point = self.points.setdefault(key, ArchivedPoint(name.parent.name, header))
        point.batches.append(Batch(header["first"], header["last"], str(self.path), entry.name))
        point.written = max(point.written, header["cost"]["ended"])


def _key(task: str, parameters: Record, seed: int) -> str:
    source = parameters.get("source")
    if task == "fit" and isinstance(source, list):
        # The source is a school's shipped N, L, C and Q. Q is left out, as it varies a little with
        # the Louvain that measured it, and so between releases. The fit records the Q that it used.
        parameters = parameters | {"source": source[:3]}
    return json.dumps([task, parameters | {"louvain_version": None}, seed], sort_keys=True)
