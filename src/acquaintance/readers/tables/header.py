"""Cut off what surrounds the data of a table: a title, a header, units and totals.

The header of a table of links is sought in two ways. First we look for words that the user gave
or that we know, such as "from" and "to". Failing that, we go down the rows until one looks like
the links below it. A row is called *lonely* if its ids occur in no other row, as those of a
header do.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from acquaintance.errors import ReadError
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.cells import Row, Table
from acquaintance.readers.tables.headings import (
    ATTRIBUTE,
    NODE,
    TOTAL,
    is_known,
    named_ends,
    named_pairs,
)
from acquaintance.readers.values import are_numbers, is_number, is_text, shape

# A header is sought in this many rows. More would allow a longer title, but would give more links
# the chance to pass for a header.
MOST_TITLE_ROWS = 12
# In a table of fewer rows a lonely link is ordinary, and so no reason to refuse the file.
_FEWEST_ROWS_TO_REFUSE = 6


class _Start(NamedTuple):
    """Where the data begin."""

    row: int
    is_sure: bool  # that the row above it is a header


def split_header(table: Table, options: Options) -> Table:
    """The rows of a table of links, with their header if they have one."""
    if options.header is False:
        return without_summaries(table, options)
    start = _below_known_header(table.top, options) or _below_unknown_header(table, options)
    above = table[: start.row].rows()
    guessed = above[:-1] if start.is_sure else above
    if guessed:
        shown = " / ".join(" ".join(row).strip()[:50] for row in guessed)
        log.warning("took %r for a title or header (pass --no-header if it is a link)", shown)
    has_header = bool(above) and any(above[-1][1:])  # a title fills only its first cell
    body = below_header(table, start.row - 1) if has_header else table[start.row :]
    return without_summaries(body, options)


def below_header(table: Table, row: int) -> Table:
    """The rows below the header in `row`. Its repeats, in files joined end to end, are dropped."""
    body = _without_copies(table[row + 1 :], table.cells[row])
    return replace(body, header=_aligned(table[[row]].rows()[0], body))


def counts_rows(table: Table) -> bool:
    """Whether the first column numbers the rows from 0 or 1."""
    first = table.top.column(0).tolist()
    return any(first == [str(start + i) for i in range(len(first))] for start in (0, 1))


def _without_copies(table: Table, cells: np.ndarray) -> Table:
    """The rows that differ from the one with these cells."""
    return table[(table.cells != cells).any(axis=1)]


def _below_known_header(top: Table, options: Options) -> _Start | None:
    """The start below a header whose words the user gave or we know, if there is one."""
    # The last row cannot be a header, unless it is the only row.
    rows = top.rows()[: min(MOST_TITLE_ROWS, max(len(top) - 1, 1))]
    given = {str(name).casefold() for name in options.columns or () if not str(name).isdecimal()}
    if given:
        headers = (i for i, row in enumerate(rows) if given <= set(map(str.casefold, row)))
        header = next(headers, None)
    else:
        header = next((i for i, row in enumerate(rows) if _names_both_ends(top, i, row)), None)
        if header is None:
            header = next((i for i, row in enumerate(rows) if _has_known_words(top, i, row)), None)
    return None if header is None else _Start(header + 1, is_sure=True)


def _names_both_ends(top: Table, i: int, row: Row) -> bool:
    """Whether row `i` is a header such as "from,to"."""
    return any(_are_headings(top, i, pair) for pair in named_pairs(row))


def _has_known_words(top: Table, i: int, row: Row) -> bool:
    """Whether row `i` is a header such as "name,age,friend"."""
    known = [column for column, word in enumerate(row) if is_known(word)]
    describes_links = any(map(ATTRIBUTE.fullmatch, row[2:]))
    is_header_alone = len(top) == 1 and len(row) > 2 and known == [0]
    if not (len(known) > 1 or describes_links or is_header_alone):
        return False
    if not row[1] or _is_sentence(top, i):
        return False
    # "Ann,Child,friend" has two known words too, but it is a link if Ann has other links.
    ids_elsewhere = _without_copies(top, top.cells[i]).distinct(0, 1)
    recurring = ids_elsewhere & set(row[:2])
    return all(map(is_known, recurring)) and _are_headings(top, i, known)


def _are_headings(top: Table, i: int, columns: Sequence[int]) -> bool:
    """Known words may be ids too, as node1 and node2 are if node7 stands below them."""
    own = top[[i]].distinct(*columns)
    below = _without_copies(top[i:], top.cells[i]).distinct(*columns)
    return set(map(_stem, own)).isdisjoint(map(_stem, below))


def _stem(word: str) -> str:
    """What a series of ids shares, whether it is counted by digits or by a last letter.

    >>> _stem("node7"), _stem("user_b"), _stem("PersonC")
    ('node0', 'usera', 'Persona')
    """
    return re.sub(r"\b[a-z]$|_[a-z]$|[A-Z]$", "a", re.sub(r"\d+", "0", word))


def _is_sentence(top: Table, i: int) -> bool:
    """Blanks split a title into cells too, but seldom into as many as the rows below have."""
    return top.separator == " " and top.lengths()[i] not in top[i + 1 :].lengths()


def _below_unknown_header(table: Table, options: Options) -> _Start:
    """The first row that looks like a link."""
    given = [table.find(column) for column in options.columns or () if str(column).isdecimal()]
    ids = given[:2] if len(given) > 1 else [0, 1]
    ends = table.cells[:, ids]
    occurs_once = np.bincount(ends.ravel("K")) == 1
    lonely = occurs_once[ends].all(axis=1)

    top = table.top
    start = _first_link(top, ids, lonely)
    if options.header:
        passed_a_header = start.row > 0 and top.cells[start.row - 1, 1:].any()
        return _Start(start.row if passed_a_header else start.row + 1, is_sure=True)
    words_above = top.words[top.cells[: start.row]].ravel().tolist()
    if not (start.is_sure or any(named_ends(words_above))):
        _question_lonely_start(top, start.row, lonely)
    return start


def _first_link(top: Table, ids: list[int], lonely: np.ndarray) -> _Start:
    """Go down the rows, past any that look like a title or a header."""
    last = min(MOST_TITLE_ROWS, len(top) - 1)
    likely_data = top[(last + 1) // 2 :]
    numeric = {column for column in range(top.width) if are_numbers(likely_data.distinct(column))}
    start = _Start(0, is_sure=False)
    while start.row < last:
        kind = _kind(top, start.row, ids, numeric, lonely[start.row])
        if kind == "link":
            break
        start = _Start(start.row + 1, is_sure=kind == "header")
        if start.is_sure and not numeric.issuperset(ids):
            break  # among names, a further odd row is more likely a link than a second header
    return start


def _question_lonely_start(top: Table, row: int, lonely: np.ndarray) -> None:
    """A lonely first link may be a header. Refuse if it stands out, and else give a notice."""
    if not lonely[row] or row + 1 >= len(top):
        return
    doubt = f"{top.show(row)} may be a header, as its ids occur nowhere else"
    is_only_lonely_row = lonely[row:].sum() == 1
    has_only_words = not re.search(r"[\d@]", "".join(top.words[top.cells[row]]))
    if is_only_lonely_row and has_only_words and len(top) - row >= _FEWEST_ROWS_TO_REFUSE:
        raise ReadError(f"{doubt}. Pass --header, or --no-header if it is a link")
    log.warning("%s, but was read as a link (see --header)", doubt)


def _kind(
    top: Table, i: int, ids: list[int], numeric: set[int], is_lonely: bool
) -> Literal["header", "title", "link"]:
    """Judge a row by how it differs from those below. The `numeric` columns hold numbers there."""
    row, below = top[[i]].rows()[0], top[i + 1 :]
    pair = [row[column] for column in ids]
    words_for_numbers = {column for column in numeric if is_text(row[column])}
    has_usual_length = top.lengths()[i] in below.lengths()

    one_id_is_a_word = bool(words_for_numbers) and words_for_numbers < set(ids) <= numeric
    if one_id_is_a_word and has_usual_length and all(pair):
        return "link"  # between a name and a number

    has_empty_corner = not pair[0] and below.cells[:, ids[0]].all()  # as above a pandas index
    has_headings = bool(words_for_numbers) or any(map(NODE.fullmatch, pair))
    if has_empty_corner or (is_lonely and has_headings):
        return "header" if all(row[1:]) and not _is_sentence(top, i) else "title"

    usual_shapes = set(map(shape, below.words[below.cells[:, ids]].flat))
    has_odd_ids = len(below) > 2 and usual_shapes.isdisjoint(map(shape, pair))
    has_odd_length = not has_usual_length and not all(map(is_number, pair))
    names_one_end = any(named_ends(pair))  # as in "Gene,target"
    is_odd = has_odd_ids or has_odd_length or names_one_end
    return "title" if words_for_numbers or (is_lonely and is_odd) else "link"


def _aligned(header: Row, body: Table) -> Row:
    """R's write.table gives the row names no heading, which shifts the header to the left."""
    if len(body) < 2 or len(header) < 2:
        return header
    is_one_short = header[-2] and not header[-1] and body.cells[:, -1].all()
    has_row_names = counts_rows(body) or (body.quoted and len(body.used(0)) == len(body))
    return ["", *header[:-1]] if is_one_short and has_row_names else header


