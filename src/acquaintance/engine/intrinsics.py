"""Machine operations that numba lacks, as portable LLVM code."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic as _intrinsic

intrinsic: Callable[[Any], Any] = _intrinsic
LINE_BYTES = 64
_I32, _I64, _I128 = ir.IntType(32), ir.IntType(64), ir.IntType(128)
_COUNTS = ir.VectorType(ir.IntType(16), 64)


def _address(context: Any, builder: Any, signature: Any, values: Any, at: int = 0) -> Any:
    """Pointer to the element of the array argument `at` that the next argument indexes."""
    array = context.make_array(signature.args[at])(context, builder, values[at])
    index = context.cast(builder, values[at + 1], signature.args[at + 1], types.int64)
    return builder.gep(array.data, [index])


def _call(builder: Any, name: str, result: Any, arguments: list[Any]) -> Any:
    kind = ir.FunctionType(result, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), arguments)


def _load_line(builder: Any, pointer: Any, element: Any) -> Any:
    vector = ir.VectorType(element, 8 * LINE_BYTES // element.width)
    return builder.load(builder.bitcast(pointer, vector.as_pointer()), align=1, typ=vector)


def _load_counts(builder: Any, pointer: Any) -> Any:
    return builder.load(builder.bitcast(pointer, _COUNTS.as_pointer()), align=1, typ=_COUNTS)


def _store_counts(builder: Any, pointer: Any, counts: Any) -> None:
    builder.store(counts, builder.bitcast(pointer, _COUNTS.as_pointer()), align=1)


def _lanes(builder: Any, vector: Any, relation: str, value: Any) -> Any:
    """A 64-bit mask of the vector's lanes that stand in `relation` to `value`."""
    lanes = vector.type.count
    wanted = builder.insert_element(
        ir.Constant(vector.type, None), builder.trunc(value, vector.type.element), _I32(0)
    )
    wanted = builder.shuffle_vector(wanted, wanted, ir.Constant(ir.VectorType(_I32, lanes), None))
    return builder.zext(
        builder.bitcast(builder.icmp_unsigned(relation, vector, wanted), ir.IntType(lanes)), _I64
    )


@intrinsic
def prefetch(_: Any, array: Any, index: Any) -> Any:
    """Ask for the cache line of array[index]. A hint: it changes no value."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pointer = builder.bitcast(_address(context, builder, signature, values), cgutils.voidptr_t)
        _call(builder, "llvm.prefetch.p0", ir.VoidType(), [pointer, _I32(0), _I32(3), _I32(1)])
        return context.get_dummy_value()

    return types.void(array, index), generate


@intrinsic
def scale_word(_: Any, word: Any, bound: Any) -> Any:
    """Split word * bound / 2**64 into its whole part and, as a word, its fraction."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        product = builder.mul(*(builder.zext(value, _I128) for value in values))
        parts = [builder.lshr(product, _I128(64)), product]
        return context.make_tuple(
            builder, signature.return_type, [builder.trunc(part, _I64) for part in parts]
        )

    return types.Tuple([types.int64, types.uint64])(types.uint64, types.int64), generate


@intrinsic
def shared_bits(_: Any, bits: Any, first: Any, other_bits: Any, second: Any, lines: Any) -> Any:
    """Count the bits set in both of two runs of `lines` cache lines of words."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        starts = [_address(context, builder, signature, values, at) for at in (0, 2)]
        vector = ir.VectorType(_I64, 8)
        total = cgutils.alloca_once_value(builder, ir.Constant(vector, None))
        with cgutils.for_range(builder, values[4]) as loop:
            offset = builder.mul(loop.index, _I64(8))
            rows = [_load_line(builder, builder.gep(start, [offset]), _I64) for start in starts]
            counts = _call(builder, "llvm.ctpop.v8i64", vector, [builder.and_(*rows)])
            builder.store(builder.add(builder.load(total), counts), total)
        return _call(builder, "llvm.vector.reduce.add.v8i64", _I64, [builder.load(total)])

    return types.int64(bits, first, other_bits, second, types.int64), generate


@intrinsic
def matches_in_line(_: Any, array: Any, index: Any, value: Any) -> Any:
    """A bit for each element in the 64 bytes from array[index], set if it equals `value`."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        element = ir.IntType(array.dtype.bitwidth)
        line = _load_line(builder, _address(context, builder, signature, values), element)
        return _lanes(builder, line, "==", values[2])

    return types.uint64(array, index, types.int64), generate


@intrinsic
def count_bits(_: Any, mask: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.ctpop(values[0])

    return types.int64(types.uint64), generate


@intrinsic
def add_bits(_: Any, counts: Any, first: Any, mask: Any) -> Any:
    """Add each bit of `mask` to one of the 64 uint16 from counts[first] on."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        start = _address(context, builder, signature, values)
        bits = builder.zext(builder.bitcast(values[2], ir.VectorType(ir.IntType(1), 64)), _COUNTS)
        _store_counts(builder, start, builder.add(_load_counts(builder, start), bits))
        return context.get_dummy_value()

    return types.void(counts, first, types.uint64), generate


@intrinsic
def take_at_least(_: Any, counts: Any, first: Any, needs: Any, second: Any, enough: Any) -> Any:
    """Zero 64 uint16 counts, and return a bit for each that had reached its need or `enough`."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        starts = [_address(context, builder, signature, values, at) for at in (0, 2)]
        found, needed = (_load_counts(builder, start) for start in starts)
        _store_counts(builder, starts[0], ir.Constant(_COUNTS, None))
        own = builder.bitcast(builder.icmp_unsigned(">=", found, needed), _I64)
        return builder.or_(own, _lanes(builder, found, ">=", values[4]))

    return types.uint64(counts, first, needs, second, types.int64), generate


@intrinsic
def matches_either(_: Any, array: Any, a: Any, b: Any) -> Any:
    """A bit for each of an array's first 64 uint32, set if it equals a or b."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = ir.VectorType(_I32, 64)
        start = context.make_array(array)(context, builder, values[0]).data
        loaded = builder.load(builder.bitcast(start, vector.as_pointer()), align=1, typ=vector)
        hits = [_lanes(builder, loaded, "==", value) for value in values[1:]]
        return builder.or_(*hits)

    return types.uint64(array, types.int64, types.int64), generate


@intrinsic
def lowest_bit(_: Any, mask: Any) -> Any:
    """The position of the lowest bit that is set in a mask other than 0."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.and_(builder.cttz(values[0], ir.IntType(1)(1)), _I64(63))

    return types.int64(types.uint64), generate


@intrinsic
def highest_bit(_: Any, number: Any) -> Any:
    """The position of the highest bit that is set in a positive number."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.xor(builder.ctlz(values[0], ir.IntType(1)(1)), values[0].type(63))

    return types.int64(types.int64), generate


@intrinsic
def entries_in_line(_: Any, array: Any) -> Any:
    """How many of an array's elements fill a cache line. `array.itemsize` would cost a division."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return _I64(8 * LINE_BYTES // array.dtype.bitwidth)

    return types.int64(array), generate
