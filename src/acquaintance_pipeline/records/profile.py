"""All that is kept of a real network or its models: a few numbers, and counts by degree."""

from collections.abc import Mapping

from acquaintance.measures.survey import BINS, MEASURES, Survey
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.stored import Record


def surveys_of(network: Network, seed: Seed, louvain: str, louvain_runs: int = 1) -> list[Survey]:
    """A survey of the network for each seed of the Louvain method."""
    seeds = [derive(seed, "louvain", run) for run in range(louvain_runs)]
    return Survey(network, seed, louvain).reseeded(seeds)


def profile(surveys: list[Survey]) -> Record:
    first = surveys[0]
    return {
        "nodes": first.network.n,
        "links": len(first.network.edges),
        "clustering": MEASURES["clustering"](first),
        "modularity": [survey.modularity() for survey in surveys],
        "communities": [survey.community_count() for survey in surveys],
        "assortativity": first.assortativity(),
        "degree_spread": MEASURES["degree_spread"](first),
        **by_degree(first.distributions()),
    }


def by_degree(distributions: Mapping[str, list[float]]) -> Record:
    """The part of a profile that comes from a survey's distributions."""
    return {
        "bin_degree": BINS[: len(distributions["nodes"])],
        "bin_nodes": distributions["nodes"],
        "bin_clustering": distributions["clustering"],
    }
