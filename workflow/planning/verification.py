"""Choose the realizations of an archive that `snakemake verify` recomputes."""

from functools import cached_property
from itertools import groupby
from typing import Any

from snakemake.exceptions import WorkflowError

from acquaintance.errors import AcquaintanceError
from planning.archive import Archive, ArchivedPoint
from planning.plan import Plan
from planning.tasks import BATCH, batch_job

_PUBLISHED = "results/paper-cache.tar"
_POINTS, _REALIZATIONS = 3, 5  # the most for each task, and for each point
_SECONDS = 6  # for each point, as the archive recorded them


class Verification:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.batch = f"results/verify/{{code}}/{{task}}/{BATCH}.json.gz"

    @cached_property
    def archive(self) -> Archive:
        try:
            return self._plan.archive or Archive(self._plan.root / _PUBLISHED)
        except AcquaintanceError as error:
            raise WorkflowError(f"{error}. Name one with --config archive=FILE") from None

    def held(self, _: Any) -> dict[str, int]:
        """The archive's number of realizations of each task."""
        return {
            task: sum(b.last - b.first + 1 for point in points for b in point.batches)
            for task, points in self._by_task.items()
        }

    def sample(self, _: Any) -> dict[str, str | None]:
        """Each batch to recompute, and the member of the archive that it must repeat."""
        sample = {}
        for task, points in self._by_task.items():
            usable = sorted(filter(self._can_recompute, points), key=_seconds)
            cheap = [point for point in usable if _seconds(point) <= _SECONDS] or usable[:1]
            spread = {(len(cheap) - 1) * rank // (_POINTS - 1) for rank in range(_POINTS) if cheap}
            for point in (cheap[index] for index in sorted(spread)):
                batch = point.batches[0]
                count = max(1, min(_REALIZATIONS, int(_SECONDS / _seconds(point))))
                file = self.batch.format(
                    code=self._code(task),
                    task=task,
                    point=point.name,
                    first=batch.first,
                    last=min(batch.last, batch.first + count - 1),
                )
                sample[file] = batch.member
        return sample

    def job(self, wildcards: Any, output: Any) -> str:
        point = self.archive.points[f"{wildcards.task}/{wildcards.point}"]
        identity = {key: point.header[key] for key in ("task", "parameters", "seed")}
        upstream = [self._by_name[name].batches[0].place for name in _sources(point)]
        return batch_job(identity | {"code": wildcards.code}, wildcards, output, upstream, None)

    def _code(self, task: str) -> str:
        return self._plan.code(f"simulate/{task}.py")

    @cached_property
    def _by_task(self) -> dict[str, list[ArchivedPoint]]:
        points = (point for _, point in sorted(self.archive.points.items()))
        return {task: list(group) for task, group in groupby(points, lambda p: p.header["task"])}

    @cached_property
    def _by_name(self) -> dict[str, ArchivedPoint]:
        return {point.name: point for point in self.archive.points.values()}

    def _can_recompute(self, point: ArchivedPoint) -> bool:
        """Not if it read a real network, whose digest is then its source."""
        known = point.header["task"] in self._plan.tasks
        return known and all(name in self._by_name for name in _sources(point))


def _sources(point: ArchivedPoint) -> list[str]:
    source = point.header["parameters"].get("source", [])
    return [
        name for name in ([source] if isinstance(source, str) else source) if isinstance(name, str)
    ]


def _seconds(point: ArchivedPoint) -> float:
    header = point.header
    return max(header["cost"]["cpu_seconds"], 1e-3) / (header["last"] - header["first"] + 1)
