"""Make a Network from links between named nodes."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import scipy.sparse

from acquaintance.attributes import as_column, from_records
from acquaintance.network import Network
from acquaintance.readers.limits import check_size
from acquaintance.readers.options import Options, log
from acquaintance.readers.values import are_links
from acquaintance.simplify import from_matrix, from_pairs


def from_ids(
    ids: Iterable[Any],
    ends: Sequence[Any],
    labels: dict[Any, Any] | None = None,
    listed: bool = True,
    times: Any = None,
    records: dict[Any, dict[str, Any]] | None = None,
) -> Network:
    """`ends` holds each link's two ids in turn, which should be among `ids` if all are `listed`.

    `labels` become the names if every node has its own, and the ids are only numbers. `records`
    has the attributes of each id, of which one that only repeats the names is dropped.
    """
    check_size(links=len(ends) // 2)
    index = {node: number for number, node in enumerate(dict.fromkeys(ids))}
    declared = len(index)
    numbers = np.array([index.setdefault(end, len(index)) for end in ends], np.int64)
    names = list(index)
    if listed and 0 < declared < len(names):
        log.warning(
            "added %d nodes that only links name, such as %r", len(names) - declared, names[-1]
        )
    if labels and all(str(node).lstrip("n").replace("::n", "").isdecimal() for node in index):
        labelled = [labels.get(node) for node in index]
        if None not in labelled and len(set(map(str, labelled))) == len(index):
            names = list(map(str, labelled))
    network = from_numbers(len(index), numbers.reshape(-1, 2), names, times)
    if not records or not any(records.values()):
        return network
    attributes = from_records([records.get(node, {}) for node in index])
    for key in [key for key in attributes if key.lower() in ("label", "name", "id")]:
        if list(map(str, attributes[key].tolist())) == list(map(str, names)):
            del attributes[key]
    return Network.trusted(network.n, network.edges, network.names, network.times, attributes)


def from_numbers(n: int, ends: np.ndarray, names: Any, times: Any) -> Network:
    """Links between numbered nodes. They come out in the same order with `times` and without."""
    if times is None:
        return from_pairs(n, *ends.T, names=names)
    order = np.argsort(ends.min(axis=1) * n + ends.max(axis=1))
    return Network(n, ends[order], names, np.asarray(times)[order])


def from_weights(matrix: Any, options: Options) -> Network:
    """A matrix of numbers, whose entries other than zero are links unless `link_if` says no."""
    entries = scipy.sparse.coo_array(matrix)
    marks = np.where(np.isfinite(entries.data), 0, np.nan)  # `from_matrix` refuses NaN
    present = np.isfinite(entries.data) & (entries.data != 0)
    marks[present] = are_links(entries.data[present].real.astype(float), options)
    entries.data = marks
    return from_matrix(entries)


def two_mode(rows: Sequence[str], columns: Sequence[str], row: Any, column: Any) -> Network:
    """Links from `rows` to `columns`, by index. The two kinds stay apart even if named alike."""
    names = [*rows, *columns]
    if set(rows) & set(columns):
        names = [f"row {name}" for name in rows] + [f"column {name}" for name in columns]
    return from_pairs(
        len(names),
        row,
        np.add(column, len(rows)),
        names=distinct(names),
        attributes=modes(len(rows), len(names)),
    )


def modes(rows: int, n: int) -> dict[str, np.ndarray]:
    """Tell of two-mode data, whose first `rows` nodes are of one kind, and mark the kinds."""
    log.warning(
        "read two-mode data as a bipartite graph: its clustering is 0, and a fit means nothing"
    )
    return {"mode": as_column(np.where(np.arange(n) < rows, 1, 2))}


def distinct(names: Sequence[str]) -> list[str]:
    """Nodes that share a name stay apart, and get their numbers added."""
    counts = Counter(names)
    return [name if counts[name] == 1 else f"{name} #{i}" for i, name in enumerate(names, 1)]
