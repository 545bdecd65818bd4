"""How far the profiles by degree of some networks lie from those of the data."""

import pandas as pd


def profile_gaps(profiles: pd.DataFrame) -> pd.DataFrame:
    """From the data: the largest gap in the cumulative degrees, and the mean gap in C(k)."""
    nodes, clustering = (
        profiles.pivot(index="lowest_degree", columns="network", values=key)
        for key in ("nodes", "clustering")
    )
    cumulative = (nodes.fillna(0) / nodes.sum()).cumsum()
    gap = clustering.sub(clustering["data"], axis=0).abs()
    weights = gap.notna().mul(nodes["data"].fillna(0), axis=0)
    return pd.DataFrame(
        {
            "degree_gap": cumulative.sub(cumulative["data"], axis=0).abs().max(),
            "clustering_by_degree_gap": (gap * weights).sum() / weights.sum(),
        }
    ).reset_index()
