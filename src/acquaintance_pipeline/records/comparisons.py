"""Put the stored runs of each model together into the comparisons of the user's networks."""

import itertools
from collections.abc import Iterator
from typing import Any, NamedTuple

from acquaintance.comparing.result import Comparison
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job


class Compared(NamedTuple):
    number: int  # in the config's list, from 1
    file: str
    groups: list[str]
    result: Comparison


def comparisons(job: Job) -> Iterator[Compared]:
    """The rule's input `models` has a point for each model, network after network.

    Its input `shares` has one for each network with groups, in the same order.
    """
    explanations = (point.records[0] for point in ensembles(job, "shares"))
    networks = itertools.groupby(ensembles(job, "models"), _network)
    for number, ((file, groups, _), points) in enumerate(networks, 1):
        records = {point["model"]: point.records[0] for point in points}
        result = Comparison(records, explanation=next(explanations) if groups else None)
        yield Compared(number, file, groups, result)


def _network(point: Ensemble) -> tuple[str, list[str], Any]:
    return point["name"], point.parameters.get("groups", []), point["source"]
