"""A pandas DataFrame. Its header is known, and it has no title or totals to cut off."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain
from typing import Any

import pandas as pd

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.cells import Table, as_text, mostly_in
from acquaintance.readers.tables.layout import find_matrix, id_columns
from acquaintance.readers.tables.links import read_links
from acquaintance.readers.tables.matrix import are_same_nodes, read_matrix


def read_frame(frame: pd.DataFrame, options: Options) -> Network:
    """The nodes keep the values of their cells as names, so that the id 7 stays a number."""
    if frame.columns.nlevels > 1:
        raise ReadError("its columns have several levels; keep one, as with droplevel(0, axis=1)")
    is_numbered = isinstance(frame.columns, pd.RangeIndex)  # by pandas, for lack of headings
    has_header = not is_numbered and any(map(str, frame.columns))
    is_labelled_matrix = _numbers_label_a_matrix(frame, has_header)
    options.header = has_header or is_labelled_matrix
    if is_labelled_matrix or any(frame.index.names) or frame.index.inferred_type != "integer":
        frame = _with_row_labels(frame)
    cells = frame.astype(object).where(frame.notna(), "")
    rows = chain([frame.columns] * options.header, cells.itertuples(index=False, name=None))
    table = Table.from_rows((list(map(as_text, row)) for row in rows), quoted=True)
    if table.width < 2 or len(table) <= options.header:
        raise ReadError("it needs two columns of ids, and at least one row")
    if matrix := find_matrix(table, options):
        return _renamed(read_matrix(matrix, options), [*frame.columns, *cells.iloc[:, 0]])
    if options.header:
        table = replace(table[1:], header=table[:1].rows()[0])
    ids = id_columns(table, options) if table.width > 2 or options.columns else (0, 1)
    return _renamed(read_links(table, ids, options), cells.iloc[:, list(ids)].to_numpy().flat)


def _numbers_label_a_matrix(frame: pd.DataFrame, has_header: bool) -> bool:
    """Whether an index of whole numbers names the rows of a matrix, and does not only count."""
    if frame.index.inferred_type != "integer" or len(frame) >= 2 * frame.shape[1]:
        return False
    down, across = (list(map(as_text, labels)) for labels in frame.axes)
    if len(across) < 3:
        return has_header and set(frame.index) == set(frame.columns)
    if not has_header and down == across == list(map(str, range(len(down)))):
        return False  # pandas made up both
    if len(down) != len(across):
        return are_same_nodes(down, across)
    is_reordered = not frame.index.is_monotonic_increasing
    return is_reordered or mostly_in(set(down), set(across)) or are_same_nodes(down, across)


def _with_row_labels(frame: pd.DataFrame) -> pd.DataFrame:
    """The index becomes the first column."""
    index, heading = frame.index, ""
    is_numbered = not any(index.names) and index.inferred_type == "integer"
    if not is_numbered and frame.astype(str).isin(list(map(str, index))).any(axis=None):
        heading = "name"  # of the respondents, whom the cells name too
    return frame.reset_index(allow_duplicates=True, names=[n or heading for n in index.names])


def _renamed(network: Network, ids: Iterable[Any]) -> Network:
    values = {as_text(value): value for value in ids if not isinstance(value, str | list | dict)}
    floats = {text: int(x) for text, x in values.items() if isinstance(x, float) and x.is_integer()}
    if max(floats.values(), default=0) > 2**53:
        log.warning("some ids are floats, which round long numbers: store them as text or Int64")
    values |= floats
    names = network.names and tuple(values.get(name, name) for name in map(str, network.names))
    return Network.trusted(network.n, network.edges, names, attributes=network.attributes)
