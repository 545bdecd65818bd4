"""Tune Holme and Kim's power-law cluster graph to a school's C, and measure fresh runs."""

import math

import networkx
import numpy as np

from acquaintance.comparing.assess import assess
from acquaintance.comparing.model import Model
from acquaintance.comparing.target import Target
from acquaintance.measures.louvain import louvain_labels
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.assessed import profiles_of

_TUNING_RUNS = 8  # for one parameter, on which C depends almost without noise


def realize(job: Job, seed: Seed, name: str, runs: int, louvain: str) -> Record:
    school = upstream(job)[0]["records"][0]["data"]
    n, links = school["nodes"], school["links"]
    per_node = max(1, round((n - math.sqrt(max(n * n - 4 * links, 0))) / 2))  # L = m (n - m)

    def communities(network: Network) -> int:
        return int(louvain_labels(network, derive(seed, "louvain"), louvain).max()) + 1

    model = Model(
        lambda _, seed, closure: networkx.powerlaw_cluster_graph(n, per_node, closure, seed),
        {"closure": (0, 1)},
    )
    target = Target(
        Network(n, np.empty((0, 2), np.int32)),
        school,
        measures={"communities": communities},
        louvain=louvain,
    )
    record = assess(model, target, seed, runs=runs, match=["clustering"], tuning_runs=_TUNING_RUNS)
    return {"parameters": record["parameters"], "profiles": profiles_of(record, "communities")}


if __name__ == "__main__":
    run_job(in_batches(realize))
