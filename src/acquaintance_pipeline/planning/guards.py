"""Input functions that add no file, but refuse a target that must not be made."""

from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError

from acquaintance_pipeline.planning.networks import Schools
from acquaintance_pipeline.planning.plan import Plan


def refuse_raw_data(schools: Schools, wildcards: Any) -> list[str]:
    if schools.raw:
        raise WorkflowError(
            "with raw Facebook data, figure 12 shows real people's links, which must not be "
            "published. Run without facebook_dir and without data/facebook100"
        )
    return []


def require_raw_data(schools: Schools, wildcards: Any) -> list[str]:
    if not schools.raw:
        raise WorkflowError("the aggregates need raw files: add --config facebook_dir=DIR")
    return []


def require_own_networks(plan: Plan, wildcards: Any) -> list[str]:
    if not plan.settings["networks"]:
        raise WorkflowError(
            "there is no network to fit or compare: list your files under networks in "
            "config.yaml, or add --config 'networks=[FILE]'"
        )
    return []


def refuse_to_replace_archive(plan: Plan, wildcards: Any) -> list[str]:
    if plan.archive and plan.archive.path.resolve() == Path(f"{plan.cache}.tar").resolve():
        raise WorkflowError(
            f"pack would overwrite {plan.archive.path}, which it reads. Rename that file first"
        )
    return []
