"""A point is one task at one set of parameters.

A point's folder is named after a digest of its task's code, its parameters and the seed.
A batch in that folder is therefore current whenever it exists, whatever its date.
"""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.metadata import version
from typing import Any

from acquaintance_pipeline.planning.archive import ArchivedPoint
from acquaintance_pipeline.planning.batches import Batch, plan_batches
from acquaintance_pipeline.planning.costs import Cost, CostModel
from acquaintance_pipeline.planning.plan import Plan, digest

_SHOWN = ("name", "n", "threshold", "rate", "cutoff")
_package_version = cache(version)


@dataclass(eq=False)
class Point:
    plan: Plan
    task: str
    cost_model: CostModel
    given: dict[str, Any]  # the parameters that a rule gave
    after: "Point | list[Point] | None" = None  # the points whose results it builds on
    file: str | None = None  # the real network that it reads
    like: dict[str, int] = field(default_factory=dict)  # sizes for its cost, if not in `given`
    nodes_file: str | None = None  # the table of that network's nodes
    counts: set[int] = field(default_factory=set)  # the realizations that each table asks for

    @property
    def upstream(self) -> list["Point"]:
        return [self.after] if isinstance(self.after, Point) else self.after or []

    @property
    def files(self) -> dict[str, str]:
        """The files of its real network, by the names under which its script finds them."""
        named = {"network": self.file, "nodes": self.nodes_file}
        return {name: file for name, file in named.items() if file}

    @cached_property
    def parameters(self) -> dict[str, Any]:
        parameters = dict(self.given)
        if self.upstream:
            names = [point.name_in_archives for point in self.upstream]
            parameters["source"] = names[0] if isinstance(self.after, Point) else names
        if parameters.get("louvain", "builtin") != "builtin":
            parameters["louvain_version"] = _package_version(parameters["louvain"])
        return parameters

    @cached_property
    def name(self) -> str:
        """Some of the parameters, for people, and then the digest that identifies the point."""
        code = self.plan.code(f"simulate/{self.task}.py")
        identity = [self.task, self.parameters, self.plan.settings["seed"], code]
        if self.plan.archive and any(point.archived for point in self.upstream):
            identity.append(self.plan.archive.digest)
        shown = [str(self.given[key])[:40] for key in _SHOWN if key in self.given]
        return re.sub(r"[^A-Za-z0-9_.]", "_", "_".join([*shown, digest(identity)])).lstrip(".")

    @property
    def name_in_archives(self) -> str:
        return self.archived.name if self.archived else self.name

    @cached_property
    def archived(self) -> ArchivedPoint | None:
        archive, settings = self.plan.archive, self.plan.settings
        if archive is None or self.task in settings["renew"]:
            return None
        return archive.find(self.task, self.parameters, settings["seed"])

    @cached_property
    def cost(self) -> Cost:
        """The cost of one realization."""
        return self.cost_model(self.given | self.like)

    @cached_property
    def batches(self) -> list[Batch]:
        """One split of the realizations serves every table, however many each one uses."""
        size = max(1, int(self.plan.settings["job_seconds"] / self.cost.seconds))
        *stops, most = sorted(self.counts)
        archived = self.archived.batches if self.archived else ()
        return plan_batches(self.plan.cache / self.task / self.name, most, size, stops, archived)
