"""A script's side of a Snakemake job: its arguments, its log and its outputs."""

import argparse
import contextlib
import json
import logging
import os
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from acquaintance.errors import AcquaintanceError

log = logging.getLogger("job")
_PROGRESS_SECONDS = 10


@dataclass
class Job:
    params: dict[str, Any]
    inputs: list[Path]
    outputs: list[Path]
    _reported: float = 0.0

    def progress(self, message: str) -> None:
        """Log `message`, unless another was logged moments ago."""
        if time.monotonic() - self._reported > _PROGRESS_SECONDS:
            self._reported = time.monotonic()
            log.info("%s", message)


def run(main: Callable[[Job], None]) -> None:
    """Call `main` with the command line's job. An expected failure ends in one line."""
    parser = argparse.ArgumentParser()
    parser.add_argument("--params", type=json.loads, required=True)
    parser.add_argument("--input", type=Path, nargs="*", default=[])
    parser.add_argument("--output", type=Path, nargs="+", required=True)
    arguments = parser.parse_args()
    logging.basicConfig(format="%(asctime)s %(message)s")
    log.setLevel(logging.INFO)
    log.info("making %s", ", ".join(map(str, arguments.output)))
    try:
        main(Job(arguments.params, arguments.input, arguments.output))
    except (AcquaintanceError, OSError) as error:
        sys.exit(f"error: {error}")
    log.info("done")


@contextlib.contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only once it is complete and on disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        yield partial
        with partial.open("rb") as file:
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
