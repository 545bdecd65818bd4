"""An adjacency matrix written out in full as delimited text."""

import numpy as np
import scipy.sparse

from acquaintance.convert import from_matrix, say_weights
from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.layout import Row, is_number, split
from acquaintance.readers.named import distinct, two_mode
from acquaintance.readers.options import log

_WIDEST_EDGE_LIST = 12
_TWO_KINDS = (
    "it looks like a matrix whose rows and columns have different labels. Pass --format matrix "
    "to read it as two-mode data, or --columns for a table of links"
)


def looks_like_matrix(first_rows: list[Row], row_count: int) -> bool:
    """Whether a table of numbers is better read as a matrix than as an edge list."""
    if _has_labels(first_rows, row_count):
        return True
    width = len(first_rows[-1])
    nearly_square = width > _WIDEST_EDGE_LIST and abs(row_count - width) < 3
    if nearly_square and sum(map(is_number, first_rows[-1])) >= width - 2:
        return True  # and if it has a flaw, that is named
    cells = [field for row in first_rows[1:] for field in row[1:]]
    if (
        not cells
        or not all(map(is_number, cells))
        or any(len(row) != width for row in first_rows[1:])
    ):
        return False
    binary = {_value(cell) for cell in cells} <= {0, 1}
    square = row_count in (width, width - 1, width + 1)
    if width > _WIDEST_EDGE_LIST:
        return square or binary
    if (
        binary
        and width > 2
        and all(row[0] in ("0", "1", "0.0", "1.0") for row in first_rows)
        and row_count > 2
    ):
        return True  # as an edge list it would have two nodes
    try:
        values = _values(first_rows)[0] if square else None
    except ReadError:
        return False
    if (
        values is not None
        and not values.diagonal().any()
        and (binary or np.array_equal(values, values.T))
    ):
        return True
    if values is not None and width > 3 and not values.diagonal().any():
        raise ReadError(
            "it may be a weighted matrix or an edge list: pass --format matrix or edgelist"
        )
    if values is not None and row_count == width:
        log.warning("read the square table as an edge list (pass --format matrix if it is one)")
    return False


def _has_labels(rows: list[Row], row_count: int) -> bool:
    """Whether numbers stand under a row of labels and beside a column of them."""
    head, labels = rows[0], [row[0] for row in rows[1:]]
    numeric = all(is_number(cell) or not cell for row in rows[1:] for cell in row[1:])
    if not (numeric and len(set(labels)) == len(labels) > 1):
        return False
    if len(head) in (row_count - 1, row_count) and set(labels) <= set(head[1 - row_count :]):
        return not head[0] or not all(map(is_number, head))
    if not head[0] and len(head) > 2 and not any(map(is_number, labels)):
        raise ReadError(_TWO_KINDS)
    return False


def read_dense(lines: list[str], separator: str, asked: bool) -> Network:
    values, down, across = _values([split(line, separator) for line in lines])
    if down and across and set(down) != set(across):
        if not asked:
            raise ReadError(_TWO_KINDS)
        say_weights({"weight"} if np.isin(values, (0, 1), invert=True).any() else set())
        return two_mode(down, across, *np.nonzero(values))
    if down and across and down != across:
        values = values[:, np.argsort(across)[np.argsort(np.argsort(down))]]
    names = down or across
    return from_matrix(scipy.sparse.coo_array(values), distinct(names) if names else None)


def _values(rows: list[Row]) -> tuple[np.ndarray, Row, Row]:
    """The cells, and the labels of the rows and of the columns, if there are any."""
    across: Row = []
    down: Row = []
    width = max(map(len, rows[1:] or rows))
    has_names = (
        not all(map(is_number, rows[0][not is_number(rows[-1][0]) :])) or len(rows[0]) != width
    )
    if (
        has_names
        or not rows[0][0]
        or len(rows) == width + 1
        or (len(rows) == width > 1 and not is_number(rows[-1][0]))
    ):
        across, *rows = rows
    if rows and (
        not is_number(rows[0][0]) or (across and (not across[0] or width == len(rows) + 1))
    ):
        down, rows = [row[0] for row in rows], [row[1:] for row in rows]
        across = across[1:] if across and (not across[0] or len(across) == width) else across
    if down and across:  # a spreadsheet may leave its zeros blank
        rows = [[cell or "0" for cell in row] + ["0"] * (len(across) - len(row)) for row in rows]
    across = across if down or len(across) == len(rows) else []
    widths = {len(row) for row in rows}
    if widths != {len(across) if set(down) != set(across) and down and across else len(rows)}:
        raise ReadError(
            f"an adjacency matrix must be square, but {len(rows)} rows hold {sorted(widths)} values"
        )
    try:
        return (
            np.array([np.array([_value(cell) for cell in row], np.float32) for row in rows]),
            down,
            across,
        )
    except ValueError as error:
        raise ReadError(
            f"the adjacency matrix holds something other than numbers ({error})"
        ) from error


def _value(cell: str) -> float:
    return float(cell.replace(",", "."))
