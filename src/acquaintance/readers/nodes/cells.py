"""Find the header of a table of nodes, and turn its cells into values."""

import re
from typing import Any

import numpy as np

from acquaintance.attributes import as_column
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.cells import Table
from acquaintance.readers.tables.header import MOST_TITLE_ROWS, below_header, without_summaries
from acquaintance.readers.tables.headings import NODE, TRAIT
from acquaintance.readers.values import R_MISSING, are_numbers, is_number, value

# Fewer words are missing here than among ids: "none" is an answer, and "-" may be a sign.
NO_VALUE = {"", R_MISSING, "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null"}
_NO_NUMBER = NO_VALUE | set("-–—.?")
_CODE = re.compile(r"0\d.*|\d+[eE]\d+")  # a postcode such as 02134, or a class such as 3E1
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_MOST_EXAMINED = 10_000  # different words of a column, in search of flaws


def split_node_header(table: Table, names_a_node: np.ndarray) -> Table:
    """The rows of nodes, with their header if they have one.

    `names_a_node` says which of the table's words are nodes of the network. The header lies above
    the first row with such an id, and so may a title and the rows of isolated nodes.
    """
    top = table.top
    ids = max(range(table.width), key=lambda c: names_a_node[top.used(c)].sum())
    first_node = np.flatnonzero(names_a_node[top.cells[:, ids]])[:1].tolist()
    rows = range(min(len(top) - 1, MOST_TITLE_ROWS, *first_node))
    headers = [row for row in rows if not _is_data(top, row, ids)]
    if not headers:
        return without_summaries(table, Options(header=False))
    usual_length = top[len(top) // 2 :].lengths().max()

    def merit(row: int) -> tuple[bool, bool, int]:
        words = top[[row]].rows()[0]
        filled = sum(map(bool, words)) + (not words[0])  # an index has no heading
        has_known_word = any(NODE.fullmatch(word) or TRAIT.fullmatch(word) for word in words)
        return filled == usual_length, has_known_word, -abs(filled - usual_length)

    header = max(headers, key=merit)
    if header:
        log.warning("took %s of the table of nodes for a title", table.show(0))
    return without_summaries(below_header(table, header), Options())


def _is_data(top: Table, row: int, ids: int) -> bool:
    """Whether a row is like those below it: its id is a number as theirs are, or a value recurs."""
    words, below = top[[row]].rows()[0], top[row + 1 :]
    below = below[(below.cells != top.cells[row]).any(axis=1)]  # a header may be repeated
    if is_number(words[ids]) and are_numbers(below.distinct(ids)):
        return True
    if NODE.fullmatch(words[ids]):
        return False
    return any(word in below.distinct(c) for c, word in enumerate(words) if c != ids)


def text_column(body: Table, column: int) -> np.ndarray:
    """The values of a column: numbers if all its cells are plainly numbers, and otherwise text."""
    used, cells = np.unique(body.cells[:, column], return_inverse=True)
    words = body.words[used]
    values = typed_words(words.tolist(), body.name(column), body.separator)
    if values.dtype == object and body.quoted:  # a quoted NA is a word, such as Namibia's code
        values = np.where(words == "NA", "NA", values)
    return values[cells]


def typed_words(words: list[str], heading: str, separator: str = "") -> np.ndarray:
    """The values for which the words of one column stand."""
    answers = [word for word in words if word not in _NO_NUMBER]
    if not are_numbers(answers):
        _say_doubts(answers[:_MOST_EXAMINED], heading)
    elif doubtful := _may_mark_thousands(answers, separator):
        log.warning("kept %r as text: the mark in %r may stand for thousands", heading, doubtful)
    elif not any(map(_CODE.fullmatch, answers)):
        return as_column([None if word in _NO_NUMBER else _number(word) for word in words])
    return as_column([None if word in NO_VALUE else word for word in words])


def _may_mark_thousands(numerals: list[str], separator: str) -> str | None:
    """A number such as 2,500 or 2.500, if the file's others do not show that it has decimals."""
    mark = "." if separator == ";" else ","  # semicolons go with decimal commas
    marked = [word for word in numerals if mark in word]
    return marked[0] if marked and all(map(_THOUSANDS.fullmatch, marked)) else None


def _say_doubts(words: list[str], heading: str) -> None:
    """Tell of a stray word among numbers, and of two spellings that would make two groups."""
    texts = [word for word in words if not is_number(word)]
    if 0 < 3 * len(texts) < len(words):
        log.warning("kept %r as text, as it holds %r among its numbers", heading, texts[0][:30])
    spellings: dict[str, str] = {}
    for word in texts:
        if (first := spellings.setdefault(word.casefold().rstrip("."), word)) != word:
            log.warning("kept %r and %r as different values of %r", first, word, heading)
            return


def _number(word: str) -> Any:
    return int(word) if len(word) < 30 and word.removeprefix("-").isdecimal() else value(word)
