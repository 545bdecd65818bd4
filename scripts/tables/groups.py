"""The shares that the schools' groups explain: as measured from raw files, or else as shipped."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from acquaintance.comparing.explained import shares
from acquaintance_pipeline.estimators.shares import summary
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables


def school_rows(school: Ensemble) -> Iterator[dict[str, Any]]:
    """A row for each grouping and measure."""
    (measured,) = school.records
    for record in measured["groupings"]:
        groups = record["groups"]
        head = {"school": school["name"], "nodes": measured["nodes"], "grouping": groups["name"]}
        head |= {"groups": groups["count"], "missing": groups["missing"], "runs": school["runs"]}
        head["partition_modularity"] = record["partition_modularity"]
        yield from (head | share._asdict() for share in shares(record))


def all_schools(job: Job) -> pd.DataFrame:
    """A school keeps its shipped rows unless a raw file has its attributes."""
    measured = [row for school in ensembles(job, "schools") for row in school_rows(school)]
    shipped = read_table(job, "facebook_groups")
    kept = shipped[~shipped["school"].isin({row["school"] for row in measured})]
    rows = pd.DataFrame(measured + kept.to_dict("records"))
    return rows.sort_values("school", kind="stable")


def main(job: Job) -> None:
    schools = all_schools(job)
    big = schools["nodes"] > job.params["big_school"]
    scopes = {
        "all": schools,
        "others": schools[~schools["school"].isin(job.params["development"])],
        "small": schools[~big],
        "big": schools[big],
    }
    sums = [{"scope": scope} | row for scope, rows in scopes.items() for row in summary(rows)]
    write_tables(job, schools=schools, summary=sums)


if __name__ == "__main__":
    run_job(main)
