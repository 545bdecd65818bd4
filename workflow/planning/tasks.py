"""Rules whose jobs are batches of realizations."""

import json
import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import flag

from planning.costs import START_SECONDS, CostModel
from planning.plan import Plan
from planning.points import Point

BATCH = "{point}/{first}-{last}"


def request_minutes(seconds: float, attempt: int) -> int:
    """Room for compiling, and for a run twice as long on a machine six times slower."""
    return math.ceil(attempt**2 * (10 + 12 * seconds / 60))


class Task:
    """All that a rule needs to run `scripts/simulate/<name>.py`, whose cost `cost` estimates."""

    def __init__(self, plan: Plan, name: str, cost: CostModel) -> None:
        self._plan, self.name, self.cost = plan, name, cost
        self.batch = f"{plan.results}/cache/{name}/{BATCH}.json.gz"
        self.log = f"{plan.results}/logs/{name}/{BATCH}.log"
        plan.tasks[name] = self

    @cached_property
    def _points(self) -> dict[str, Point]:
        return {point.name: point for point in self._plan.points.get(self.name, {}).values()}

    def point(self, wildcards: Any) -> Point:
        if wildcards.point not in self._points:  # a cluster's job plans again when it starts
            raise WorkflowError(
                f"{self.name} has no point {wildcards.point}: the code or the config was edited "
                "after this run was planned. Nothing was stored. Run again"
            )
        return self._points[wildcards.point]

    def sources(self, wildcards: Any) -> list[str]:
        """The point's name holds a digest of these files, so their age does not matter."""
        point = self.point(wildcards)
        files = [point.file] if point.file else [p.batches[0].file for p in point.upstream]
        return [flag(file, "ancient") for file in dict.fromkeys(files)]

    def seconds(self, wildcards: Any) -> float:
        count = int(wildcards.last) - int(wildcards.first) + 1
        return START_SECONDS + count * self.point(wildcards).cost.seconds

    @property
    def resources(self) -> dict[str, Callable[..., int]]:
        return {
            "mem_mb": lambda wildcards, attempt: math.ceil(
                attempt * 1.3 * self.point(wildcards).cost.megabytes
            ),
            "runtime": lambda wildcards, attempt: request_minutes(self.seconds(wildcards), attempt),
        }

    def job(self, wildcards: Any, output: Any) -> str:
        point = self.point(wildcards)
        upstream = [source.batches[0].place for source in point.upstream]
        return batch_job(point.identity, wildcards, output, upstream, point.file)


def batch_job(
    identity: dict[str, Any], wildcards: Any, output: Any, upstream: list[Any], file: str | None
) -> str:
    """What `jobs.launch` reads."""
    span = {"first": int(wildcards.first), "last": int(wildcards.last)}
    return json.dumps(
        {
            "script": f"simulate/{identity['task']}.py",
            "code": identity["code"],
            "params": identity | span | {"upstream": upstream},
            "inputs": {"network": [file] if file else []},
            "outputs": {"batch": output.batch},
        }
    )
