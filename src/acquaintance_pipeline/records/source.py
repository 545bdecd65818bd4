"""Read the real network that a job is about."""

from pathlib import Path

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.facebook100 import file_digest, find_schools
from acquaintance.readers.read import read_network
from acquaintance_pipeline.jobs.job import Job


def read_source(job: Job) -> Network:
    """A source is the file's digest, a member of it or None, and any options for reading it.

    The result is filed under that digest, so the file must be the same before and after it is read.
    """
    digest, member, *options = job.params["parameters"]["source"]
    path = job.inputs["network"][0]
    saved = path.stat().st_ctime_ns
    if _digest(path, member) == digest:
        network = read_network(path, **{"select": member} | dict(*options))
        if path.stat().st_ctime_ns == saved:
            return network
    raise ReadError(f"{path} was edited after this run was planned. Nothing was stored. Run again")


def _digest(path: Path, member: str | None) -> str | None:
    if member is None:
        return file_digest(path)
    return {school.member: school.digest for school in find_schools(path).values()}.get(member)
