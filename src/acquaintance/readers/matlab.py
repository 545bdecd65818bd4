"""MATLAB files, such as Facebook100's."""

import io
import struct
import zlib

import scipy.io
import scipy.sparse

from acquaintance.convert import from_matrix
from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import check_size

_COMPRESSED = 15
_DAMAGE = (
    ValueError,
    TypeError,
    IndexError,
    OSError,
    zlib.error,
    struct.error,
    scipy.io.matlab.MatReadError,
)


def read_matlab(content: bytes) -> Network:
    """Read the matrix named A, or else the only square one."""
    if content.startswith((b"MATLAB 7.3", b"\x89HDF")):
        raise ReadError("MATLAB v7.3 (HDF5) files are not supported; save it with save(..., '-v7')")
    try:
        check_size(size=_unpacked_size(content))
        name, shape = _choose(scipy.io.whosmat(io.BytesIO(content)))
        check_size(nodes=max(shape))
        matrix = scipy.io.loadmat(io.BytesIO(content), variable_names=[name])[name]
        if scipy.sparse.issparse(matrix) and matrix.format == "csc":
            matrix.check_format()
        matrix = scipy.sparse.coo_array(matrix)
    except ReadError:
        raise
    except _DAMAGE as error:
        raise ReadError(f"the MATLAB file is truncated or damaged ({error})") from error
    check_size(links=matrix.nnz // 2)
    return from_matrix(matrix)


def _choose(variables: list[tuple[str, tuple[int, ...], str]]) -> tuple[str, tuple[int, ...]]:
    numeric = {
        name: shape
        for name, shape, kind in variables
        if kind not in ("struct", "cell", "char", "object")
    }
    square = [
        name for name, shape in numeric.items() if len(shape) == 2 and shape[0] == shape[1] > 1
    ]
    if "A" in numeric or len(square) == 1:
        name = "A" if "A" in numeric else square[0]
        return name, numeric[name]
    found = ", ".join(
        f"{name} ({' x '.join(map(str, shape))} {kind})" for name, shape, kind in variables
    )
    raise ReadError(
        f"expected a matrix named A or a single square matrix, but found: {found or 'nothing'}"
    )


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
            length = tag.unpack(
                zlib.decompressobj().decompress(content[start : start + 4096], tag.size)
            )[1]
        total += length
    return total
