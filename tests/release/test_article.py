"""The article, built from the published tables, and the README's numbers."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.figure import Figure

from acquaintance.errors import ParameterError
from acquaintance_pipeline.quoting.principal import filled
from acquaintance_pipeline.quoting.rounding import rounded
from acquaintance_pipeline.quoting.values import named_values
from article.typeset import typeset
from helpers.project import ROOT

CAPTIONS = sorted(ROOT.glob("workflow/report/*.rst"))


@pytest.fixture
def facts():
    own = [ROOT / "workflow" / name for name in ("claims.yaml", "principal.yaml", "prediction.csv")]
    return named_values([*(ROOT / "docs/results").rglob("*.csv"), *own, *CAPTIONS])


@pytest.fixture
def build(tmp_path):
    """With empty figures, which the install test draws for real."""
    figures = [tmp_path / f"{path.stem}.pdf" for path in CAPTIONS]
    for path in figures:
        Figure(figsize=(7, 2)).savefig(path)

    def run(facts):
        (tmp_path / "values.json").write_text(json.dumps(facts))
        text = [*ROOT.glob("workflow/article/*.typ"), ROOT / "CITATION.cff"]
        text.append(ROOT / "workflow/earlier_verdicts.csv")
        return typeset([*text, *figures, tmp_path / "values.json"])

    return run


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [
        (15.0432, 0.1249, "15.04 ± 0.12"),
        (0.28417, 0.0048, "0.284 ± 0.005"),
        (-0.0001, 0.03, "0.00 ± 0.03"),
        (-298.9, 24.0, "−300 ± 20"),
        (0.434589, 0, "0.4346"),
        (0.1203, float("nan"), "0.12"),
        (64000, float("nan"), "64,000"),
    ],
)
def test_a_value_is_rounded_to_its_error(value, error, text):
    assert rounded(value, error) == text


@given(st.floats(-1e3, 1e3), st.floats(1e-6, 1e2))
def test_rounding_moves_a_value_by_a_small_part_of_its_error(value, error):
    shown, shown_error = map(float, rounded(value, error).replace("−", "-").split(" ± "))
    assert abs(shown - value) < 0.26 * error and shown_error == pytest.approx(error, rel=0.26)


def test_a_mistake_in_the_text_is_named_with_its_file_and_line(tmp_path):
    (tmp_path / "article.typ").write_text("Fine.\n#unknown")
    with pytest.raises(ParameterError, match=r" workflow/article/article\.typ:2:"):
        typeset([tmp_path / "article.typ"])


@pytest.mark.parametrize(
    ("verdict", "values", "holds"),
    [
        ("differs", {"t/x": {"text": "3 ± 1", "value": 3, "error": 1}}, True),
        ("reproduced", {"t/x": {"text": "3 ± 1", "value": 3, "error": 1}}, False),
        ("differs", {"t/x": {"text": "3 ± 2", "value": 3, "error": 2}}, False),
        ("differs", {}, False),
    ],
)
def test_a_principal_result_needs_its_verdicts_signs_and_values(verdict, values, holds):
    result = {"lead": "", "text": "It is {t/x}.", "differs": ["a"], "below": [[0, "t/x"]]}
    found = filled(result, values, {"a": verdict})
    assert found["holds"] == holds
    assert found["text"] == "It is 3 ± 1." or not holds


def test_a_missing_value_stops_the_build(facts, build):
    assert build(facts).startswith(b"%PDF")
    del facts["values"]["fig07_fit/10/offset"]
    with pytest.raises(ParameterError, match="no value fig07_fit/10/offset"):
        build(facts)


def test_a_sentence_names_itself_when_its_sign_changes(facts, build):
    facts["values"]["fig07_fit/10/offset"]["value"] *= -1
    with pytest.raises(ParameterError, match="no longer holds: The line has an offset of"):
        build(facts)


def test_a_verdict_stops_the_build_only_if_a_sentence_rests_on_it(facts, build):
    claims, before = {claim["id"]: claim for claim in facts["claims"]}, build(facts)
    claims["early_degree_two"]["verdict"] = "differs"
    assert build(facts) != before
    claims["monomer_amplitude"]["verdict"] = "reproduced"
    with pytest.raises(
        ParameterError, match="no longer holds: The amplitude of the isolated agents"
    ):
        build(facts)


def test_the_readme_quotes_the_named_values(facts):
    quoted = re.findall(r"\*\*([^*]+)\*\*<!-- (.+?) -->", (ROOT / "README.md").read_text("utf-8"))
    assert len(quoted) >= 4
    assert quoted == [(facts["values"][name]["text"], name) for _, name in quoted]
