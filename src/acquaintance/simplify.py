"""Make a simple undirected Network from links or a matrix, and say what that leaves out."""

import logging
from collections.abc import Hashable, Iterable, Mapping
from numbers import Real
from typing import Any

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from acquaintance.errors import ParameterError
from acquaintance.network import Network, simple_links

log = logging.getLogger("acquaintance")
_NO_WEIGHTS = ("source", "target", "id", "key", "index", "networkx_key", "time")


def is_weight(key: Any, value: Any) -> bool:
    """Whether a link's attribute is a number that could be its weight, and is not 1."""
    return (
        isinstance(value, Real)
        and not isinstance(value, bool)
        and value != 1
        and key not in _NO_WEIGHTS
    )


def say_weights(keys: set[Any]) -> None:
    if keys:
        names = ", ".join(sorted(map(str, keys))[:5])
        log.warning("ignored the links' weights or other numbers (%s): each counts once", names)


def from_matrix(matrix: Any) -> Network:
    """Every non-zero entry is a link. A symmetric matrix lists each link once."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        shape = " x ".join(map(str, matrix.shape))
        raise ParameterError(f"an adjacency matrix must be square, not {shape}")
    entries = scipy.sparse.coo_array(matrix)
    if not np.isfinite(entries.data).all():
        raise ParameterError("the adjacency matrix holds NaN or infinite entries")
    present = entries.data != 0
    if weighted := np.count_nonzero(entries.data[present] != 1):
        log.warning("ignored the weights of %d entries: every non-zero entry is a link", weighted)
    return from_pairs(matrix.shape[0], entries.row[present], entries.col[present], mirrored=True)


def from_pairs(
    n: int,
    sources: ArrayLike,
    targets: ArrayLike,
    *,
    mirrored: bool = False,
    names: Iterable[Hashable] | None = None,
    attributes: Mapping[str, np.ndarray] | None = None,
) -> Network:
    """The network of `simple_links`."""
    edges = simple_links(n, sources, targets, mirrored)
    return Network.trusted(n, edges, None if names is None else tuple(names), attributes=attributes)
