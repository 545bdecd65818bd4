"""What the user may say about a file, to settle what cannot be told from it."""

import logging
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from acquaintance.errors import ParameterError, ReadError
from acquaintance.readers.limits import FORMATS

log = logging.getLogger("acquaintance")
_MOST_LISTED = 12


class Condition(NamedTuple):
    """What `link_if` says: "tie>0" is the column "tie", the test ">" and the values ["0"]."""

    column: str
    test: str
    values: list[str]


@dataclass
class Options:
    """The options of `read_network`. A reader takes out of `select` and `link_if` what it uses."""

    format: str | None = None
    header: bool | None = None
    separator: str | None = None
    encoding: str | None = None
    columns: Any = None
    select: Any = field(default_factory=list)
    link_if: Any = None
    missing: Any = None
    nodes: Any = None
    node_id: str | int | None = None

    def __post_init__(self) -> None:
        self.found: list[str] = []  # how the file was read, in phrases for the user
        # A `nodes` that is no file may name a sheet or a member of the network's own file.
        is_part = isinstance(self.nodes, str | os.PathLike) and not Path(self.nodes).exists()
        self.node_part = os.fspath(self.nodes) if is_part else None
        if self.format not in (None, *FORMATS):
            raise ParameterError(f"format must be one of {', '.join(FORMATS)}, not {self.format!r}")
        mark = self.separator
        if mark is not None and (len(mark) != 1 or mark in '"\n\r' or not mark.isascii()):
            raise ParameterError(
                f"separator must be one ASCII character other than a quote, not {mark!r}"
            )
        if self.columns is not None:
            given, self.columns = self.columns, tuple(_items(self.columns))
            if not len(set(self.columns)) == len(self.columns) > 1:
                raise ParameterError(f"columns must be two or more names or numbers, not {given!r}")
        if self.link_if not in (None, "all"):
            self.link_if = _condition(",".join(map(str, _items(self.link_if))))
        if self.missing is not None:
            self.missing = list(map(str, _items(self.missing)))
        picks = self.select if isinstance(self.select, list | tuple) else [self.select]
        self.select = [str(pick) for pick in picks if pick is not None]

    def choose(self, kind: str, names: Sequence[str], likely: int | None = None) -> int:
        """The index of one of `names`: as selected, or the only one, or else the `likely` one."""
        shown = listed([f"{i}: {name!r}" for i, name in enumerate(names, 1)])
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
                    f"--select {pick!r} names none, or several, of its {kind} ({shown})"
                )
        if len(names) == 1:
            return 0
        if likely is None:
            raise ReadError(f"it holds {len(names)} {kind} ({shown}); pick one with --select")
        log.warning("read %r, of the %s %s (see --select)", names[likely], kind, shown)
        return likely


def listed(words: Sequence[str]) -> str:
    """The first few of some words, for a message."""
    return ", ".join(words[:_MOST_LISTED]) + ", ..." * (len(words) > _MOST_LISTED)


def _items(given: Any) -> list[Any]:
    """A list, which may be given as text with commas or as its only item."""
    if isinstance(given, str):
        return [item.strip() for item in given.split(",")]
    return list(given) if isinstance(given, Sequence) else [given]


def _condition(text: str) -> Condition:
    match = re.fullmatch(r"(?:(.*?)(!=|>=?|<=?|==?))?([^<>=]+)", text)
    if not match or (
        match[2] and match[2][0] in "<>" and not re.fullmatch(r" *-?\d*\.?\d+", match[3])
    ):
        raise ParameterError(f"link_if must be like tie=1, tie>0, 1,11 or all, not {text!r}")
    return Condition(
        (match[1] or "").strip(), (match[2] or "=").replace("==", "="), _items(match[3])
    )
