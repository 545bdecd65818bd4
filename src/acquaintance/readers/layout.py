"""Work out how a delimited text file is laid out, from its first rows.

Every guess that could be wrong is logged with the option that overrides it.
"""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from acquaintance.errors import ReadError
from acquaintance.readers.options import log

Row = list[str]
Start = tuple[int, tuple[int, int] | None]
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
_MOST_TITLE_ROWS = 12
_PAIRS = {("i", "j"), ("u", "v"), ("v1", "v2"), ("x1", "x2")}
_SOURCES = {"source", "from", "src", "sender", "origin", "ego", "tail"}
_TARGETS = {
    "target",
    "to",
    "dst",
    "dest",
    "tgt",
    "destination",
    "receiver",
    "recipient",
    "alter",
    "head",
}


def is_number(field: str) -> bool:
    return bool(_NUMBER.fullmatch(field))


def split(line: str, separator: str, trimmed: bool = True) -> Row:
    """A line's fields, less empty ones at its end if `trimmed`. A space stands for any blanks."""
    if separator == " ":
        line = line.replace("\t", " ").strip()
    try:
        fields = [
            field.strip()
            for field in next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        ]
    except csv.Error as error:
        raise ReadError(f"it is not an edge list ({error})") from error
    while trimmed and fields and not fields[-1]:
        fields.pop()
    return fields


def find_separator(lines: list[str]) -> str:
    body = lines[min(len(lines) // 2, _MOST_TITLE_ROWS) :]
    if all(_starts_with_numbers(line.split()) for line in body) and not any(
        map(_has_spaced_fields, body)
    ):
        return " "  # a comma further on is then a decimal comma
    shares = {
        mark: sum(len(split(line, mark)) > 1 for line in body) / len(body) for mark in "\t;,| "
    }
    usable = [mark for mark, share in shares.items() if share >= min(0.9, max(shares.values())) > 0]
    if not usable:
        raise ReadError(
            f"found no separator in {body[0][:60]!r}: a link needs two ids (see --separator)"
        )
    if any(
        len(split(field, mark)) > 1
        for mark in usable[1:]
        for field in split(body[0], usable[0])[:2]
    ):
        log.warning("assumed the separator %r, though %r also fits (see --separator)", *usable[:2])
    return usable[0]


def _has_spaced_fields(line: str) -> bool:
    """Ids like "1 000" would be cut in two at the blank."""
    return "\t" in line.strip() and " " in line.strip().split("\t")[0].strip()


def named_start(rows: list[Row], wanted: Sequence[str | int], header: bool | None) -> Start:
    """`find_start` for the columns that the user named or numbered."""
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS] if header is not False else []):
        names = [field.casefold() for field in row]
        is_named = all(isinstance(c, str) and c.casefold() in names for c in wanted)
        if is_named and not (all(str(c).isdecimal() for c in wanted) and row[0] and not header):
            shift = _has_unnamed_index(row, rows[index + 1 :])
            first, second = (names.index(str(column).casefold()) + shift for column in wanted)
            return index + 1, (first, second)
    width = max(map(len, rows))
    if not all(str(column).isdecimal() and 0 < int(column) <= width for column in wanted):
        raise ReadError(
            f"--columns {','.join(map(str, wanted))} must be two names in its header, or numbers "
            f"from 1 to {width}; its first row is {' | '.join(rows[0])[:80]!r}"
        )
    first, second = (int(column) - 1 for column in wanted)
    named = [
        i + 1
        for i, row in enumerate(rows[:_MOST_TITLE_ROWS])
        if header is not False and _header_columns(row, rows[i + 1 :])
    ]
    pairs = [[row[c] for c in (first, second) if c < len(row)] for row in rows]
    return _skipping(rows, named[0]) if named else find_start(pairs, header)[0], (first, second)


