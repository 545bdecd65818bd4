"""The plan of a run: its settings, and the points that its rules ask for."""

import functools
import itertools
import shlex
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import acquaintance
from acquaintance.fingerprint import fingerprint
from jobs.receipts import digest
from planning.archive import Archive
from planning.points import Ensemble, Point, Realizations
from planning.settings import Settings

if TYPE_CHECKING:
    from planning.tasks import Task

Case = dict[str, Any]


def sweep(blocks: Case | list[Case], **values: list[Any]) -> list[Case]:
    """Each block's `n` and `realizations`, with every combination of `values`."""
    return [
        {"n": block["n"], "realizations": block.get("realizations", 1)}
        | dict(zip(values, combination, strict=True))
        for block in (blocks if isinstance(blocks, list) else [blocks])
        for combination in itertools.product(*values.values())
    ]


class Plan:
    def __init__(self, root: Path, settings: Settings, launched_from: Path) -> None:
        self.root, self.settings, self._launched_from = root, settings, launched_from
        self.results = f"results/{settings['scale']}"
        self.archive = Archive(self.locate(settings["archive"])) if settings["archive"] else None
        self.tasks: dict[str, Task] = {}
        self.points: dict[str, dict[str, Point]] = {}  # by task, then by what was asked for
        self.code = functools.cache(
            lambda script: fingerprint(root / "scripts" / script, root / "scripts")
        )

    def locate(self, name: str) -> Path:
        """A path from the config: in the working directory, or else where Snakemake was started."""
        path = Path(name).expanduser()
        return path if path.exists() else self._launched_from / path

    def realizations(self, task: str, cases: Iterable[Case], **shared: Any) -> Realizations:
        """An input that holds an ensemble of `task` for each case.

        A case has the task's parameters and its number of `realizations`, by default one. It
        may name the `after`, `file` and `like` of its `Point`.
        """
        return Realizations([self._ensemble(task, **case, **shared) for case in cases])

    def _ensemble(
        self,
        task: str,
        realizations: int = 1,
        after: Point | list[Point] | None = None,
        file: str | None = None,
        like: Case | None = None,
        **parameters: Any,
    ) -> Ensemble:
        point = Point(self, task, parameters, after, file, like or {})
        key = digest([parameters, list(map(id, point.upstream))])
        point = self.points.setdefault(task, {}).setdefault(key, point)
        point.counts.add(realizations)
        return Ensemble(point, realizations)

    @property
    def launcher(self) -> str:
        """The shell words that run the job which is piped to them."""
        path = f"PYTHONPATH={self.root / 'scripts'}:{Path(acquaintance.__file__).parents[1]}"
        return shlex.join(["env", path, sys.executable, "-P", "-m", "jobs.launch"])
