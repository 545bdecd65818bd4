"""A task is a rule that simulates. Each of its jobs stores one batch of realizations."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient, local

from acquaintance_pipeline.planning import launch
from acquaintance_pipeline.planning.batches import Batch
from acquaintance_pipeline.planning.cases import Case
from acquaintance_pipeline.planning.costs import (
    START_SECONDS,
    CostModel,
    request_megabytes,
    request_minutes,
)
from acquaintance_pipeline.planning.plan import Plan, digest
from acquaintance_pipeline.planning.points import Point
from acquaintance_pipeline.planning.records import records_file

_BATCH = "{point}/{first}-{last}"


class Realizations:
    """A rule's input: the first `count` realizations of each of some points."""

    def __init__(self, counts: list[tuple[Point, int]]) -> None:
        self.counts = counts

    def __call__(self, wildcards: Any) -> list[str]:
        """Snakemake calls this for the files, once all rules have asked for their counts."""
        batches = (batch for point, count in self.counts for batch in _first(point, count))
        return [*_files(batches), records_file()]

    def listing(self) -> list[dict[str, Any]]:
        """Tell the script which batches hold each point's realizations."""
        return [
            {
                "point": f"{point.task}/{point.name_in_archives}",
                "realizations": count,
                "batches": [batch.place for batch in _first(point, count)],
                "archive": point.archived and point.plan.archive and point.plan.archive.digest,
            }
            for point, count in self.counts
        ]


class Task:
    """The output, log, resources and params of the rule for `scripts/simulate/<name>.py`."""

    def __init__(self, plan: Plan, name: str, cost: CostModel) -> None:
        self._plan, self._name, self._cost = plan, name, cost
        self._points: dict[str, Point] = {}
        self.batch = local(f"{plan.cache}/{name}/{_BATCH}.json.gz")
        self.log = f"{plan.results}/logs/{name}/{_BATCH}.log"
        self.resources: dict[str, Callable[..., int]] = {
            "mem_mb": lambda w, attempt: request_megabytes(self._point(w).cost, attempt),
            "runtime": lambda w, attempt: request_minutes(self._seconds(w), attempt),
        }
        self.params: dict[str, Any] = {
            "task": name,
            "seed": plan.settings["seed"],
            "parameters": lambda wildcards: self._point(wildcards).parameters,
            "first": lambda wildcards: int(wildcards.first),
            "last": lambda wildcards: int(wildcards.last),
            "code": launch.code_digest(plan, f"simulate/{name}.py"),
            # Snakemake reruns no job for a change in a param that takes `input`.
            "upstream": lambda w, input: [p.batches[0].place for p in self._point(w).upstream],
            "estimated_seconds": lambda wildcards, input: self._seconds(wildcards),
        }

    def ask(
        self,
        realizations: int = 1,
        after: Point | list[Point] | None = None,
        file: str | None = None,
        like: Case | None = None,
        nodes_file: str | None = None,
        **parameters: Any,
    ) -> tuple[Point, int]:
        """Plan some realizations of a point. Rules that ask for the same point share them."""
        point = Point(
            self._plan, self._name, self._cost, parameters, after, file, like or {}, nodes_file
        )
        point = self._points.setdefault(digest([parameters, list(map(id, point.upstream))]), point)
        point.counts.add(realizations)
        return point, realizations

    def sources(self, wildcards: Any) -> list[str]:
        """The point's name holds a digest of these inputs, so their dates do not matter."""
        point = self._point(wildcards)
        files = [*map(local, point.files.values())] or _files(p.batches[0] for p in point.upstream)
        return [ancient(file) for file in files]

    def cached_sources(self, wildcards: Any) -> list[str]:
        """The sources that a job makes. Moving an archive or a network must rerun nothing."""
        batches = (point.batches[0] for point in self._point(wildcards).upstream)
        return [ancient(file) for file in _files(b for b in batches if not b.member)]

    def command(self, wildcards: Any, input: Any, output: Any) -> list[str]:
        """The words of the shell command that makes a batch."""
        params = {
            name: launch.evaluate(value, wildcards, input) for name, value in self.params.items()
        }
        inputs = self._point(wildcards).files
        return launch.words(self._plan, f"simulate/{self._name}.py", params, inputs, output)

    @cached_property
    def _by_name(self) -> dict[str, Point]:
        return {point.name: point for point in self._points.values()}

    def _point(self, wildcards: Any) -> Point:
        if wildcards.point not in self._by_name:  # A cluster's job plans again when it starts.
            raise WorkflowError(
                f"{self._name} has no point {wildcards.point}: the code or the config was edited "
                "after this run was planned. Nothing was stored. Run again"
            )
        return self._by_name[wildcards.point]

    def _seconds(self, wildcards: Any) -> float:
        count = int(wildcards.last) - int(wildcards.first) + 1
        return START_SECONDS + count * self._point(wildcards).cost.seconds


class Tasks:
    """The tasks that the rule files have declared so far."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._declared: dict[str, Task] = {}

    def declare(self, name: str, cost: CostModel) -> Task:
        """Declare a task, with the model from `planning.costs` that estimates its cost."""
        self._declared[name] = Task(self._plan, name, cost)
        return self._declared[name]

    def realizations(self, name: str, cases: Iterable[Case], **shared: Any) -> Realizations:
        """An input that holds the realizations of a task for each case."""
        if name not in self._declared:
            known = ", ".join(self._declared)
            raise WorkflowError(f"there is no task {name!r} so far; there are {known}")
        return Realizations([self._declared[name].ask(**case, **shared) for case in cases])


def after(earlier: Realizations) -> list[Case]:
    """A case for each network of an earlier task, that builds on its result."""
    return [{"name": p.given["name"], "like": p.like, "after": p} for p, _ in earlier.counts]


def _first(point: Point, count: int) -> list[Batch]:
    return [batch for batch in point.batches if batch.first < count]


def _files(batches: Iterable[Batch]) -> list[str]:
    """These paths are final: `local` keeps a module's prefix from being added to them."""
    return [local(file) for file in dict.fromkeys(batch.file for batch in batches)]