def find_start(rows: list[Row], header: bool | None) -> Start:
    """How many rows come before the links, and which two columns hold the ids, if a header says."""
    if header is False:
        return 0, None
    top = rows[: min(_MOST_TITLE_ROWS, max(len(rows) - 1, 1))]
    for index, row in enumerate(top):
        if columns := _header_columns(row, later := rows[index + 1 :]):
            start = _skipping(rows, index + 1 + _is_units_row(later, columns))
            short = columns == (0, 1) and bool(later) and len(row) < len(later[-1])
            return start, None if short else columns
    width = Counter(map(len, rows[len(top) // 2 :])).most_common(1)[0][0]
    body = rows[len(top) :] or rows
    numeric = [c for c in range(width) if all(c >= len(row) or is_number(row[c]) for row in body)]
    ids_are_numbers = numeric[:2] == [0, 1]

    def is_link(row: Row) -> bool:
        if ids_are_numbers:
            return _starts_with_numbers(row)
        return len(row) == width and all(is_number(row[column]) for column in numeric)

    start = next((index for index, row in enumerate(rows[: len(top) + 1]) if is_link(row)), 0)
    if (
        ids_are_numbers
        and start
        and len(rows[start - 1]) > 1
        and any(map(is_number, rows[start - 1][:2]))
    ):
        start -= len(rows[start - 1]) == width  # a link with one named end
    if header and not any(len(row) == width for row in rows[:start]):
        start += 1
    return _skipping(rows, start), None


def _is_units_row(rows: list[Row], columns: tuple[int, int]) -> bool:
    """Whether the first row has no numeric id, and all the others have only such."""
    numeric = [[c < len(row) and is_number(row[c]) for c in columns] for row in rows]
    return len(rows) > 2 and not any(numeric[0]) and all(map(all, numeric[1:]))


def _skipping(rows: list[Row], count: int) -> int:
    if count:
        shown = " / ".join(" ".join(row)[:50] for row in rows[:count])
        log.warning("took %r for a title or header (pass --no-header if it is a link)", shown)
    return count


def _starts_with_numbers(row: Row) -> bool:
    return len(row) > 1 and all(is_number(field) and "," not in field for field in row[:2])


def _named_columns(row: Row) -> tuple[int, int] | None:
    """The id columns, if the row names a source and a target."""
    roles = [re.sub(r"node|user|vertex|name|id|[\W_]", "", field.lower()) for field in row]
    ends = [[i for i, role in enumerate(roles) if role in words] for words in (_SOURCES, _TARGETS)]
    return (ends[0][0], ends[1][0]) if all(ends) else None


def _header_columns(row: Row, later: list[Row]) -> tuple[int, int] | None:
    """The id columns, if the row is a header that shows them."""
    shift = _has_unnamed_index(row, later)
    if columns := _named_columns(row) or _paired_columns(row, later):
        return columns[0] + shift, columns[1] + shift
    if (
        row[:1] in ([""], ["Unnamed: 0"])
        and len(row) > 1
        and 5 * sum(r[0].isdecimal() for r in later) >= 4 * len(later)
    ):
        return (1, 2) if later else None  # R's and pandas' row index
    texts = later and not any(is_number(field) for r in later for field in r[:2])
    return (0, 1) if texts and row == list(map(str, range(max(len(row), 2)))) else None  # pandas'


def _has_unnamed_index(header: Row, later: list[Row]) -> bool:
    """R's write.table leaves the row names out of the header."""
    numbers = [row[0] for row in later if len(row) == len(header) + 1]
    return len(later) > 1 and numbers == list(map(str, range(1, len(later) + 1)))


def _paired_columns(row: Row, later: list[Row]) -> tuple[int, int] | None:
    """Two columns in a row that are named like node1 and node2, while the ids are not."""
    for first, pair in enumerate(pairwise(field.lower() for field in row)):
        match = re.fullmatch(r"([a-z]{2,})[ _]?[1a]\t\1[ _]?[2b]", "\t".join(pair))
        ids = [field.lower() for r in later for field in r[first : first + 2]]
        if match and ids and not any(name.startswith(match[1]) for name in ids):
            return first, first + 1
        stems = {name.rstrip("0123456789") for name in ids}
        if pair in _PAIRS and ids and (stems == {""} or pair[0][1:]) and pair[0][0] not in stems:
            return first, first + 1
    return None
