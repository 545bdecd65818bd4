"""Rules that make files with fixed names: solutions, tables, figures and pages.

Snakemake neither follows a script's imports nor keeps its records when results are copied. So
such a job leaves a receipt (`jobs.receipts`), and planning only reads it. Where it is not the
receipt that the job would leave today, the rule gains an input that is newer than any output.
"""

import json
import math
import tempfile
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from jobs.receipts import contents, digest, receipt
from planning.batches import BATCH_NAME
from planning.plan import Plan
from planning.points import Ensemble, Realizations
from planning.tasks import request_minutes

_OUTDATED = "outdated"


class Step:
    """A rule's `params.job`: run `script` with `params`, on the rule's named inputs and outputs."""

    def __init__(self, steps: "Steps", script: str, **params: Any) -> None:
        self._steps, self._plan, self.script, self.params = steps, steps.plan, script, params
        self.rule: Any = None  # set by Steps.attach
        self.watched = True

    def once(self) -> "Step":
        """Keep no receipt, so that the output stands for as long as it exists."""
        self.watched = False
        return self

    def __call__(self, wildcards: Any, output: Any) -> str:
        """What `jobs.launch` reads."""
        script, params = self._script_and_params(wildcards)
        params["ensembles"] = {
            name: [[e.realizations, [batch.place for batch in e.batches]] for e in role]
            for name, role in self.roles.items()
        }
        job = {"script": script, "code": self._plan.code(script), "params": params}
        job |= {"inputs": self.inputs(wildcards), "outputs": dict(output.items())}
        if output and self.watched:
            job |= {"receipt": self._receipt(wildcards), "recipe": self._recipe(wildcards)}
        return json.dumps(job)

    @cached_property
    def roles(self) -> dict[str, list[Ensemble]]:
        """The rule's inputs that are realizations."""
        return {
            name: role.ensembles
            for name, items in self._declared.items()
            for role in items
            if isinstance(role, Realizations)
        }

    def inputs(self, wildcards: Any = None) -> dict[str, list[str]]:
        """The rule's other inputs."""
        return {
            name: [
                str(file)
                for item in items
                for file in (item(wildcards) if callable(item) else [item])
            ]
            for name, items in self._declared.items()
            if name not in (*self.roles, _OUTDATED)
        }

    def outdated(self, wildcards: Any) -> list[str]:
        path = Path(self._receipt(wildcards))
        expected = receipt(
            self._recipe(wildcards),
            contents(file for files in self.inputs(wildcards).values() for file in files),
            contents(file.format(**wildcards) for file in self._steps.outputs(self)),
        )
        return self._steps.rerun_unless(path.exists() and path.read_bytes() == expected.encode())

    @cached_property
    def _declared(self) -> dict[str, list[Any]]:
        """Each named input's files and functions, out of Snakemake's wrappers."""
        return {
            name: [
                item.callable if getattr(item, "callable", None) else item
                for item in (items if isinstance(items, list) else [items])
            ]
            for name, items in self.rule.input.items()
        }

    def _script_and_params(self, wildcards: Any) -> tuple[str, dict[str, Any]]:
        params = {k: v(wildcards) if callable(v) else v for k, v in self.params.items()}
        return self.script.format(**wildcards), params

    def _receipt(self, wildcards: Any) -> str:
        """It lies where every scale finds it, as some outputs are common to all."""
        first = self._steps.outputs(self)[0].format(**wildcards)
        return f"results/receipts/{first.removeprefix('results/')}.json"

    def _recipe(self, wildcards: Any) -> str:
        script, params = self._script_and_params(wildcards)
        archive = self._plan.archive
        roles = {
            name: [
                [e.point.name, e.realizations, archive and e.point.archived and archive.digest]
                for e in role
            ]
            for name, role in self.roles.items()
        }
        return digest([self._plan.code(script), params, roles])


class Steps:
    """The workflow's steps, and which of them feeds which."""

    def __init__(self, plan: Plan, workflow: Any) -> None:
        self.plan, self._workflow = plan, workflow
        self.by_rule: dict[str, Step] = {}
        self._makers: dict[str, Step] = {}

    def attach(self) -> None:
        """Tell each step of the rules read so far which rule it is in."""
        for rule in self._workflow.rules:
            step = rule.params.get("job")
            step = getattr(step, "callable", step)
            if isinstance(step, Step) and step.rule is None:
                step.rule, self.by_rule[rule.name] = rule, step
                self._makers |= dict.fromkeys(self.outputs(step), step)
                if rule.output and step.watched:
                    rule.set_input(**{_OUTDATED: step.outdated})

    def outputs(self, step: Step) -> list[str]:
        return list(map(str, getattr(self._workflow.globals["rules"], step.rule.name).output))

    def behind(self, files: Iterable[str]) -> list[Step]:
        """The steps that make `files`, and all that those need, in the order of the rules."""
        found, pending = set(), list(map(str, files))
        while pending:
            if (step := self._makers.get(pending.pop())) and step not in found:
                found.add(step)
                pending += [file for files in step.inputs().values() for file in files]
        return [step for step in self.by_rule.values() if step in found]

    def rerun_unless(self, current: bool) -> list[str]:
        """An input that makes its job run again. A cluster's job is forced, and needs none."""
        return [] if current or not self._workflow.is_main_process else [self._new_file.name]

    @cached_property
    def _new_file(self) -> Any:
        Path(".snakemake").mkdir(exist_ok=True)
        return tempfile.NamedTemporaryFile(prefix="outdated-", dir=".snakemake")


def _realizations(files: Iterable[str]) -> int:
    spans = (BATCH_NAME.fullmatch(Path(file).name) for file in files)
    return sum(int(span[2]) - int(span[1]) + 1 for span in spans if span)


RESOURCES: dict[str, Callable[..., int]] = {
    "mem_mb": lambda _, input, attempt: math.ceil(attempt * (1300 + _realizations(input) / 100)),
    "runtime": lambda _, input, attempt: request_minutes(20 + _realizations(input) / 2000, attempt),
}
