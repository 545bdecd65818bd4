"""Read the real network that a job is about."""

from acquaintance.network import Network
from acquaintance.readers.read import read_network
from jobs.job import Job


def read_source(job: Job) -> Network:
    """A source is the file's digest, a member of it or None, and any options for reading it."""
    _, member, *options = job.params["parameters"]["source"]
    return read_network(job.inputs["network"][0], **{"select": member} | dict(*options))
