"""Edge lists: one link a row, with any usual separator."""

import io
import re
import unicodedata

import numpy as np
import pandas as pd

from acquaintance.convert import from_pairs, say_weights
from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.columns import (
    check_whole_names,
    counts_rows,
    id_columns,
    is_adjacency_list,
    sample_rows,
)
from acquaintance.readers.dense import looks_like_matrix, read_dense
from acquaintance.readers.layout import (
    Row,
    find_separator,
    find_start,
    is_number,
    named_start,
    split,
)
from acquaintance.readers.limits import EDGE_LIST_FORMAT, check_size
from acquaintance.readers.lists import read_adjacency_list
from acquaintance.readers.named import two_mode
from acquaintance.readers.options import Options, log

_OWN_HEADER = re.compile(r"# acquaintance edge list, format (\d+): (\d+) nodes, (\d+) links")
_NO_DATA = re.compile(r"""^(?:[ \t"]*[#%].*|```.*|[ \t,;|"]*)\n""", re.M)
_ATTRIBUTES = re.compile(r"(?m)[ \t,;|]\{(?:'.*)?\}[ \t]*$")  # as NetworkX writes them
_SAMPLE = 200
_INVISIBLE = {0xA0: " ", 0x202F: " ", 0x200B: None}  # no-break and zero-width spaces


def read_delimited(text: str, options: Options) -> Network:
    """Read an edge list or, if the options say so or the content shows it, a dense matrix."""
    format, header, separator = options.format, options.header, options.separator
    format = "edgelist" if options.columns else format
    check_size(links=text.count("\n"))
    if own := _OWN_HEADER.match(text):
        return _read_own(text, *map(int, own.groups()))
    body = text + "\n"
    if hint := re.match(r'"?sep=(.)"?\n', body):  # Excel's
        separator, body = separator or hint[1], body[hint.end() :]
    body = _NO_DATA.sub("", body)
    if " # " in body or "\t# " in body:
        body = re.sub(r"""(?m)[ \t]# [^"\n]*$""", "", body)
    if attributed := bool(_ATTRIBUTES.search(body, 0, body.find("\n") + 1)):
        say_weights(set(re.findall(r"'(\w+)': (?!1[,}]|1\.0[,}])[-\d]", body)))
        body = _ATTRIBUTES.sub("", body)
    count = body.count("\n")
    if not count:
        raise ReadError("it is empty, apart from comments")
    lines = body.split("\n", _SAMPLE)[:-1]
    separator = separator or find_separator(lines)
    rows = [split(line, separator) for line in lines]
    if format == "matrix" or (format is None and looks_like_matrix(rows, count)):
        if format is None:
            log.warning(
                "read the table as an adjacency matrix (pass --format edgelist if it is one)"
            )
        return read_dense(body.split("\n")[:-1], separator, format == "matrix")

    start, columns = (
        named_start(rows, options.columns, header) if options.columns else find_start(rows, header)
    )
    if start == count:
        raise ReadError("it has a header but no links")
    body = body.split("\n", start)[-1]
    _check_last_row(rows[start:], split(body[body.rfind("\n", 0, -1) + 1 : -1], separator), text)
    wide = max(map(len, rows[start:])) > 2
    sample = sample_rows(body, separator) if wide and not columns else rows[start:]
    if format is None and not columns and wide and is_adjacency_list(sample):
        if "\n# GMT " in text[:1000]:  # NetworkX's
            return read_adjacency_list(text, options)
        raise ReadError(
            "its rows hold more than two nodes, as in an adjacency list. Pass --format adjlist, "
            "or --format edgelist to read the first two columns"
        )
    two_kinds = re.match(r"\s*%\s*bip\b", text) is not None  # KONECT's
    if not (columns or format or two_kinds):
        columns = id_columns(sample, len(rows) - start > 3 and counts_rows(rows[start:]))
    columns = columns or (0, 1)
    if format is None and not all(
        is_number(row[c]) for row in sample for c in columns if c < len(row)
    ):
        widths = [len(split(line, separator, trimmed=False)) for line in lines[max(start - 1, 0) :]]
        check_whole_names(
            body,
            separator,
            2
            if attributed
            else max(max(columns) + 1, min(widths[start > 0 :]), widths[0] * (start > 0)),
        )
    if wide and max(map(len, sample)) > 2 + (columns[0] == 1):
        log.warning("ignored the weights or other extra columns: every row is a link")
    ids = _read_ids(body, separator, columns, text)
    if two_kinds:
        (row, down), (column, across) = (pd.factorize(side, sort=True) for side in ids.T)
        return two_mode(list(map(str, down)), list(map(str, across)), row, column)
    if header is None and not start:
        ids = _without_size_row(ids, rows[0])
    codes, names = pd.factorize(ids.ravel(), sort=True)
    if header is None and np.count_nonzero(np.isin(codes, codes[:2])) == 2 and len(ids) > 1:
        log.warning(
            "took %r for a link, though its ids occur nowhere else (see --header)",
            " ".join(map(str, ids[0])),
        )
    return from_pairs(len(names), codes[::2], codes[1::2], names=map(str, names.tolist()))


