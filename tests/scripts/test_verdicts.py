"""The rules by which a measured value becomes a verdict."""

import numpy as np
import pytest
import yaml

from acquaintance_pipeline.verdicts.judge import KINDS, accepted, verdict
from acquaintance_pipeline.verdicts.measurement import Measurement
from helpers.project import ROOT

CLAIMS = yaml.safe_load((ROOT / "workflow/claims.yaml").read_bytes())
TESTED = {"accept": [0, 9], "rival": "a negative value"}


@pytest.mark.parametrize(
    ("value", "error", "runs", "expected"),
    [
        (2.1, 1, np.nan, "reproduced"),
        (2.1, 1, 100, "reproduced"),
        (2.1, 1, 10, "inconclusive"),
        (-2.1, 1, 100, "differs"),
        (-5, 0.01, 4, "inconclusive"),
        (np.nan, 0, 100, "inconclusive"),
    ],
)
def test_few_runs_earn_a_wider_margin_or_no_verdict(value, error, runs, expected):
    assert verdict(TESTED, Measurement(value, error, {}, runs)) == expected


@pytest.mark.parametrize("value", [5, -5])
def test_a_simulated_claim_with_no_rival_is_undecided(value):
    assert verdict({"accept": [0, 9]}, Measurement(value, 0)) == "inconclusive"
    assert verdict({"accept": [0, 9], "solved": True}, Measurement(value, 0)) != "inconclusive"


def test_a_run_below_the_needed_scale_earns_no_verdict():
    claim = TESTED | {"needs": {"n": 1000}}
    found = [verdict(claim, Measurement(5, 0, {"n": n})) for n in (999, 1000)]
    assert found == ["inconclusive", "reproduced"]


def test_every_approximate_value_has_the_same_relative_range():
    approximate = [claim for claim in CLAIMS.values() if " about " in claim["claim"]]
    assert len(approximate) == 5
    for claim in approximate:
        assert np.divide(accepted(claim), claim["paper"]) == pytest.approx([0.95, 1.05])


@pytest.mark.parametrize("name", CLAIMS)
def test_a_claim_has_a_rival_or_says_why_it_has_none(name):
    assert len(CLAIMS[name].keys() & {"rival", "solved", "undecided"}) == 1
    assert CLAIMS[name].get("kind", KINDS[0]) in KINDS
