"""Download the Facebook100 archive, verify it, and unpack the schools' files and nothing else."""

import shutil
import tempfile
import zipfile
from pathlib import Path

import pooch
import requests

from acquaintance.errors import ReadError
from acquaintance.readers.facebook100 import find_schools
from acquaintance.readers.limits import check_size
from acquaintance_pipeline.jobs.job import Job, log
from acquaintance_pipeline.jobs.run import run_job


def download(url: str, md5: str, folder: str) -> Path:
    try:
        return Path(pooch.retrieve(url, f"md5:{md5.lower()}", "archive.zip", folder))
    except requests.RequestException as error:
        raise ReadError(f"the download of {url} failed ({error}). Run again to retry") from error
    except ValueError as error:
        raise ReadError(
            f"the download of {url} has the wrong checksum, and was discarded: {error}"
        ) from error


def unpack_schools(archive_path: Path, folder: Path) -> None:
    """Each file is named after its school, so that no path in the archive is ever followed."""
    schools = find_schools(archive_path)
    with zipfile.ZipFile(archive_path) as archive:
        members = {name: archive.getinfo(str(school.member)) for name, school in schools.items()}
        check_size(size=sum(info.file_size for info in members.values()))
        for name, info in members.items():
            path = folder / (name + "".join(Path(info.filename).suffixes))
            with archive.open(info) as source, path.open("wb") as target:
                shutil.copyfileobj(source, target)
    log.info(
        "unpacked %d schools. Please cite Traud, Mucha and Porter, Physica A 391, 4165",
        len(schools),
    )


def main(job: Job) -> None:
    destination = job.outputs["folder"]
    destination.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(
        prefix=f"{destination.name}.partial-", dir=destination.parent
    ) as scratch:
        unpacked = Path(scratch, "schools")
        unpacked.mkdir()
        unpack_schools(download(**job.params["archive"], folder=scratch), unpacked)
        unpacked.replace(destination)


if __name__ == "__main__":
    run_job(main)
