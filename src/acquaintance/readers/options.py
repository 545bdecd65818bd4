"""What the user may say about a file, to settle what cannot be told from it."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from acquaintance.errors import ParameterError, ReadError
from acquaintance.readers.limits import FORMATS

log = logging.getLogger("acquaintance")
_MOST_LISTED = 12


@dataclass
class Options:
    """`select` holds the choices that are not yet used, from the outermost container inward."""

    format: str | None = None
    header: bool | None = None
    separator: str | None = None
    encoding: str | None = None
    columns: Any = None
    select: Any = field(default_factory=list)

    def __post_init__(self) -> None:
        if self.format not in (None, *FORMATS):
            raise ParameterError(f"format must be one of {', '.join(FORMATS)}, not {self.format!r}")
        mark = self.separator
        if mark is not None and (len(mark) != 1 or mark in '"\n\r' or not mark.isascii()):
            raise ParameterError(
                f"separator must be one ASCII character other than a quote, not {mark!r}"
            )
        if self.columns is not None:
            given = self.columns.split(",") if isinstance(self.columns, str) else self.columns
            if not isinstance(given, Sequence) or len(given) != 2 or given[0] == given[1]:
                raise ParameterError(f"columns must be two names or numbers, not {self.columns!r}")
            self.columns = tuple(c.strip() if isinstance(c, str) else c for c in given)
        picks = self.select if isinstance(self.select, list | tuple) else [self.select]
        self.select = [str(pick) for pick in picks if pick is not None]

    def choose(self, kind: str, names: Sequence[str], likely: int | None = None) -> int:
        """The index of one of `names`: as selected, or the only one, or else the `likely` one."""
        listed = ", ".join(f"{i}: {name!r}" for i, name in enumerate(names[:_MOST_LISTED], 1))
        listed += ", ..." * (len(names) > _MOST_LISTED)
        if not names:
            raise ReadError(f"it holds no {kind}")
        if self.select:
            pick = self.select[0]
            found = [i for i, name in enumerate(names) if pick == name]
            found = found or [i for i, name in enumerate(names) if name.endswith(f"/{pick}")]
            found = found or [i for i in range(len(names)) if pick == str(i + 1)]
            if len(found) == 1:
                self.select.pop(0)
                return found[0]
            if len(names) > 1 and likely is None:
                raise ReadError(
                    f"--select {pick!r} names none, or several, of its {kind} ({listed})"
                )
        if len(names) == 1:
            return 0
        if likely is None:
            raise ReadError(f"it holds {len(names)} {kind} ({listed}); pick one with --select")
        log.warning("read %r, of the %s %s (see --select)", names[likely], kind, listed)
        return likely
