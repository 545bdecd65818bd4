"""The plan of a run: which results each table needs, and the jobs that make them."""

import functools
import json
import math
import shlex
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Any

import acquaintance
from acquaintance.fingerprint import fingerprint
from planning import costs
from planning.freshness import stamp
from planning.points import Point, plan_batches
from planning.settings import Settings

_version = functools.cache(version)


class Plan:
    """Collects the points that are asked for, and answers the rules' questions about them."""

    def __init__(self, root: Path, settings: Settings, launched_from: Path) -> None:
        self.root, self.settings, self._launched_from = root, settings, launched_from
        self.results = f"results/{settings['scale']}"
        self.points: dict[str, Point] = {}
        self._realizations: dict[str, set[int]] = {}
        self._code = functools.cache(
            lambda script: fingerprint(root / "scripts" / script, root / "scripts")
        )

    def locate(self, name: str) -> Path:
        """A path from the config: in the working directory, or else where Snakemake was started."""
        path = Path(name).expanduser()
        return path if path.exists() else self._launched_from / path

    def point(
        self, task: str, inputs: Iterable[str] = (), like: Settings | None = None, **parameters: Any
    ) -> Point:
        """Register a point. `like` holds sizes for its cost that are not among its parameters."""
        if "louvain" in parameters:
            parameters["louvain_version"] = _version(parameters["louvain"])
        seconds, megabytes = costs.estimate(task, parameters | (like or {}))
        code = self._code(f"simulate/{task}.py")
        point = Point(
            task, parameters, self.settings["seed"], code, seconds, megabytes, list(inputs)
        )
        return self.points.setdefault(point.name, point)

    def ensemble(self, task: str, realizations: int, **parameters: Any) -> "Ensemble":
        point = self.point(task, **parameters)
        self._realizations.setdefault(point.name, set()).add(realizations)
        return Ensemble(self, point, realizations)

    def batches(self, point: Point) -> list[tuple[int, int, str]]:
        """One split of a point's realizations serves every table, however many each one uses."""
        folder = f"{self.results}/cache/{point.task}/{point.name}"
        size = max(1, int(self.settings["job_seconds"] / point.seconds))
        *stops, most = sorted(self._realizations[point.name])
        spans = plan_batches(Path(folder), most, size, stops)
        return [(first, last, f"{folder}/{first}-{last}.json.gz") for first, last in spans]

    def stamp(self, name: str, script: str, *recipe: Any) -> str:
        return stamp(Path(self.results, "stamps", name), [self._code(script), *recipe])

    @property
    def launcher(self) -> str:
        """The shell words that run a script, up to the folder that holds it."""
        scripts = self.root / "scripts"
        library = Path(acquaintance.__file__).parents[1]
        path = f"PYTHONPATH={scripts}:{library}"
        return shlex.join(["env", path, sys.executable, "-P", str(scripts)])

    def batch_json(self, wildcards: Any) -> str:
        span = {"first": int(wildcards.first), "last": int(wildcards.last)}
        return json.dumps(self.points[wildcards.point].identity | span)

    def batch_minutes(self, wildcards: Any, attempt: int) -> int:
        count = int(wildcards.last) - int(wildcards.first) + 1
        return math.ceil(attempt**2 * (3 + 4 * count * self.points[wildcards.point].seconds / 60))

    def batch_megabytes(self, wildcards: Any, attempt: int) -> int:
        return math.ceil(attempt * 1.3 * self.points[wildcards.point].megabytes)


@dataclass
class Ensemble:
    """The first `realizations` realizations of a point."""

    plan: Plan
    point: Point
    realizations: int

    def batches(self) -> list[tuple[int, int, str]]:
        return [batch for batch in self.plan.batches(self.point) if batch[0] < self.realizations]
