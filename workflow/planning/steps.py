"""Jobs that make files with fixed names: tables, figures and claims."""

import json
import math
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from acquaintance.readers.facebook100 import file_digest
from planning import costs
from planning.plan import Ensemble, Plan


@dataclass
class Step:
    """The job `name`, which runs `script` on plain files and on ensembles grouped by role."""

    plan: Plan
    name: str
    script: str
    params: dict[str, Any] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    ensembles: dict[str, list[Ensemble]] = field(default_factory=dict)

    @cached_property
    def batches(self) -> dict[str, tuple[Ensemble, int]]:
        """Each batch file, with its ensemble and its number of realizations."""
        return {
            path: (ensemble, last - first + 1)
            for role in self.ensembles.values()
            for ensemble in role
            for first, last, path in ensemble.batches()
        }

    @property
    def log(self) -> str:
        return f"{self.plan.results}/logs/{self.name}.log"

    def inputs(self, _: Any) -> list[str]:
        return [*self.files, *self.batches]

    def json(self, _: Any) -> str:
        roles = {
            name: [[ensemble.point.name, ensemble.realizations] for ensemble in role]
            for name, role in self.ensembles.items()
        }
        return json.dumps(self.params | {"ensembles": roles})

    def stamp(self, _: Any) -> str:
        generated = [file for file in self.files if not Path(file).is_absolute()]
        shipped = [
            file_digest(path)
            for path in map(Path, self.files)
            if path.is_absolute() and path.exists()
        ]
        return self.plan.stamp(self.name, self.script, self.json(None), generated, shipped)

    def minutes(self, _: Any, attempt: int) -> int:
        return math.ceil(attempt**2 * (5 + self._realizations / 1e4))

    def megabytes(self, _: Any, attempt: int) -> int:
        return math.ceil(attempt * (800 + self._realizations / 100))

    @property
    def _realizations(self) -> int:
        return sum(ensemble.realizations for role in self.ensembles.values() for ensemble in role)


def core_hours(steps: list[Step]) -> tuple[float, float]:
    """The estimated cost of the steps' simulations: in all, and of those not yet cached."""
    batches = {path: batch for step in steps for path, batch in step.batches.items()}
    hours = {
        path: (costs.START_SECONDS + count * ensemble.point.seconds) / 3600
        for path, (ensemble, count) in batches.items()
    }
    return sum(hours.values()), sum(cost for path, cost in hours.items() if not Path(path).exists())
