"""The network that models return and measures take."""

import logging
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from acquaintance.attributes import Attributes, plain_values
from acquaintance.checks import MAX_AGENTS, non_negative, whole_number
from acquaintance.errors import ParameterError
from acquaintance.memory import require_memory

if TYPE_CHECKING:
    import networkx
    import scipy.sparse

log = logging.getLogger("acquaintance")
_NETWORKX_BYTES_PER_ITEM = 300


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """A simple undirected graph on the nodes 0 to n - 1.

    Parameters
    ----------
    n : int
        The number of nodes, isolated ones included.
    edges : array of shape (L, 2)
        The links. They are stored once each, with the smaller node first. Self-loops are dropped
        and repeated links are merged, with a warning.
    names : sequence, optional
        The nodes' own names, all different.
    times : array of length L, optional
        The time at which each row of `edges` formed. The models fill it in if they are called
        with ``record=True``. A repeated link keeps its earliest time.
    attributes : mapping, optional
        What is known of the nodes. Each attribute is a value for each node, or a mapping from the
        nodes' names to values. It is kept as a read-only array in the nodes' order, in which a
        missing value is None or NaN. ``network.attributes["age"] = ages`` adds one later.

    Raises
    ------
    ParameterError
        If a link names a node that does not exist, or another argument does not fit.

    Examples
    --------
    >>> path = Network(3, [(1, 0), (1, 2)], times=[0.5, 2.0])
    >>> path.edges.tolist()
    [[0, 1], [1, 2]]
    >>> Network(2, [(0, 1)], attributes={"class": ["1a", "1b"]}).attributes["class"].tolist()
    ['1a', '1b']
    """

    n: int
    edges: NDArray[np.int32]
    names: tuple[Hashable, ...] | None = None
    times: NDArray[np.float64] | None = None
    attributes: Attributes = None  # type: ignore[assignment]  # any mapping, until __post_init__

    def __post_init__(self) -> None:
        n, edges = whole_number("n", self.n, 0), _pairs(self.edges)
        if edges is None or (edges.size and not 0 <= edges.min() <= edges.max() < n):
            raise ParameterError(f"edges must be an L x 2 integer array of nodes from 0 to {n - 1}")
        names = None if self.names is None else tuple(self.names)
        if names is not None and not len(set(names)) == len(names) == n:
            raise ParameterError(f"names must be {n} different names, one for each node")
        times = None if self.times is None else _checked_times(self.times, len(edges))
        simple = simple_links(n, *edges.T)
        # Keep the given order of the links where we can, because Louvain's result depends on it.
        edges = np.sort(edges, axis=1).astype(np.int32)
        if len(simple) < len(edges):
            times = None if times is None else _earliest_times(n, edges, times)
            edges = simple
        attributes = Attributes(n, names, {})
        if self.attributes is not None:
            if not hasattr(self.attributes, "items"):
                raise ParameterError("attributes must map each name to a value for each node")
            attributes.update(self.attributes.items())
        vars(self).update(n=n, edges=edges, names=names, times=times, attributes=attributes)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Networks that were pickled before release 0.5.0 have no attributes.
        vars(self).update({"attributes": Attributes(state["n"], state["names"], {})} | state)

    @classmethod
    def trusted(
        cls,
        n: int,
        edges: Any,
        names: tuple[Hashable, ...] | None = None,
        times: Any = None,
        attributes: Mapping[str, np.ndarray] | None = None,
    ) -> "Network":
        """Make a network without any check. This is for arrays that the library itself made."""
        network = object.__new__(cls)
        own = Attributes(n, names, attributes or {})
        vars(network).update(n=n, edges=edges, names=names, times=times, attributes=own)
        return network

    def __repr__(self) -> str:
        return f"Network(n={self.n}, links={len(self.edges)})"

    def degrees(self) -> NDArray[np.intp]:
        """Count the friends of each node.

        Returns
        -------
        array of length n

        Examples
        --------
        >>> Network(4, [(0, 1), (1, 2)]).degrees().tolist()
        [1, 2, 1, 0]
        """
        return np.bincount(self.edges.ravel(), minlength=self.n)

    def until(self, t: float) -> "Network":
        """Go back to an earlier moment of a recorded network.

        Parameters
        ----------
        t : float
            A time from 0 on, in the unit of `times`.

        Returns
        -------
        Network
            All the nodes, and the links that formed at time `t` or before, with their times.

        Raises
        ------
        ParameterError
            If the network has no `times`, or `t` is negative.

        Examples
        --------
        >>> Network(3, [(0, 1), (1, 2)], times=[0.5, 2.0]).until(1)
        Network(n=3, links=1)
        """
        if self.times is None:
            raise ParameterError(
                "this network does not know when its links formed: generate it with record=True"
            )
        formed = self.times <= non_negative("t", t)
        return relinked(self, self.edges[formed], self.times[formed])

    def to_networkx(self, *, names: bool = False) -> "networkx.Graph":
        """Convert to NetworkX.

        Parameters
        ----------
        names : bool
            Call the nodes by their `names`, if they have any, and not by their numbers.

        Returns
        -------
        networkx.Graph
            It includes isolated nodes, and each node has the attributes that it does not lack. In
            a recorded network each edge has the attribute "time".

        Raises
        ------
        TooLargeError
            If the graph would not fit in memory.

        Examples
        --------
        >>> Network(2, [(0, 1)], names="ab", times=[0.5]).to_networkx(names=True).edges["a", "b"]
        {'time': 0.5}
        """
        import networkx

        items = self.n + len(self.edges) * (1 if self.times is None else 2)
        require_memory(_NETWORKX_BYTES_PER_ITEM * items, "a NetworkX graph")
        graph = networkx.empty_graph(self.n)
        for name, column in self.attributes.items():
            values = enumerate(plain_values(column))
            present = {node: value for node, value in values if value is not None}
            networkx.set_node_attributes(graph, present, name)
        if self.times is None:
            graph.add_edges_from(self.edges.tolist())
        else:
            timed = zip(*self.edges.T.tolist(), self.times.tolist(), strict=True)
            graph.add_weighted_edges_from(timed, weight="time")
        if names and self.names:
            return networkx.relabel_nodes(graph, dict(enumerate(self.names)))
        return graph

    def to_scipy(self) -> "scipy.sparse.csr_array":
        """Convert to a sparse adjacency matrix.

        Returns
        -------
        scipy.sparse.csr_array
            It is symmetric, with entries 0 and 1.

        Raises
        ------
        TooLargeError
            If the matrix would not fit in memory.

        Examples
        --------
        >>> Network(2, [(0, 1)]).to_scipy().toarray().tolist()
        [[0, 1], [1, 0]]
        """
        import scipy.sparse

        require_memory(48 * len(self.edges), "an adjacency matrix")
        ones = np.ones(len(self.edges), dtype=np.int32)
        upper = scipy.sparse.csr_array((ones, tuple(self.edges.T)), shape=(self.n, self.n))
        return upper + upper.T


