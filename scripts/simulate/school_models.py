"""Hold models against a school's aggregates, as `compare` holds them against a network."""

from dataclasses import replace
from functools import partial
from typing import Any

from acquaintance.comparing.assess import assess
from acquaintance.comparing.baselines import BLOCKS, REWIRED, blocks
from acquaintance.comparing.degree_corrected import DEGREE_CORRECTED
from acquaintance.comparing.geometric import GEOMETRIC, geometric
from acquaintance.comparing.soft_cutoff import SOFT_CUTOFF
from acquaintance.comparing.target import Target
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.stand_in import stand_in

_KEPT = ("parameters", "roles", "runs", "sizes", "failed")


def realize(
    job: Job,
    seed: Seed,
    name: str,
    models: list[str],
    matched: dict[str, float],
    counts: dict[str, Any],
    louvain: str,
    degree_span: float = 0,
    **effort: Any,
) -> Record:
    """The soft-cutoff model is not tuned here. It takes the school's fit from figure 14."""
    network, labels = stand_in(derive(seed, "stand-in"), **counts)
    target = Target(network, matched, louvain=louvain)
    known = {
        "rewired": REWIRED,
        "blocks": replace(BLOCKS, generate=partial(blocks, labels=labels)),
        "geometric": GEOMETRIC,
        "geometric+degree": replace(
            GEOMETRIC, generate=partial(geometric, degree_span=degree_span)
        ),
        "soft-cutoff": SOFT_CUTOFF,
        "degree-corrected": DEGREE_CORRECTED,
    }
    records = {}
    for model in models:
        job.progress(f"running the model {model}")
        fitted = None
        if model == "soft-cutoff":
            fit = upstream(job)[0]["records"][0]
            fitted = {key: fit[key] for key in SOFT_CUTOFF.parameters}
        record = assess(known[model], target, derive(seed, model), parameters=fitted, **effort)
        records[model] = {key: record[key] for key in _KEPT}
    return records


if __name__ == "__main__":
    run_job(in_batches(realize))
