"""Show a run as a person wants it: its cost, its progress, its failures and a summary.

This is a filter on Snakemake's own console handler, so its log file keeps every detail. A logger
plugin could not weigh jobs by their cost, and jobs here differ a thousandfold. With
--printshellcmds, --verbose or a logger plugin, the filter hides nothing.
"""

import copy
import csv
import logging
import time
from collections import Counter
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.common import LogEvent

from planning.costs import START_SECONDS
from planning.steps import Steps

_LINE_EVERY = 30  # seconds between lines of progress, where a line cannot be redrawn
_CHATTER = (LogEvent.WORKFLOW_STARTED, LogEvent.RESOURCES_INFO)


def duration(seconds: float) -> str:
    """A rough span of time.

    >>> duration(42), duration(200), duration(6000)
    ('42 s', '3 min', '1.7 h')
    """
    if seconds < 120:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"


class Terminal(logging.Filter):
    def __init__(self, workflow: Any, steps: Steps, logger: logging.Logger) -> None:
        self._workflow, self._steps, self._logger = workflow, steps, logger
        self._started = self._reported = time.monotonic()
        self._seconds: dict[int, float] = {}  # each job's estimate
        self._done: set[int] = set()
        self._failures: set[Any] = set()
        self._console: Any = next(
            (handler for handler in logger.handlers if handler.name == "DefaultStreamHandler"), None
        )
        self._status_shown = False
        if self._console and workflow.is_main_process:
            self._console.addFilter(self)

    def filter(self, record: Any) -> bool:
        event, settings = getattr(record, "event", None), self._workflow.output_settings
        if event == LogEvent.RUN_INFO and not self._seconds:
            self._begin(record)
            return False
        if settings.printshellcmds or settings.verbose or settings.debug_dag:
            return True
        if event == LogEvent.JOB_FINISHED:
            self._progress(record.job_id)
        elif event == LogEvent.JOB_ERROR:
            self._fail(record)
        elif record.levelno > logging.INFO or str(record.msg).startswith("Complete log"):
            self._clear_status()
            return True
        return not self._seconds and event not in _CHATTER

    def summarize(self) -> None:
        """Where the results are, the count of verdicts, and the time taken."""
        self._clear_status()
        made = {str(file) for job in self._workflow.dag.jobs for file in job.output}
        lines = []
        if figures := sorted(f for f in made if f.startswith("figures/") and f.endswith(".pdf")):
            names = " to ".join(dict.fromkeys([figures[0], figures[-1]]))
            lines.append(f"Figures: {names}, also as PNG")
        if (claims := f"{self._steps.plan.results}/claims.csv") in made and Path(claims).exists():
            with Path(claims).open(encoding="utf-8") as file:
                tally = Counter(row["verdict"] for row in csv.DictReader(file))
            counts = ", ".join(f"{count} {verdict}" for verdict, count in tally.most_common())
            lines.append(f"Verdicts: {counts}; see {claims}")
        self._say("\n".join([*lines, f"Done in {duration(time.monotonic() - self._started)}"]))

    def _begin(self, stats: logging.LogRecord) -> None:
        dag, plan = self._workflow.dag, self._steps.plan
        for job in dag.needrun_jobs():
            task = plan.tasks.get(job.rule.name)
            seconds = START_SECONDS * job.is_shell * ("job" in job.rule.params.keys())  # noqa: SIM118
            self._seconds[job.jobid] = task.seconds(job.wildcards) if task else seconds + 0.1
        if self._workflow.dryrun or self._workflow.output_settings.printshellcmds:
            self._console.emit(stats)
        total = sum(self._seconds.values())
        self._say(
            f"{len(self._seconds)} jobs to run at the {plan.settings['scale']} scale, for about "
            f"{total / 3600:.2f} core-hours. Add --printshellcmds to see each."
        )
        if plan.archive:
            self._say(self._archive_note())

    def _archive_note(self) -> str:
        steps = filter(
            None, (self._steps.by_rule.get(j.rule.name) for j in self._workflow.dag.jobs)
        )
        used: dict[Any, int] = {}
        for point, count in (e for step in steps for role in step.roles.values() for e in role):
            used[point] = max(count, used.get(point, 0))
        taken = sum(
            len(
                {
                    i
                    for b in point.batches
                    if b.member
                    for i in range(b.first, min(b.last + 1, count))
                }
            )
            for point, count in used.items()
        )
        return (
            f"{taken} of {sum(used.values())} realizations come from the archive "
            f"{self._steps.plan.settings['archive']}, whatever code made them."
        )

    def _progress(self, job: int) -> None:
        if self._workflow.dryrun:
            return
        self._done.add(job)
        now, total = time.monotonic(), sum(self._seconds.values())
        share = sum(self._seconds.get(done, 0) for done in self._done) / total
        line = f"{len(self._done)} of {len(self._seconds)} jobs, {share:.0%} of the work"
        if share > 0.01:
            line += f", about {duration((now - self._started) * (1 / share - 1))} left"
        if not self._console.nocolor:  # a terminal that knows escape codes
            self._console.stream.write(f"\r{line}\x1b[K\r")
            self._console.flush()
            self._status_shown = True
        elif now - self._reported > _LINE_EVERY:
            self._reported = now
            self._say(line)

    def _fail(self, record: Any) -> None:
        """Once for each job, and without its command and its hundreds of inputs."""
        if record.jobid not in self._failures:
            self._failures.add(record.jobid)
            brief = copy.copy(record)
            brief.input, brief.shellcmd, brief.rule_msg = [], None, record.msg
            self._clear_status()
            self._console.emit(brief)

    def _clear_status(self) -> None:
        if self._status_shown:
            self._console.stream.write("\x1b[K")
            self._status_shown = False

    def _say(self, text: str) -> None:
        if self._console:
            self._console.emit(logging.makeLogRecord({"msg": text, "levelname": "PLAIN"}))
        else:
            self._logger.info(text)
