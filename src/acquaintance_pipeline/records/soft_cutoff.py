"""Measure a soft-cutoff network that may lie past the cliff."""

from dataclasses import asdict
from math import nan
from typing import Any

from acquaintance.errors import UnreachableError
from acquaintance.measures.description import describe
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.stored import Record


def measure_model(seed: Seed, louvain: str, **model: Any) -> Record:
    """C, Q and the community count, which are NaN if the link count is out of reach."""
    try:
        network = soft_cutoff_network(**model, seed=seed)
    except UnreachableError:
        return {"clustering": nan, "modularity": nan, "communities": nan}
    return asdict(describe(network, derive(seed, "louvain"), louvain=louvain))
