"""A table that is an adjacency matrix, or a matrix of two-mode data."""

import re
from collections.abc import Iterable
from itertools import filterfalse
from typing import NamedTuple

import numpy as np
import pandas as pd

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.ids import plain_number
from acquaintance.readers.named import distinct, two_mode
from acquaintance.readers.options import Options, listed, log
from acquaintance.readers.tables.cells import Row, Table, mostly_in
from acquaintance.readers.tables.header import MOST_TITLE_ROWS
from acquaintance.readers.tables.headings import ATTRIBUTE, NOMINEE, TOTAL, TRAIT, named_pairs
from acquaintance.readers.values import MISSING, are_links, is_number, is_text, value
from acquaintance.simplify import from_pairs

_WIDEST_EDGE_LIST = 12


class Matrix(NamedTuple):
    """A table's inner cells, and the labels of its rows and its columns if it has any."""

    inner: Table
    down: Row
    across: Row


def as_matrix(table: Table, header: bool | None) -> Matrix:
    """Cut off the title and the labels, as if the table were a matrix."""
    table = _without_title(table)
    head, body = table[:1].rows()[0], table[1:]
    if not len(body) or not (_are_labels(head, body) if header is None else header):
        head, body = [], table
    texts = np.flatnonzero(np.isinf(body.top.values()).mean(axis=0) > 0.5).tolist()
    if head and all(head[:-1]) and not head[-1] and table.width - 1 not in texts:
        head = ["", *head[:-1]]  # R's write.table leaves out the corner
    side = _label_column(head, body, texts)
    inner = [c for c in range(body.width) if c != side]
    down = [] if side is None else body.column(side).tolist()
    return Matrix(body.only(inner), down, _spelt_as(down, [head[c] for c in inner if head]))


def is_matrix(matrix: Matrix) -> bool:
    """Whether a table is better read as a matrix than as links. A doubtful one is refused."""
    inner, down, across = matrix
    (height, width), top = inner.cells.shape, inner.top
    if down == across and len(down) > 2 and not mostly_in(top.distinct(), set(down)):
        return True  # even if it marks its links with words

    # Any other matrix holds mostly numbers, and has no headings such as "from" or "weight".
    values = top.values()
    if min(height, width) < 2 or 2 * np.isinf(values).sum() > np.count_nonzero(top.cells):
        return False
    if _is_one_mode(down, across):
        return True
    if np.isinf(values).mean(axis=0).max() > 0.5 or any(map(TRAIT.fullmatch, across)):
        return False
    is_binary, is_square = _is_binary(values), height == width
    names_links = named_pairs(across) or any(map(ATTRIBUTE.fullmatch, across))
    if names_links and not (is_square and is_binary):
        return False

    if down and across:  # different labels, as of people and their clubs
        is_sparse = width > 2 and (top.words[top.cells] == "0").mean() > 0.4
        return (is_binary or is_sparse) and len(set(down)) == height
    if is_binary:
        return min(height, width) > 2 and (is_square or not down)

    # What is left holds weights, which look much like the ids of an edge list.
    if not inner.cells.all():
        return False
    is_zero = inner.values() == 0
    is_sparse = width > 3 and (is_zero.mean(axis=0) > 0.25).mean() > 0.75
    if is_sparse and not is_square and is_zero[:, :2].all(axis=1).sum() > 1:
        return True  # counts of two-mode data; as links, several rows would join node 0 to itself
    if width > _WIDEST_EDGE_LIST:
        return abs(height - width) < 3  # `read_matrix` refuses it if it is not quite square
    if not is_square or width < 3 or any(map(NOMINEE.search, across)):
        return False
    diagonal = np.nan_to_num(values.diagonal())
    if np.array_equal(values, values.T, equal_nan=True) and (width > 3 or len(set(diagonal)) == 1):
        return True
    ends_in_times = values[:, -1].min() > 100 * values[:, :2].max()
    if width > 3 and not ends_in_times and (not diagonal.any() or down or across):
        raise ReadError("it may be a matrix or an edge list: pass --format matrix or edgelist")
    return False


