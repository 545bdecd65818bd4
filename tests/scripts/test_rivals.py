"""Each claim that rests on simulation passes where it is true, and fails where its rival is."""

import functools

import pytest
import yaml

from acquaintance_pipeline.jobs.tables import read_table_file
from acquaintance_pipeline.verdicts.judge import judge
from helpers.project import ROOT
from helpers.worlds import WORLDS

CLAIMS = yaml.safe_load((ROOT / "workflow/claims.yaml").read_bytes())
# These rivals have no effect at all, which is the very end of the accepted range. No precision
# could make them "differ", so they are rejected by being denied "reproduced".
NULL_RIVALS = {"fc_falls", "community_scale", "cutoff_rises", "threshold_falls"}


@functools.cache
def published():
    return {path.stem: read_table_file(path) for path in ROOT.glob("docs/results/tables/*.csv")}


def judged(name, tables, **changes):
    """The claim's row. The published tables fill in for those that the claim does not read."""
    row = judge({name: CLAIMS[name] | changes}, published() | tables).iloc[0]
    assert row["measured"] and row["uncertainty"]
    return row


def test_every_named_rival_has_a_world():
    assert set(WORLDS) == {name for name, claim in CLAIMS.items() if "rival" in claim}


@pytest.mark.parametrize("name", WORLDS)
def test_a_claim_is_reproduced_where_it_holds_and_its_rival_is_rejected(name):
    assert judged(name, WORLDS[name](True))["verdict"] == "reproduced"
    rejected = "inconclusive" if name in NULL_RIVALS else "differs"
    assert judged(name, WORLDS[name](False))["verdict"] == rejected
