"""Read the real network that a job is about."""

from acquaintance.errors import ParameterError, ReadError
from acquaintance.network import Network
from acquaintance.readers.read import parse
from acquaintance.readers.unpack import unpack
from jobs.job import Job


def read_source(job: Job) -> Network:
    path, (_, member) = job.inputs["network"][0], job.params["parameters"]["source"]
    try:
        return parse(*unpack(path, member))
    except (ReadError, ParameterError) as error:
        raise ReadError(f"{path} {member or ''}: {error}") from error