def read_matrix(matrix: Matrix, options: Options) -> Network:
    if not matrix.inner.width:
        raise ReadError("it is no matrix, as it has only one column (see --separator)")
    inner, down, across = _without_margins(matrix)
    options.found.append(f"a matrix of {len(inner)} rows and {inner.width} columns")
    inner.refuse_errors()
    lengths, asked = inner.lengths(), options.format == "matrix"
    if inner.separator == " " and set(np.diff(lengths)) not in ({0}, {1}):  # 1 in a triangle
        raise ReadError(f"line {inner.lines[lengths.argmin()]} of the matrix is truncated")

    if not (_is_one_mode(down, across) if down and across else len(inner) == inner.width):
        flaw = "have different labels" if down and across else "do not form a square"
        if not asked:
            raise ReadError(
                f"it is a matrix whose {len(inner)} rows and {inner.width} columns {flaw}. If they "
                "are the same nodes, correct the file. If they are two kinds of node, such as "
                "people and clubs, pass --format matrix"
            )
        down = down or [str(i + 1) for i in range(len(inner))]
        across = across or [str(i + 1) for i in range(inner.width)]
        return two_mode(down, across, *_linked_cells(inner, np.full(inner.width, -1), options))

    names, place = down or across, np.arange(inner.width)
    if down and across and down != across:
        names = _all_labels(down, across, asked)
        place = pd.Index(names).get_indexer(pd.Index(across))
    elif not (names or asked):
        log.warning("read the table as an adjacency matrix (pass --format edgelist if it is one)")
    row, column = _linked_cells(inner, place, options)
    n = len(names) or len(inner)
    return from_pairs(n, row, place[column], mirrored=True, names=distinct(names) or None)


