"""Predict a school's k* and F from the other schools' fits, and measure the model there."""

import numpy as np
import pandas as pd

from acquaintance.fitting.space import BRANCHES
from acquaintance.models.cliff import BEYOND_STEPS_PER_LINK
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.estimators.trends import PREDICTORS, predicted, settled
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.soft_cutoff import measure_model

_PARAMETERS = ("cutoff", "threshold")


def realize(job: Job, seed: Seed, name: str, criterion: str, louvain: str) -> Record:
    fits = {batch["parameters"]["name"]: batch["records"][0] for batch in upstream(job)}
    school = fits.pop(name)["data"]
    others = pd.DataFrame(
        [fit | fit["data"] for best in fits.values() for fit in (best, best["other"]) if fit],
        columns=["branch", "matched", "nodes", "links", *_PARAMETERS],
    )
    predictions = []
    for branch in BRANCHES:
        known = others[settled(others) & (others["branch"] == branch)]
        for predictors in PREDICTORS:
            point = {
                key: round(predicted(known, key, school, predictors), 4) for key in _PARAMETERS
            }
            if np.isfinite(point["cutoff"]):
                measures = measure_model(
                    derive(seed, branch, predictors),
                    louvain,
                    n=school["nodes"],
                    links=school["links"],
                    max_steps=BEYOND_STEPS_PER_LINK * school["links"],
                    criterion=criterion,
                    **point,
                )
                predictions.append({"branch": branch, "predictors": predictors} | point | measures)
    return {"predictions": predictions}


if __name__ == "__main__":
    run_job(in_batches(realize))
