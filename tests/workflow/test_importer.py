"""A workflow that imports ours as a module keeps its own rules, resources and modules."""

import pytest

from helpers.project import FIG03, TABLES, Project

MODULE = """
module paper:
    snakefile: {snakefile!r}
    config: config
    prefix: "theirs"

use rule * from paper as paper_*
"""
OWN_RULE = """
rule own:
    output: "own-{point}.txt"
    resources: mem_mb=10**8
    script: "scripts/own.py"
"""
OWN_SCRIPT = """
import importlib.util, os
import estimators, records
found = estimators.OWNER, records.OWNER, importlib.util.find_spec("jobs"), os.getenv("MPLBACKEND")
open(snakemake.output[0], "w").write(str([*found, snakemake.resources.mem_mb]))
"""
# It names each function in Snakemake's classes and modules that the import has replaced.
SNAPSHOT = """
import sys
def snapshot():
    modules = [module for name, module in sys.modules.items() if name.startswith("snakemake.")]
    owners = [item for m in modules for item in vars(m).values() if isinstance(item, type)]
    return {
        (owner, name): item
        for owner in [*modules, *owners]
        for name, item in vars(owner).items()
        if type(item).__name__ in ("function", "property", "classmethod", "staticmethod")
    }
before = snapshot()
"""
COMPARISON = """
print("replaced:", [key for key, item in snapshot().items() if before.get(key, item) is not item])
"""


@pytest.fixture
def study(project, tmp_path):
    (tmp_path / "study/scripts").mkdir(parents=True)
    module = MODULE.format(snakefile=str(project.path / "Snakefile"))
    (tmp_path / "study/Snakefile").write_text(SNAPSHOT + module + COMPARISON + OWN_RULE)
    (tmp_path / "study/scripts/own.py").write_text(OWN_SCRIPT)
    (tmp_path / "study/scripts/estimators.py").write_text("OWNER = 'the importer'")
    (tmp_path / "study/records.py").write_text("OWNER = 'also the importer'")
    return Project(tmp_path / "study")


def test_nothing_of_snakemake_or_of_the_importer_is_replaced(study, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "pdf")
    assert "replaced: []" in study.run("own-a+b.txt", "--cores", 1)
    found = ["the importer", "also the importer", None, "pdf", 10**8]
    assert (study.path / "own-a+b.txt").read_text() == str(found)


@pytest.mark.drill
def test_our_tables_are_made_under_the_prefix(study, one_table):
    study.run(f"theirs/{FIG03}", "--cores", 2)
    assert Project(study.path / "theirs").tables() == one_table.tables()
    study.run(f"theirs/{TABLES}/fig13_schools.csv", "--cores", 1)  # which imports our `records`
    planned = study.planned("paper_docs/results")
    assert "paper_fig03" in planned and "paper_threshold_degree" not in planned