def _checked_times(given: Any, links: int) -> NDArray[np.float64]:
    problem = ParameterError(f"times must be {links} finite numbers from 0 on, one for each link")
    try:
        times = np.array(given, np.float64)
    except (TypeError, ValueError):
        raise problem from None
    if times.shape != (links,) or not np.all(np.isfinite(times) & (times >= 0)):
        raise problem
    return times


def _earliest_times(n: int, edges: np.ndarray, times: np.ndarray) -> NDArray[np.float64]:
    """The first time of each distinct link, in the order in which `simple_links` lists them."""
    proper = edges[:, 0] != edges[:, 1]
    keys, times = edges[proper, 0].astype(np.int64) * n + edges[proper, 1], times[proper]
    order = np.lexsort((times, keys))
    return times[order][np.diff(keys[order], prepend=-1) != 0]


def _pairs(edges: Any) -> np.ndarray | None:
    try:
        pairs = np.asarray(edges)
    except ValueError:
        return None
    if not pairs.size:
        return np.zeros((0, 2), np.int32)
    return pairs if pairs.shape[1:] == (2,) and pairs.dtype.kind in "iu" else None


def simple_links(
    n: int, sources: ArrayLike, targets: ArrayLike, mirrored: bool = False
) -> NDArray[np.int32]:
    """Drop self-loops, merge repeats and directions, and log what that changed.

    With `mirrored`, finding every link in both directions is expected and not logged.
    """
    if n > MAX_AGENTS:
        raise ParameterError(f"a network may have {MAX_AGENTS} nodes at most, not {n}")
    a, b = np.asarray(sources, np.int64), np.asarray(targets, np.int64)
    if loops := np.count_nonzero(a == b):
        log.warning("dropped %d self-loops", loops)
    arcs = _distinct(((np.minimum(a, b) * n + np.maximum(a, b)) * 2 + (a > b))[a != b])
    if repeats := len(a) - loops - len(arcs):
        log.warning("merged %d repeated links", repeats)
    links = _distinct(arcs >> 1)
    both_ways = len(arcs) - len(links)
    if both_ways and not (mirrored and both_ways == len(links)):
        log.warning(
            "merged %d of %d links that are listed in both directions", both_ways, len(links)
        )
    return np.column_stack(np.divmod(links, max(n, 1))).astype(np.int32)


def _distinct(keys: np.ndarray) -> np.ndarray:
    """np.unique hashes integers, which is many times slower than this sort."""
    keys = np.sort(keys)
    return keys[np.diff(keys, prepend=-1) != 0]


def relinked(network: Network, edges: Any, times: Any = None) -> Network:
    """The same nodes, names and attributes with other links, unchecked as in `Network.trusted`."""
    return Network.trusted(network.n, edges, network.names, times, network.attributes)
