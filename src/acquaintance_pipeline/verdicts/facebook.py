"""The claims on the Facebook networks and the soft-cutoff model."""

from acquaintance_pipeline.verdicts.measurement import Measurement, Tables, farthest, first


def measure(tables: Tables) -> dict[str, Measurement]:
    example, summary = tables["fig12_measures"], tables["fig14_summary"]
    point = example.iloc[0][["school", "cutoff", "threshold"]].to_dict()
    schools = summary["of"].max()

    def selected(selection: str, *quantities: str) -> Measurement:
        rows = summary[(summary["selection"] == selection) & summary["quantity"].isin(quantities)]
        return farthest(rows, "value", 0, schools=schools)

    result = {
        "match_clustering": selected("large", "match_both"),
        "match_modularity": selected("large", "match_modularity"),
        "match_communities": selected("large", "match_communities"),
        "cutoff_rises": selected("large, settled", "cutoff_slope"),
        "threshold_falls": selected("large, settled", "threshold_slope"),
        "weak_variation": selected("large, settled", "cutoff_power", "threshold_power"),
    }
    for key in ("clustering", "modularity"):
        result[f"school_{key}"] = first(example[example["network"] == "data"], key, **point)
        result[f"model_{key}"] = first(example[example["network"] == "model mean"], key, **point)
    return result
