"""Open a result that was saved as JSON, and name what is wrong with a bad file."""

import bz2
import contextlib
import gzip
import json
import lzma
import os
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from acquaintance.errors import ReadError

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
# The compressions that `writers.replacing` writes.
_OPENERS: dict[str, Any] = {".gz": gzip.open, ".bz2": bz2.open, ".xz": lzma.open}


@contextlib.contextmanager
def stored_result(
    path: str | os.PathLike[str], kind: str, telltale: str, version: int
) -> Iterator[dict[str, Any]]:
    """The contents of a saved `kind` of result, which always has the key `telltale`.

    An error inside the block is reported as damage to the file.
    """
    path = Path(path)
    try:
        with _OPENERS.get(path.suffix.lower(), open)(path, "rb") as file:
            stored = json.load(file)
    except OSError as error:
        raise ReadError(f"cannot read {path}: {error.strerror or error}") from None
    except (ValueError, EOFError, RecursionError, lzma.LZMAError, zlib.error) as error:
        raise ReadError(f"{path} is not a saved {kind}, as it is not JSON: {error}") from None
    if not isinstance(stored, dict) or not {"format", telltale} <= stored.keys():
        raise ReadError(f"{path} is not a {kind} that acquaintance saved")
    if stored["format"] != version:
        raise ReadError(
            f"the {kind} {path} has the format {stored['format']!r}, "
            f"and this version of acquaintance reads the format {version}"
        )
    try:
        yield stored
    except KeyError as error:
        raise ReadError(f"the {kind} {path} is damaged or too old: it lacks {error}") from None
    except (TypeError, ValueError, AttributeError, ArithmeticError, IndexError) as error:
        raise ReadError(f"the {kind} {path} is damaged: {error}") from None
