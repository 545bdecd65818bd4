"""Read stored batches."""

import gzip
import json
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from acquaintance.errors import ReadError
from support.batch import FORMAT, Record
from support.job import Job


@dataclass
class Ensemble:
    """The realizations of one point, in order."""

    parameters: dict[str, Any]
    records: list[Record]

    def __getitem__(self, parameter: str) -> Any:
        return self.parameters[parameter]

    def column(self, key: str) -> np.ndarray:
        return np.array([record[key] for record in self.records], float)


def read_batch(path: Path) -> dict[str, Any]:
    """gzip's checksum finds damage, and the header finds a file in the wrong place."""
    try:
        stored = json.loads(gzip.decompress(path.read_bytes()))
        if stored["format"] > FORMAT:
            raise ReadError(
                f"{path} has the format {stored['format']}; upgrade acquaintance to read it"
            )
        if path.name != f"{stored['first']}-{stored['first'] + len(stored['records']) - 1}.json.gz":
            raise ValueError("it holds other realizations than its name says")
    except ReadError:
        raise
    except (gzip.BadGzipFile, EOFError, zlib.error, ValueError, KeyError, TypeError) as error:
        raise ReadError(
            f"the cached result {path} is corrupt ({error}). Delete it and run again"
        ) from error
    return stored


def batch_files(job: Job, point: str) -> list[Path]:
    return [path for path in job.inputs if path.parent.name == point]


def ensembles(job: Job, role: str) -> list[Ensemble]:
    """The job's ensembles of one role. How they were split into batches leaves no trace."""
    found = []
    for point, count in job.params["ensembles"][role]:
        batches = [read_batch(path) for path in batch_files(job, point)]
        records = {
            batch["first"] + i: record
            for batch in batches
            for i, record in enumerate(batch["records"])
        }
        found.append(Ensemble(batches[0]["parameters"], [records[index] for index in range(count)]))
    return found
