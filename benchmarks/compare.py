"""Today's code beside version 0.1.0 and the literal rules in C, interleaved, in CPU time.

Each ratio is the other's time over today's: the geometric mean over seeds, with the least and
the greatest. Run it in a git clone, on an idle machine.
"""

import argparse
import contextlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from workloads import WORKLOADS

ROOT, EARLIER = Path(__file__).parents[1], "74f53a6"


@contextlib.contextmanager
def worker(source: Path) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(
        [sys.executable, ROOT / "benchmarks/workloads.py"],
        env=os.environ | {"PYTHONPATH": str(source), "OMP_NUM_THREADS": "1"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        if hasattr(os, "sched_setaffinity"):  # the cores of a virtual machine differ in speed
            os.sched_setaffinity(process.pid, {min(os.sched_getaffinity(0))})
        ask(process, "small-200", 0)  # its warm-up must not run beside a timing
        yield process


def ask(process: subprocess.Popen[str], name: str, seed: int) -> list[float]:
    assert process.stdin and process.stdout
    print(name, seed, file=process.stdin, flush=True)
    return list(map(float, process.stdout.readline().split()))


def earlier_source() -> Path:
    """At a fixed place, so that its compiled kernels are kept between runs."""
    folder = ROOT / "results/benchmark" / EARLIER
    if not folder.exists():
        tar = subprocess.check_output(["git", "archive", EARLIER, "src"], cwd=ROOT)
        folder.mkdir(parents=True)
        subprocess.run(["tar", "x"], input=tar, cwd=folder, check=True)
    return folder / "src"


def spread(ratios: np.ndarray) -> str:
    return f"{np.exp(np.log(ratios).mean()):.2f} ({ratios.min():.2f} to {ratios.max():.2f})"


def compare(
    name: str, seeds: int, workers: list[subprocess.Popen[str]], literal: Path | None
) -> str:
    workload, answers, in_c = WORKLOADS[name], np.zeros((2, seeds, 3)), np.zeros(seeds)
    for seed in range(seeds):
        for side in (seed % 2, 1 - seed % 2):
            answers[side, seed] = ask(workers[side], name, seed)
        for words in workload.literal if literal else []:
            output = subprocess.check_output([str(literal), *words.split(), str(seed)])
            in_c[seed] += float(output.split()[2])
    seconds, links, _ = answers.transpose(2, 0, 1)
    today, earlier = seconds / links if workload.sparse_below else seconds
    row = [name, f"{seconds[0].mean():.3g}", f"{seconds[1].mean():.3g}", spread(earlier / today)]
    row.append(spread(in_c / today) if in_c.all() else "")
    return f"| {' | '.join(row)} | {' / '.join(f'{kb / 1024:.0f}' for kb in answers[:, -1, 2])} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="START", help="of the workloads' names")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--literal", type=Path, help="a C file of the literal rules, to time too")
    parser.add_argument("--memory", action="store_true", help="new processes for each workload")
    arguments = parser.parse_args()
    names = [name for name in WORKLOADS if name.startswith(tuple(arguments.names or [""]))]
    with tempfile.TemporaryDirectory() as scratch:
        literal = None
        if arguments.literal:
            literal = Path(scratch, "literal")
            subprocess.run(
                ["cc", "-O3", "-march=native", arguments.literal, "-o", literal, "-lm"], check=True
            )
        print(f"| Work | Today (s) | {EARLIER} (s) | Ratio | Ratio of C | Peak MB so far |")
        for group in [[name] for name in names] if arguments.memory else [names]:
            with worker(ROOT / "src") as today, worker(earlier_source()) as earlier:
                for name in group:
                    print(compare(name, arguments.seeds, [today, earlier], literal), flush=True)


if __name__ == "__main__":
    main()
