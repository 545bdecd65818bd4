"""What a comparison needs to know of a model."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from numbers import Real
from typing import Any, NamedTuple

from acquaintance.comparing.target import Target
from acquaintance.errors import ParameterError
from acquaintance.workers import Workers

MATCH = ("clustering", "modularity")
MOST_PARAMETERS = 4
_AT_BOUND = 0.02  # a parameter is at a bound within this share of its range
Parameters = dict[str, float]


class Candidate(NamedTuple):
    """Tuned parameters. `draws` fit about as well, and `at_bounds` names those at a bound."""

    best: Parameters
    draws: list[Parameters]
    at_bounds: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Model:
    """A way to make networks like the data, for `compare`.

    Parameters
    ----------
    generate : function
        Is called as ``generate(data, seed, **parameters)``, with the data as a `Network` and an
        integer seed. It returns anything that `describe` takes. Where its parameters allow no
        network, it may raise `UnreachableError`.
    parameters : dict, optional
        The bounds of up to four parameters, each as ``(low, high)``. With ``(low, high, "log")``
        the search takes equal steps in the logarithm.
    given : list of str, optional
        The measures that the model copies from the data, and for which it gets no credit. A
        model that keeps the degrees exactly need not list the measures of the degrees.
    match : list of str, optional
        The measures to which this model is tuned, in place of those that `compare` was given.
    fit : function, optional
        Replaces the tuner where C and Q are to be matched. It is called as ``fit(data, values,
        seed, louvain)``, where `values` holds the data's measures. It returns a list of dicts:
        the best parameters, and then any others that fit about as well.
    thread_safe : bool
        Whether several threads may call `generate` at once. It must then use no global random
        generator.

    Raises
    ------
    ParameterError
        If a bound is of the wrong kind, or `generate` does not take these parameters.

    Examples
    --------
    >>> import networkx
    >>> def small_world(data, seed, shortcuts):
    ...     degree = round(2 * len(data.edges) / data.n)
    ...     return networkx.watts_strogatz_graph(data.n, degree, shortcuts, seed)
    >>> Model(small_world, {"shortcuts": (0.001, 1, "log")}).parameters
    {'shortcuts': (0.001, 1, 'log')}
    """

    generate: Callable[..., Any]
    parameters: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    _: KW_ONLY
    given: Sequence[str] = ()
    match: Sequence[str] = ()
    fit: Callable[..., list[Parameters]] | None = None
    thread_safe: bool = False

    def __post_init__(self) -> None:
        name = getattr(self.generate, "__name__", repr(self.generate))
        if not callable(self.generate):
            raise ParameterError(f"a model must be a function, not {name}")
        if not isinstance(self.parameters, Mapping) or len(self.parameters) > MOST_PARAMETERS:
            raise ParameterError(
                f"the parameters of the model {name} must be a dict of {MOST_PARAMETERS} names at "
                f"most, each with its bounds, not {self.parameters!r}"
            )
        for parameter, bounds in self.parameters.items():
            if not _are_bounds(bounds):
                raise ParameterError(
                    f"the parameter {parameter!r} of the model {name} needs finite bounds (low, "
                    f'high), or (low, high, "log") with low above 0, not {bounds!r}'
                )
        try:
            inspect.signature(self.generate).bind("data", "seed", **self.parameters)
        except TypeError as error:
            raise ParameterError(
                f"the model {name} must take the data, a seed and the parameters "
                f"{list(self.parameters)}: {error}"
            ) from None
        except ValueError:  # a compiled function may have no signature
            pass
        if self.fit is not None and not callable(self.fit):
            raise ParameterError(f"the fit of the model {name} must be a function")
        given, match = _as_names(self.given), _as_names(self.match)
        vars(self).update(parameters=dict(self.parameters), given=given, match=match)

    def _at(self, position: Sequence[float]) -> Parameters:
        """The parameters at a point of the unit cube."""
        found = {}
        for (name, (low, high, *log)), x in zip(self.parameters.items(), position, strict=True):
            value = low * (high / low) ** x if log else low + (high - low) * x
            found[name] = float(min(max(value, low), high))
        return found

    def _candidate(self, points: list[Parameters]) -> Candidate:
        """From the best point, which comes first, and any others that fit about as well."""
        best, *others = points
        at_bounds = [name for name, own in self.parameters.items() if _at_bound(best[name], *own)]
        return Candidate(best, others or [best], at_bounds)

    def _search(self, target: Target, workers: Workers) -> list[Candidate]:
        """A built-in model may override this with its own search for the data's C and Q."""
        return []


def _as_names(names: Any) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _at_bound(value: float, low: float, high: float, scale: str = "") -> bool:
    if scale and value > 0:
        value, low, high = math.log(value), math.log(low), math.log(high)
    return min(abs(value - low), abs(value - high)) < _AT_BOUND * (high - low)


def _are_bounds(bounds: Any) -> bool:
    if not isinstance(bounds, tuple | list) or len(bounds) < 2:
        return False
    low, high, *scale = bounds
    if not all(isinstance(bound, Real) and math.isfinite(bound) for bound in (low, high)):
        return False
    return low < high and (not scale or (scale == ["log"] and low > 0))
