"""Store the solution of an equation with all its digits."""

import json
from typing import Any

import numpy as np

from acquaintance_pipeline.jobs.job import Job, whole_file

FORMAT = 1


def write_solution(job: Job, **values: Any) -> None:
    text = json.dumps({"format": FORMAT} | values, default=lambda value: value.tolist())
    with whole_file(job.outputs["solution"]) as path:
        path.write_text(text, "utf-8")


def read_solution(job: Job) -> dict[str, Any]:
    """The rule's input `solution`, with its lists as arrays."""
    stored = json.loads(job.inputs["solution"][0].read_bytes())
    return {name: np.array(value)[()] for name, value in stored.items()}
