"""A script's side of a Snakemake job: its arguments, its log and its outputs."""

import contextlib
import logging
import os
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from acquaintance_pipeline.jobs.planned_code import refuse_edited_code

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
log = logging.getLogger("job")
_PROGRESS_SECONDS = 10


@dataclass
class Job:
    """Inputs and outputs have the names that the rule gives them."""

    params: dict[str, Any]
    inputs: dict[str, list[Path]]
    outputs: dict[str, Path]
    _reported: float = 0.0

    @property
    def input_files(self) -> list[Path]:
        return [path for paths in self.inputs.values() for path in paths]

    def progress(self, message: str) -> None:
        """Log `message`, unless another was logged moments ago."""
        if time.monotonic() - self._reported > _PROGRESS_SECONDS:
            self._reported = time.monotonic()
            log.info("%s", message)


@contextlib.contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only once it is complete and on disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        yield partial
        with partial.open("rb") as file:
            os.fsync(file.fileno())
        refuse_edited_code()
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
