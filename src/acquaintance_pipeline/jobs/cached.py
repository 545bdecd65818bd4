"""The realizations that a job's rule asked for."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from acquaintance.errors import ParameterError
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.stored import Record, read_batch


@dataclass
class Ensemble:
    """The realizations of one point, in order."""

    parameters: dict[str, Any]
    records: list[Record]

    def __getitem__(self, parameter: str) -> Any:
        return self.parameters[parameter]

    def column(self, key: str) -> np.ndarray:
        return np.array([record[key] for record in self.records], float)


def ensembles(job: Job, role: str) -> list[Ensemble]:
    """The ensembles of the rule's input `role`. Their split into batches leaves no trace."""
    if role not in job.params["ensembles"]:
        known = ", ".join(job.params["ensembles"])
        raise ParameterError(f"the rule has no realizations named {role!r}; it has {known}")
    found = []
    for point in job.params["ensembles"][role]:
        batches = [read_batch(*place) for place in point["batches"]]
        records = {
            batch["first"] + i: record
            for batch in batches
            for i, record in enumerate(batch["records"])
        }
        wanted = [records[index] for index in range(point["realizations"])]
        found.append(Ensemble(batches[0]["parameters"], wanted))
    return found


def upstream(job: Job) -> list[Record]:
    """The stored batches that a task builds on, such as a school's fit."""
    return [read_batch(*place) for place in job.params["upstream"]]
