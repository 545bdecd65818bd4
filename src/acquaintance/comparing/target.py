"""The data as a comparison sees them, and the measures that it takes of every network."""

import hashlib
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import scipy.sparse
from scipy.sparse.csgraph import connected_components

from acquaintance.errors import ParameterError
from acquaintance.groups import Grouping, share_inside
from acquaintance.measures.survey import MEASURES, Survey
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed, seed_sequence
from acquaintance.workers import USERS_TURN

Measures = Mapping[str, Callable[[Network], Any]]
INSIDE_GROUPS = "inside_groups"  # the share of links inside groups, a measure if there are groups
COEFFICIENTS = (
    "clustering",
    "modularity",
    "transitivity",
    "assortativity",
    "clustering_low_degree",
    "clustering_mid_degree",
    "clustering_high_degree",
    INSIDE_GROUPS,
)


@dataclass(frozen=True)
class Target:
    """What models are held against.

    Models receive `network`, and are judged by `values`. Where only aggregates are known, the
    network may be a stand-in, and `values` may lack any measure that is not tuned. `measures`
    holds the user's own measures, and `distributions` those of `Survey`. `seed` is the seed of the
    whole comparison.
    """

    network: Network
    values: Mapping[str, float]
    distributions: Mapping[str, list[float]] = field(default_factory=dict)
    measures: Measures = field(default_factory=dict)
    louvain: str = "builtin"
    groups: Grouping | None = None
    seed: Seed = 0

    @classmethod
    def of(
        cls,
        network: Network,
        seed: Seed,
        measures: Measures | None = None,
        louvain: str = "builtin",
        groups: Grouping | None = None,
    ) -> "Target":
        target = cls(network, {}, {}, dict(measures or {}), louvain, groups, seed_sequence(seed))
        survey = Survey(network, target.seed, louvain)
        values = {name: target.take(name, survey) for name in target.names}
        return replace(target, values=values, distributions=survey.distributions())

    @property
    def names(self) -> list[str]:
        of_groups = [INSIDE_GROUPS] if self.groups else []
        return [*MEASURES, *of_groups, *self.measures]

    def take(self, name: str, survey: Survey) -> float:
        """One measure of a network, built in or the user's. An infinite value is undefined."""
        if name in MEASURES:
            return float(MEASURES[name](survey))
        if name not in self.measures:
            return self._share_inside(survey.network)
        try:
            with USERS_TURN:
                value = float(self.measures[name](own_copy(survey.network)))
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            raise ParameterError(
                f"the measure {name!r} gave no number for a Network: {cause}"
            ) from error
        return value if math.isfinite(value) else math.nan

    def digest(self) -> str:
        """Tells whether two results are about the same links and the same groups."""
        links = np.sort(self.network.edges.astype("<i8") @ [self.network.n, 1])
        labels = self.groups.labels.astype("<i8").tobytes() if self.groups else b""
        return hashlib.sha256(b"%d " % self.network.n + links.tobytes() + labels).hexdigest()[:16]

    def has_two_modes(self) -> bool:
        """Whether the network is bipartite, which gives its double cover twice its components."""
        if self.values.get("transitivity") != 0:
            return False
        links = self.network.to_scipy()
        cover = scipy.sparse.block_array([[None, links], [links, None]])
        return connected_components(cover)[0] == 2 * connected_components(links)[0]

    def _share_inside(self, network: Network) -> float:
        """A model's nodes are the data's by their names, or else by their numbers or order."""
        assert self.groups
        labels, n = self.groups.labels, self.network.n
        if network.n != n:
            return math.nan
        if network.names is not None and network.names != self.network.names:
            for known in (self.network.names or (), range(n)):
                if set(network.names) == set(known):
                    label_of = dict(zip(known, labels.tolist(), strict=True))
                    return share_inside(network, np.array([label_of[x] for x in network.names]))
        return share_inside(network, labels)


def own_copy(network: Network) -> Network:
    """A copy that a user's function may edit, without changing what others see."""
    times = None if network.times is None else network.times.copy()
    return relinked(network, network.edges.copy(), times)


def tolerance(name: str, value: float) -> float:
    """A miss that counts as small: 0.02 for a coefficient such as C or Q, and otherwise 5%."""
    if name in COEFFICIENTS or not value:
        return 0.02
    return 0.05 * abs(value)
