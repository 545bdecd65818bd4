"""The aggregates of a network grown at a school's fit, on each branch that matches it."""

from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.profile import profile, surveys_of


def realize(job: Job, seed: Seed, name: str, criterion: str, louvain: str) -> Record:
    best, profiles = upstream(job)[0]["records"][0], {}
    size = best["data"]["nodes"], best["data"]["links"]
    for fit in (best, best["other"]):
        if fit and fit["matched"]:
            own = derive(seed, fit["branch"])
            network = soft_cutoff_network(
                *size, fit["cutoff"], fit["threshold"], own, criterion=criterion
            )
            profiles[fit["branch"]] = profile(surveys_of(network, own, louvain))
    return profiles


if __name__ == "__main__":
    run_job(in_batches(realize))