def _read_own(text: str, version: int, n: int, links: int) -> Network:
    """An edge list from `acquaintance generate`, whose header keeps isolated nodes."""
    if version > EDGE_LIST_FORMAT:
        raise ReadError(f"its format {version} is from a later release; upgrade acquaintance")
    check_size(nodes=n, links=links)
    body = _NO_DATA.sub("", text + "\n")
    ids = _read_ids(re.sub("[,;]", " ", body), " ", (0, 1), text) if body else np.zeros((0, 2), int)
    if len(ids) != links or ids.dtype == object or (links and not 0 <= ids.min() <= ids.max() < n):
        raise ReadError(
            f"it is truncated or edited: line 1 declares {links} links among the nodes 0 to "
            f"{n - 1}, and {len(ids)} rows follow (delete line 1 to read them as they are)"
        )
    return from_pairs(n, *ids.T)


def _check_last_row(rows: list[Row], last: Row, text: str) -> None:
    if len(last) < min(map(len, rows[:-1] or [last])) and not text.endswith("\n"):
        raise ReadError(f"it is truncated: the last line is {' '.join(last)!r}")


def _read_ids(body: str, separator: str, columns: tuple[int, int], text: str) -> np.ndarray:
    """The two id columns: as integers where that loses nothing, and else as names."""

    def read(dtype: type) -> np.ndarray:
        return pd.read_csv(
            io.BytesIO(body.encode()),
            sep=r"\s+" if separator == " " else separator,
            header=None,
            names=range(max(columns) + 1),
            usecols=columns,
            index_col=False,
            dtype=dtype,
            na_filter=False,
            skipinitialspace=True,
        )[list(columns)].to_numpy()

    if not re.search(r"[^\d\s,;|]|(?<!\d)0\d|\d{19}", body):
        try:
            return read(np.int64)
        except ValueError:
            pass
    try:
        codes, names = pd.factorize(read(object).ravel())
    except ValueError as error:
        raise ReadError(f"it is truncated or not an edge list ({error})") from error
    ids = np.array(_tidy(names), object)[codes].reshape(-1, 2)
    if (ids == "").any():
        raise ReadError(_describe_gap(text, separator, columns, ids[(ids == "").any(axis=1)][0]))
    return ids


def _tidy(raw_names: np.ndarray) -> list[str]:
    names = [unicodedata.normalize("NFC", name).translate(_INVISIBLE).strip() for name in raw_names]
    if any("\n" in name for name in names):
        raise ReadError("a quote is left open, so that an id runs over several lines")
    if any(name.startswith(("#", "%")) for name in names):
        log.warning("some ids start with # or %, but rows that start so were skipped as comments")
    if all(map(is_number, names)):
        whole = [re.sub(r"\.0*$", "", name) for name in names]
        if len(set(whole)) < len(set(names)):
            log.warning("took ids such as 1.0 and 1 for the same node")
        if any(re.fullmatch(r"\d[.,]\d{1,5}E\+\d\d", name) for name in names):
            log.warning("some ids look rounded by a spreadsheet, which may have merged nodes")
        return whole
    spellings: dict[str, str] = {}
    for name in names:
        first = spellings.setdefault(
            unicodedata.normalize("NFKC", name).casefold().rstrip("."), name
        )
        if first != name:
            log.warning("kept look-alike ids, such as %r and %r, as different nodes", first, name)
            break
    return names


def _describe_gap(text: str, separator: str, columns: tuple[int, int], ids: np.ndarray) -> str:
    present = "".join(ids)
    for number, line in enumerate(text.split("\n"), 1):
        if present in line and not _NO_DATA.match(line + "\n"):
            fields = split(line, separator)
            if sum(c < len(fields) and bool(fields[c]) for c in columns) < 2:
                return f"line {number} is truncated or lacks an id: {line[:60]!r}"
    return f"a row is truncated or lacks an id: {present!r}"


def _without_size_row(ids: np.ndarray, first: Row) -> np.ndarray:
    """Drop an opening "N L" or "N N L" row, if it describes the rest."""
    if len(first) <= 3 and all(map(str.isdecimal, first)) and int(first[-1]) == len(ids) - 1 > 2:
        nodes = len(pd.unique(ids[1:].ravel()))
        if all(int(field) == nodes for field in first[:-1]):
            log.warning(
                "took %r for the numbers of nodes and links (see --no-header)", " ".join(first)
            )
            return ids[1:]
    return ids
