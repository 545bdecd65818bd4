"""How a job gets from its rule to its script's `main`.

Every script ends in `run_job(main)`, and is started in one of three ways:

- A rule with `script:` gives the script Snakemake's object `snakemake`.
- A simulation or a plot runs `python SCRIPT ARGUMENTS LOG`, where ARGUMENTS is JSON that
  `planning.launch` writes. Such a job starts sooner, and saving its script reruns nothing.
- You run `python SCRIPT JOB.json`, with the file that an earlier job saved beside its log.

In each case `main` gets a `Job` with the rule's params, inputs and outputs.
"""

import atexit
import gc
import json
import logging
import os
import shlex
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from acquaintance.errors import AcquaintanceError
from acquaintance_pipeline.jobs.job import Job, log
from acquaintance_pipeline.jobs.planned_code import expect_code
from acquaintance_pipeline.jobs.receipts import load_job, note_success, save_job

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_DEBUG_FOLDER = Path("results/debug")
Main = Callable[[Job], None]


def run_job(main: Main) -> None:
    """The last line of every script."""
    logging.basicConfig(format="%(asctime)s %(message)s")
    log.setLevel(logging.INFO)
    _exempt_libraries_from_garbage_collection()
    module = sys.modules["__main__"]
    script, words = Path(str(module.__file__)), sys.argv[1:]
    if snakemake := getattr(module, "snakemake", None):
        parts = {name: getattr(snakemake, name) for name in ("params", "input", "output")}
        arguments = {name: dict(part.items()) for name, part in parts.items()}
        _run_for_rule(main, script, arguments, Path(snakemake.log[0]))
    elif len(words) == 2 and words[0].startswith("{"):
        _run_for_rule(main, script, json.loads(words[0]), Path(words[1]))
    elif len(words) == 1 and words[0].endswith(".json"):
        _run_alone(main, Path(words[0]))
    else:
        sys.exit(f"usage: {sys.argv[0]} JOB.json, which is the file beside the job's log")


def _run_for_rule(main: Main, script: Path, arguments: dict[str, Any], log_file: Path) -> None:
    try:
        with log_file.open("wb") as file:
            os.dup2(file.fileno(), sys.stderr.fileno())
        expect_code(script, arguments["params"]["code"])
        saved = save_job(arguments, log_file)
        setting = [f"PYTHONPATH={path}"] if (path := os.getenv("PYTHONPATH")) else []
        alone = ["env", *setting, "python", str(script), str(saved)]
        log.info("To run this job by itself: %s", shlex.join(alone))
        main(load_job(saved))
        note_success(saved)
    except (AcquaintanceError, OSError) as error:
        sys.exit(f"error: {error}")
    log.info("done")


def _run_alone(main: Main, saved: Path) -> None:
    """The code may differ from what was planned, so the outputs go to a folder of their own."""
    job = load_job(saved, _DEBUG_FOLDER)
    main(job)
    log.info("wrote %s", ", ".join(map(str, job.outputs.values())))


def _exempt_libraries_from_garbage_collection() -> None:
    """Python would search the libraries' many objects during the job, and again as it exits.

    That costs little in a long job, but the small scales consist of jobs of a few seconds.
    """
    gc.freeze()
    atexit.register(gc.freeze)
