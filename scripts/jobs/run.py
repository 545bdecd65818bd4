"""Start a script's `main`, either for Snakemake or by itself from a saved job."""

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
from jobs.job import Job, log
from jobs.planned_code import SCRIPTS, keep_to_planned_code

_FORMAT = 1
_DEBUG_FOLDER = Path("results/debug")


def run_job(main: Callable[[Job], None]) -> None:
    """The last line of every script. Snakemake gives the script an object named `snakemake`."""
    logging.basicConfig(format="%(asctime)s %(message)s")
    log.setLevel(logging.INFO)
    _exempt_libraries_from_garbage_collection()
    script = sys.modules["__main__"]
    if not hasattr(script, "snakemake"):
        _run_alone(main)
        return
    try:
        keep_to_planned_code(Path(str(script.__file__)), script.snakemake.params.code)
        saved = _save(script.snakemake)
        folders = os.pathsep.join(map(str, [SCRIPTS, SCRIPTS.with_name("workflow")]))
        alone = ["env", f"PYTHONPATH={folders}", "python", str(script.__file__), str(saved)]
        log.info("To run this job by itself: %s", shlex.join(alone))
        main(_load(saved, Path()))
    except (AcquaintanceError, OSError) as error:
        sys.exit(f"error: {error}")
    log.info("done")


def _exempt_libraries_from_garbage_collection() -> None:
    """Python would search the libraries' many objects during the job, and again as it exits.

    That costs little in a long job, but the small scales consist of jobs of a few seconds.
    """
    gc.freeze()
    atexit.register(gc.freeze)


def _run_alone(main: Callable[[Job], None]) -> None:
    """The code may differ from what was planned, so the outputs go to a folder of their own."""
    if len(sys.argv) != 2 or not sys.argv[1].endswith(".json"):
        sys.exit(f"usage: {sys.argv[0]} JOB.json, which is the file beside the job's log")
    job = _load(Path(sys.argv[1]), _DEBUG_FOLDER)
    main(job)
    log.info("wrote %s", ", ".join(map(str, job.outputs.values())))


def _save(snakemake: Any) -> Path:
    """Write the job's params, inputs and outputs beside its log."""
    path = Path(snakemake.log[0]).with_suffix(".json")
    job = {
        "format": _FORMAT,
        "params": dict(snakemake.params.items()),
        "inputs": {
            name: [files] if isinstance(files, str) else list(files)
            for name, files in snakemake.input.items()
        },
        "outputs": dict(snakemake.output.items()),
    }
    path.write_text(json.dumps(job), "utf-8")
    return path


def _load(path: Path, folder: Path) -> Job:
    job = json.loads(path.read_bytes())
    return Job(
        job["params"],
        {name: list(map(Path, files)) for name, files in job["inputs"].items()},
        {name: folder / file for name, file in job["outputs"].items()},
    )
