"""Run the job that standard input describes, on the code that it was planned for or not at all.

The project's sources are read once. Their digest is held against the plan's, and those same
bytes are what Python then imports, so an edit at any moment cannot slip into a result.
"""

import json
import logging
import sys
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

from acquaintance.fingerprint import fingerprint, imported_files, source_bytes

_SCRIPTS = Path(__file__).parents[1]


class _Loader(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        return compile(source_bytes(Path(self.path).resolve()), self.path, "exec")


class _Finder:
    """Serves the digested files as they were read, and not from disk or cached bytecode."""

    def __init__(self, files: set[Path]) -> None:
        self._files = files
        self._names = {name for path in files for name in (path.stem, path.parent.name)}

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name.split(".")[-1] in self._names else None
        if spec is None or spec.origin is None or Path(spec.origin).resolve() not in self._files:
            return None
        spec.loader = _Loader(name, spec.origin)
        return spec


def main() -> None:
    order = json.load(sys.stdin)
    script = _SCRIPTS / order["script"]
    if fingerprint(script, _SCRIPTS) != order["code"]:
        sys.exit(
            f"error: scripts/{order['script']}, or code that it imports, was edited after this "
            "run was planned. Nothing was stored. Run again"
        )
    sys.meta_path.insert(0, _Finder(imported_files(script, _SCRIPTS)))
    _run(script, order)


def _run(script: Path, order: dict[str, Any]) -> None:
    from acquaintance.errors import AcquaintanceError
    from jobs.job import Job, log, whole_file
    from jobs.receipts import contents, receipt

    job = Job(
        order["params"],
        {name: list(map(Path, files)) for name, files in order["inputs"].items()},
        {name: Path(file) for name, file in order["outputs"].items()},
    )
    logging.basicConfig(format="%(asctime)s %(message)s")
    log.setLevel(logging.INFO)
    log.info("running %s for %s", order["script"], ", ".join(order["outputs"].values()))
    namespace: dict[str, Any] = {"__name__": script.stem}
    try:
        inputs = contents(job.input_files) if "receipt" in order else ""
        exec(_Loader(script.stem, str(script)).get_code(script.stem), namespace)
        namespace["main"](job)
        if "receipt" in order:
            with whole_file(Path(order["receipt"])) as path:
                path.write_text(receipt(order["recipe"], inputs, contents(job.outputs.values())))
    except (AcquaintanceError, OSError) as error:
        sys.exit(f"error: {error}")
    log.info("done")


if __name__ == "__main__":
    main()