def without_summaries(body: Table, options: Options) -> Table:
    """Drop a first row of units or sizes, and a last row of totals or notes."""
    for i, word in enumerate(body[:2].column(0)):
        if word.startswith('{"ImportId"'):  # the last of the three rows of Qualtrics' header
            body = body[i + 1 :]
    if len(body) < 3:
        return body
    first, last = (list(filter(None, row)) for row in body[[0, -1]].rows())
    if body.header:
        drops_first = _gives_units(first, body)
    else:
        drops_first = options.header is None and _gives_sizes(first, body)
    notice = "took %s for units, sizes, totals or a note"
    if drops_first:
        log.warning(notice, body.show(0))
        body = body[1:]
    if _is_total_or_note(last):
        log.warning(notice, body.show(-1))
        body = body[:-1]
    return body


def _gives_units(first: Row, body: Table) -> bool:
    """Whether the first row has only words, above rows that start with two numbers."""
    if body.width < 2 or any(map(is_number, first)):
        return False
    return are_numbers(body.top[1:].distinct(0, 1))


def _gives_sizes(first: Row, body: Table) -> bool:
    """Whether the first row is "N L" or "N N L": the numbers of nodes and of links below it."""
    *nodes, links = first
    if len(nodes) > 2 or len(body) < 4 or links != str(len(body) - 1):
        return False
    return set(nodes) == {str(len(body[1:].used(0, 1)))}


def _is_total_or_note(last: Row) -> bool:
    """Whether the last row is like "Total,78" or "Source: our survey"."""
    is_total = bool(TOTAL.fullmatch(last[0])) and all(map(is_number, last[1:]))
    return is_total or (len(last) == 1 and ": " in last[0])
