"""What a fit found."""

import math
from dataclasses import dataclass, field

from acquaintance.fitting.checks import Check
from acquaintance.measures.description import Description
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.network import Network
from acquaintance.seeds import Seed

Interval = tuple[float, float]
_DETERMINED = 3  # a parameter is determined if its interval spans less than this factor


@dataclass(frozen=True)
class Fit:
    """What `fit_soft_cutoff` found: the best k* and F on one branch, and how well they fit.

    Attributes
    ----------
    branch
        "small" for k* below 4, and "large" from 4 on.
    cutoff, threshold
        The best k* and F. Their `_error` is the spread of the values on this branch that could
        have given the data.
    clustering, modularity, communities
        The model's means at the best point, over `runs` networks that were made after the point
        was chosen. Each has a standard `_error`. The first two also have a `_residual`, which is
        the model's value less the data's, and a `_scatter` between single networks.
    unreached
        How many further runs at the best point gave up before they had enough links.
    matched
        Whether both residuals are within `tolerance`, and no run gave up.
    borderline
        Whether a residual is so near the tolerance that another seed may give the other verdict.
    out_of_reach
        Whether no k* and F can match, as opposed to none having been found.
    checks, consistent
        The data against this branch's networks, in measures that were not fitted too, and
        whether every check passed. `consistent` is None if the branch was not checked.
    has_intervals
        Whether the model comes near enough to the data for intervals to mean anything. If it
        does not, the intervals are the whole searched range, and `region` is empty.
    cutoff_interval, threshold_interval
        The 90% intervals of k* and F, over both branches.
    region
        Points (k*, F) from the 90% region whose networks come close to the data's C and Q.
    trials
        The (k*, F, C, Q) of each network that the fit made.
    data, data_modularity_error
        The data's measures, and the standard error of its Q over the seeds of Louvain's method.
    criterion, tolerance
        The arguments of the same names with which the fit was made.
    other
        The best point of the other branch, if the model reached the link count there.

    Examples
    --------
    >>> from acquaintance import fit_soft_cutoff, soft_cutoff_network
    >>> fit = fit_soft_cutoff(soft_cutoff_network(300, 2000, 4, 0.25, seed=1), seed=1, effort=0.3)
    >>> fit.cutoff_interval[0] < 4 < fit.cutoff_interval[1]
    True
    >>> fit.sample(seed=2)
    Network(n=300, links=2000)
    """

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
    other: "Fit | None" = None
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
    def alternative(self) -> "Fit | None":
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
    def cutoff_determined(self) -> bool:
        """Whether the interval of k* spans less than a factor of 3."""
        return self.cutoff_interval[1] < _DETERMINED * self.cutoff_interval[0]

    @property
    def threshold_determined(self) -> bool:
        """Whether the interval of F spans less than a factor of 3."""
        return self.threshold_interval[1] < _DETERMINED * self.threshold_interval[0]
