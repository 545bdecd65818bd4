"""A verdict on each of the paper's claims, as a table and as a page for the report."""

import yaml

from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table_file
from acquaintance_pipeline.verdicts.judge import judge

_PAGE = """<!doctype html><meta charset="utf-8"><title>Claims</title>
<style>body {{font: 13px sans-serif}} td, th {{padding: .3em .6em; text-align: left}}
tr:nth-child(even) {{background: #eee}}</style>{}"""


def main(job: Job) -> None:
    (claims,), tables = job.inputs["claims"], job.inputs["tables"]
    verdicts = judge(
        yaml.safe_load(claims.read_bytes()), {path.stem: read_table_file(path) for path in tables}
    )
    with whole_file(job.outputs["table"]) as path:
        verdicts.to_csv(path, index=False, lineterminator="\n")
    shown = verdicts[["claim", "verdict", "paper", "measured", "uncertainty", "tolerance"]]
    with whole_file(job.outputs["page"]) as path:
        path.write_text(_PAGE.format(shown.to_html(index=False, border=0)), "utf-8")


if __name__ == "__main__":
    run_job(main)
