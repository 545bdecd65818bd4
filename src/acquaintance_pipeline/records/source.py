"""Read the real network that a job is about."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.facebook100 import file_digest, find_schools
from acquaintance.readers.read import read_network
from acquaintance_pipeline.jobs.job import Job


def read_source(job: Job) -> Network:
    """Read the network, and refuse it unless its files are those of the plan.

    The parameter `source` lists the file's digest, a member of it or None, any options for reading
    it, and the digest of any table of nodes. The job's result is filed under those digests.
    """
    source = job.params["parameters"]["source"]
    digest, member = source[:2]
    options = {"select": member} | dict(*source[2:3])
    path = job.inputs["network"][0]
    with contextlib.ExitStack() as files:
        files.enter_context(_as_planned(path, member, digest))
        if "nodes" in job.inputs:
            options["nodes"] = job.inputs["nodes"][0]
            files.enter_context(_as_planned(options["nodes"], None, source[3]))
        return read_network(path, **options)


@contextlib.contextmanager
def _as_planned(path: Path, member: str | None, digest: str) -> Iterator[None]:
    """Refuse a file that lacks the planned digest, or that is saved during this block."""
    edited = f"{path} was edited after this run was planned. Nothing was stored. Run again"
    saved = path.stat().st_ctime_ns
    if _digest(path, member) != digest:
        raise ReadError(edited)
    yield
    if path.stat().st_ctime_ns != saved:
        raise ReadError(edited)


def _digest(path: Path, member: str | None) -> str | None:
    if member is None:
        return file_digest(path)
    return {school.member: school.digest for school in find_schools(path).values()}.get(member)
