"""Make a network from the rows of a table, once its columns of ids are known."""

import re
import shlex
from dataclasses import replace

import numpy as np
import pandas as pd

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.ids import respellings
from acquaintance.readers.named import two_mode
from acquaintance.readers.options import Options, listed, log
from acquaintance.readers.tables.cells import Columns, Table
from acquaintance.readers.tables.nominations import one_name_a_cell
from acquaintance.readers.tables.ties import linked_rows
from acquaintance.readers.values import MISSING, R_MISSING
from acquaintance.simplify import from_pairs

_CODE = re.compile(r"0|-\d+|99+")  # as surveys write for "no one"
_WHOLE_NUMBERS = re.compile(r"(?:(?:0|[1-9]\d{0,17})\0)*+")


def read_links(table: Table, columns: Columns, options: Options, bip: bool = False) -> Network:
    """Link the id in the first of `columns` to those in the others. `bip` keeps the two apart."""
    options.found.append(f"ids in the columns {listed([repr(table.name(c)) for c in columns])}")
    table.refuse_errors(*columns)
    table = table[table.cells[:, columns].any(axis=1)]
    ids = _in_one_spelling(one_name_a_cell(table.only(columns), options), options)

    # Number the nodes in the order of their names, whatever the order of the rows. No one is -1.
    nodes = np.setdiff1d(ids.used(), _no_one(ids, options), assume_unique=True)
    in_numbers = _WHOLE_NUMBERS.fullmatch("\0".join([*table.words[table.used()], ""]))
    nodes = nodes[np.argsort(ids.words[nodes].astype(np.int64 if in_numbers else "T"))]
    numbers = np.full(len(ids.words), -1, np.int32)
    numbers[nodes] = np.arange(len(nodes))
    names, ends = ids.words[nodes], numbers[ids.cells]
    if options.missing is None:
        _check_gaps(ids, ends, bool(table.header))

    linked = (ends[:, :1] >= 0) & (ends[:, 1:] >= 0)
    if len(columns) == 2 or options.link_if:
        linked &= linked_rows(table, columns, ends, options)[:, None]
    sources, targets = np.repeat(ends[:, 0], linked.sum(axis=1)), ends[:, 1:][linked]
    if bip:
        (row, down), (column, across) = (pd.factorize(e, sort=True) for e in (sources, targets))
        return two_mode(list(names[down]), list(names[across]), row, column)
    return from_pairs(len(names), sources, targets, mirrored=ids.width > 2, names=names)


def _in_one_spelling(ids: Table, options: Options) -> Table:
    names = ids.words[ids.used()].tolist()
    if ids.separator and any("\n" in name and ids.separator in name for name in names):
        raise ReadError("a quote is left open, so that an id runs over several lines")
    if not (plain := respellings(names, options)):
        return ids
    codes, words = pd.factorize(np.array([plain.get(word, word) for word in ids.words], object))
    return replace(ids, cells=codes[ids.cells], words=words)


def _no_one(ids: Table, options: Options) -> list[int]:
    """The words that stand for no one, as indices."""
    used = ids.used()
    if options.missing is not None:
        return [word for word in used if ids.words[word] in options.missing]
    signs = [word for word, name in zip(used, ids.words[used], strict=True) if name in MISSING]
    if ids.width > 2:
        outsiders = np.setdiff1d(used, ids.used(0), assume_unique=True)
        for word in outsiders:
            if _CODE.fullmatch(ids.words[word]):
                raise _name_or_no_one(ids, word)
    return [word for word in signs if not _is_name(ids, word)]


def _is_name(ids: Table, word: int) -> bool:
    """A word such as NA is a name only if it is quoted, or if it acts like a person."""
    name, is_survey = ids.words[word], ids.width > 2
    partners = ids.cells[ids.cells[:, 0] == word, 1]
    if name == R_MISSING or all(map(str.isdecimal, ids.distinct())):
        return False
    if is_survey and not len(partners):
        return False
    # In an edge list, "NA,Bo" may only say that Bo exists, unless Bo has other links too.
    is_linked = (np.bincount(ids.cells.ravel())[partners[partners != word]] > 1).any()
    if not ((ids.quoted and name == "NA") or (is_linked and not is_survey)):
        raise _name_or_no_one(ids, word)
    log.warning("took %r for a name (pass --missing %s if it means no one)", name, name)
    return True


def _name_or_no_one(ids: Table, word: int) -> ReadError:
    name, row = ids.words[word], (ids.cells == word).any(axis=1).argmax()
    return ReadError(
        f"{name!r} in {ids.show(row)} may be a name or mean no one. "
        f"Pass --missing={shlex.quote(name)} for no one, or --missing '' for a name"
    )


def _check_gaps(ids: Table, ends: np.ndarray, has_header: bool) -> None:
    """A person without a partner is a node. A partner without a person is a flaw in the file."""
    alone = (ends >= 0).sum(axis=1) == 1
    flawed = ids.cells[:, 0] == 0
    if not has_header and alone.any():
        flawed |= alone & (ids.cells[:, 1] == 0) & np.isin(ends[:, 0], ends[~alone])
    if flawed.any():
        raise ReadError(
            f"{ids.show(flawed.argmax())} is truncated or lacks an id. Fill it in, also where "
            "merged cells leave it out. If such rows are no links, pass --missing ''"
        )
    if alone.any() and ids.width == 2:
        example = ids.show(alone.argmax())
        log.warning("%d of its rows, such as %s, give a node but no link", alone.sum(), example)
