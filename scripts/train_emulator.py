"""Train the fit's emulator on nine tenths of the runs, and measure its error on the others."""

from threadpoolctl import threadpool_limits

from acquaintance.errors import ParameterError
from acquaintance.seeds import derive
from acquaintance_pipeline.emulation.accuracy import accuracy
from acquaintance_pipeline.emulation.examples import examples
from acquaintance_pipeline.emulation.training import train
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    blocks = [(point["criterion"], point.records) for point in ensembles(job, "runs")]
    if {criterion for criterion, _ in blocks} != {"truncated", "inclusive"}:
        raise ParameterError(
            "config: emulator needs runs with the criterion truncated and runs with inclusive"
        )
    rows = examples(blocks)
    shape = {key: job.params[key] for key in ("members", "widths", "updates")}
    with threadpool_limits(1):
        emulator = train(rows[~rows["held_out"]], derive(job.params["seed"], "emulator"), **shape)
    with whole_file(job.outputs["emulator"]) as path, path.open("wb") as file:
        emulator.save(file)
    write_tables(job, digits=3, errors=accuracy(emulator, rows[rows["held_out"]]))


if __name__ == "__main__":
    run_job(main)
