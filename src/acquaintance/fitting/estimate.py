"""Estimate k* and F from a network's C and Q alone. This is how the soft-cutoff model is tuned."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from acquaintance.comparing.model import Candidate
from acquaintance.errors import UnreachableError
from acquaintance.fitting import region, search
from acquaintance.fitting.findings import Findings
from acquaintance.fitting.islands import islands, match_span
from acquaintance.fitting.landscape import Landscape
from acquaintance.fitting.space import BRANCHES, CUTOFF_RANGE, THRESHOLD_RANGE, parameters_at
from acquaintance.fitting.trials import Trials
from acquaintance.fitting.validation import best_points
from acquaintance.measures.description import Description
from acquaintance.measures.survey import Survey
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance.workers import Workers

# The data's Q is a mean over seeds of the Louvain method. A large network's Q varies less and
# costs more, so from this many links on it gets fewer seeds.
_MOST_SEEDS, _FEWEST_SEEDS, _LARGE_NETWORK = 16, 5, 200_000
_DRAWS = 39  # from each branch's posterior, one for each run of a default comparison


class Data(NamedTuple):
    """What the search knows of a network. `modularity_error` is the standard error of its Q."""

    description: Description
    modularity_error: float = 0.0

    @classmethod
    def of(cls, network: Network, seed: Seed, louvain: str) -> "Data":
        count = _MOST_SEEDS * _LARGE_NETWORK / len(network.edges)
        runs = range(int(np.clip(count, _FEWEST_SEEDS, _MOST_SEEDS)))
        first = Survey(network, seed, louvain)
        surveys = first.reseeded(derive(seed, "data", run) for run in runs)
        return cls.from_measures(
            network.n,
            len(network.edges),
            float(first.clustering.mean()),
            [survey.modularity() for survey in surveys],
            [survey.community_count() for survey in surveys],
        )

    @classmethod
    def from_measures(
        cls,
        nodes: int,
        links: int,
        clustering: float,
        modularities: list[float],
        communities: list[int],
    ) -> "Data":
        """The two lists have a value for each seed of the Louvain method."""
        modularity, count = float(np.mean(modularities)), round(np.mean(communities))
        error = float(np.std(modularities) / max(len(modularities) - 1, 1) ** 0.5)
        return cls(Description(nodes, links, clustering, modularity, count), error)


class Estimate(NamedTuple):
    """The best point of each branch, the better one first, and those worth testing further."""

    branches: list[Findings]
    candidates: list[Candidate]
    region: tuple[tuple[float, ...], ...]
    trials: tuple[tuple[float, ...], ...]


def estimate(
    data: Data,
    seed: Seed,
    workers: Workers,
    *,
    louvain: str,
    criterion: str = "truncated",
    tolerance: float = 0.02,
    effort: float = 1.0,
) -> Estimate:
    nodes, links = data.description.nodes, data.description.links
    trials = Trials(data.description, seed, criterion, louvain, workers)
    landscape = Landscape(trials)
    allowed = search.effort_for(effort, links, landscape.excess)
    search.explore(trials, landscape, tolerance, allowed)
    branches = best_points(trials, landscape, tolerance, allowed, data.modularity_error)
    if not branches:
        raise UnreachableError(
            f"the model reached {links} links on {nodes} nodes at no k* and F tried"
        )
    branches.sort(key=lambda branch: (not branch.matched, branch.distance))

    shared, points = _over_both_branches(branches, landscape)
    branches = [_with_errors(replace(branch, **shared), landscape) for branch in branches]
    best, *others = branches
    close = [best, *(other for other in others if other.matched or other.within_scatter)]
    tried = tuple(
        (*map(float, parameters_at(trial.position)), trial.model.clustering, trial.model.modularity)
        for trial in trials.made
        if trial.model
    )
    candidates = [_candidate(branch, trials, landscape) for branch in close]
    return Estimate(branches, candidates, points, tried)


def _over_both_branches(
    branches: list[Findings], landscape: Landscape
) -> tuple[dict[str, Any], tuple[tuple[float, ...], ...]]:
    """The attributes that both branches share, and the region."""
    best, worst, tolerance = branches[0], branches[-1], branches[0].tolerance
    came_near = best.within_scatter or any(own.matched or own.borderline for own in branches)
    hopes = (search.best_position(landscape, name, tolerance, exploration=1) for name in BRANCHES)
    out_of_reach = not came_near and all(hope.miss - 2 * hope.error > tolerance for hope in hopes)
    # The worse branch often lies at the cliff, where a few runs can scatter widely by chance.
    has_intervals = came_near or (worst.within_scatter and not out_of_reach)
    if not has_intervals:
        whole_range = {"cutoff_interval": CUTOFF_RANGE, "threshold_interval": THRESHOLD_RANGE}
        return whole_range | {"has_intervals": False, "out_of_reach": out_of_reach}, ()
    found = landscape.finest()
    cutoffs, thresholds = region.intervals(found)
    shared = {
        "cutoff_interval": cutoffs,
        "threshold_interval": thresholds,
        "islands": islands(landscape, found, branches),
        "match_span": match_span(landscape, branches),
    }
    return shared, region.region(found, best)


def _with_errors(branch: Findings, landscape: Landscape) -> Findings:
    cutoff_error, threshold_error = region.spread(landscape.plausible(branch.branch), branch)
    return replace(branch, cutoff_error=cutoff_error, threshold_error=threshold_error)


def _candidate(branch: Findings, trials: Trials, landscape: Landscape) -> Candidate:
    """A branch's best point, with draws from its posterior if the model comes near the data."""
    best = {"cutoff": branch.cutoff, "threshold": branch.threshold}
    draws = [best]
    if branch.has_intervals:
        positions = search.plausible_positions(trials, landscape, branch.branch, _DRAWS, branch)
        random = np.random.default_rng(derive(trials.seed, "order", branch.branch))
        cutoffs, thresholds = parameters_at(random.permutation(positions))
        pairs = zip(cutoffs.tolist(), thresholds.tolist(), strict=True)
        draws = [{"cutoff": cutoff, "threshold": threshold} for cutoff, threshold in pairs]
    alone = replace(branch, has_intervals=False)  # so that only its own point can touch an edge
    names = {"k*": "cutoff", "F": "threshold"}
    return Candidate(best, draws, [names[edge.split()[-1]] for edge in alone.at_edges])
