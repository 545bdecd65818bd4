"""The numbers that a fit found, and what follows from them. `result.Fit` presents them."""

import math
from dataclasses import InitVar, dataclass, field
from typing import Self

import numpy as np

from acquaintance.fitting.checks import Check
from acquaintance.fitting.space import CUTOFF_RANGE, THRESHOLD_RANGE, position_of
from acquaintance.measures.description import Description
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.network import Network
from acquaintance.seeds import Seed

Interval = tuple[float, float]
_DETERMINED = 3  # a parameter is determined if the values that fit span less than this factor
_AT_EDGE = 0.5  # in the columns and rows of `space`


def is_only_network(data: Description) -> bool:
    """Whether N and L allow one network alone, as they do for a complete graph."""
    return data.links >= math.comb(data.nodes, 2) - 1


@dataclass(frozen=True, order=True)
class Island:
    """A connected part of the k* and F that fit. Nothing fits between two islands.

    Attributes
    ----------
    cutoff_interval, threshold_interval : tuple of float
        The 90% intervals of k* and F, if the truth lies on this island.
    share : float
        The chance that it does, if the model made the network and judged by C and Q alone.

    Examples
    --------
    >>> from acquaintance import fit_soft_cutoff, soft_cutoff_network
    >>> fit = fit_soft_cutoff(soft_cutoff_network(300, 2000, 4, 0.25, seed=1), seed=1, effort=0.3)
    >>> [island.share for island in fit.islands]
    [1.0]
    """

    cutoff_interval: Interval
    threshold_interval: Interval
    share: float


@dataclass(frozen=True, repr=False)
class Findings:
    """The attributes of `Fit`, which describes each of them."""

    branch: str
    cutoff: float
    cutoff_error: float
    threshold: float
    threshold_error: float
    clustering: float
    clustering_error: float
    clustering_residual: float
    modularity: float
    modularity_error: float
    modularity_residual: float
    communities: float
    communities_error: float
    matched: bool
    runs: int
    unreached: int
    data: Description
    other: Self | None = None
    borderline: bool = False
    clustering_scatter: float = 0.0
    modularity_scatter: float = 0.0
    data_modularity_error: float = 0.0
    tolerance: float = 0.02
    out_of_reach: bool = False
    cutoff_interval: Interval = (0.0, math.inf)
    threshold_interval: Interval = (0.0, math.inf)
    checks: dict[str, Check] = field(default_factory=dict, hash=False)
    consistent: bool | None = None
    region: tuple[tuple[float, ...], ...] = field(default=(), repr=False)
    trials: tuple[tuple[float, ...], ...] = field(default=(), repr=False)
    criterion: str = "truncated"
    has_intervals: bool = True
    islands: tuple[Island, ...] = ()
    match_span: tuple[Interval, Interval] | None = None
    highest_degrees: tuple[int, ...] = ()
    check_p_value: float | None = None
    check_borderline: bool = False
    network: InitVar[Network | None] = None  # no field, so that `asdict` gives plain numbers

    def __post_init__(self, network: Network | None) -> None:
        object.__setattr__(self, "network", network)

    def sample(self, seed: Seed = None) -> Network:
        """Grow a new network of the fitted model, with the data's numbers of nodes and links.

        Parameters
        ----------
        seed
            Makes the network repeatable.

        Returns
        -------
        Network
            A network at the best k* and F. `fit.other.sample` gives one of the other branch.

        Raises
        ------
        UnreachableError
            If the run stalls before it has enough links, which is rare at a fitted point.

        Examples
        --------
        >>> from acquaintance import fit_soft_cutoff, threshold_network
        >>> network = threshold_network(50, 0.5, seed=1)
        >>> sample = fit_soft_cutoff(network, seed=1, effort=0.1).sample(seed=2)
        >>> sample.n, len(sample.edges) == len(network.edges)
        (50, True)
        """
        nodes, links = self.data.nodes, self.data.links
        return soft_cutoff_network(
            nodes, links, self.cutoff, self.threshold, seed, criterion=self.criterion
        )

    @property
    def distance(self) -> float:
        """How far the model's (C, Q) lies from the data's."""
        return math.hypot(self.clustering_residual, self.modularity_residual)

    @property
    def alternative(self) -> Self | None:
        """`other`, if it matches too or misses by no more than noise beyond this one."""
        if self.other is None:
            return None
        errors = [
            e for fit in (self, self.other) for e in (fit.clustering_error, fit.modularity_error)
        ]
        close = self.other.distance <= self.distance + math.hypot(*errors)
        return self.other if self.other.matched or close else None

    @property
    def within_scatter(self) -> bool:
        """Whether one network of the model could miss its own mean by as much."""
        return all(
            abs(residual) < max(3 * scatter, self.tolerance)
            for residual, scatter in (
                (self.clustering_residual, self.clustering_scatter),
                (self.modularity_residual, self.modularity_scatter),
            )
        )

    @property
    def searched(self) -> tuple[Interval, Interval]:
        """The ranges of k* and of F that the fit searches. It says nothing of other values."""
        return CUTOFF_RANGE, THRESHOLD_RANGE

    @property
    def at_edges(self) -> tuple[str, ...]:
        """The edges of `searched` that the result touches, such as "lowest k*" or "highest F".

        The result is the intervals and the points that match, or else the closest points.
        """
        low, high = position_of(*np.array(self._spans()))
        lowest, highest = position_of(*np.array(self.searched))
        gaps = np.column_stack([low - lowest, highest - high]).ravel()
        names = ("lowest k*", "highest k*", "lowest F", "highest F")
        return tuple(name for name, gap in zip(names, gaps, strict=True) if gap < _AT_EDGE)

    @property
    def cutoff_determined(self) -> bool:
        """Whether all k* that fit lie within a factor of 3, and away from the search's edges.

        The values that fit are those in the intervals, and those of every point that matches.
        Neither parameter is determined if they form several islands, or if two points match whose
        k* differ by a factor of 3.
        """
        return self._determined("k*", *self._spans()[0])

    @property
    def threshold_determined(self) -> bool:
        """The same as `cutoff_determined`, for F."""
        return self._determined("F", *self._spans()[1])

    def _determined(self, name: str, low: float, high: float) -> bool:
        if not self.has_intervals or len(self.islands) > 1:
            return False
        matching = [fit.cutoff for fit in (self, self.other) if fit and fit.matched]
        matching += self.match_span[0] if self.match_span else ()
        if matching and max(matching) >= _DETERMINED * min(matching):
            return False
        return high < _DETERMINED * low and not any(edge.endswith(name) for edge in self.at_edges)

    def _spans(self) -> list[Interval]:
        """The lowest and the highest k* of the result, and the same for F."""
        fits = [fit for fit in (self, self.other) if fit and (fit.matched or not fit.has_intervals)]
        points = [(fit.cutoff, fit.threshold) for fit in fits]
        if self.has_intervals:
            points += zip(self.cutoff_interval, self.threshold_interval, strict=True)
            for island in self.islands:
                points += zip(island.cutoff_interval, island.threshold_interval, strict=True)
            points += zip(*self.match_span or (), strict=True)
        return [(min(values), max(values)) for values in zip(*points, strict=True)]
