"""Pack a run's batches into one tar file, which `--config archive=` and `verify` read."""

import io
import tarfile
from pathlib import Path

from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import open_batch


def main(job: Job) -> None:
    """A point gets one folder, even if some of its batches come from an earlier archive."""
    cache = job.outputs["archive"].with_suffix("")
    batches = {
        cache / point["point"] / Path(member or file).name: (file, member)
        for points in job.params["ensembles"].values()
        for point in points
        for file, member in point["batches"]
    }
    with whole_file(job.outputs["archive"]) as path, tarfile.open(path, "w") as archive:
        for name, place in sorted(batches.items()):
            with open_batch(*place) as stream:
                content = stream.read()
            entry = tarfile.TarInfo(name.as_posix())  # It names no owner and no time.
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))


if __name__ == "__main__":
    run_job(main)
