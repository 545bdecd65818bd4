"""The params with which a rule starts a script. `jobs.run` is the script's side of this."""

import inspect
import json
import os
import sys
from collections.abc import Callable
from typing import Any

from acquaintance_pipeline.planning.plan import Plan

Script = str | Callable[[Any], str]  # a path below scripts/, or a function of the wildcards


def code_digest(plan: Plan, script: Script) -> Callable[[Any], str]:
    """A param that changes when the script changes, or any code of the project that it imports."""
    return lambda wildcards: plan.code(_name(script, wildcards))


def command(plan: Plan, script: Script, **params: Any) -> Callable[..., list[str]]:
    """A param with the words that run a script, whose last word is to be the log.

    This starts sooner than `script:`, and saving the script reruns nothing by itself. A change in
    these words reruns nothing either, so the rule must also list the params that should.
    """

    def param(wildcards: Any, input: Any, output: Any) -> list[str]:
        name = _name(script, wildcards)
        values = {key: evaluate(value, wildcards, input) for key, value in params.items()}
        return words(plan, name, values | {"code": plan.code(name)}, input, output)

    return param


def words(plan: Plan, script: str, params: dict[str, Any], input: Any, output: Any) -> list[str]:
    """The command `python SCRIPT ARGUMENTS`, with the environment that the script needs."""
    arguments = {"params": params, "input": dict(input.items()), "output": dict(output.items())}
    inherited = [] if plan.conda else [os.getenv("PYTHONPATH")]
    path = os.pathsep.join(map(str, filter(None, [*plan.import_path, *inherited])))
    environment = ["env", f"PYTHONPATH={path}", "MPLBACKEND=agg"]
    python = "python" if plan.conda else sys.executable
    # -P keeps a script from hiding a library of the same name from the scripts beside it.
    return [*environment, python, "-P", str(plan.scripts / script), json.dumps(arguments)]


def takes_input(param: Any) -> bool:
    """Whether a param is a function that needs more than the wildcards."""
    return callable(param) and len(inspect.signature(param).parameters) > 1


def evaluate(param: Any, wildcards: Any, input: Any = None) -> Any:
    if takes_input(param):
        return param(wildcards, input)
    return param(wildcards) if callable(param) else param


def _name(script: Script, wildcards: Any) -> str:
    return script(wildcards) if callable(script) else script.format(**wildcards)
