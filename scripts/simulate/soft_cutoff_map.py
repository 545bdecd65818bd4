"""C and Q at one k* and rising F, up to the first F that is out of reach."""

import math
from typing import Any

from acquaintance.models.cliff import SCAN_STEPS_PER_LINK
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.soft_cutoff import measure_model


def realize(job: Job, seed: Seed, name: str, thresholds: list[float], **parameters: Any) -> Record:
    reached = []
    for threshold in thresholds:
        steps = SCAN_STEPS_PER_LINK * parameters["links"]
        measures = measure_model(
            derive(seed, threshold), threshold=threshold, max_steps=steps, **parameters
        )
        if math.isnan(measures["clustering"]):
            break
        reached.append(measures | {"threshold": threshold})
    return {"reached": reached}


if __name__ == "__main__":
    run_job(in_batches(realize))
