"""Pack a run's batches into one tar file, which `--config archive=` and `verify` read."""

import io
import tarfile
from pathlib import Path

from jobs.job import Job, whole_file


def main(job: Job) -> None:
    files = {
        file
        for role in job.params["ensembles"].values()
        for _, places in role
        for file, _ in places
    }
    with whole_file(job.outputs["archive"]) as path, tarfile.open(path, "w") as archive:
        for file in sorted(files):  # with no owner or time, so that only the results are shared
            content, entry = Path(file).read_bytes(), tarfile.TarInfo(file)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
