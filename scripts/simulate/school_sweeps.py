"""How far the geometric model is from equilibrium: its C after several numbers of sweeps."""

from acquaintance.comparing.geometric import geometric
from acquaintance.measures.survey import Survey
from acquaintance.seeds import Seed, derive
from acquaintance_pipeline.jobs.batch import in_batches
from acquaintance_pipeline.jobs.cached import upstream
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.stand_in import stand_in


def realize(job: Job, seed: Seed, name: str, sweeps: list[int]) -> Record:
    """The parameters are those that `school_models` tuned. The runs share one random stream."""
    (compared,) = upstream(job)
    tuned = compared["records"][0]["geometric"]["parameters"]
    network, _ = stand_in(derive(seed, "stand-in"), **compared["parameters"]["counts"])
    runs = (geometric(network, derive(seed, "run"), **tuned, sweeps=count) for count in sweeps)
    return {"clustering": [Survey(run, seed).clustering.mean() for run in runs]}


if __name__ == "__main__":
    run_job(in_batches(realize))
