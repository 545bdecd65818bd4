"""The runs that the benchmarks time, and how they are timed."""

import time
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np


class Case(NamedTuple):
    """A call of one model. A short one is repeated, with other seeds, to be long enough to time."""

    label: str
    model: str
    arguments: tuple[Any, ...]
    repeats: int = 1

    def seconds(self, version: Any, seed: int, **options: Any) -> float:
        """The CPU time of one call of the model in `version`, which is a module."""
        model = getattr(version, f"{self.model}_network")
        start = time.process_time()
        for repeat in range(self.repeats):
            model(*self.arguments, seed * self.repeats + repeat, **options)
        return (time.process_time() - start) / self.repeats


BOWDOIN = (2252, 84_387, 7.3, 0.17)


def school_degrees(n: int) -> np.ndarray:
    """Degrees with about the mean and the spread of Bowdoin47's."""
    degrees = 1 + np.random.default_rng(0).negative_binomial(2, BOWDOIN[0] / BOWDOIN[1], n)
    degrees[0] += degrees.sum() % 2
    return degrees


CASES = [
    Case("Threshold, N = 1000, F = 0.4", "threshold", (1000, 0.4), 20),
    Case("Threshold, N = 1000, F = 0.2 (dense)", "threshold", (1000, 0.2), 2),
    Case("Threshold, N = 10,000, F = 0.3", "threshold", (10_000, 0.3)),
    Case("Threshold, N = 100,000, F = 0.4", "threshold", (100_000, 0.4)),
    Case("Rate, N = 100,000, R = 15", "rate", (100_000, 15)),
    Case("Soft cutoff, N = 2252, L = 84,387", "soft_cutoff", BOWDOIN, 4),
    Case("Soft cutoff, N = 11,621, L = 568,330", "soft_cutoff", (11_621, 568_330, 8.5, 0.11)),
    Case("Degree-corrected, N = 20,000", "degree_corrected", (school_degrees(20_000), 1, 0.1)),
]


def warm_up(version: Any, large: bool = True) -> None:
    """Compile or load the kernels. Above 65,536 agents, which is `large`, they are other ones."""
    for seed in range(5):
        version.threshold_network(200, 0.3, seed)
    version.soft_cutoff_network(100, 400, 3, 0.1, 0)
    version.degree_corrected_network([2] * 10, 1, 0.1, 0)
    for n, threshold in [(1500, 0.5), (70_000, 0.7)][: 1 + large]:
        version.threshold_network(n, threshold, 0)
        version.rate_network(n, 2, 0)


def interleaved(
    timers: Sequence[Callable[[int], float]], seeds: int, rehearse: bool = True
) -> np.ndarray:
    """A row of times for each timer. They take turns, so that a slow spell hits all alike."""
    for timer in timers if rehearse else []:  # so that no timing includes compilation
        timer(0)
    seconds = np.zeros((len(timers), seeds))
    for seed in range(seeds):
        for turn in np.roll(range(len(timers)), seed):
            seconds[turn, seed] = timers[turn](seed)
    return seconds


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def ratio(first: np.ndarray, second: np.ndarray) -> str:
    """The median over the seeds of one time divided by the other, and then the range."""
    ratios = first / second
    span = f" ({ratios.min():.2f} to {ratios.max():.2f})" if len(ratios) > 1 else ""
    return f"{np.median(ratios):.2f}{span}"


def print_row(*cells: object, header: bool = False) -> None:
    """Print a row of a Markdown table, with three digits of each float."""
    texts = (f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells)
    print(f"| {' | '.join(texts)} |" + ("\n|" + "---|" * len(cells)) * header, flush=True)
