"""Check from a table's content which two columns hold the ids, and that each id is whole.

The two ends of links draw on one set of nodes, so their columns share many values. A time, a row
number or a kind of link shares few with either.
"""

import re
from itertools import combinations, pairwise

from acquaintance.errors import ReadError
from acquaintance.readers.layout import Row, is_number, split
from acquaintance.readers.options import log

_SAMPLE = 20_000
_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b.*|\d\d?:\d\d\b.*")


def sample_rows(body: str, separator: str) -> list[Row]:
    """All rows of a short table, and else rows from all over it, in order."""
    if body.count("\n") <= _SAMPLE:
        return [split(line, separator) for line in body.split("\n")[:-1]]
    starts = sorted(
        {body.rfind("\n", 0, at) + 1 for at in range(0, len(body), len(body) // _SAMPLE)}
    )
    return [split(body[start : body.index("\n", start)], separator) for start in starts]


def counts_rows(rows: list[Row]) -> bool:
    """Whether the first column numbers the rows from 0 or 1."""
    first = [row[0] for row in rows]
    return any(first == list(map(str, range(start, start + len(first)))) for start in (0, 1))


def id_columns(rows: list[Row], numbered: bool) -> tuple[int, int]:
    """The first two, unless another pair is much more like the two ends of links."""
    width = min(*map(len, rows), 4)
    if width < 3:
        return 0, 1
    values = [{row[column] for row in rows} for column in range(width)]
    shared = {
        (a, b): len(values[a] & values[b]) / len(values[a] | values[b])
        for a, b in combinations(range(width), 2)
    }
    rivals = [
        (a, b)
        for a, b in shared
        if (a, b) != (0, 1)
        and len(values[a] & values[b]) > 1
        and 3 * min(len(values[a]), len(values[b])) >= max(len(values[a]), len(values[b]), 9)
        and 10 * _loops(rows, a, b) <= len(rows)
    ]
    if not rivals:
        return 0, 1
    best = max(
        rivals,
        key=lambda pair: (pair == (1, 2) and 2 * shared[pair] > max(shared.values()), shared[pair]),
    )
    far_likelier = shared[best] > 4 * shared[0, 1]
    if best == (1, 2) and far_likelier and _is_time([row[0] for row in rows]):
        log.warning(
            "took column 1 for a time or a row number, and 2 and 3 for the ids (see --columns)"
        )
        return best
    as_likely = (
        best == (1, 2)
        and shared[best] > 0.25
        and (
            numbered
            or (
                len(rows) > 20
                and _loops(rows, 0, 1) > 0 == _loops(rows, 1, 2)
                and shared[best] > 0.5
            )
        )
    )
    if far_likelier or as_likely:
        raise ReadError(
            f"columns {best[0] + 1} and {best[1] + 1} look as much like the ids as 1 and 2 do. "
            f"Say which, as in --columns {best[0] + 1},{best[1] + 1}. "
            "If names hold the separator, quote them instead"
        )
    return 0, 1


def is_adjacency_list(rows: list[Row]) -> bool:
    """Whether each node has one row, whose further columns hold nodes too."""
    widths = set(map(len, rows))
    if len(widths) > 2 and all(field.isdigit() for row in rows for field in row):
        return True
    ids = {field for row in rows for field in row[:2]}
    further = [field for row in rows for field in row[2:]]
    one_each = len({row[0] for row in rows}) == len(rows) > 2
    varied = len(widths) > 1 or (max(widths) > 3 and 2 * len(set(further)) > len(ids))
    return bool(one_each and varied and further) and 2 * sum(f in ids for f in further) > len(
        further
    )


def check_whole_names(body: str, separator: str, width: int) -> None:
    """Refuse a row of more than `width` fields, if the rest may be part of a name."""
    mark = r" \t" if separator == " " else re.escape(separator)
    field = rf' *"[^"\n]*" *|[^{mark}\n]*' if separator != " " else r'"[^"\n]*"|[^ \t\n]+'
    parted = r"[ \t]++" if separator == " " else mark
    for row in re.finditer(rf"(?m)^ *+(?:(?>{field}){parted}){{{width}}}(.*)$", body):
        if not all(is_number(rest) or not rest for rest in split(row[1], separator)):
            raise ReadError(
                f"the row {row[0][:60]!r} has more than {width} fields, so a name may hold the "
                "separator. Quote such names, or pass --columns 1,2 if the rest is no part of one"
            )


def _loops(rows: list[Row], a: int, b: int) -> int:
    return sum(row[a] == row[b] for row in rows)


def _is_time(fields: list[str]) -> bool:
    if all(map(_DATE.fullmatch, fields)):
        return True
    times = [float(field.replace(",", ".")) for field in fields if is_number(field)]
    return len(times) == len(fields) and all(a <= b for a, b in pairwise(times))
