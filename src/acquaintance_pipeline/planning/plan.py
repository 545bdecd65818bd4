"""What every part of a run's plan needs: the settings, the archive and the code's digests."""

import functools
import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from acquaintance.errors import ParameterError
from acquaintance_pipeline.jobs.planned_code import script_digest
from acquaintance_pipeline.planning.archive import Archive
from acquaintance_pipeline.planning.settings import Settings


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:12]


@dataclass
class Plan:
    root: Path  # the project
    settings: Settings
    launched_from: Path
    cache: Path  # where stored batches are looked for
    conda: bool = False  # whether each job runs in its rule's conda environment

    def __post_init__(self) -> None:
        self.results = f"results/{self.settings['scale']}"
        self.scripts = self.root / "scripts"
        self.code = functools.cache(lambda script: script_digest(self.scripts / script))
        self.import_path = [self.root / "src"]  # of the jobs that a shell command starts
        archive = self.settings["archive"]
        self.archive = Archive(self.locate(archive)) if archive else None
        tasks = sorted(path.stem for path in self.root.glob("scripts/simulate/*.py"))
        for name in sorted({*self.settings["renew"]} - {*tasks}):
            raise ParameterError(
                f"config: renew: there is no task {name!r}; there are {', '.join(tasks)}"
            )

    def locate(self, name: str) -> Path:
        """A path from the config: in the working directory, or else where the run was started."""
        path = Path(name).expanduser()
        return path if path.exists() else self.launched_from / path
