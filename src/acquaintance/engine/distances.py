"""The four distances that decide a swap of two links, and a cheap logarithm to compare them."""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils

from acquaintance.engine.intrinsics import intrinsic
from acquaintance.engine.jit import Array, helper

LOG_ERROR = 0.044  # half the largest gap between log2(1 + x) and x for x in [0, 1], rounded up
_AXES = 4  # so many coordinates fit in the narrowest vector register
_FLOATS = ir.VectorType(ir.FloatType(), _AXES)


def padded(places: Array) -> Array:
    """The rows of coordinates as `squared_distances` needs them. The added zeros change no sum."""
    return np.pad(places.astype(np.float32), [(0, 0), (0, -places.shape[1] % _AXES)])


@helper
def rough_log2(x: Any) -> Any:
    """The logarithm of a normal float32 to within `LOG_ERROR`, from its bits (Mitchell 1962)."""
    bits = np.float32(x).view(np.int32)
    return np.float32(bits) * np.float32(2**-23) - np.float32(127 - 0.043)


@intrinsic
def squared_distances(_: Any, places: Any, a: Any, b: Any, c: Any, d: Any) -> Any:
    """The squared distances ab, cd, ad and cb between four rows of the `padded` places.

    The squares are added axis by axis, so the sums are rounded as those of a plain loop are.
    """

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        array = context.make_array(places)(context, builder, values[0])
        width = builder.extract_value(array.shape, 1)
        rows = [builder.gep(array.data, [builder.mul(node, width)]) for node in values[1:]]
        sums = cgutils.alloca_once_value(builder, ir.Constant(_FLOATS, None))
        with cgutils.for_range_slice(builder, width.type(0), width, width.type(_AXES)) as (axis, _):
            at_a, at_b, at_c, at_d = (_load(builder, builder.gep(row, [axis])) for row in rows)
            pairs = (at_a, at_b), (at_c, at_d), (at_a, at_d), (at_c, at_b)
            gaps = [builder.fsub(*pair) for pair in pairs]
            for along_axis in _transposed(builder, gaps):
                squares = builder.fmul(along_axis, along_axis)
                builder.store(builder.fadd(builder.load(sums), squares), sums)
        lanes = [builder.extract_element(builder.load(sums), width.type(i)) for i in range(4)]
        return context.make_tuple(builder, signature.return_type, lanes)

    return types.UniTuple(types.float32, 4)(places, *[types.int64] * 4), generate


def _load(builder: Any, pointer: Any) -> Any:
    return builder.load(builder.bitcast(pointer, _FLOATS.as_pointer()), align=4, typ=_FLOATS)


def _transposed(builder: Any, rows: list[Any]) -> list[Any]:
    """The columns of a 4 x 4 matrix of vectors."""

    def pick(first: Any, second: Any, lanes: list[int]) -> Any:
        mask = ir.Constant(ir.VectorType(ir.IntType(32), _AXES), lanes)
        return builder.shuffle_vector(first, second, mask)

    columns = []
    for half in ([0, 4, 1, 5], [2, 6, 3, 7]):
        upper, lower = pick(rows[0], rows[1], half), pick(rows[2], rows[3], half)
        columns += [pick(upper, lower, [0, 1, 4, 5]), pick(upper, lower, [2, 3, 6, 7])]
    return columns
