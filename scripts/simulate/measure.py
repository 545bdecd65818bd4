"""The aggregates of a real network, and of a copy rewired at fixed degrees."""

import networkit
import numpy as np
from scipy.sparse.csgraph import connected_components

from acquaintance.measures.louvain import to_networkit
from acquaintance.measures.survey import MEASURES
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance.simplify import from_pairs
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.profile import profile, surveys_of
from acquaintance_pipeline.records.source import read_source

_GLOBAL_TRADES = 20


def rewired(network: Network, seed: Seed) -> Network:
    networkit.setNumberOfThreads(1)
    networkit.setSeed(int(seed_sequence(seed).generate_state(1)[0]), False)
    original = to_networkit(network)  # GlobalCurveball does not keep it alive
    graph = networkit.randomization.GlobalCurveball(original, _GLOBAL_TRADES).run().getGraph()
    pairs = np.fromiter(graph.iterEdges(), np.dtype((np.int64, 2)), graph.numberOfEdges())
    return from_pairs(network.n, pairs[:, 0], pairs[:, 1])


def realize(job: Job, seed: Seed, name: str, louvain: str, louvain_runs: int) -> Record:
    network = read_source(job)
    surveys = surveys_of(network, seed, louvain, louvain_runs)
    partitions = [survey.labels for survey in surveys]
    clusters = connected_components(network.to_scipy(), directed=False)[1]
    in_largest = clusters == np.bincount(clusters).argmax()
    labels = partitions[0]  # figure 12 draws this partition
    between, counts = np.unique(np.sort(labels[network.edges]) @ [network.n, 1], return_counts=True)
    return {
        "data": profile(surveys),
        "measures": {key: take(surveys[0]) for key, take in MEASURES.items()},
        "distributions": surveys[0].distributions(),
        "rewired": profile(surveys_of(rewired(network, derive(seed, "rewire")), seed, louvain)),
        "clusters": clusters.max() + 1,
        "largest_cluster_communities": [len(np.unique(own[in_largest])) for own in partitions],
        "community_sizes": np.bincount(labels),
        "community_links": np.column_stack([*np.divmod(between, network.n), counts]),
    }


if __name__ == "__main__":
    run_job(in_batches(realize))
