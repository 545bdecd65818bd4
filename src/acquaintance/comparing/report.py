"""What a comparison prints: the groups' shares, the verdict, where each model fails, a table."""

import math
from collections.abc import Iterable, Iterator, Mapping

import numpy as np
import pandas as pd

from acquaintance.comparing.assess import RUNS
from acquaintance.comparing.explained_report import on_groups
from acquaintance.comparing.summary import ranking_measures, unearned
from acquaintance.comparing.target import INSIDE_GROUPS
from acquaintance.comparing.verdict import (
    FAILED,
    KEPT,
    MISSED,
    REJECTED,
    UNTESTED,
    Record,
    Row,
    judge,
    predictions,
    rows_of,
)
from acquaintance.comparing.wording import (
    in_words,
    listed,
    number,
    one_line,
    p_number,
    quoted,
    shortened,
)
from acquaintance.display import Block, Bullets, Table

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_NAMED_MISSES = 3
_OTHER_SIZE = 0.05  # the share by which N or L may differ from the data's without a remark
_MISPLACED = 0.02  # the share of the links that may end between the wrong groups without a remark
_LONGEST_PROBLEM = 300


def report(
    records: Mapping[str, Record], summary: pd.DataFrame, explanation: Record | None
) -> list[Block]:
    first = next(iter(records.values()))
    nodes, links = first["data_size"]
    opening = [f"The network has {nodes} nodes and {links} links.", *_verdicts(summary)]
    if first.get("data_two_modes"):
        opening.append(
            "Its nodes fall into two modes with no link inside either. A built-in model mixes "
            "those modes, unless they are its groups."
        )
    items = [" ".join(_about(label, records[label])) for label in summary["model"]]
    legend = (
        "The p-value tests all of a model's predictions together, against its own runs. It is not "
        "the chance that the model is true. The miss is the mean distance from the data in the "
        f"same {len(ranking_measures(first))} measures for every model, with its standard error. "
        "Its unit is 0.02 for a coefficient such as transitivity, and 5% for other measures."
    )
    if explanation:
        legend += " The miss counts the share of links inside groups, which some models are given."
    return [
        *(on_groups(explanation) if explanation else ()),
        " ".join([*opening, *_closest(summary)]),
        Bullets("Where each model fails (its mean against the data)", items),
        _table(summary),
        legend,
    ]


def _verdicts(summary: pd.DataFrame) -> Iterator[str]:
    def models(*verdicts: str) -> list[str]:
        return list(summary.loc[summary["verdict"].isin(verdicts), "model"])

    kept, refuted, untested = models(KEPT), models(REJECTED, MISSED), models(UNTESTED, FAILED)
    if kept:
        yield f"The data do not reject {_names(kept, 'or')} at the 5% level."
    elif len(refuted) == 1:
        yield f"The data reject {_names(refuted)} at the 5% level."
    elif refuted:
        tested = " that could be tested" if untested else ""
        yield f"The data reject every model{tested} at the 5% level."
    borderline = list(summary.loc[summary["borderline"], "model"])
    if len(borderline) == 1:
        yield f"The verdict on {_names(borderline)} is borderline: another seed may reverse it."
    elif borderline:
        yield f"The verdicts on {_names(borderline)} are borderline: another seed may reverse them."
    if untested:
        yield f"{_names(untested)} could not be tested."


def _closest(summary: pd.DataFrame) -> Iterator[str]:
    compared = summary["miss"].count() > 1
    if compared:
        closest = list(summary.loc[summary["closest"], "model"])
        tie = ", and are tied within their errors" if len(closest) > 1 else ""
        yield f"The networks of {_names(closest)} resemble the data most{tie}."
    if compared or (summary["verdict"] == KEPT).any():
        yield "Different mechanisms can give the same measures, so this does not name a cause."


def _names(labels: Iterable[str], conjunction: str = "and") -> str:
    return listed(map(quoted, labels), conjunction)


