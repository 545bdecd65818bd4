"""The models that keep the degrees and the number of links between any two observed groups."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from acquaintance.comparing.baselines import blocks
from acquaintance.comparing.degree_corrected import THRESHOLD
from acquaintance.comparing.geometric import geometric
from acquaintance.comparing.model import Model
from acquaintance.comparing.target import INSIDE_GROUPS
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
    with_introductions = partial(_with_introductions, groups=groups)
    with_geometry = partial(_with_geometry, labels=labels)
    model = partial(Model, given=(*DEGREE_MEASURES, INSIDE_GROUPS), thread_safe=True)
    tuned = partial(model, match=["clustering"])
    return {
        "groups": model(partial(blocks, labels=labels)),
        "groups+degree-corrected": tuned(with_introductions, {"cutoff": (0.3, 300, "log")}),
        "groups+geometric": tuned(with_geometry, {"locality": (0.3, _STEEPEST_POWER, "log")}),
    }


def _with_introductions(data: Network, seed: Seed, cutoff: float, groups: Grouping) -> Network:
    return degree_corrected_network(data, cutoff, THRESHOLD, seed, groups=groups)


def _with_geometry(data: Network, seed: Seed, locality: float, labels: np.ndarray) -> Network:
    dimension = min(_DIMENSION, _STEEPEST_POWER / locality)
    return geometric(data, seed, dimension, locality, labels=labels)
