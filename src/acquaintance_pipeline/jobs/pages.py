"""Keep a folder that the user may also write to free of the pipeline's outdated files."""

import json
from pathlib import Path

from acquaintance_pipeline.jobs.job import whole_file
from acquaintance_pipeline.jobs.receipts import file_digest

_LIST, _FORMAT = ".written.json", 1


def remove_outdated(folder: Path, current: list[Path]) -> None:
    """Delete what an earlier job wrote here, unless it is `current` or the user has edited it."""
    listing = folder / _LIST
    try:
        earlier = json.loads(listing.read_bytes())["digests"]
    except (OSError, ValueError, KeyError):  # Without the list, any file may be the user's.
        earlier = {}
    digests = {path.name: file_digest(path) for path in current}
    for path in folder.iterdir():
        outdated = path.name in earlier and path.name not in digests
        if outdated and file_digest(path) == earlier[path.name]:
            path.unlink()
    with whole_file(listing) as partial:
        partial.write_text(json.dumps({"format": _FORMAT, "digests": digests}), "utf-8")