def _without_title(table: Table) -> Table:
    """A title holds text, and is much shorter or longer than the rows below it."""
    top = table[:MOST_TITLE_ROWS]
    width = table.top[len(top) // 2 :].lengths().max() if table.separator == " " else table.width
    is_odd = ((top.cells > 0).sum(axis=1) < 0.6 * width) | (top.lengths() > width)
    table = table[int((np.isinf(top.values()).any(axis=1) & is_odd).argmin()) :]
    return table.only(range(np.flatnonzero(table.cells.any(axis=0))[-1] + 1))


def _are_labels(row: Row, below: Table) -> bool:
    """Whether a row names the columns: it holds words, or numbers that all differ."""
    labels = list(filter(None, row))
    if 2 * sum(map(is_text, row[1:])) >= len(labels):
        return True
    if len(set(labels)) < len(labels) or len(labels) < len(row) - 1 or row[0] in MISSING:
        return False
    if not row[0] or (len(below) == len(labels) and is_number(row[0])):
        return True
    is_corner = not is_number(row[0]) or _is_binary(below.top.values()[:, 1:])
    return is_corner and 2 * len(_plain(row[1:]) & _plain(below[: len(row)].distinct(0))) > len(row)


def _plain(labels: Iterable[str]) -> set[str]:
    return set(map(plain_number, labels))


def _label_column(head: Row, body: Table, texts: list[int]) -> int | None:
    """The column that names the rows. `texts` are the columns that hold mostly words."""
    top = body.top
    for column in texts:
        labels = top.distinct(column)
        if mostly_in(labels, set(_spelt_as(list(labels), head))):
            return column
    is_repeated = _plain(top.distinct(0)) <= _plain(head[1:])
    has_corner = head and (not head[0] or is_repeated or _is_binary(top.values()[:, 1:]))
    if len(top.used(0)) == len(top) > 2 and (has_corner or body.width == len(body) + 1):
        return 0  # numbers that all differ
    return texts[0] if texts else None


def _spelt_as(down: Row, across: Row) -> Row:
    """Undo what R (X101, V1, Ann.Lee), pandas (1.0) and forms ("Who? [Ann]") do to headings."""
    if len(down) > 4 * len(across):
        return across
    prefix = "[xv]" if len(down) == len(across) > 2 else "x"

    def key(label: str) -> str:
        return re.sub(rf"^{prefix}(?=[\W\d_])|[\W_]", "", plain_number(label).casefold())

    exact, spelling = set(down), {key(label): label for label in set(down) - set(across)}

    def spelt(label: str) -> str:
        ending = re.split(r" \[| - ", label)[-1]
        return spelling.get(key(label)) or spelling.get(key(ending), plain_number(label))

    return [label if label in exact else spelt(label) for label in across]


def are_same_nodes(down: Row, across: Row) -> bool:
    """Whether the labels of rows and of columns name one set of nodes, however they are spelt."""
    return _is_one_mode(down, _spelt_as(down, across))


def _is_one_mode(down: Row, across: Row) -> bool:
    """Whether rows and columns are one set of nodes. Two kinds may each be numbered from 1."""
    if len(down) > 4 * len(across):
        return False
    rows, columns = (set(filterfalse(TOTAL.fullmatch, labels)) for labels in (down, across))
    numbered = all(labels <= set(map(str, range(len(labels) + 1))) for labels in (rows, columns))
    are_alike = 2 * len(rows & columns) > max(min(len(rows), len(columns)), 2)
    return are_alike and (rows == columns or not numbered)


def _without_margins(matrix: Matrix) -> Matrix:
    """Drop totals, and rows or columns of notes or of traits such as age."""
    inner, down, across = matrix
    values, is_one_mode = inner.values(), _is_one_mode(down, across)
    is_filled = np.isfinite(values) & (inner.cells > 0)
    values[~is_filled] = 0

    def kept(kind: str, labels: Row, others: Row, lines: np.ndarray, filled: np.ndarray) -> list:
        if not labels:
            return list(range(len(lines)))
        is_unmatched = ~np.isin(labels, others)
        is_trait = np.array([bool(TRAIT.fullmatch(label)) for label in labels])
        drop = np.array([bool(TOTAL.fullmatch(label)) for label in labels])
        drop[:-1] &= is_unmatched[:-1]  # a firm may be called Total
        drop |= is_one_mode & is_unmatched & (is_trait | ~filled)
        rest, last = lines[:-1], lines[-1]  # a total of any name is the sum of the rest
        drop[-1] |= last.max() > np.max(rest, initial=1) and all(last == np.sum(rest, axis=0))
        if drop.any():
            dropped = listed([repr(labels[i]) for i in np.flatnonzero(drop)])
            log.warning("ignored the %s %s, taken for totals or notes", kind, dropped)
        return np.flatnonzero(~drop).tolist()

    rows = kept("row", down, across, values, is_filled.any(axis=1))
    columns = kept("column", across, down, values.T, is_filled.any(axis=0))
    down, across = [down[i] for i in rows if down], [across[i] for i in columns if across]
    return Matrix(inner.only(columns)[rows], down, across)


def _all_labels(down: Row, across: Row, asked: bool) -> Row:
    """The nodes of a matrix whose columns are not its rows in the same order."""
    if len(set(down)) < len(down) or len(set(across)) < len(across):
        raise ReadError("the matrix repeats a label, so its columns cannot be matched to its rows")
    if (unmatched := list(map(repr, set(down) ^ set(across)))) and not asked:
        raise ReadError(
            f"the matrix has a row or a column, but not both, for {listed(sorted(unmatched))}. "
            "Correct the labels and delete what is no node, or pass --format matrix if each of "
            "these is a node of its own"
        )
    return list(dict.fromkeys(down + across))


def _linked_cells(inner: Table, diagonal: np.ndarray, options: Options) -> np.ndarray:
    """The rows and columns of the links. `diagonal` has the row of each column's own node."""
    row, column = np.nonzero(inner.values())
    words = inner.words[inner.cells[row, column]]
    is_mark = np.isin(words, list(filterfalse(is_number, set(words))))
    is_own = row == diagonal[column]
    keep = ~(is_mark & is_own)  # people put NA, - or x on the diagonal
    if (gaps := keep & np.isin(words, [*MISSING, *(options.missing or ())])).any():
        log.warning("took %d missing values (%s) for no link", gaps.sum(), min(words[gaps]))
    keep &= ~gaps
    marks, has_numbers = set(words[keep & is_mark]), (keep & ~is_mark & ~is_own).any()
    if marks and not options.link_if and (has_numbers or any(map(is_text, marks))):
        word = max(sorted(marks), key=value)
        raise ReadError(
            f"line {inner.lines[row[words == word][0]]} of the matrix holds {word!r}, which may "
            "or may not be a link. Correct it, or list the values that are links with --link-if"
        )
    keep[keep] = are_links(words[keep], options)
    return np.array([row, column])[:, keep]


def _is_binary(values: np.ndarray) -> bool:
    return bool(np.isin(values[np.isfinite(values)], (0, 1)).all())
