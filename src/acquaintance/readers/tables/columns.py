"""Find the two columns that hold the ends of links.

Such columns draw on one set of nodes, so they share many values. A time, a row number or a kind
of link shares few.
"""

import re
from itertools import combinations

import numpy as np

from acquaintance.errors import ReadError
from acquaintance.readers.options import log
from acquaintance.readers.tables.cells import Columns, Table, mostly_in
from acquaintance.readers.tables.header import counts_rows
from acquaintance.readers.tables.headings import ATTRIBUTE, NODE, NOMINEE, TIME, TRAIT, named_pairs
from acquaintance.readers.values import are_numbers, is_text, pieces, shape, value

_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}([ T].*)?|\d\d?:\d\d(:[\d.]+)?( ?[AP]M)?")
_FRACTION = re.compile(r"\d+[.,]\d*[1-9]\d*")
_CLOCK = re.compile(r"(18|19|20)\d\d|1\d{9}(\d{3})?|\d+[.,]\d+")  # a year, Unix time or a fraction


class NodeTableError(ReadError):
    """A table of nodes was given in place of the links."""

    def __str__(self) -> str:
        return (
            "it looks like a table of nodes, with one row for each and no links. Read the file of "
            "links, and pass this one with --nodes. If two of its columns are the ends of links, "
            "name them with --columns"
        )


