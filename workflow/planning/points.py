"""Where results are cached, and which batches a point still needs.

A point's folder is named after a digest of its task's code, its parameters and the seed.
So a result is current exactly when it exists: file times and Snakemake's own records play
no part, and nothing that changed can be mistaken for it.
"""

import hashlib
import itertools
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

BATCH_NAME = re.compile(r"(\d+)-(\d+)\.json\.gz")
_SHOWN = ("name", "n", "threshold", "rate", "cutoff")


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:12]


@dataclass
class Point:
    """One task at one set of parameters, and the files that its jobs read."""

    task: str
    parameters: dict[str, Any]
    seed: int
    code: str
    seconds: float  # estimated, for one realization
    megabytes: float
    inputs: list[str] = field(default_factory=list)

    @property
    def identity(self) -> dict[str, Any]:
        return {
            "task": self.task,
            "parameters": self.parameters,
            "seed": self.seed,
            "code": self.code,
        }

    @property
    def name(self) -> str:
        """Readable, but it is the digest that identifies the point."""
        shown = [str(self.parameters[key])[:40] for key in _SHOWN if key in self.parameters]
        return re.sub(r"[^A-Za-z0-9_.]", "_", "_".join([*shown, digest(self.identity)])).lstrip(".")


def plan_batches(
    folder: Path, realizations: int, size: int, stops: Sequence[int] = ()
) -> list[tuple[int, int]]:
    """Cover the realizations with the batches in `folder`, and new ones of `size` in the gaps.

    No new batch crosses one of the ascending `stops`, so a table that uses only that many
    realizations pays for no more.
    """
    names = (BATCH_NAME.fullmatch(path.name) for path in folder.glob("*.json.gz"))
    stored = sorted((int(name[1]), int(name[2])) for name in names if name)
    batches, covered = [], 0
    for first, last in [*stored, (realizations, -1)]:
        gap_end = min(first, realizations)
        cuts = [covered, *(stop for stop in stops if covered < stop < gap_end), gap_end]
        batches += [
            (start, min(start + size, end) - 1)
            for begin, end in itertools.pairwise(cuts)
            for start in range(begin, end, size)
        ]
        covered = max(covered, gap_end)
        if covered < realizations and last >= covered:
            batches.append((first, last))
            covered = last + 1
    return batches
