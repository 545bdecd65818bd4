"""Put the stored runs of each model together into the comparisons of the user's networks."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.result import Comparison
from acquaintance_pipeline.jobs.cached import Ensemble


class Compared(NamedTuple):
    number: int  # in the config's list, from 1
    file: str
    groups: list[str]
    result: Comparison


def comparisons(points: list[Ensemble]) -> Iterator[Compared]:
    """`points` has one point for each model, network after network."""
    networks = itertools.groupby(
        points, lambda point: (point["name"], point.parameters.get("groups", []), point["source"])
    )
    for number, ((file, groups, _), models) in enumerate(networks, 1):
        result = Comparison({point["model"]: point.records[0] for point in models}, MODELS)
        yield Compared(number, file, groups, result)
