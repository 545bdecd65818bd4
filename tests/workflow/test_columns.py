"""A table is a format: it may gain columns, but it keeps those that it had in release 0.4.0."""

import pandas as pd

from helpers.columns import COLUMNS, lost_columns
from helpers.project import ROOT, TABLES


def test_the_published_tables_keep_their_columns():
    published = list(ROOT.glob("docs/results/**/tables/*.csv"))
    assert lost_columns(published) == {}
    unpublished = {"networks", "comparisons", "surveys_measures", "surveys_blocks"}
    assert COLUMNS.keys() - {path.stem for path in published} == unpublished


def test_the_tables_of_a_run_keep_their_columns(finished):
    """The drills ask the same of the extended figures, raw data and the user's networks."""
    tables = list((finished.path / TABLES).glob("*.csv"))
    assert len(tables) > 30 and lost_columns(tables) == {}
    formats = {path.stem: set(pd.read_csv(path)["format"]) for path in tables}
    assert formats["fig04_divergence"] == formats["fig08_divergence"] == {2}
    assert formats["fig04_crossover"] == {1}


def test_a_lost_column_is_found(tmp_path):
    table = pd.read_csv(ROOT / "docs/results/tables/fig03_critical.csv")
    table.drop(columns="critical").assign(new=1).to_csv(tmp_path / "fig03_critical.csv")
    assert lost_columns(tmp_path.iterdir()) == {"fig03_critical": {"critical"}}
