"""Let identical agents arrive in cohorts, and match a school's C and Q.

The model needs only public functions. They are imported from their modules, so that an edit
elsewhere in the library does not make these simulations stale.
"""

from functools import partial
from typing import Any

import numpy as np
from scipy.sparse.csgraph import connected_components

from acquaintance.comparing.assess import assess
from acquaintance.comparing.model import MATCH, Model
from acquaintance.comparing.target import Target
from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.cliff import SCAN_STEPS_PER_LINK
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.assessed import profiles_of

_THRESHOLDS = (0, 0.45)
_CUTOFF_REACH, _THRESHOLD_REACH = 1.5, 0.04  # of the final search: a factor, and a distance
_FINAL_TUNING, _FINAL_RUNS = 5, 3  # the final match gets so many times the runs of the others


def in_cohorts(
    n: int, links: int, cohorts: int, power: float, cutoff: float, threshold: float, **options: Any
) -> Network:
    """Once a share x of the agents has arrived, run until there are `links * x**power` links."""
    network = None
    for arrived in np.arange(1, cohorts + 1) / cohorts:
        size = round(n * arrived), round(links * arrived**power)
        network = soft_cutoff_network(*size, cutoff, threshold, initial_graph=network, **options)
    assert network is not None
    return network


def largest_cluster_communities(network: Network, seed: Seed, louvain: str) -> int:
    """Each stray cluster counts as a community, so count those of the largest one alone."""
    clusters = connected_components(network.to_scipy(), directed=False)[1]
    labels = louvain_labels(network, seed, louvain)
    return len(np.unique(labels[clusters == np.bincount(clusters).argmax()]))


def realize(
    job: Job,
    seed: Seed,
    name: str,
    clustering: float,
    modularity: float,
    cutoffs: list[float],
    runs: int,
    tuning_runs: int,
    louvain: str,
    **model: Any,
) -> Record:
    """Tune F at each k*, and then both of them around the best pair. That match comes last."""
    school = {"clustering": clustering, "modularity": modularity}
    count = partial(largest_cluster_communities, seed=derive(seed, "louvain"), louvain=louvain)
    measures = {"largest_cluster_communities": count}
    target = Target(
        Network(model["n"], np.empty((0, 2), np.int32)), school, measures=measures, louvain=louvain
    )

    def grow(_: Network, seed: int, cutoff: float, threshold: float) -> Network:
        job.progress(f"{name} in {model['cohorts']} cohorts, at k* = {cutoff:.3g}")
        options = {
            "seed": np.random.default_rng(seed),
            "max_steps": SCAN_STEPS_PER_LINK * model["links"],
        }
        return in_cohorts(**model, cutoff=cutoff, threshold=threshold, **options)

    def tuned(fixed: Record, bounds: Record, runs: int, tuning_runs: int) -> list[Record]:
        """The best point and fresh runs at that point, unless no run reached its links.

        The runs leave out the other points that fit about as well. This model is so noisy that
        many of those lie past a cliff, and a mean over them would not describe the best match.
        """
        free, stream = Model(partial(grow, **fixed), bounds), derive(seed, "tuned", fixed)
        best = assess(free, target, stream, runs=0, tuning_runs=tuning_runs)["parameters"]
        if best is None:
            return []
        record = assess(free, target, stream, runs=runs, parameters=best)
        profiles = profiles_of(record, *measures)
        return [fixed | best | {"profiles": profiles}] if profiles else []

    def miss(point: Record) -> float:
        runs = point["profiles"]
        return max(abs(np.mean([run[key] for run in runs]) - school[key]) for key in MATCH)

    points = []
    for cutoff in cutoffs:
        bounds: Record = {"threshold": _THRESHOLDS}
        points += tuned({"cutoff": cutoff}, bounds, runs, tuning_runs)
    if points:
        best = min(points, key=miss)
        cutoff, threshold = best["cutoff"], best["threshold"]
        bounds = {
            "cutoff": (cutoff / _CUTOFF_REACH, cutoff * _CUTOFF_REACH, "log"),
            "threshold": (max(threshold - _THRESHOLD_REACH, 0), threshold + _THRESHOLD_REACH),
        }
        points += tuned({}, bounds, _FINAL_RUNS * runs, _FINAL_TUNING * tuning_runs)
    return {"tuned": points}


if __name__ == "__main__":
    run_job(in_batches(realize))
