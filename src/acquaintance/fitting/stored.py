"""A fit as JSON."""

import json
import os
from dataclasses import asdict
from pathlib import Path
from typing import Any

from acquaintance.fitting.advice import headline, notes
from acquaintance.fitting.findings import Findings
from acquaintance.writers import replacing

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
FORMAT = 1  # further keys do not change it
NESTED = ("data", "other")


def as_json(fit: Findings) -> str:
    """Every attribute of the fit, with the headline and the advice."""

    def own(fit: Findings) -> dict[str, Any]:
        return {key: value for key, value in asdict(fit).items() if key not in NESTED}

    derived = ("cutoff_determined", "threshold_determined", "searched", "at_edges")
    return json.dumps(
        {
            "format": FORMAT,
            "summary": headline(fit),
            "notes": notes(fit),
            **own(fit),
            **{name: getattr(fit, name) for name in derived},
            "data": asdict(fit.data),
            "alternative": fit.alternative and own(fit.alternative),
            "other": fit.other and own(fit.other),
        }
    )


def save_fit(fit: Findings, path: str | os.PathLike[str]) -> None:
    with replacing(Path(path)) as file:
        file.write(f"{as_json(fit)}\n".encode())
