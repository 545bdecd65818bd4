"""Look up what a rule reads, and all that went into some files."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from acquaintance_pipeline.jobs.receipts import param_digest
from acquaintance_pipeline.planning import internals, launch
from acquaintance_pipeline.planning.tasks import Realizations


class Lineage:
    """It knows the rules that have been read at the time of each call."""

    def __init__(self, rules: Any) -> None:
        self._rules = rules

    def ensembles(self, rule: str) -> Callable[[Any], dict[str, Any]]:
        """A param that tells the script of the named rule how its realizations are stored."""
        return lambda _: {key: item.listing() for key, item in self._realizations(rule).items()}

    def tables(self, rule: str) -> list[str]:
        """The tables that the named rule reads."""
        return _tables(self._files(rule))

    def tables_behind(self, files: list[str]) -> list[str]:
        return _tables([file for rule in self._behind(files) for file in self._rule(rule).output])

    def realizations_behind(self, files: list[str]) -> dict[str, Realizations]:
        """The realizations that went into `files`, as one input for each rule that reads any."""
        return {
            rule.removeprefix("tables_"): Realizations([c for role in roles for c in role.counts])
            for rule in self._behind(files)
            if (roles := self._realizations(rule).values())
        }

    def planned_jobs(self, files: list[str]) -> Callable[[Any], dict[str, Any]]:
        """A param with the log, and a digest of the present params, of each rule behind `files`."""
        return lambda _: {rule: self._planned(rule) for rule in self._behind(files)}

    def _planned(self, name: str) -> tuple[str, dict[str, str]]:
        rule = self._rule(name)
        params = {
            key: launch.evaluate(value, {})
            for key, value in rule.params.items()
            if not launch.takes_input(value)
        }
        return str(rule.log[0]), {key: param_digest(value) for key, value in params.items()}

    def _behind(self, files: list[str]) -> list[str]:
        """The rules that make `files`, and all that those need, in the order of the rule files."""
        names = internals.rule_names(self._rules)
        makers = {str(file): name for name in names for file in self._rule(name).output}
        found, pending = set(), list(map(str, files))
        while pending:
            if (name := makers.get(pending.pop())) and name not in found:
                found.add(name)
                pending += self._files(name)
        return [name for name in names if name in found]

    def _rule(self, name: str) -> Any:
        return getattr(self._rules, name)

    def _realizations(self, rule: str) -> dict[str, Realizations]:
        inputs = internals.written_inputs(self._rules, rule)
        return {key: item for key, item in inputs if isinstance(item, Realizations)}

    def _files(self, rule: str) -> list[str]:
        inputs = internals.written_inputs(self._rules, rule)
        return [item for _, item in inputs if isinstance(item, str)]


def _tables(files: list[str]) -> list[str]:
    return [file for file in files if Path(file).parent.name == "tables"]
