"""Models of what one realization costs, from fits to measurements on the machine in
docs/performance.md. Each rule names its own. They size batches and requests, and change no result.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from acquaintance_pipeline.planning.batches import realizations_in

START_SECONDS = 3  # imports, and loading the compiled kernels
_START_MEGABYTES = 270  # enough to compile the kernels
Parameters = dict[str, Any]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


CostModel = Callable[[Parameters], Cost]


def request_minutes(seconds: float, attempt: int) -> int:
    """Room for compiling, and for a run twice as long on a machine six times slower."""
    return math.ceil(attempt**2 * (10 + 12 * seconds / 60))


def request_megabytes(cost: Cost, attempt: int) -> int:
    return math.ceil(attempt * 1.3 * cost.megabytes)


def _read(files: list[str]) -> int:
    return sum(1 for _ in realizations_in(files))


# For a table or a plot, whose needs grow with the realizations that it reads.
RESOURCES: dict[str, Callable[..., int]] = {
    "mem_mb": lambda _, input, attempt: math.ceil(attempt * (1300 + _read(input) / 100)),
    "runtime": lambda _, input, attempt: request_minutes(20 + _read(input) / 2000, attempt),
}


def threshold(p: Parameters) -> Cost:
    """Runs are slowest around F_c. Just above it some runs fill in, and need that memory."""
    sparse = _cost(p, *_threshold(p), per_link=14)
    if _above_critical(p) > 0.025:
        return sparse
    return Cost(sparse.seconds, _cost(p, p["n"] ** 2 / 2, 0, per_link=5).megabytes)


def threshold_shape(p: Parameters) -> Cost:
    """At the small sizes that are drawn, the measures take longer than the run."""
    run = threshold(p)
    return Cost(run.seconds + 2e-5 * p["n"], run.megabytes)


def threshold_until_detected(p: Parameters) -> Cost:
    if p["complete"]:
        return threshold(p)
    links = min(_threshold(p)[0], 2 * p["n"] ** 1.5)
    return _cost(p, links, 1.5e-5 * (p["n"] / 64_000) ** 0.6 * links, per_link=25)


def rate(p: Parameters) -> Cost:
    until = p.get("times", [15])[-1]
    links = p["n"] * (1.3 + 16 * min(p["rate"] / 4, 1) * min(until / 15, 1))
    return _cost(p, links, 0.02 + 3.3e-7 * links, per_link=25)


def rate_until_gel(p: Parameters) -> Cost:
    return rate(p | {"times": [1.5 + (p["rate"] / 6) ** 2]})


def retrying(p: Parameters) -> Cost:
    """No cluster sleeps, so the large ones go on filling until the last agent has two friends."""
    return _cost(p, 20 * p["n"], 2.5e-5 * p["n"], per_link=25)


def summed(model: CostModel, **lists: str) -> CostModel:
    """One run for each item of a list. `rate="rates"` takes the model's `rate` from `rates`."""
    ((name, key),) = lists.items()

    def cost(p: Parameters) -> Cost:
        seconds, megabytes = zip(*(model(p | {name: value}) for value in p[key]), strict=True)
        return Cost(sum(seconds), max(megabytes))

    return cost


def linking_reading(p: Parameters) -> Cost:
    """A reading that adds no mutual friend costs as much as the printed rule."""
    rule = {"criterion": "truncated" if p["reading"][0] else "inclusive"}
    transition = summed(threshold, threshold="thresholds")(p["transition"] | rule)
    small = summed(threshold_shape, threshold="thresholds")(p["small"] | rule)
    example = networks(1)(p["example"] | rule)
    seconds = transition.seconds + p["small"]["runs"] * small.seconds + example.seconds
    return Cost(seconds, max(transition.megabytes, example.megabytes))


def cliques(p: Parameters) -> Cost:
    return _cost(p, 0, 4.5e-7 * p["n"])


def networks(count: float, per_link: float = 0) -> CostModel:
    """As much as `count` soft-cutoff networks of that N and L, with their measures."""

    def cost(p: Parameters) -> Cost:
        each = 1.1e-6 * (p["n"] / 1e4) ** 0.3
        if p.get("criterion", "truncated") != "truncated" and "cutoff" in p:
            # Closure then fails at the paper's F, and direct links slow down as exp(k / k*).
            scaled = min(2 * p["links"] / p["n"] / p["cutoff"], 12)
            each += 3e-8 * math.expm1(scaled) / scaled
        return _cost(p, p["links"], each * p["links"] * count, per_link, measured=count)

    return cost


def cohorts(p: Parameters) -> Cost:
    """The final match costs as much as five values of k* do."""
    return networks((len(p["cutoffs"]) + 5) * (p["tuning_runs"] + p["runs"]))(p)


def school_models(p: Parameters) -> Cost:
    """Of the models that keep the degrees, two are tuned. The soft-cutoff model comes fitted."""
    return networks(len(p["models"]) * p["runs"] + 3 * p.get("tuning_runs", 0), per_link=150)(p)


def school_sweeps(p: Parameters) -> Cost:
    """A sweep of the geometric model costs about a tenth of a soft-cutoff network."""
    return networks(sum(p["sweeps"]) / 10, per_link=150)(p)


def school_groups(p: Parameters) -> Cost:
    """Each grouping and its shuffled control are held against one set of rewired networks."""
    return networks(p["runs"] * (1 + 2 * len(p["groupings"])), per_link=150)(p)


def network_model(p: Parameters) -> Cost:
    return networks(2 * (p["runs"] + p["tuning_runs"]), per_link=150)(p)


def network_groups(p: Parameters) -> Cost:
    """The runs keep the degrees alone, the groups too, or shuffled groups."""
    return networks(3 * p["runs"], per_link=150)(p)


def training_run(p: Parameters) -> Cost:
    """A run for the emulator, whose N is drawn from the range `sizes`."""
    n = p["sizes"][1]
    links = n * min(p["degree"], n) / 2
    return _cost(p | {"n": n}, links, 2e-6 * links, per_link=60)


def _as_truncated(p: Parameters) -> float:
    """The F at which the default criterion behaves as this point's criterion does."""
    return p["threshold"] + (p["criterion"] != "truncated") * 0.07


def _above_critical(p: Parameters) -> float:
    return _as_truncated(p) - 0.292 * (p["n"] / 1000) ** -0.107


def _threshold(p: Parameters) -> tuple[float, float]:
    """The links of a run, and its seconds."""
    n, shifted, above = p["n"], _as_truncated(p), _above_critical(p)
    if above < 0.006:
        links = n * n / 2
        return links, links * (n / 5000) ** 0.5 * (1e-7 + 3e-7 * math.exp(-((above / 0.04) ** 2)))
    degree = min(4 + 62 * (0.3 / shifted) ** 4.5, n)
    return n * degree / 2, n * degree / 2 * 1e-6 * max(degree / 60, 1)


def _cost(
    p: Parameters, links: float, seconds: float, per_link: float = 10, measured: float = 1
) -> Cost:
    """Add what Louvain takes, if it runs, and the slowdown as arrays outgrow the caches."""
    seconds *= max(1.0, (p["n"] / 1e4) ** 0.14)
    if p.get("louvain") == "python-louvain":
        seconds, per_link = seconds + 2e-5 * links * measured, 800
    elif "louvain" in p:
        per_link = max(per_link, 150 if p["louvain"] == "networkit" else 60)
    return Cost(seconds + 0.001, _START_MEGABYTES + (per_link * links + 300 * p["n"]) / 1e6)
