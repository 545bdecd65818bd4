"""UCINET's DL format. igraph's parser refuses weights in a matrix, and much that UCINET writes."""

import re

import numpy as np

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import distinct, two_mode
from acquaintance.readers.options import Options
from acquaintance.readers.values import are_links
from acquaintance.simplify import from_pairs

_LABELS = re.compile(r"\b(row|col(?:umn)?|level|matrix)?\s*labels\s*:", re.I)
_SIZE = re.compile(r"\b(n|nr|nc|nm)\b\s*=?\s*(\d{1,18})")
_WORD = re.compile(r'"([^"]*)"|([^\s,]+)')
_SHORT = {"fm": "fullmatrix", "el": "edgelist", "nl": "nodelist"}
Entries = list[tuple[int, int, float]]


class _Axis:
    """The nodes of one mode, which are called by number or by label."""

    def __init__(self, size: int, labels: list[str], embedded: bool) -> None:
        self.size, self.labels, self._embedded = size, labels, embedded
        self._index = {label.casefold(): i for i, label in enumerate(labels)}

    def number(self, word: str) -> int:
        if self._embedded and word.casefold() not in self._index:
            self._index[word.casefold()] = len(self.labels)
            self.labels.append(word)
        index = self._index[word.casefold()] if self._embedded else int(word) - 1
        if not 0 <= index < self.size:
            raise ReadError(f"it declares {self.size} nodes, and {word!r} is not one of them")
        return index

    def names(self) -> list[str]:
        unnamed = map(str, range(len(self.labels) + 1, self.size + 1))
        return distinct([*self.labels[: self.size], *unnamed])


def read_dl(text: str, options: Options) -> Network:
    head, *data = re.split(r"(?i)\bdata\s*:", text, maxsplit=1)
    keys, *lists = _LABELS.split(head)
    sizes = {key: int(n) for key, n in _SIZE.findall(keys.lower())}
    if not data or not ("n" in sizes or {"nr", "nc"} <= sizes.keys()):
        raise ReadError("the DL file is truncated: it needs a size, as in n=5, and then data:")
    check_size(nodes=max(sizes.values()), links=data[0].count("\n"))
    layout = next(iter(re.findall(r"format\s*=?\s*(\w+)", head.lower())), "fullmatrix")
    layout, embedded = _SHORT.get(layout[:2], layout[:2]) + layout[2:], "embedded" in head.lower()
    kinds = [(kind or "row")[:3].lower() for kind in lists[::2]]
    height = sizes.get("nr", sizes.get("n", 0))
    width = sizes.get("nc", height)
    labels = {
        kind: _labels(part, {"row": height, "col": width}.get(kind, sizes.get("nm")))
        for kind, part in zip(kinds, lists[1::2], strict=True)
    }
    rows = columns = _Axis(height, labels.get("row", []), embedded)
    if layout.endswith("2") or width != height or labels.get("col", rows.labels) != rows.labels:
        columns = _Axis(width, labels.get("col", []), embedded)
    count = min(sizes.get("nm", 1), len(text))
    levels = labels.get("lev") or labels.get("mat") or []
    level = options.choose("matrices", levels if len(levels) == count else [""] * count)
    with if_damaged("DL file"):
        if layout == "fullmatrix" and "absent" not in keys.lower():
            entries = _matrix(_words(data[0]), rows, columns, embedded, level, count)
        elif layout[:-1] in ("edgelist", "nodelist"):
            lines = re.split(r"(?m)^\s*!\s*$", data[0])[level].split("\n")
            entries = _lists(list(map(_words, lines)), rows, columns, layout[0] == "e")
        else:
            raise ReadError(f"the DL layout {layout!r}, or its absent diagonal, is not supported")
    row, column, weight = np.array([entry for entry in entries if entry[2]]).reshape(-1, 3).T
    row, column = np.array([row, column])[:, are_links(weight, options)]
    if columns is not rows:
        return two_mode(rows.names(), columns.names(), row, column)
    names = rows.names() if rows.labels else None
    return from_pairs(rows.size, row, column, mirrored=True, names=names)


def _labels(text: str, count: int | None) -> list[str]:
    """Blanks part labels, unless lines or commas give the number of labels that is declared."""
    text = re.sub(r"(?im)\b(labels\s+)?embedded\b:?|^\s*format\s*=.*", "", text)
    words = _words(text)
    for parting in ("\n", "[,\n]"):
        labels = [label.strip(' \t,"') for label in re.split(parting, text) if label.strip()]
        if len(labels) == count != len(words):
            return labels
    if count and len(words) > count:
        raise ReadError(
            f"it declares {count} labels and lists {len(words)}; quote those with blanks"
        )
    return words


def _words(text: str) -> list[str]:
    return [quoted or bare for quoted, bare in _WORD.findall(text)]


def _matrix(
    words: list[str], rows: _Axis, columns: _Axis, embedded: bool, level: int, count: int
) -> Entries:
    each = (rows.size + embedded) * (columns.size + embedded) - embedded
    if len(words) != count * each:
        raise ValueError(f"it holds {len(words)} entries, and declares {count * each}")
    table = np.array([""] * embedded + words[level * each : (level + 1) * each], object)
    table = table.reshape(rows.size + embedded, -1)
    across = list(map(columns.number, table[0, 1:])) if embedded else range(columns.size)
    down = list(map(rows.number, table[1:, 0])) if embedded else range(rows.size)
    values = table[embedded:, embedded:].astype(float)
    return [(down[i], across[j], values[i, j]) for i, j in np.argwhere(values)]


def _lists(lines: list[list[str]], rows: _Axis, columns: _Axis, weighted: bool) -> Entries:
    entries: Entries = []
    for first, *rest in filter(None, lines):
        row = rows.number(first)
        weight = float(rest[1]) if weighted and len(rest) > 1 else 1.0
        others = rest[:1] if weighted else rest
        entries += [(row, columns.number(other), weight) for other in others]
    return entries
