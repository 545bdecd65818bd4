"""The contributors' recipes, word for word: today's, and those that 0.3.0 and 0.4.0 printed."""

import os
import re
import subprocess
import sys

import pandas as pd
import pytest

from helpers.project import ROOT, STORED, TABLES

pytestmark = pytest.mark.parametrize(
    "page",
    [
        pytest.param(ROOT / "docs/contributing.md", id="today"),
        pytest.param(STORED / "recipes-0.3.0.md", id="0.3.0", marks=pytest.mark.drill),
        pytest.param(STORED / "recipes-0.4.0.md", id="0.4.0", marks=pytest.mark.drill),
    ],
)


def follow(project, page, recipe):
    """Do what a recipe says, and return its target."""
    text = page.read_text("utf-8").split(f"## {recipe}")[1].split("\n## ")[0]
    order = r"(?ms)^(Create|Append to|In) `([^`]+)`(?:, below the line with `([^`]+)`, add)?:\s*"
    edits = re.findall(order + r"```\w+\n(.*?)```", text)
    assert len(edits) == text.count("```") // 2 - 1
    for verb, name, marker, added in edits:
        path = project.path / name
        before = "" if verb == "Create" else path.read_text("utf-8")
        cut = before.index("\n", before.index(marker)) + 1 if marker else len(before)
        path.write_text(
            before[:cut] + "\n\n" * (verb == "Append to") + added + before[cut:], "utf-8"
        )
    (target,) = re.findall(r"(?m)^snakemake (\S+)$", text)
    return target


def test_a_new_figure(small, page):
    before, target = small.batches(), follow(small, page, "Add a figure")
    small.run(target)
    assert (small.path / target).stat().st_size > 5000 and small.batches() == before
    assert small.job("smoke/logs/tables_scatter")["percentile"] == 90
    assert "/scatter.rst" in small.run("docs/results/extended", "--dry-run")
    alone = [sys.executable, "scripts/tables/scatter.py", "results/smoke/logs/tables_scatter.json"]
    subprocess.run(alone, cwd=small.path, env=os.environ | {"PYTHONPATH": "scripts"}, check=True)
    (table,) = (small.path / TABLES).glob("*scatter.csv")  # 0.3.0 named it ext_scatter
    assert (small.path / "results/debug" / TABLES / table.name).read_bytes() == table.read_bytes()


def test_a_variant(project, page):
    project.run(follow(project, page, "Add a variant"))
    (file,) = (project.path / TABLES).glob("*power_rule.csv")
    table = pd.read_csv(file)
    assert table["power"].tolist() == [0.5, 0.7] and (table["modularity_error"] > 0).all()
    assert table["modularity"][0] < 0.7 and 0.85 < table["modularity"][1] < 0.9
