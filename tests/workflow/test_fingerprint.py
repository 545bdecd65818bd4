"""What the digest of the code does and does not depend on."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from acquaintance.fingerprint import fingerprint
from helpers.project import ROOT

SAMPLE = """
class Shape:
    def area(self, *sides: int, unit=None) -> str:
        (width, height), x = sides[:2], u"é"
        return f"{width * height:{unit}.{2}f} {x!r:>{width}} {'a' + 'b' if 0 else 1=}"
"""


def digest(folder, **files):
    """The digest of main.py, among files whose names have __ for a slash."""
    for name, text in files.items():
        path = folder / f"{name.replace('__', '/').replace('INIT', '__init__')}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    return fingerprint(folder / "main.py", folder)


def test_a_sample_has_one_digest_on_whichever_python_runs_the_tests(tmp_path):
    assert digest(tmp_path / "scripts", main=SAMPLE) == "922525b2a7bfe650"


def test_every_python_at_hand_agrees_on_every_task():
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"), "versions")
    found = [
        *pyenv.glob("3.1[1-9]*/bin/python"),
        *(shutil.which(f"python3.{m}") for m in range(11, 20)),
    ]
    program = (
        "import sys, pathlib; from acquaintance.fingerprint import fingerprint as f;"
        "r = pathlib.Path('scripts');"
        "print(sys.version_info[1], *(f(p, r) for p in sorted(r.rglob('*.py'))))"
    )
    answers = [
        subprocess.run(
            [python, "-B", "-c", program], cwd=ROOT, env={"PYTHONPATH": "src"}, capture_output=True
        ).stdout.split()
        for python in [sys.executable, *(p for p in found if p and "shims" not in str(p))]
    ]
    if len({answer[0] for answer in answers}) < 2:
        pytest.skip("only one version of Python is installed")
    assert all(answer[1:] == answers[0][1:] for answer in answers)


@pytest.mark.parametrize(
    ("main", "init"),
    [
        ("from pack import value", "from pack.deep import value"),
        ("from pack import value", "from .deep import value"),
        ("import pack", "from . import deep"),
        ("import pack.other", "from . import deep"),
        ("def f():\n    from pack.deep import value", ""),
    ],
)
def test_an_edit_counts_however_its_file_is_imported(tmp_path, main, init):
    first, edited, remarked = (
        digest(
            tmp_path / str(i) / "scripts",
            main=main,
            pack__INIT=init,
            pack__other="",
            pack__deep=text,
        )
        for i, text in enumerate(["value = 1", "value = 1.0", '"""Doc."""\nvalue = (1)  # remark'])
    )
    assert first == remarked != edited


def test_what_cannot_change_a_result_does_not_count(tmp_path):
    def variant(name, message="too big", kind="ValueError", helper="width = 1"):
        main = f"import notes\ndef f(x):\n    raise {kind}(f'{{x}} is {message}')"
        notes = f"CHANGES_NO_RESULT = True\nimport inner\n{helper}"
        return digest(tmp_path / name / "scripts", main=main, notes=notes, inner=helper)

    assert variant("a") == variant("b", message="too large") == variant("c", helper="width = 2")
    assert variant("a") != variant("d", kind="KeyError")


def test_the_pipelines_package_counts_and_a_library_installed_beside_it_does_not(project):
    program = (
        "import pathlib; from acquaintance_pipeline.jobs.planned_code import script_digest;"
        "print(script_digest(pathlib.Path('scripts/tables/beside.py').resolve()))"
    )

    def now():
        environment = os.environ | {"PYTHONPATH": "src"}
        return subprocess.check_output(
            [sys.executable, "-c", program], cwd=project.path, env=environment
        )

    script = "import other_library\nfrom acquaintance_pipeline.jobs.stored import FORMAT"
    (project.path / "scripts/tables/beside.py").write_text(script)
    before = now()
    (project.path / "src/other_library.py").write_text("VALUE = 1")
    assert now() == before
    project.edit("src/acquaintance_pipeline/jobs/stored.py", "FORMAT = 1", "FORMAT = 2")
    assert now() != before
