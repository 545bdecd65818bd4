"""What the project declares, against what it is."""

import ast
import graphlib
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
import yaml

import acquaintance
from helpers.project import ROOT

FOLDERS = [ROOT / name for name in ("src", "scripts")]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def names(requirements):
    return {re.match(r"[\w-]*", line)[0].lower().replace("_", "-") for line in requirements}


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def test_every_imported_package_is_declared_and_pinned():
    own = {path.stem for folder in FOLDERS for path in folder.iterdir()}
    files = [path for folder in FOLDERS for path in folder.rglob("*.py")]
    imported = {module.split(".")[0] for path in files for module in imports(path)}
    declared, providers = names(PROJECT["dependencies"]), packages_distributions()
    for module in imported - own - sys.stdlib_module_names:
        assert names(providers[module]) & declared, module
    assert declared <= names((ROOT / "envs/requirements.txt").read_text().splitlines())


def test_the_pipeline_installs_no_test_tools():
    tools = names(PROJECT["optional-dependencies"]["dev"])
    assert tools <= names((ROOT / "envs/requirements-dev.txt").read_text().splitlines())
    assert not tools & names((ROOT / "envs/requirements.txt").read_text().splitlines())


def import_graph(*folders):
    """Each module with those that it imports, also inside functions and under TYPE_CHECKING."""
    files = {
        ".".join(path.relative_to(folder).with_suffix("").parts).removesuffix(".__init__"): path
        for folder in folders
        for path in folder.rglob("*.py")
    }

    def imported(path):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path} has a relative import"
                members = [f"{node.module}.{alias.name}" for alias in node.names]
                yield from (name if name in files else node.module for name in members)

    return {module: set(imported(path)) & files.keys() for module, path in files.items()}


def test_no_modules_import_each_other_in_a_circle():
    graph = import_graph(*FOLDERS)
    assert "acquaintance.network" in graph["acquaintance.convert"]
    graphlib.TopologicalSorter(graph).prepare()


@pytest.mark.parametrize(
    "back",
    [
        "import pack.a",
        "def f():\n    from pack import a",
        "if TYPE_CHECKING:\n    from pack.a import A",
    ],
)
def test_a_circle_is_found_wherever_its_import_stands(tmp_path, back):
    (tmp_path / "pack").mkdir()
    (tmp_path / "pack/a.py").write_text("from pack.b import B")
    (tmp_path / "pack/b.py").write_text(back)
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(import_graph(tmp_path)).prepare()


def test_the_citation_names_this_version():
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert cited["version"] == acquaintance.__version__


def test_the_wheel_holds_every_table_of_aggregates():
    build = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["hatch"]["build"]
    included = {name for name in build["targets"]["wheel"]["force-include"] if ".csv" in name}
    assert included == {f"data/{path.name}" for path in ROOT.glob("data/*.csv")}
