"""The shares of the schools that their groups explain: the task, its sums and the shipped table."""

import numpy as np
import pandas as pd
import pytest

from acquaintance_pipeline.estimators.shares import YEAR_OR_DORM, summary
from helpers.project import ROOT


def test_each_school_takes_the_grouping_that_explains_more_of_its_modularity():
    shares = {  # of Q, and of C
        ("A", "year"): (0.8, 0.1),
        ("A", "dorm"): (0.2, 0.3),
        ("B", "year"): (np.nan, 0.4),
        ("B", "dorm"): (0.4, 0.2),
        ("B", "major"): (0.9, 0.9),
    }
    rows = pd.DataFrame(
        {"school": school, "grouping": grouping, "measure": measure, "share": share}
        for (school, grouping), both in shares.items()
        for measure, share in zip(["modularity", "clustering"], both, strict=True)
    ).assign(share_error=0.01, share_shuffled=0.02, missing=10, nodes=100)
    rows = rows.assign(data=0.5, partition_modularity=0.4)
    sums = pd.DataFrame(summary(rows)).set_index(["grouping", "measure"]).sort_index()
    keys = ["schools", "share", "share_error", "highest", "mostly", "by_dorm", "partition"]
    expected = [2, 0.6, 0.2, 0.8, 1, 1, 0.8]
    assert sums.loc[(YEAR_OR_DORM, "modularity"), keys].tolist() == pytest.approx(expected)
    assert sums.loc[(YEAR_OR_DORM, "clustering"), "share"] == pytest.approx(0.15)
    assert sums.loc[("year", "modularity"), "schools"] == 1


def test_the_shipped_shares_describe_the_shipped_schools():
    groups = pd.read_csv(ROOT / "data/facebook_groups.csv")
    schools = pd.read_csv(ROOT / "data/facebook_schools.csv", index_col="school")
    assert groups["school"].value_counts().to_dict() == dict.fromkeys(schools.index, 4 * 3)
    by_year = groups[groups["grouping"] == "year"]
    data = by_year.pivot(index="school", columns="measure", values="data").loc[schools.index]
    assert data["clustering"].tolist() == pytest.approx(schools["clustering"].tolist(), abs=1e-5)
    assert data["modularity"].tolist() == pytest.approx(schools["modularity"].tolist(), abs=0.02)
