"""The columns that each table had in release 0.4.0."""

import json

import pandas as pd

from helpers.project import STORED

COLUMNS = json.loads((STORED / "columns-0.4.0.json").read_bytes())


def lost_columns(paths):
    """For each of these tables that lacks any of its earlier columns, those columns."""
    lost = {
        path.stem: set(COLUMNS[path.stem].split(",")) - set(pd.read_csv(path, nrows=0))
        for path in paths
        if path.stem in COLUMNS
    }
    return {name: columns for name, columns in lost.items() if columns}
