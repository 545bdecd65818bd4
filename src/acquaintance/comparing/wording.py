"""How the text and the figures of comparisons and fits write measures, labels and numbers."""

import math
from collections.abc import Iterable

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_WORDS = {
    "clustering": "clustering C",
    "modularity": "modularity Q",
    "communities": "number of communities",
    "effective_communities": "effective number of communities",
    "degrees": "degree distribution",
    "degree_spread": "spread of the degrees",
    "max_degree": "largest degree",
    "clustering_by_degree": "clustering against degree",
    "clustering_low_degree": "clustering at low degree",
    "clustering_mid_degree": "clustering at middle degree",
    "clustering_high_degree": "clustering at high degree",
    "mutual_friends_median": "median of mutual friends",
    "mutual_friends_90": "90th percentile of mutual friends",
    "path_length": "mean path length",
    "deepest_core": "deepest k-core",
    "inside_groups": "share of links inside groups",
}
# Fits that were saved before version 0.5 tested each fifth of the nodes, by rising degree.
for _number in range(1, 6):
    _WORDS[f"degrees_{_number}"] = f"mean degree in fifth {_number} by degree"
    _WORDS[f"clustering_by_degree_{_number}"] = f"clustering in fifth {_number} by degree"


def in_words(measure: str) -> str:
    return _WORDS.get(measure) or one_line(measure)


def one_line(text: str) -> str:
    """A user's text, with escapes for line breaks and for what would steer a terminal.

    >>> print(one_line("a\\nb"))
    a\\nb
    """
    return "".join(sign if sign.isprintable() else ascii(sign)[1:-1] for sign in text)


def quoted(label: str) -> str:
    return f'"{one_line(label)}"'


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"


def number(value: float) -> str:
    """Three digits, or the whole number if it has more.

    >>> number(0.04567), number(12.34), number(12345.6)
    ('0.0457', '12.3', '12346')
    """
    if math.isnan(value):
        return "-"
    return f"{value:.0f}" if 100 <= abs(value) < 1e9 else f"{value:.3g}"


def p_number(p_value: float, runs: int) -> str:
    """If no run lies as far out as the data, more runs might give any lower p-value.

    >>> p_number(0.025, 39), p_number(0.05, 39)
    ('≤ 0.025', '0.050')
    """
    if math.isnan(p_value):
        return "-"
    digits = max(3, len(str(runs)))
    if round(p_value * (runs + 1)) > 1:
        return f"{p_value:.{digits}f}"
    rounded_up = math.ceil(10**digits / (runs + 1)) / 10**digits
    return f"≤ {rounded_up:.{digits}f}"


def p_statement(p_value: float, runs: int) -> str:
    """
    >>> p_statement(0.025, 39), p_statement(0.05, 39)
    ('p ≤ 0.025', 'p = 0.050')
    """
    text = p_number(p_value, runs)
    return f"p {text}" if text.startswith("≤") else f"p = {text}"


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    """
    >>> listed("a"), listed("abc")
    ('a', 'a, b and c')
    """
    *first, last = words
    return f"{', '.join(first)} {conjunction} {last}" if first else last
