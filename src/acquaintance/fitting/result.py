"""What a fit found."""

import math
from dataclasses import dataclass, field

from acquaintance.fitting.checks import Check
from acquaintance.measures.description import Description

Interval = tuple[float, float]
_DETERMINED = 3  # k* is, if its interval spans less than this factor


@dataclass(frozen=True)
class Fit:
    """The best k* (`cutoff`) and F (`threshold`) on one branch, and the model's measures there.

    The measures are means over `runs` networks that were made after that point was chosen, with
    standard errors. The errors of k* and F are the spread, on this branch, of the parameters that
    could have given the data as one network. `other` is the best point of the other branch. The
    intervals, the checks and `out_of_reach` hold for both branches together.
    """

    branch: str  # "small" for k* below 4, "large" from 4 on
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
    unreached: int  # further fresh runs that did not reach the link count
    data: Description
    other: "Fit | None" = None
    borderline: bool = False  # whether the miss is within its errors of the tolerance
    clustering_scatter: float = 0.0  # the standard deviation between the model's networks
    modularity_scatter: float = 0.0
    data_modularity_error: float = 0.0  # from Louvain's seeds
    tolerance: float = 0.02
    out_of_reach: bool = False  # whether no k* and F can match, as opposed to none being found
    cutoff_interval: Interval = (0.0, math.inf)  # at 90%
    threshold_interval: Interval = (0.0, math.inf)
    checks: dict[str, Check] = field(default_factory=dict, hash=False)
    consistent: bool | None = None  # None without checks
    # Points (k*, F) that fill the 90% region, and each trial's (k*, F, C, Q).
    region: tuple[tuple[float, ...], ...] = field(default=(), repr=False)
    trials: tuple[tuple[float, ...], ...] = field(default=(), repr=False)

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
        return self.cutoff_interval[1] < _DETERMINED * self.cutoff_interval[0]
