"""NumPy's .npy and .npz, and SciPy's sparse .npz. No pickle is loaded."""

import io
import math
import zipfile
from typing import IO

import numpy as np
import scipy.sparse

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_ids, from_weights
from acquaintance.readers.options import Options, log


def read_numpy(content: bytes, options: Options) -> Network:
    with if_damaged("NumPy file", SyntaxError):
        if content.startswith(b"PK"):
            return _read_zip(content, options)
        _check_header(io.BytesIO(content))
        return _from_array(np.load(io.BytesIO(content), allow_pickle=False), options)


def _read_zip(content: bytes, options: Options) -> Network:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        check_size(size=sum(_check_header(archive.open(name)) for name in archive.namelist()))
    with np.load(io.BytesIO(content), allow_pickle=False) as arrays:
        if not {"format", "shape", "data"} <= set(arrays.files):
            name = arrays.files[options.choose("arrays", arrays.files)]
            return _from_array(arrays[name], options)
        check_size(nodes=int(arrays["shape"].max()), links=arrays["data"].size // 2)
    matrix = scipy.sparse.load_npz(io.BytesIO(content))
    if hasattr(matrix, "check_format"):
        matrix.check_format()
    return read_square(matrix, options)


def _check_header(file: IO[bytes]) -> int:
    """The bytes that an array declares."""
    header = np.lib.format
    is_old = header.read_magic(file) == (1, 0)
    read_header = header.read_array_header_1_0 if is_old else header.read_array_header_2_0
    shape, _, kind = read_header(file)
    if kind.hasobject:
        raise ReadError("it holds pickled objects, which could run code; save an array of numbers")
    check_size(size=(size := math.prod(shape) * kind.itemsize))
    return size


def in_native_order(array: np.ndarray) -> np.ndarray:
    """SciPy and pandas refuse a big-endian array, as older machines and FITS files give them."""
    return array if array.dtype.isnative else array.astype(array.dtype.newbyteorder("="))


def _from_array(array: np.ndarray, options: Options) -> Network:
    array = in_native_order(array)
    if array.shape == (2, 2) and options.format not in ("matrix", "edgelist"):
        raise ReadError(
            "a 2 x 2 array may be two links or a matrix: pass --format edgelist or matrix"
        )
    if array.ndim != 2 or 2 not in array.shape or options.format == "matrix":
        return read_square(array, options)
    log.warning("read the %d x %d array as a list of links", *array.shape)
    check_size(links=array.size // 2)
    ends = (array if array.shape[1] == 2 else array.T).ravel()
    return from_ids(np.unique(ends).tolist(), ends.tolist())


def read_square(matrix: np.ndarray, options: Options) -> Network:
    if matrix.ndim != 2 or len(set(matrix.shape)) > 1 or matrix.dtype.kind not in "biuf":
        shape = " x ".join(map(str, matrix.shape))
        raise ReadError(
            f"expected a square matrix of numbers or two columns of ids, not {shape} {matrix.dtype}"
        )
    return from_weights(matrix.astype(float) if matrix.dtype == np.float16 else matrix, options)
