"""Louvain communities, from our own code, NetworKit or python-louvain, and their modularity."""

import contextlib
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from acquaintance.choices import LOUVAINS
from acquaintance.errors import ParameterError
from acquaintance.measures.louvain_builtin import builtin_louvain
from acquaintance.memory import require_memory
from acquaintance.network import Network
from acquaintance.seeds import Seed, seed_sequence

_NETWORKITS_TURN = threading.Lock()  # its seed and thread count belong to the whole process
_BITS_PER_DRAW, _DRAWS_PER_SEED = 12, 4  # a graph of 2**12 nodes is quick to make
_VARINT_BYTES = 4  # these hold 28 bits, which is more than any node's number of links needs


def louvain_labels(
    network: Network, seed: Seed = None, backend: str = "builtin", resolution: float = 1
) -> NDArray[np.intp]:
    """Each node's community, numbered from 0. The seed and the order of links fix the result.

    A `resolution` above 1 gives smaller communities. It is the factor on the expected links in
    the modularity of Reichardt and Bornholdt (2006), and only NetworKit takes it.
    """
    if backend not in LOUVAINS:
        raise ParameterError(f"louvain must be one of {', '.join(LOUVAINS)}, not {backend!r}")
    if resolution != 1 and backend != "networkit":
        raise ParameterError(f"a resolution other than 1 needs networkit, not {backend!r}")
    integer_seed = int(seed_sequence(seed).generate_state(1)[0])
    if not len(network.edges):
        return np.arange(network.n)
    labels: ArrayLike
    if backend == "builtin":
        labels = builtin_louvain(network, integer_seed)
    elif backend == "networkit":
        labels = _networkit_louvain(network, integer_seed, resolution)
    else:
        labels = _python_louvain(network, integer_seed)
    _, numbered_from_zero = np.unique(labels, return_inverse=True)
    return numbered_from_zero


def modularity(network: Network, labels: NDArray[np.intp]) -> float:
    """Newman's Q of a partition; 0 for a network without links."""
    if not len(network.edges):
        return 0.0
    ends = labels[network.edges]
    share_inside = np.mean(ends[:, 0] == ends[:, 1])
    shares_of_ends = np.bincount(ends.ravel()) / ends.size
    return float(share_inside - np.square(shares_of_ends).sum())


def to_networkit(network: Network) -> Any:
    """The graph in NetworKit, through its Thrill format: twice as fast as adding links.

    The file has a record for each node: the number of links that start there, and their ends.
    """
    import networkit

    require_memory(80 * len(network.edges) + 200 * network.n, "finding communities")
    first, second = network.edges.T
    if np.any(first[1:] < first[:-1]):
        second = second[np.argsort(first, kind="stable")]
    counts = np.bincount(first, minlength=network.n)
    record_starts = np.cumsum(counts) - counts
    records = np.insert(second.astype("<u4"), record_starts, _padded_varints(counts))
    with tempfile.TemporaryDirectory() as folder:  # Windows cannot open an open file again
        path = Path(folder, "graph.thrill")
        records.tofile(path)
        return networkit.graphio.ThrillGraphBinaryReader(network.n).read(str(path))


def _padded_varints(numbers: NDArray[np.intp]) -> NDArray[np.intp]:
    """The numbers in LEB128: seven bits in each byte, and an eighth that says that more follow."""
    varints = np.zeros_like(numbers)
    for position in range(_VARINT_BYTES):
        byte = (numbers >> (7 * position)) & 0x7F
        if position < _VARINT_BYTES - 1:
            byte |= 0x80
        varints |= byte << (8 * position)
    return varints


def _networkit_louvain(network: Network, seed: int, resolution: float) -> list[int]:
    import networkit

    with _seeded_networkit(seed):
        graph = to_networkit(network)
        method = networkit.community.PLM(graph, gamma=resolution, par="none randomized")
        return method.run().getPartition().getVector()


@contextlib.contextmanager
def _seeded_networkit(seed: int) -> Iterator[None]:
    """Run NetworKit on one thread from this seed, and leave its later draws random.

    Its stream cannot be saved, so afterwards it goes on from a seed that was drawn from it.
    """
    import networkit

    with _NETWORKITS_TURN:
        threads, later_seed = networkit.getMaxNumberOfThreads(), _seed_from_networkit()
        networkit.setNumberOfThreads(1)
        try:
            networkit.setSeed(seed, useThreadId=False)
            yield
        except RuntimeError as error:
            if "ctrl+c" in str(error).lower():  # NetworKit catches the signal itself
                raise KeyboardInterrupt from None
            raise
        finally:
            networkit.setNumberOfThreads(threads)
            networkit.setSeed(later_seed, useThreadId=True)


def _seed_from_networkit() -> int:
    """NetworKit offers no random numbers to Python, but a random node serves as a few bits."""
    import networkit

    nodes, seed = networkit.Graph(2**_BITS_PER_DRAW), 0
    for draw in range(_DRAWS_PER_SEED):
        seed |= networkit.graphtools.randomNode(nodes) << (_BITS_PER_DRAW * draw)
    return seed


def _python_louvain(network: Network, seed: int) -> list[int]:
    import community

    partition = community.best_partition(network.to_networkx(), random_state=seed)
    return [partition[node] for node in range(network.n)]
