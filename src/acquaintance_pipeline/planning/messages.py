"""What a run says of itself: its cost before it starts, and its results when it ends."""

import csv
import logging
import os
from collections import Counter
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.common import LogEvent

from acquaintance_pipeline.planning.batches import realizations_in
from acquaintance_pipeline.planning.costs import START_SECONDS
from acquaintance_pipeline.planning.internals import planned_jobs
from acquaintance_pipeline.planning.plan import Plan


def add_cost(workflow: Any, plan: Plan, record: logging.LogRecord) -> bool:
    """A filter for Snakemake's logger, which adds the cost to its table of jobs."""
    if getattr(record, "event", None) == LogEvent.RUN_INFO:
        jobs = planned_jobs(workflow, plan.root, to_run=True)
        seconds = {job.jobid: _seconds(job) for job in jobs}
        at_scale = any(f"{plan.results}/" in file for job in jobs for file in job.output)
        scale = f" at the {plan.settings['scale']} scale" if at_scale else ""
        hours = sum(seconds.values()) / 3600
        count = "1 job" if len(jobs) == 1 else f"{len(jobs)} jobs"
        cost = f"{count} to run{scale}" + (
            f", for about {hours:.2f} core-hours." if hours > 0.005 else "."
        )
        if plan.archive and at_scale:
            cost += f"\n{_archive_note(workflow, plan)}"
        record.msg = f"{record.msg}\n{cost}"
        record.__dict__.update(brief=cost, estimated_seconds=seconds)  # for the logger plugin
    return True


def _seconds(job: Any) -> float:
    """A job that runs no script of ours only copies or collects files."""
    return job.params.get("estimated_seconds", START_SECONDS if job.params.get("code") else 0.1)


def _archive_note(workflow: Any, plan: Plan) -> str:
    listings = (
        job.params.get("ensembles", {}).values() for job in planned_jobs(workflow, plan.root)
    )
    entries = [entry for roles in listings for listing in roles for entry in listing]
    largest = {e["point"]: e for e in sorted(entries, key=lambda entry: entry["realizations"])}
    taken = total = 0
    for entry in largest.values():
        members = [member for _, member in entry["batches"] if member]
        taken += sum(index < entry["realizations"] for index in realizations_in(members))
        total += entry["realizations"]
    return (
        f"{taken} of {total} realizations come from the archive {plan.settings['archive']}, "
        "whatever code made them."
    )


def summary(workflow: Any, plan: Plan) -> str:
    """Where the figures and the article are, the count of verdicts, and any warning."""
    made = sorted(str(file) for job in planned_jobs(workflow, plan.root) for file in job.output)
    lines = [f"Article: {file}" for file in made if file.endswith("article.pdf")]
    if figures := [file for file in made if file.startswith("figures/") and file.endswith(".pdf")]:
        several = f"{len(figures)} PDF files in {os.path.commonpath(figures)}/"
        lines.append(f"Figures: {figures[0] if len(figures) == 1 else several}, also as PNG")
    for file in made:
        if file.endswith("claims.csv"):
            tally = Counter(row["verdict"] for row in _rows(file))
            counts = ", ".join(f"{count} {verdict}" for verdict, count in tally.most_common())
            lines.append(f"Verdicts: {counts}; see {file}")
        elif file.endswith("fig12_measures.csv") and "past_cliff" in _rows(file)[0]:
            lines.append(
                "Figure 12's model lies past the cliff: nearly every introduction fails, so the "
                "clustering collapses and the runs are slow. Lower fig12.threshold or fig12.cutoff."
            )
    return "\n".join(lines)


def _rows(table: str) -> list[dict[str, str]]:
    with Path(table).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))
