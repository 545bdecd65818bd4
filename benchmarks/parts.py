"""What each part of the engine earns: the CPU time with that part switched off, over that with it.

A part is switched off by an edit to a copy of the source. Each figure is the geometric mean over
two interleaved seeds, so a ratio within about 15% of 1 is noise.
"""

import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
from compare import EARLIER, ROOT, ask, earlier_source, worker
from workloads import WORKLOADS

NAMES = (
    "figure-4",
    "near-8000-0.24",
    "sparse-1e5-0.4",
    "dense-1000",
    "soft-bowdoin",
    "soft-middle",
)
# Without its matrix, version 0.1.0 takes too long over a run near F_c that fills in.
EARLIER_NAMES = tuple(name for name in NAMES if not name.startswith("near"))
PARTS = {
    "today": {
        "matrix": ("engine/graph.py", "matrix_per_link * links)", "matrix_per_link * links) * 0"),
        "sketch": ("engine/graph.py", "if n < self.sketch_from or", "if True or"),
        "single steps": ("models/threshold.py", "_BRISK = 0.03", "_BRISK = 2"),
        "renumbering": ("engine/rounds.py", "RENUMBER_FROM = 1500", "RENUMBER_FROM = 1e99"),
        "sleep": ("engine/rounds.py", "_MANY = 0.5", "_MANY = 0"),
    },
    EARLIER: {
        "matrix": (
            "engine/storage.py",
            "matrix_per_link * links):",
            "matrix_per_link * links) * 0:",
        ),
        "sketch": ("engine/storage.py", "n < indexing.sketch_from", "True"),
        "census": ("engine/storage.py", "census_from: float = 100", "census_from: float = 1e99"),
        "sleep": (
            "models/threshold_sleep.py",
            "    _shorten(graph, roster)",
            "    if roster.agents['settled'].all():\n        _shorten(graph, roster)",
        ),
        "tickets": ("models/threshold_sleep.py", "degree(graph, a) >= _TICKET_DEGREE", "False"),
    },
}


def ratios(source: Path, names: tuple[str, ...], file: str, old: str, new: str) -> list[float]:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(shutil.copytree(source, Path(scratch, "src")), "acquaintance", file)
        text = path.read_text("utf-8")
        if old not in text:
            sys.exit(f"{file} no longer holds {old!r}")
        path.write_text(text.replace(old, new), "utf-8")
        with worker(source) as on, worker(Path(scratch, "src")) as off:
            found = np.array(
                [
                    [[ask(side, name, seed) for side in (on, off)] for seed in (0, 1)]
                    for name in names
                ]
            )
    per_link = np.array([bool(WORKLOADS[name].sparse_below) for name in names])[:, None, None]
    times = np.log(found[..., 0] / np.where(per_link, found[..., 1], 1))
    return list(np.exp((times[..., 1] - times[..., 0]).mean(axis=1)))


if __name__ == "__main__":
    for version in sys.argv[1:] or PARTS:
        source, names = (
            (ROOT / "src", NAMES) if version == "today" else (earlier_source(), EARLIER_NAMES)
        )
        print(f"| Off, {version} | {' | '.join(names)} |")
        for part, edit in PARTS[version].items():
            print(
                f"| {part} | {' | '.join(f'{r:.2f}' for r in ratios(source, names, *edit))} |",
                flush=True,
            )
