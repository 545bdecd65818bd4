"""Random 64-bit words: NumPy's SFC64 stream, inlined to save a call per word."""

import numpy as np

from acquaintance.engine.intrinsics import scale_word
from acquaintance.engine.jit import Array, helper, signed, unsigned
from acquaintance.seeds import Seed, seed_sequence


def new_stream(seed: Seed) -> Array:
    """The state that `fill_words` advances."""
    return np.random.SFC64(seed_sequence(seed)).state["state"]["state"].copy()


@helper
def fill_words(stream: Array, words: Array) -> None:
    """Overwrite `words` with the next words of the stream."""
    a, b, c, counter = stream[0], stream[1], stream[2], stream[3]
    for slot in range(len(words)):
        word = a + b + counter
        counter += unsigned(1)
        a = b ^ (b >> unsigned(11))
        b = c + (c << unsigned(3))
        c = ((c << unsigned(24)) | (c >> unsigned(40))) + word
        words[slot] = word
    stream[0], stream[1], stream[2], stream[3] = a, b, c, counter


@helper
def below(word: Array, bound: int) -> int:
    """A uniform integer in [0, bound)."""
    return scale_word(word, bound)[0]


@helper
def other_than(word: Array, bound: int, excluded: int) -> int:
    """A uniform integer in [0, bound) that is not `excluded`."""
    value = below(word, bound - 1)
    return value + (value >= excluded)


@helper
def two_below(word: Array, bound: int) -> tuple[int, int]:
    """Two distinct uniform integers in [0, bound)."""
    first, rest = scale_word(word, bound)
    return first, other_than(rest, bound, first)


@helper
def uniform(word: Array) -> float:
    """A uniform number in [0, 1)."""
    return float(signed(word >> unsigned(11))) * 2.0**-53
