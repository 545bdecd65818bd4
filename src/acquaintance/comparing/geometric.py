"""Homophily without introductions: nodes link to those near them in a hidden space.

The nodes lie at random on a sphere of dimension D, and each has its degree in the data. A network
weighs the product of its links' lengths to the power -βD. This is the model of Serrano, Krioukov
and Boguñá, Phys. Rev. Lett. 100, 078701 (2008), with exact degrees in place of expected ones.

The links move toward that distribution for a fixed number of sweeps, which keeps the time linear
in their number. They do not quite reach it, least of all at a high β. A tuned β makes up for that,
so it is higher than the β of the same network in equilibrium.
"""

import math

import numpy as np
from scipy.spatial import KDTree
from scipy.stats import rankdata

from acquaintance.comparing.model import Model
from acquaintance.comparing.swaps import shuffled_in_space
from acquaintance.measures.survey import DEGREE_MEASURES
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive

_LEAST_SWEEPS, _MOST_SWEEPS, _SWEPT_LINKS = 15, 100, 10**6


def geometric(
    data: Network,
    seed: Seed,
    dimension: float,
    locality: float,
    *,
    degree_span: float = 0,
    sweeps: int | None = None,
    labels: np.ndarray | None = None,
) -> Network:
    """`locality` is β. Between two whole dimensions, the nodes crowd toward the equator.

    With a `degree_span`, each node has one more coordinate, which rises from 0 to that value with
    the rank of its degree. Sociable nodes then resemble each other. `sweeps` replaces the usual
    number of sweeps. With `labels`, the number of links between any two groups is kept.
    """
    widths = np.minimum(dimension + 1 - np.arange(math.ceil(dimension) + 1), 1)
    places = np.random.default_rng(derive(seed, "places")).normal(0, widths, (data.n, len(widths)))
    places /= np.linalg.norm(places, axis=1, keepdims=True)
    if degree_span:
        places = np.column_stack([places, degree_span * rankdata(data.degrees()) / data.n])
    order = KDTree(places, leafsize=2).indices
    sweeps = sweeps or min(max(_SWEPT_LINKS // len(data.edges), _LEAST_SWEEPS), _MOST_SWEEPS)
    return shuffled_in_space(data, places, order, locality * dimension, sweeps, seed, labels)


GEOMETRIC = Model(
    geometric,
    {"dimension": (1, 12, "log"), "locality": (0.5, 10, "log")},
    given=DEGREE_MEASURES,
    thread_safe=True,
)
