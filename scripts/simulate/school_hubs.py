"""The highest degree of a network grown at a school's fit, on each branch."""

from acquaintance.errors import UnreachableError
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record


def realize(job: Job, seed: Seed, name: str, criterion: str) -> Record:
    """The degree is given as a share of N. A run that never reaches L links has none."""
    best, shares = upstream(job)[0]["records"][0], {}
    n, links = best["data"]["nodes"], best["data"]["links"]
    for fit in filter(None, (best, best["other"])):
        own = derive(seed, fit["branch"])
        try:
            network = soft_cutoff_network(
                n, links, fit["cutoff"], fit["threshold"], own, criterion=criterion
            )
        except UnreachableError:
            continue
        shares[fit["branch"]] = network.degrees().max() / n
    return shares


if __name__ == "__main__":
    run_job(in_batches(realize))
