"""The networks of figures 2, 3 and 12 under another way of counting mutual friends."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.threshold import ThresholdRun, threshold_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.shape import shape
from acquaintance_pipeline.records.soft_cutoff import measure_model


def least_mutual(reading: list[int], threshold: float) -> Callable[[int], Any]:
    """Under the reading [a, b], a pair links if (m + a) / (d + b) >= F, in exact arithmetic."""
    (more_mutual, more_degree), share = reading, Fraction(str(threshold))
    return lambda degree: share * (degree + more_degree) - more_mutual


def realize(
    job: Job,
    seed: Seed,
    reading: list[int],
    transition: dict[str, Any],
    small: dict[str, Any],
    example: dict[str, Any],
    louvain: str,
) -> Record:
    links = [
        ThresholdRun(
            transition["n"], least_mutual(reading, f), derive(seed, "links", f), "truncated"
        )
        .finish()
        .links()
        for f in transition["thresholds"]
    ]
    shapes: list[list[Record]] = []
    for f in small["thresholds"]:
        shapes.append([])
        for run in range(small["runs"]):
            own = derive(seed, "shape", f, run)
            network = threshold_network(small["n"], least_mutual(reading, f), own)
            labels = louvain_labels(network, derive(own, "louvain"), louvain)
            shapes[-1].append(shape(network, labels))
    model = example | {"threshold": least_mutual(reading, example["threshold"])}
    return {"links": links, "shapes": shapes, "example": measure_model(seed, louvain, **model)}


if __name__ == "__main__":
    run_job(in_batches(realize))
