"""The file beside a job's log, which holds its arguments and, once it ends, its files' digests.

It lets a script run by itself, and lets publishing tell a stale table from a current one.
"""

import hashlib
import json
from pathlib import Path
from typing import Any

from acquaintance.errors import AcquaintanceError
from acquaintance_pipeline.jobs.job import Job

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_FORMAT = 1
_DIGESTED = (".csv", ".json", ".yaml", ".png")  # Batches need none: their names are in the params.


def save_job(arguments: dict[str, Any], log: Path) -> Path:
    path = log.with_suffix(".json")
    job = {
        "format": _FORMAT,
        "params": arguments["params"],
        "inputs": {
            name: [files] if isinstance(files, str) else list(files)
            for name, files in arguments["input"].items()
        },
        "outputs": arguments["output"],
    }
    path.write_text(json.dumps(job), "utf-8")
    return path


def load_job(path: Path, folder: Path = Path()) -> Job:
    """The saved job, with its outputs below `folder`."""
    job = json.loads(path.read_bytes())
    return Job(
        job["params"],
        {name: list(map(Path, files)) for name, files in job["inputs"].items()},
        {name: folder / file for name, file in job["outputs"].items()},
    )


def note_success(path: Path) -> None:
    """Add the digests of the files that the saved job read and wrote."""
    job, saved = load_job(path), json.loads(path.read_bytes())
    files = [file for file in (*job.input_files, *job.outputs.values()) if file.suffix in _DIGESTED]
    saved["digests"] = {str(file): file_digest(file) for file in files}
    path.write_text(json.dumps(saved), "utf-8")


def param_digest(value: Any) -> str:
    """The same for a param and for its saved copy."""
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:12]


def refuse_stale(rule: str, log: Path, planned: dict[str, str]) -> None:
    """Raise unless the rule last ran with the `planned` params, and its files are unchanged."""
    if cause := _staleness(log.with_suffix(".json"), planned):
        raise AcquaintanceError(
            f"the results of the rule {rule} may be stale, as {cause}. Nothing was published. "
            f"Run again with `--forcerun {rule}`. If many results are stale, delete the folder "
            ".snakemake: the tables and figures are then remade, and the simulations are kept"
        )


def _staleness(path: Path, planned: dict[str, str]) -> str | None:
    saved = json.loads(path.read_bytes()) if path.exists() else {}
    if "digests" not in saved:
        return f"{path} does not record a finished job"
    for name, digest in planned.items():
        if param_digest(saved["params"].get(name)) != digest:
            return f"its param {name!r} has changed since it ran"
    for file, digest in saved["digests"].items():
        if file_digest(Path(file)) != digest:
            return f"{file} has changed since it ran"
    return None


def file_digest(path: Path) -> str | None:
    return hashlib.sha256(path.read_bytes()).hexdigest()[:16] if path.is_file() else None
