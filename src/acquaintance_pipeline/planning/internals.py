"""The places where this workflow reaches deepest into Snakemake: its rules, jobs and settings.

Look here first if a new Snakemake breaks the workflow. The rule files and `messages` also read a
few undocumented attributes. tests/workflow/test_internals.py says how each part is tested.
"""

import shlex
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def rule_names(rules: Any) -> list[str]:
    """The rules that have been read."""
    return list(rules._rules)


def written_inputs(rules: Any, name: str) -> Iterator[tuple[str, Any]]:
    """Each named input of a rule, with each file or function that was written for it."""
    for key, items in getattr(rules, name).rule.input.items():
        for item in items if isinstance(items, list) else [items]:
            yield key, getattr(item, "callable", None) or item


def describe_rule(rules: Any, name: str, description: str) -> None:
    """Give a generated rule the text that --list-rules shows."""
    getattr(rules, name).rule.docstring = description


def planned_jobs(workflow: Any, root: Path, to_run: bool = False) -> list[Any]:
    """This project's jobs behind the targets: all of them, or only those that this run makes."""
    dag = workflow.dag
    jobs = dag.needrun_jobs(exclude_finished=False) if to_run else dag.jobs
    return [
        job for job in jobs if _folder(job) in (root.resolve(), root.resolve() / "workflow/rules")
    ]


def with_module_prefix(workflow: Any, path: str) -> str:
    """Where `path` lies if this workflow is imported as a module with a `prefix`."""
    return workflow.modifier.path_modifier.replace_prefix(path)


def uses_conda(workflow: Any) -> bool:
    """Whether each job runs in its rule's conda environment."""
    return any(method.name == "CONDA" for method in workflow.deployment_settings.deployment_method)


def default_to_machine(workflow: Any, cores: int, megabytes: int) -> None:
    """Limit a local run. A project's profile cannot, as it would override the user's profile."""
    settings = workflow.resource_settings
    if settings.nodes is None and workflow.is_main_process:
        if settings.cores is None:
            settings.cores = workflow.global_resources["_cores"] = cores
        if not any(name.startswith("mem") for name in workflow.global_resources):
            workflow.register_resource("mem_mb", megabytes)


def allow_blanks_in_pythons_path() -> None:
    """Snakemake leaves the path to Python unquoted when it starts a `script:` job.

    No such job could start if that path needs quotes. Only then is a method of Snakemake wrapped.
    """
    if shlex.quote(sys.executable) == sys.executable:
        return
    from snakemake.script import PythonScript

    execute = PythonScript._execute_cmd

    def quoted(self: Any, command: str, **words: Any) -> Any:
        return execute(self, command.replace("{py_exec}", "{py_exec:q}"), **words)

    PythonScript._execute_cmd = quoted


def _folder(job: Any) -> Path | None:
    """The folder of the file that holds the job's rule."""
    basedir = None if job.is_group() else job.rule.basedir
    return None if basedir is None else Path(str(basedir)).resolve()
