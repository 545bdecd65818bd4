"""Which rows of a table are links, going by a column of weights or of answers such as 0 and 1."""

import re

import numpy as np
import scipy.sparse.csgraph

from acquaintance.errors import ReadError
from acquaintance.readers.options import Options, listed, log
from acquaintance.readers.tables.cells import Columns, Table
from acquaintance.readers.tables.headings import KIND, TIE, TIME, WEIGHT
from acquaintance.readers.values import are_links, is_text

_NEGATIVE = re.compile(r"(?i)neg(ative)?|enem(y|ies)|foes?|rivals?|dislikes?|distrusts?|hates?")
_DIRECTIONS = {"directed", "undirected", "mutual"}  # which Gephi calls a link's type


def linked_rows(table: Table, ids: Columns, ends: np.ndarray, options: Options) -> np.ndarray:
    """`ids` are the columns of the ids, and `ends` their nodes, with -1 for no one."""
    others = [c for c in range(table.width) if c not in ids]
    others = [c for c in others if c > min(ids) or table.heading(c) not in ("", "index")]
    rule = options.link_if
    if rule and rule != "all":
        if not rule.column and len(others) != 1:
            raise ReadError("--link-if needs the name or number of a column, as in tie=1 or 3=1")
        weights = [table.find(rule.column)] if rule.column else others
        table.refuse_errors(*weights)
    else:
        weights = [c for c in others if len(table.top.used(c))]
        weights = [c for c in weights if not any(map(is_text, table.top.distinct(c)))]
    if not rule and others:
        is_pair = (ends[:, :2] >= 0).all(axis=1) & (ends[:, 0] != ends[:, 1])
        _check_non_links(table[is_pair], others, ends[is_pair, :2])
        _say_kinds(table[is_pair], others)
    is_cut = table.separator == " " and ids == (0, 1) and not (table.header or options.columns)
    if is_cut and others and all(any(map(is_text, table.top.distinct(c))) for c in (0, 1, 2)):
        log.warning("took two words of %s for ids: quote names that hold blanks", table.show(0))
    if weights:  # the first after the ids that is no time, if there is one
        column = min(weights, key=lambda c: (bool(TIME.fullmatch(table.name(c))), c < max(ids)))
        return are_links(table.column(column), options, f"weights in column {table.name(column)!r}")
    options.link_if = None
    if others and not table.header:
        log.warning("ignored the columns after the ids: every row is a link")
    return np.ones(len(table), bool)


def _check_non_links(table: Table, others: list[int], ends: np.ndarray) -> None:
    """Refuse a table that lists pairs whether they are linked or not, and tell of one that may."""
    values = {c: table.only([c]).values()[:, 0] for c in others if table.cells[:, c].any()}
    says_no = {c: ~(abs(column) > 0) for c, column in values.items()}  # 0, FALSE, NA or a blank
    answers = [c for c in values if _holds_answers(table.only([c]), values[c], says_no[c])]
    answers = [c for c in answers if not TIME.fullmatch(table.name(c))]
    ties = [c for c in answers if TIE.fullmatch(table.name(c))]
    if any(WEIGHT.fullmatch(table.name(c)) and not says_no[c].any() for c in values):
        answers = ties  # every pair has a weight, so other columns only describe the links
    denials = [c for c in ties if says_no[c].any()]
    if denials or (answers and _lists_all_pairs(*ends.T)):
        column = max(denials or answers, key=lambda c: says_no[c].any())
        name, seen = table.name(column), dict.fromkeys(table.column(column))
        test = ">0" if says_no[column].any() and not any(map(is_text, seen)) else "=VALUE"
        raise ReadError(
            f"it may list pairs that are not linked: column {name!r} holds "
            f"{listed([word or 'blank' for word in seen])}. If every row is a link, pass "
            f"--link-if all. Otherwise say which rows are, as in --link-if {name + test!r}"
        )
    counts = {table.name(c): _count_doubts(table.column(c), values[c]) for c in values}
    if doubts := ", ".join(f"{n} in column {name!r}" for name, n in counts.items() if n):
        message = 'its %d rows hold values such as 0 that could mean "no link" (see --link-if): %s'
        log.warning(message, len(table), doubts)


def _say_kinds(table: Table, others: list[int]) -> None:
    """Tell of a column whose words part the links into kinds, such as friends and enemies."""
    for column in others:
        if not any(map(is_text, table.top.distinct(column))):
            continue  # numbers are reported as weights
        kinds = sorted(table.words[table.used(column)])
        if len(kinds) < 2 or {kind.lower() for kind in kinds} <= _DIRECTIONS:
            continue
        has_signs = "+" in kinds or any(map(_NEGATIVE.fullmatch, kinds))
        if has_signs or KIND.fullmatch(table.heading(column)):
            name = table.name(column)
            log.warning(
                "took every row for a link, whatever its kind in column %r (%s). To keep one "
                "kind, pass --link-if %r",
                name,
                listed([kind[:30] for kind in kinds]),
                f"{name}={kinds[0][:30]}",
            )


def _count_doubts(cells: np.ndarray, values: np.ndarray) -> int:
    """Among words, a blank is no answer, and the F of a column of sexes does not mean FALSE."""
    doubts, has_words = cells[~(values > 0)], np.isinf(values).any()
    return sum(len(word) > 1 or word == "0" for word in doubts) if has_words else len(doubts)


def _holds_answers(column: Table, values: np.ndarray, says_no: np.ndarray) -> bool:
    """Whether some of a column's values could mean that a pair is not linked."""
    kinds, has_words = len(np.unique(column.cells)), np.isinf(values).any()
    if kinds < 2:
        return False
    is_scale = kinds <= (7 if has_words else 3)  # as from "never" to "daily", or 1 and 2
    if is_scale and (len(column) >= max(10, 2 * kinds) or TIE.fullmatch(column.heading(0))):
        return True
    is_note = has_words and len(column) < 2 * kinds
    return not is_note and bool(says_no.mean() > 0.05)


def _lists_all_pairs(sources: np.ndarray, targets: np.ndarray) -> bool:
    """Whether nearly every pair has a row, within each group (a class, say) that is listed."""
    n = max(sources.max(), targets.max()) + 1
    rows = scipy.sparse.csr_array((np.ones(len(sources)), (sources, targets)), shape=(n, n))
    groups = scipy.sparse.csgraph.connected_components(rows, directed=False)[1]
    asks, is_asked = (np.bincount(end, minlength=n) > 0 for end in (sources, targets))
    asking, asked, both = (np.bincount(groups, who) for who in (asks, is_asked, asks & is_asked))
    possible, pairs = (asking * asked - both * (both + 1) // 2).sum(), (rows + rows.T).nnz / 2
    is_forest = pairs < (asks | is_asked).sum()  # a star would else hold every possible pair
    # A survey lists a pair once, or once in each wave. Contests or calls repeat pairs unevenly.
    is_even = (rows.data == 1).mean() >= 0.9 or (rows.data == rows.data.max()).mean() > 0.25
    return bool(pairs >= 0.9 * possible and is_even and not is_forest)