def link_columns(table: Table) -> Columns:
    """The pair that the header names, or else the first two, unless the content speaks against."""
    named = named_pairs(table.header)
    if plain := [pair for pair in named if not _are_periods(table.top.only(pair))]:
        return plain[0]
    if not table.header and table.width > 2:
        _refuse_uneven_rows(table)
    first = int(table.width > 2 and table.header[:1] in ([""], ["Unnamed: 0"]))  # after an index
    pair = named[0] if named else (first, first + 1)

    rival = _best_rival(table, pair, first)
    is_outdone = rival is not None and _overlap(table, rival) > 4 * _overlap(table, pair)
    if rival and is_outdone and not named and _describes_nodes(table, first, rival):
        raise NodeTableError
    if is_outdone and rival == (1, 2) and _is_rising(table[:: len(table) // 9999 + 1].column(0)):
        log.warning("took column 1 for a time or a row number, and 2 and 3 for ids (see --columns)")
        return 1, 2

    _refuse_periods(table, pair, rival)
    if not table.header and table.separator == " ":
        _refuse_split_names(table, is_outdone)
    if is_outdone or (rival == (1, 2) and _may_follow_a_counter(table, pair)):
        nominations = " (or 1,2,3 if the first person names the other two)" * counts_rows(table)
        raise ReadError(
            f"more than one pair of its columns looks like the ids. {_advice(rival)}{nominations}"
        )
    if not named and _lists_nodes(table.only(pair)):
        raise NodeTableError
    if _loops(table, pair) > max(len(table) / 2 if table.width > 2 else len(table) - 1, 1):
        raise _no_links(pair, rival)
    return pair


def _advice(rival: Columns | None) -> str:
    example = f", as in --columns {rival[0] + 1},{rival[1] + 1}" if rival else " with --columns"
    return f"Say which columns hold the ids{example}"


def _no_links(pair: Columns, rival: Columns | None) -> ReadError:
    return ReadError(
        f"columns {pair[0] + 1} and {pair[1] + 1} hold times, or something else that does not "
        f"look like the two ends of links. {_advice(rival)}"
    )


def _refuse_periods(table: Table, pair: Columns, rival: Columns | None) -> None:
    """Dates are not ids. Years may be, unless other columns could hold the ids instead."""
    if any(_mostly_match(_DATE, table.top.distinct(c)) for c in pair):
        raise _no_links(pair, rival)
    if _are_periods(table.top.only(pair)) and (rival or len(_text_columns(table)) > 1):
        raise _no_links(pair, rival)


def _refuse_split_names(table: Table, is_outdone: bool) -> None:
    """A row such as `Ann Lee Bo Wu` holds two names, which the blanks have cut into four cells."""
    texts = _text_columns(table)
    if texts[:4] != [0, 1, 2, 3]:
        return
    if is_outdone or _overlap(table, (0, len(texts) // 2)) > 4 * _overlap(table, (0, 1)):
        raise ReadError(f"the names in {table.show(0)} seem to hold the separator; quote them")


def _text_columns(table: Table) -> list[int]:
    return [c for c in range(table.width) if any(map(is_text, table.top.distinct(c)))]


def _best_rival(table: Table, pair: Columns, first: int) -> Columns | None:
    """Of the other pairs among the first columns, the one that is most like the ends of links."""

    def is_plausible(rival: Columns) -> bool:
        a, b = map(table.distinct, rival)
        is_balanced = 3 * min(len(a), len(b)) >= max(len(a), len(b), 9)
        return is_balanced and len(a & b) > 1 and 10 * _loops(table, rival) <= len(table)

    columns = sorted({*pair, *range(first, min(table.width, first + 4))})
    columns = [c for c in columns if not ATTRIBUTE.fullmatch(table.heading(c))]
    rivals = [r for r in combinations(columns, 2) if set(r) != set(pair) and is_plausible(r)]
    return max(rivals, key=lambda r: _overlap(table, r) * (2 if r == (1, 2) else 1), default=None)


def _overlap(table: Table, pair: Columns) -> float:
    """The share of two columns' values that occur in both."""
    a, b = map(table.distinct, pair)
    return len(a & b) / max(len(a | b), 1)


def _loops(table: Table, pair: Columns) -> int:
    return int(np.count_nonzero(table.cells[:, pair[0]] == table.cells[:, pair[1]]))


def _may_follow_a_counter(table: Table, pair: Columns) -> bool:
    """Row numbers and small times look like ids, but count up or make self-loops by chance."""
    overlap = _overlap(table, (1, 2))
    if overlap > 0.25 and len(table) > 3 and counts_rows(table):
        return True
    return overlap > 0.5 and len(table) > 20 and _loops(table, pair) > 0 == _loops(table, (1, 2))


def _refuse_uneven_rows(table: Table) -> None:
    """Without a header, more cells in a row may be more neighbours, or parts of a name."""
    lengths = table.lengths()
    n_lengths = np.count_nonzero(np.bincount(lengths))
    if n_lengths == 1 and table.width == 3:
        return
    ids, further = table.distinct(0, 1), table.distinct(*range(2, table.width))
    has_one_row_each = len(table.used(0)) == len(table) > 2
    is_ragged = n_lengths > 2 and (has_one_row_each or all(map(str.isdecimal, ids | further)))
    is_varied = n_lengths > 1 or 2 * len(further) > len(ids)  # unlike a few small weights
    if is_ragged or (has_one_row_each and is_varied and mostly_in(further, ids)):
        raise ReadError(
            "its rows hold more than two nodes, as in an adjacency list. Pass --format adjlist "
            "if each row is a node and its neighbours, or else name the ids with --columns"
        )
    surplus = table.only(range(max(lengths.min(), 2), table.width)).distinct()
    if table.separator and not are_numbers(ids) and any(map(is_text, surplus)):
        raise ReadError(
            f"{table.show(lengths.argmax())} is longer than others, so a name may hold the "
            "separator. Quote such names. If the rest of the row is a note, pass --columns 1,2, "
            "and if it lists more neighbours, pass --format adjlist"
        )


def _lists_nodes(pair: Table) -> bool:
    """A table of nodes has one row for each, and its second column holds no nodes."""
    is_titled = bool(NODE.fullmatch(pair.heading(0)))
    if len(pair.used(0)) < max(len(pair), 2 if is_titled else 3):
        return False
    second = re.sub("(?i)label|name", "", pair.heading(1))
    if NOMINEE.search(second) or NODE.fullmatch(second):
        return False
    nodes, others = pair.distinct(0), pair.distinct(1)
    if not pair.header and are_numbers(nodes) == are_numbers(others):
        return False
    if is_titled and TRAIT.fullmatch(second):
        return True
    if not are_numbers(nodes) and _stems(others) <= _stems(nodes):
        return False
    # In a star or a tree, everyone points to another node, and only the root has no row.
    has_root = len(others - nodes) == 1 and set(map(shape, others)) <= set(map(shape, nodes))
    if is_titled and are_numbers(nodes):  # an age or a score may equal an id by chance
        is_tree = has_root and others != {"0", "1"} and not _loops(pair, (0, 1))
        return not is_tree or pair.heading(0).lower() == "id"
    words = {word for cell in others for word in cell.split()}
    is_star = has_root or (len(others) == 1 and not is_titled)
    return not (is_star or nodes & pieces(others) or mostly_in(words, nodes))


def _describes_nodes(table: Table, first: int, pair: Columns) -> bool:
    """Whether two columns that share values are traits, such as age and tenure, and not ids.

    The `first` column must then have a row for each node.
    """
    if not NODE.fullmatch(table.heading(first)) or len(table.used(first)) < len(table):
        return False
    traits = {match[2].lower() for c in pair if (match := TRAIT.fullmatch(table.heading(c)))}
    is_one_kind = len(traits) == 1 and all(TRAIT.fullmatch(table.heading(c)) for c in pair)
    has_fractions = [any(map(_FRACTION.fullmatch, table.top.distinct(c))) for c in pair]
    return (bool(traits) and not is_one_kind) or any(has_fractions)


def _stems(ids: set[str]) -> set[str]:
    """What ids of one kind share, such as the "n" of n5 or the domain of an address."""
    return {re.sub(r"^.*@|\d+", "#", name) for name in ids}


def _are_periods(pair: Table) -> bool:
    """Whether two columns could be the start and the end of a period."""
    if _mostly_match(_DATE, pair.distinct()):
        return True
    is_ordered = not any(value(start) > value(end) for start, end in pair.rows() if end)
    is_named = all(TIME.fullmatch(pair.heading(c)) for c in (0, 1))
    return is_ordered and (is_named or _mostly_match(_CLOCK, pair.distinct()))


def _mostly_match(pattern: re.Pattern[str], words: set[str]) -> bool:
    return mostly_in(words, set(filter(pattern.fullmatch, words)))


def _is_rising(cells: np.ndarray) -> bool:
    times = list(map(value, cells))
    is_sorted = are_numbers(cells) and times == sorted(times) and times[0] < times[-1]
    return is_sorted or all(map(_DATE.fullmatch, cells))
