"""The measures by which models are tested, and the distributions behind them."""

import copy
import functools
import math
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.measures.adjacency import Adjacency, adjacency
from acquaintance.measures.clustering import clustering_and_mutual_friends
from acquaintance.measures.cores import deepest_core
from acquaintance.measures.louvain import louvain_labels, modularity
from acquaintance.measures.paths import mean_path_length
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive, seed_sequence

# The lowest count in each bin of a distribution: 0, 1, 2, 3, 4, 6, 8, 12, 16, 23, 32 and so on.
BINS = np.unique([0, *np.ceil(2 ** (np.arange(64) / 2)).astype(int)])
Value = TypeVar("Value")


def _once(method: Callable[[Any], Value]) -> Callable[[Any], Value]:
    """Keep a method's result in its survey.

    Before Python 3.12, `functools.cached_property` holds one lock for all instances, so threads
    that measure different networks would take turns.
    """

    @functools.wraps(method)
    def remembered(survey: Any) -> Value:
        if method.__name__ not in survey._known:
            survey._known[method.__name__] = method(survey)
        return survey._known[method.__name__]

    return remembered


class Survey:
    """One network, with the work that several measures share done once and only on demand."""

    def __init__(self, network: Network, seed: Seed, louvain: str = "builtin") -> None:
        self.network, self.seed, self._louvain = network, seed_sequence(seed), louvain
        self.degrees = network.degrees()
        self._known: dict[str, Any] = {}

    def reseeded(self, seeds: Iterable[Seed]) -> list["Survey"]:
        """The same network under other seeds, each of which finds communities of its own."""
        surveys = []
        for seed in seeds:
            survey = copy.copy(self)
            survey.seed = seed_sequence(seed)
            survey._known = {key: value for key, value in self._known.items() if key != "labels"}
            surveys.append(survey)
        return surveys

    @property
    @_once
    def lists(self) -> Adjacency:
        return adjacency(self.network)

    @property
    @_once
    def labels(self) -> NDArray[np.intp]:
        """Each node's community."""
        return louvain_labels(self.network, self.seed, self._louvain)

    @_once
    def _triangles(self) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
        clustering, mutual_friends = clustering_and_mutual_friends(self.network)
        return clustering, np.bincount(mutual_friends, minlength=1)

    @property
    def clustering(self) -> NDArray[np.float64]:
        """Each node's local clustering."""
        return self._triangles()[0]

    @property
    def links_by_mutual_friends(self) -> NDArray[np.intp]:
        """How many links have 0, 1, 2, ... mutual friends."""
        return self._triangles()[1]

    def modularity(self) -> float:
        return modularity(self.network, self.labels)

    def community_count(self) -> int:
        return int(self.labels.max()) + 1

    def transitivity(self) -> float:
        pairs = self.degrees * (self.degrees - 1)
        return float((self.clustering * pairs).sum() / max(pairs.sum(), 1))

    def assortativity(self) -> float:
        """The correlation of the degrees at the two ends of a link, or NaN if all are equal."""
        k = self.degrees.astype(float)
        mean = np.square(k).sum() / max(k.sum(), 1)
        variance = (k * np.square(k - mean)).sum() / max(k.sum(), 1)
        first, second = (k - mean).take(self.network.edges).T
        return float((first * second).mean() / variance) if variance else math.nan

    @_once
    def clustering_of_fifths(self) -> list[float]:
        """By rising degree. Nodes of equal degree count with their mean, whatever their order."""
        nodes = np.maximum(np.bincount(self.degrees), 1)
        by_degree = np.bincount(self.degrees, self.clustering) / nodes
        return _means_of_fifths(by_degree[np.sort(self.degrees)])

    def mutual_friends(self, share: float) -> float:
        """The least number of mutual friends that this share of the links does not exceed."""
        links = self.links_by_mutual_friends.cumsum()
        return float(np.searchsorted(links / links[-1], share)) if links[-1] else math.nan

    def distributions(self) -> dict[str, list[float]]:
        """Lists that show more than single measures do.

        In `BINS`, `nodes` counts the nodes by degree, `clustering` is their mean clustering, and
        `links` counts the links by mutual friends. `degrees` and `clustering_by_degree` are means
        over each fifth of the nodes. `communities` holds the number of communities.
        """
        by_degree = np.searchsorted(BINS, self.degrees, "right") - 1
        links = self.links_by_mutual_friends
        by_mutual_friends = np.searchsorted(BINS, np.arange(len(links)), "right") - 1
        nodes = np.bincount(by_degree)
        return {
            "nodes": nodes.tolist(),
            "clustering": (np.bincount(by_degree, self.clustering) / np.maximum(nodes, 1)).tolist(),
            "links": np.bincount(by_mutual_friends, links).astype(int).tolist(),
            "degrees": _means_of_fifths(np.sort(self.degrees)),
            "clustering_by_degree": self.clustering_of_fifths(),
            "communities": [self.community_count()],
        }


def _means_of_fifths(values: np.ndarray) -> list[float]:
    """Repeating each value five times shares a value on a border between its two fifths."""
    return values.repeat(5).reshape(5, -1).mean(axis=1).tolist()


MEASURES: dict[str, Callable[[Survey], Any]] = {
    "clustering": lambda s: s.clustering.mean(),
    "modularity": Survey.modularity,
    "transitivity": Survey.transitivity,
    "effective_communities": lambda s: s.network.n**2 / np.square(np.bincount(s.labels)).sum(),
    "assortativity": Survey.assortativity,
    "degree_spread": lambda s: np.sort(s.degrees).std() / (s.degrees.mean() or 1),
    "max_degree": lambda s: s.degrees.max(),
    "clustering_low_degree": lambda s: s.clustering_of_fifths()[0],
    "clustering_mid_degree": lambda s: s.clustering_of_fifths()[2],
    "clustering_high_degree": lambda s: s.clustering_of_fifths()[4],
    "mutual_friends_median": lambda s: s.mutual_friends(0.5),
    "mutual_friends_90": lambda s: s.mutual_friends(0.9),
    "path_length": lambda s: mean_path_length(s.lists, derive(s.seed, "paths")),
    "deepest_core": lambda s: deepest_core(s.lists),
}
DEGREE_MEASURES = ("degree_spread", "max_degree")  # the degrees alone fix these
RANDOM_MEASURES = ("modularity", "effective_communities", "path_length")  # the seed moves these


def measure(network: Any, seed: Seed = None, *, louvain: str = "builtin") -> dict[str, float]:
    """Take all the measures that `compare` uses, for one network.

    Parameters
    ----------
    network
        Anything that `describe` takes.
    seed
        Makes the result repeatable. The communities are random, and so are the 512 nodes at which
        paths start in a network of more nodes than that.
    louvain
        The code that finds communities: "builtin", "networkit" or "python-louvain".

    Returns
    -------
    dict
        The value of each measure, or NaN where it is undefined. The page on comparing models
        defines them. C and Q are those of `describe` for the same seed.

    Raises
    ------
    ParameterError
        If the network has no nodes, or an argument is of the wrong kind.

    Examples
    --------
    >>> import networkx
    >>> values = measure(networkx.karate_club_graph(), seed=1)
    >>> round(values["path_length"], 2), values["deepest_core"]
    (2.41, 4.0)
    """
    network = as_network(network)
    if not network.n:
        raise ParameterError("the network has no nodes")
    survey = Survey(network, seed, louvain)
    return {name: float(take(survey)) for name, take in MEASURES.items()}
