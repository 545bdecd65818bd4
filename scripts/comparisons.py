"""Write the text and the figure of the comparison of each of the user's networks."""

from acquaintance.drawing.page import write_page
from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.pages import remove_outdated
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.records.comparisons import comparisons


def main(job: Job) -> None:
    for number, file, _, result in comparisons(job):
        with whole_file(job.outputs[f"txt{number}"]) as partial:
            partial.write_text(f"{result}\n", "utf-8")
        for path in (job.outputs[f"pdf{number}"], job.outputs[f"png{number}"]):
            with whole_file(path) as partial, partial.open("wb") as page:
                write_page(result.plot(title=file), page, path)
    remove_outdated(job.outputs["txt1"].parent, list(job.outputs.values()))


if __name__ == "__main__":
    run_job(main)
