"""Defaults that depend on how Snakemake was called, which a profile cannot express."""

import json
import sys
from pathlib import Path
from typing import Any

from snakemake.utils import available_cpu_count

_LAST_CONFIG = Path(".snakemake/last-config.json")


def use_every_core_by_default(workflow: Any) -> None:
    """`cores: all` in the project's profile would override the user's own profile."""
    settings = workflow.resource_settings
    if settings.cores is None and settings.nodes is None:
        settings.cores = workflow.global_resources["_cores"] = available_cpu_count()


def overrides(config: dict[str, Any]) -> dict[str, Any]:
    """A report that is given no config of its own describes the last run."""
    reporting = any(word.split("=")[0] == "--report" for word in sys.argv)
    if reporting and not config and _LAST_CONFIG.exists():
        return json.loads(_LAST_CONFIG.read_bytes())
    return config


def remember(config: dict[str, Any]) -> None:
    _LAST_CONFIG.write_text(json.dumps(config), "utf-8")
