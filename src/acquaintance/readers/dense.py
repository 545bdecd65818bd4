"""An adjacency matrix written out in full as delimited text."""

import numpy as np
import scipy.sparse

from acquaintance.convert import from_matrix
from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.layout import Row, is_number, log, split

_WIDEST_EDGE_LIST = 12


def looks_like_matrix(first_rows: list[Row], row_count: int) -> bool:
    """Whether a table of numbers is better read as a matrix than as an edge list."""
    width = len(first_rows[-1])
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
        values = _values(first_rows) if square else None
    except ReadError:
        return False
    if (
        values is not None
        and not values.diagonal().any()
        and (binary or np.array_equal(values, values.T))
    ):
        return True
    if values is not None and row_count == width:
        log.warning("read the square table as an edge list (pass --format matrix if it is one)")
    return False


def read_dense(lines: list[str], separator: str) -> Network:
    return from_matrix(scipy.sparse.coo_array(_values([split(line, separator) for line in lines])))


def _values(rows: list[Row]) -> np.ndarray:
    """The cells, without row and column labels."""
    has_names = not all(map(is_number, rows[0])) or len(rows[0]) != len(rows[-1])
    if has_names or len(rows) == len(rows[-1]) + 1:
        rows = rows[1:]
    if rows and len(rows[0]) == len(rows) + 1 and (has_names or not is_number(rows[0][0])):
        rows = [row[1:] for row in rows]
    widths = {len(row) for row in rows}
    if widths != {len(rows)}:
        raise ReadError(
            f"an adjacency matrix must be square, but {len(rows)} rows hold {sorted(widths)} values"
        )
    try:
        return np.array([np.array([_value(cell) for cell in row], np.float32) for row in rows])
    except ValueError as error:
        raise ReadError(
            f"the adjacency matrix holds something other than numbers ({error})"
        ) from error


def _value(cell: str) -> float:
    return float(cell.replace(",", "."))
