"""Read a DataFrame or an array that was passed where a network is expected."""

from typing import Any

from acquaintance.errors import ParameterError, ReadError
from acquaintance.network import Network
from acquaintance.readers.read import read_network

# No simulation of the pipeline is given a table, so an edit to a reader must not make all of them
# stale. A job that reads a file imports `readers.read` itself. See `acquaintance.fingerprint`.
CHANGES_NO_RESULT = True


def from_table(table: Any) -> Network:
    try:
        return read_network(table)
    except ReadError as error:
        advice = ". read_network takes such options, as in read_network(frame, link_if='all')"
        raise ParameterError(f"{error}{advice if '--' in str(error) else ''}") from None
