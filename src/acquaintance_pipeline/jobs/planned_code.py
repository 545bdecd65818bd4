"""Keep an edit that is made during a run out of that run's results.

A result is filed under a digest of the code as it stood when the run was planned. A job imports
its code later. It therefore compares the files with that digest when it starts, and again before
it stores anything. The two checks miss an edit that a job imports and that is undone before the
next check.
"""

from pathlib import Path

from acquaintance.errors import AcquaintanceError
from acquaintance.fingerprint import fingerprint

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_PACKAGE = Path(__file__).resolve().parents[1]
_planned: dict[Path, str] = {}  # this process's script, and its digest in the plan


def script_digest(script: Path) -> str:
    """The digest of a script and of the project's code that it imports, as the files are now."""
    scripts = next((folder for folder in script.parents if folder.name == "scripts"), script.parent)
    earlier = _PACKAGE, scripts / "shared", scripts  # See workflow/rules/earlier_releases.smk.
    return fingerprint(script, *earlier, read=Path.read_bytes)


def expect_code(script: Path, digest: str) -> None:
    """Check the script against its planned digest, now and in each `refuse_edited_code`."""
    _planned[script] = digest
    refuse_edited_code()


def refuse_edited_code() -> None:
    for script, digest in _planned.items():
        try:
            edited = script_digest(script) != digest
        except SyntaxError:  # The planned code had none.
            edited = True
        if edited:
            raise AcquaintanceError(
                f"{script.name}, or code that it imports, was edited after this run was planned, "
                "or else the rule's code_digest names another script. Nothing was stored. Run again"
            )
