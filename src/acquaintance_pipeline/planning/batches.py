"""Split a point's realizations into batches, around those that are already stored."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

BATCH_NAME = re.compile(r"(\d+)-(\d+)\.json\.gz")


class Batch(NamedTuple):
    """The realizations `first` to `last`, in a file of their own or in a member of an archive."""

    first: int
    last: int
    file: str
    member: str | None = None

    @property
    def place(self) -> tuple[str, str | None]:
        return self.file, self.member


def realizations_in(files: Iterable[str]) -> Iterator[int]:
    """The index of each realization in those of `files` that are batches."""
    for span in filter(None, (BATCH_NAME.fullmatch(Path(file).name) for file in files)):
        yield from range(int(span[1]), int(span[2]) + 1)


def plan_batches(
    folder: Path,
    realizations: int,
    size: int,
    stops: Sequence[int] = (),
    archived: Iterable[Batch] = (),
) -> list[Batch]:
    """Cover the realizations with archived batches, those in `folder`, and new ones of `size`.

    No new batch crosses one of the ascending `stops`, so a table that uses only that many
    realizations pays for no more. Archived batches come last: where two overlap, a reader
    keeps the later.
    """
    names = (BATCH_NAME.fullmatch(path.name) for path in folder.glob("*.json.gz"))
    cached = [Batch(int(name[1]), int(name[2]), str(folder / name[0])) for name in names if name]
    taken = [batch for batch in archived if batch.first < realizations]
    batches, covered = [], 0
    for stored in [
        *sorted([*taken, *cached], key=lambda batch: (batch.first, not batch.member, batch.last)),
        Batch(realizations, -1, ""),
    ]:
        gap_end = min(stored.first, realizations)
        cuts = [covered, *(stop for stop in stops if covered < stop < gap_end), gap_end]
        for begin, end in itertools.pairwise(cuts):
            for first in range(begin, end, size):
                last = min(first + size, end) - 1
                batches.append(Batch(first, last, f"{folder}/{first}-{last}.json.gz"))
        covered = max(covered, gap_end)
        if covered < realizations and stored.last >= covered:
            batches += [] if stored.member else [stored]
            covered = stored.last + 1
    return batches + sorted(taken)
