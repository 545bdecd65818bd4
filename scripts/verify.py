"""Simulate a sample of an archive's realizations again, and compare them with the archive's."""

import json
import math
import runpy
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from inspect import signature
from pathlib import Path
from typing import Any

from acquaintance.errors import AcquaintanceError
from acquaintance_pipeline.jobs.batch import as_json, realize_each, versions
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record, read_batch
from acquaintance_pipeline.planning.archive import Archive, ArchivedPoint

_POINTS, _REALIZATIONS = 3, 5  # the most for each task, and for each point
_SECONDS = 6  # for each point, as the archive recorded them
_ROUNDING = 1e-9  # another CPU may add in another order
_TASKS = Path(__file__).with_name("simulate")


@cache
def realize_of(task: str) -> Callable[..., Record]:
    """The function in a task's script that makes one realization."""
    return runpy.run_path(str(_TASKS / f"{task}.py"))["realize"]


def seconds(point: ArchivedPoint) -> float:
    """The time that one realization took."""
    header = point.header
    return max(header["cost"]["cpu_seconds"], 1e-3) / (header["last"] - header["first"] + 1)


def sources(point: ArchivedPoint) -> list[str]:
    """The names of the points that this one builds on, or the digest of a network that it read."""
    source = point.header["parameters"].get("source", [])
    return [
        name for name in ([source] if isinstance(source, str) else source) if isinstance(name, str)
    ]


def can_run(point: ArchivedPoint) -> bool:
    """The task of an earlier release may have been removed, or may need further parameters now."""
    task = point.header["task"]
    if not (_TASKS / f"{task}.py").is_file():
        return False
    _, _, *taken = signature(realize_of(task)).parameters.values()
    needed = {own.name for own in taken if own.default is own.empty and own.kind != own.VAR_KEYWORD}
    return needed <= point.header["parameters"].keys()


def sample(points: list[ArchivedPoint]) -> list[ArchivedPoint]:
    """A few points, spread over those that are cheap, or else the cheapest."""
    points = sorted(points, key=seconds)
    cheap = [point for point in points if seconds(point) <= _SECONDS] or points[:1]
    spread = {(len(cheap) - 1) * rank // (_POINTS - 1) for rank in range(_POINTS) if cheap}
    return [cheap[index] for index in sorted(spread)]


def repeats(point: ArchivedPoint, by_name: dict[str, ArchivedPoint]) -> Iterator[bool]:
    """For each of the point's first realizations, whether today's code gives the stored result."""
    stored = read_batch(*point.batches[0].place)
    count = max(1, min(_REALIZATIONS, int(_SECONDS / seconds(point))))
    params = point.header | {
        "last": min(stored["last"], stored["first"] + count - 1),
        "upstream": [by_name[name].batches[0].place for name in sources(point)],
    }
    fresh = realize_each(Job(params, {}, {}), realize_of(stored["task"]))
    return map(same, stored["records"], json.loads(as_json(fresh)))


def same(stored: Any, fresh: Any) -> bool:
    """Whether `fresh` repeats all of `stored`. It may have further keys."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        return all(key in fresh and same(value, fresh[key]) for key, value in stored.items())
    if isinstance(stored, list) and isinstance(fresh, list):
        return len(stored) == len(fresh) and all(map(same, stored, fresh))
    if isinstance(stored, float) and isinstance(fresh, float):
        both_nan = math.isnan(stored) and math.isnan(fresh)
        return both_nan or math.isclose(stored, fresh, rel_tol=_ROUNDING, abs_tol=1e-12)
    return stored == fresh


def main(job: Job) -> None:
    archive = Archive(job.inputs["archive"][0])
    by_name = {point.name: point for _, point in sorted(archive.points.items())}
    by_task = defaultdict(list)
    for point in by_name.values():
        by_task[point.header["task"]].append(point)
    outcomes: list[bool] = []
    print(f"Recomputing from {archive.path}:")
    print(f"{'task':24}{'points':>7}{'realizations':>18}{'differ':>8}")
    for task, points in by_task.items():
        chosen = sample([p for p in points if can_run(p) and {*sources(p)} <= by_name.keys()])
        repeated = [outcome for point in chosen for outcome in repeats(point, by_name)]
        held = sum(batch.last - batch.first + 1 for point in points for batch in point.batches)
        differing = f"{repeated.count(False):8}" if repeated else "  not covered"
        print(f"{task:24}{len(chosen):7}{f'{len(repeated)} of {held}':>18}{differing}", flush=True)
        outcomes += repeated
    if not outcomes:
        raise AcquaintanceError(f"nothing in {archive.path} can be recomputed")
    if not all(outcomes):
        raise AcquaintanceError(
            f"{outcomes.count(False)} of {len(outcomes)} realizations differ from the archive's."
            + upgrades(archive)
        )
    print(f"All {len(outcomes)} agree with the archive.")


def upgrades(archive: Archive) -> str:
    """A sentence on the packages whose version is not the one that made the archive."""
    now = versions()
    changed = {
        f"{name} {old} then, {now.get(name)} now"
        for point in archive.points.values()
        for name, old in point.header["versions"].items()
        if now.get(name) != old
    }
    return f" Versions differ: {'; '.join(sorted(changed))}." if changed else ""


if __name__ == "__main__":
    run_job(main)
