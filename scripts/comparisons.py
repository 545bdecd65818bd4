"""Write the comparison of each of the user's networks: one table, and a text and a figure each."""

import itertools
import re

import pandas as pd

from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.result import Comparison
from acquaintance.drawing.page import write_page
from acquaintance.errors import ParameterError
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def write_pages(job: Job, number: int, name: str, result: Comparison) -> None:
    """The number tells files of one name apart."""
    stem = re.sub(r"[^\w.-]+", "_", f"{number}-{name[:40]}")
    with whole_file(job.outputs["folder"] / f"{stem}.txt") as partial:
        partial.write_text(f"{result}\n", "utf-8")
    for kind in ("pdf", "png"):
        path = job.outputs["folder"] / f"{stem}.{kind}"
        with whole_file(path) as partial, partial.open("wb") as file:
            write_page(result.plot(title=name), file, path)


def main(job: Job) -> None:
    if not (points := ensembles(job, "models")):
        raise ParameterError(
            "there is nothing to compare: list your files under networks in config.yaml"
        )
    tables = []
    networks = itertools.groupby(points, lambda point: (point["name"], point["source"]))
    for number, ((name, _), models) in enumerate(networks, 1):
        result = Comparison({point["model"]: point.records[0] for point in models}, MODELS)
        write_pages(job, number, name, result)
        tables.append(result.table.assign(number=number, file=name))
    write_tables(job, table=pd.concat(tables).set_index(["number", "file"]).reset_index())


if __name__ == "__main__":
    run_job(main)
