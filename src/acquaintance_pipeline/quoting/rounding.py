"""A measured value as text, rounded to its error."""

import math

_EXACT_DIGITS = 4


def rounded(value: float, error: float = math.nan) -> str:
    """An error keeps two digits if it starts with 1, and else one. A count stays whole."""
    if error > 0:
        place = math.floor(math.log10(error))
        place -= error < 1.95 * 10.0**place
        return f"{_fixed(value, place)} ± {_fixed(error, place)}"
    if value == round(value):
        return _fixed(value, 0)
    digits = _EXACT_DIGITS if error == 0 else 2
    return _fixed(value, math.floor(math.log10(abs(value))) + 1 - digits)


def _fixed(number: float, place: int) -> str:
    number = round(number, -place) + 0.0
    return f"{number:{',' * (abs(number) >= 1e4)}.{max(-place, 0)}f}".replace("-", "−")
