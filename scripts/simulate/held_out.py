"""Predict a school's C and Q from its size and the other schools' trends k*(N) and F(N)."""

import numpy as np

from acquaintance.seeds import Seed
from jobs.batch import in_batches
from jobs.cached import upstream
from jobs.job import Job
from jobs.stored import Record
from records.soft_cutoff import measure_model


def realize(job: Job, seed: Seed, name: str, criterion: str, louvain: str) -> Record:
    fits = {batch["parameters"]["name"]: batch["records"][0] for batch in upstream(job)}
    data = fits.pop(name)["data"]
    large = [
        f for fit in fits.values() for f in (fit, fit["other"]) if f and f["branch"] == "large"
    ]
    if not large:
        return dict.fromkeys(("cutoff", "threshold", "clustering", "modularity"), np.nan)
    log_sizes = np.log([fit["data"]["nodes"] for fit in large])
    trend = {}
    for key in ("cutoff", "threshold"):  # power laws in N
        line = np.polyfit(log_sizes, np.log([fit[key] for fit in large]), min(1, len(large) - 1))
        trend[key] = round(float(np.exp(np.polyval(line, np.log(data["nodes"])))), 4)
    size = {"n": data["nodes"], "links": data["links"], "max_steps": 300 * data["links"]}
    return trend | measure_model(seed, louvain, criterion=criterion, **size, **trend)


main = in_batches(realize)
