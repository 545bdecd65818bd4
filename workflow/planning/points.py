"""A point is one task at one set of parameters, and an ensemble is some of its realizations.

A point's folder is named after a digest of its task's code, its parameters and the seed.
So a result is current exactly when it exists: file times and Snakemake's own records play
no part, and nothing that changed can be mistaken for it.
"""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from jobs.receipts import digest
from planning.archive import ArchivedPoint
from planning.batches import Batch, plan_batches
from planning.costs import Cost

if TYPE_CHECKING:
    from planning.plan import Plan

_SHOWN = ("name", "n", "threshold", "rate", "cutoff")
package_version = cache(version)


@dataclass(eq=False)
class Point:
    """`after` holds the points whose results it builds on, and `file` the network that it reads.

    `like` holds sizes for its cost that are not among its parameters.
    """

    plan: "Plan"
    task: str
    given: dict[str, Any]
    after: "Point | list[Point] | None" = None
    file: str | None = None
    like: dict[str, int] = field(default_factory=dict)
    counts: set[int] = field(default_factory=set)  # the realizations that each table asks for

    @property
    def upstream(self) -> list["Point"]:
        return [self.after] if isinstance(self.after, Point) else self.after or []

    @cached_property
    def parameters(self) -> dict[str, Any]:
        parameters = dict(self.given)
        if self.upstream:
            names = [
                point.archived.name if point.archived else point.name for point in self.upstream
            ]
            parameters["source"] = names[0] if isinstance(self.after, Point) else names
        if parameters.get("louvain", "builtin") != "builtin":
            parameters["louvain_version"] = package_version(parameters["louvain"])
        return parameters

    @cached_property
    def identity(self) -> dict[str, Any]:
        identity = {
            "task": self.task,
            "parameters": self.parameters,
            "seed": self.plan.settings["seed"],
            "code": self.plan.code(f"simulate/{self.task}.py"),
        }
        if self.plan.archive and any(point.archived for point in self.upstream):
            identity["archive"] = self.plan.archive.digest
        return identity

    @cached_property
    def name(self) -> str:
        """Readable, but it is the digest that identifies the point."""
        shown = [str(self.given[key])[:40] for key in _SHOWN if key in self.given]
        return re.sub(r"[^A-Za-z0-9_.]", "_", "_".join([*shown, digest(self.identity)])).lstrip(".")

    @cached_property
    def archived(self) -> ArchivedPoint | None:
        archive = self.plan.archive
        return (
            archive.find(self.task, self.parameters, self.plan.settings["seed"])
            if archive
            else None
        )

    @cached_property
    def cost(self) -> Cost:
        """Of one realization."""
        return self.plan.tasks[self.task].cost(self.given | self.like)

    @cached_property
    def batches(self) -> list[Batch]:
        """One split of the realizations serves every table, however many each one uses."""
        folder = Path(self.plan.results, "cache", self.task, self.name)
        size = max(1, int(self.plan.settings["job_seconds"] / self.cost.seconds))
        *stops, most = sorted(self.counts)
        return plan_batches(
            folder, most, size, stops, self.archived.batches if self.archived else ()
        )


class Ensemble(NamedTuple):
    """The first `realizations` realizations of a point."""

    point: Point
    realizations: int

    @property
    def batches(self) -> list[Batch]:
        return [batch for batch in self.point.batches if batch.first < self.realizations]


@dataclass(eq=False)
class Realizations:
    """Ensembles as a rule's input. Snakemake calls it for the files, once all rules are read."""

    ensembles: list[Ensemble]

    def __call__(self, wildcards: Any) -> list[str]:
        return list(dict.fromkeys(b.file for ensemble in self.ensembles for b in ensemble.batches))
