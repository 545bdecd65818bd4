"""The final cluster sizes at each of some rates, if an introducer always finds two strangers."""

from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate_retrying import retrying_course
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import histogram, in_batches
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(job: Job, seed: Seed, n: int, rates: list[float]) -> Record:
    found = []
    for rate in rates:
        clusters = Clusters(n)
        clusters.catch_up(retrying_course(n, rate, derive(seed, rate)).direct_links)
        found.append(histogram(clusters.sizes()))
    return {"final_sizes": found}


if __name__ == "__main__":
    run_job(in_batches(realize))
