"""The models that keep the degrees and the number of links between any two observed groups."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from acquaintance.comparing.degree_corrected import THRESHOLD
from acquaintance.comparing.geometric import geometric
from acquaintance.comparing.model import Model
from acquaintance.comparing.swaps import shuffled_in_blocks
from acquaintance.groups import Grouping
from acquaintance.measures.survey import DEGREE_MEASURES
from acquaintance.models.degree_corrected import degree_corrected_network
from acquaintance.network import Network
from acquaintance.seeds import Seed

# The nodes lie on a sphere. A steeper power of the length hardly raises C there, so a higher
# locality flattens the sphere toward a circle, which does.
_DIMENSION, _STEEPEST_POWER = 2, 10


def models_with(labels: ArrayLike) -> dict[str, Model]:
    """The models by name, for the groups that `labels` numbers from 0.

    Each parameter's range runs from about the C of `groups` to where C stops rising.
    """
    labels = np.asarray(labels, np.int64)
    groups = Grouping(labels, None, len(np.unique(labels)), 0)

    def groups_alone(data: Network, seed: Seed) -> Network:
        return shuffled_in_blocks(data, labels, seed)

    def with_introductions(data: Network, seed: Seed, cutoff: float) -> Network:
        return degree_corrected_network(data, cutoff, THRESHOLD, seed, groups=groups)

    def with_geometry(data: Network, seed: Seed, locality: float) -> Network:
        dimension = min(_DIMENSION, _STEEPEST_POWER / locality)
        return geometric(data, seed, dimension, locality, labels=labels)

    model = partial(Model, given=DEGREE_MEASURES, thread_safe=True)
    return {
        "groups": model(groups_alone),
        "groups+degree-corrected": model(with_introductions, {"cutoff": (0.3, 300, "log")}),
        "groups+geometric": model(with_geometry, {"locality": (0.3, _STEEPEST_POWER, "log")}),
    }


def misplaced_share(data: Network, network: Network, labels: ArrayLike) -> float:
    """The share of the network's links that exceed the data's number between their two groups."""
    labels = np.asarray(labels, np.int64)
    pairs, wanted = _links_by_pair(data, labels)
    made_pairs, made = _links_by_pair(network, labels)
    _, in_data, in_made = np.intersect1d(pairs, made_pairs, assume_unique=True, return_indices=True)
    placed = np.minimum(wanted[in_data], made[in_made]).sum()
    return float((len(network.edges) - placed) / max(len(network.edges), 1))


def _links_by_pair(network: Network, labels: NDArray[np.int64]) -> tuple[NDArray, NDArray]:
    """A number for each pair of groups that has links, and how many it has."""
    first, second = labels[network.edges.T]
    keys = np.minimum(first, second) * (labels.max() + 1) + np.maximum(first, second)
    return np.unique(keys, return_counts=True)