def _about(label: str, record: Record) -> Iterator[str]:
    parameters = record["parameters"] or {}
    values = ", ".join(f"{one_line(name)} = {_value(value)}" for name, value in parameters.items())
    yield f"{one_line(label)} ({values}):" if values else f"{one_line(label)}:"
    if not record["sizes"]:
        stage = "It could not be tuned" if record["parameters"] is None else "Every run failed"
        yield f"{stage}{_first_problem(record)}."
        return
    rows = rows_of(record)
    if record["roles"]["modularity"] == "given":
        yield "It is fitted to the network's communities, whatever mechanism left them behind."
    if missed := [row for row in rows if row.missed_tuning()]:
        yield f"The tuning missed the {_misses(missed)}."
        if bounds := record.get("at_bounds"):
            yield f"It ended at a bound of {listed(map(one_line, bounds))}."
    yield _predictions(predictions(rows), judge(record).verdict)
    yield from _caveats(record, rows)


def _value(parameter: object) -> str:
    """A user's own fit may add parameters that are not numbers."""
    return number(parameter) if isinstance(parameter, float) else one_line(str(parameter))


def _predictions(rows: list[Row], verdict: str) -> str:
    if not rows:
        return "It predicts none of the measures."
    # A miss in the observed groups is the one that a reader most needs to hear of.
    outside = sorted(
        (row for row in rows if row.outside),
        key=lambda row: (row.measure != INSIDE_GROUPS or row.miss <= 1, -row.miss),
    )
    if not outside:
        combined = ", but not in this combination" if verdict == REJECTED else ""
        return f"Its runs cover the data's value of each predicted measure{combined}."
    named, others = outside[:_NAMED_MISSES], len(outside) - _NAMED_MISSES
    if others > 0:
        measures = "measure" if others == 1 else "measures"
        return f"It misses the {_misses(named)}, and {others} more {measures}."
    chance = ", which may be chance" if verdict == KEPT else ""
    return f"It misses the {_misses(named)}{chance}."


def _caveats(record: Record, rows: list[Row]) -> Iterator[str]:
    runs = len(record["sizes"])
    misplaced = np.mean(record.get("misplaced", 0))
    if misplaced > _MISPLACED:
        yield f"On average, {misplaced:.1%} of its links end between the wrong groups."
    lacking = [row for row in rows if math.isnan(row.mean) and not math.isnan(row.data)]
    if lacking:
        measures = listed(in_words(row.measure) for row in lacking)
        yield f"The test leaves out the {measures}, for which no run has a value."
    if copied := unearned(record):
        yield f"Its miss counts the {listed(map(in_words, copied))}, which it did not predict."
    if record["failed"]:
        cause = _first_problem(record)
        yield f"The test leaves out {record['failed']} of its runs, which failed{cause}."
    elif record["problems"]:
        yield f"Some values are missing{_first_problem(record)}."
    coverage = 1 - 2 / (runs + 1)
    if runs < RUNS and round(coverage, 2) < 0.95:
        yield f"The span of {runs} runs has a coverage of only {coverage:.0%}."
    size = np.mean(record["sizes"], axis=0)
    if np.abs(size / record["data_size"] - 1).max() > _OTHER_SIZE:
        yield f"Its networks have about {size[0]:.0f} nodes and {size[1]:.0f} links."


def _first_problem(record: Record) -> str:
    if not record["problems"]:
        return ""
    return f" ({shortened(one_line(record['problems'][0]), _LONGEST_PROBLEM)})"


def _misses(rows: list[Row]) -> str:
    return listed(
        f"{in_words(row.measure)} ({number(row.mean)} against {number(row.data)})" for row in rows
    )


def _table(summary: pd.DataFrame) -> Table:
    rows = [["model", "miss", "p-value", "verdict"]]
    for row in summary.to_dict("records"):
        miss = "-"
        if not math.isnan(row["miss"]):
            error = max(math.ceil(100 * row["miss_error"]), 1) / 100
            miss = f"{row['miss']:.2f} ± {error:.2f}"
        verdict = f"{row['verdict']} (borderline)" if row["borderline"] else row["verdict"]
        rows.append([one_line(row["model"]), miss, p_number(row["p_value"], row["runs"]), verdict])
    return Table(rows, "<>><")
