"""MATLAB files, such as Facebook100's."""

import io
import struct
import zlib

import numpy as np
import scipy.io
import scipy.sparse

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.graphs.arrays import in_native_order
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_weights
from acquaintance.readers.options import Options, listed, log

_COMPRESSED = 15
_LOCAL_INFO = ("status", "gender", "major", "second_major", "dorm", "year", "high_school")
_NO_MATRIX = ("struct", "cell", "char", "object")


def read_matlab(content: bytes, options: Options) -> Network:
    """Read the matrix named A, SuiteSparse's Problem.A, or else the only square one."""
    if content.startswith((b"MATLAB 7.3", b"\x89HDF")):
        raise ReadError("MATLAB v7.3 (HDF5) files are not supported; save it with save(..., '-v7')")
    with if_damaged("MATLAB file", scipy.io.matlab.MatReadError):
        check_size(size=_unpacked_size(content))
        name = _choose(scipy.io.whosmat(io.BytesIO(content)), options)
        variables = scipy.io.loadmat(io.BytesIO(content), variable_names=[name, "local_info"])
        matrix = variables[name]
        if name == "Problem" and matrix.dtype.names:
            matrix = matrix["A"].item()
            check_size(nodes=max(matrix.shape))
        if scipy.sparse.issparse(matrix) and matrix.format == "csc":
            matrix.check_format()
        matrix = scipy.sparse.coo_array(in_native_order(matrix))
    check_size(links=matrix.nnz // 2)
    network = from_weights(matrix, options)
    if "local_info" in variables:
        _add_local_info(network, variables["local_info"])
    return network


def _add_local_info(network: Network, table: np.ndarray) -> None:
    """Facebook100 has a row of codes for each person, in which 0 stands for a missing value."""
    if table.shape != (network.n, len(_LOCAL_INFO)) or table.dtype.kind not in "iuf":
        log.warning("dropped local_info, which is not Facebook100's seven numbers for each node")
        return
    for name, codes in zip(_LOCAL_INFO, table.T.astype(float), strict=True):
        network.attributes[name] = np.where(codes == 0, np.nan, codes)


def _choose(variables: list[tuple[str, tuple[int, ...], str]], options: Options) -> str:
    sizes = {}
    for name, shape, kind in variables:
        is_square = name == "A" or (len(shape) == 2 and shape[0] == shape[1] > 1)
        if (is_square and kind not in _NO_MATRIX) or (name, kind) == ("Problem", "struct"):
            sizes[name] = max(shape)
    if not (names := list(sizes)):
        found = [f"{name} ({kind} of shape {shape})" for name, shape, kind in variables]
        raise ReadError(f"expected a square matrix, but found: {listed(found) or 'nothing'}")
    likely = names.index("A") if "A" in names else None
    name = names[options.choose("square matrices", names, likely)]
    check_size(nodes=sizes[name])
    return name


def _unpacked_size(content: bytes) -> int:
    """The total size that a version 5 file's variables declare."""
    if not content.startswith(b"MATLAB 5"):
        return len(content)
    tag = struct.Struct("<II" if content[126:128] == b"IM" else ">II")
    total, offset = 0, 128
    while offset < len(content):
        kind, length = tag.unpack_from(content, offset)
        start, offset = offset + tag.size, offset + tag.size + length
        if offset > len(content):
            raise ReadError("the MATLAB file is truncated")
        if kind == _COMPRESSED:
            inner_tag = zlib.decompressobj().decompress(content[start : start + 4096], tag.size)
            length = tag.unpack(inner_tag)[1]
        total += length
    return total
