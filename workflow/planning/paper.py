"""The ensembles behind each of the paper's figures and claims, grouped by their role."""

from typing import Any

from planning.networks import Schools
from planning.plan import Ensemble, Plan

Roles = dict[str, list[Ensemble]]


def paper_ensembles(plan: Plan, schools: Schools) -> dict[str, Roles]:
    """For each table rule, by name, what it reads."""
    s = plan.settings
    rule, louvain = {"criterion": s["criterion"]}, {"louvain": s["louvain"]}
    fig02, fig04, fig05, fig06, fig07, fig11, fig12, structure = (
        s[key]
        for key in ("fig02", "fig04", "fig05", "fig06", "fig07", "fig11", "fig12", "structure")
    )
    example = fig12["school"]
    soft = soft_cutoff_example(plan, schools) | rule | louvain
    cases = [(n, structure["dense_threshold"]) for n in structure["sizes"]]
    cases += [(max(structure["sizes"]), threshold) for threshold in structure["thresholds"]]
    gelation = rate_histories(plan, s["fig08"]["sizes"], s["fig08"]["rates"])
    return {
        "fig02": {
            "networks": [
                plan.ensemble(
                    "threshold_snapshot",
                    fig02["realizations"],
                    n=fig02["n"],
                    threshold=f,
                    **rule,
                    **louvain,
                )
                for f in fig02["thresholds"]
            ]
        },
        "fig03": {
            "degrees": threshold_grid(plan, "threshold_degree", s["fig03"]["points"], **rule)
        },
        "fig04": {
            "communities": [
                plan.ensemble(
                    "threshold_communities",
                    fig04["realizations"],
                    n=fig04["n"],
                    threshold=f,
                    **rule,
                    **louvain,
                )
                for f in fig04["thresholds"]
            ]
        },
        "fig05": {
            "networks": [
                plan.ensemble("rate_snapshot", 1, n=fig05["n"], rate=r, **louvain)
                for r in fig05["rates"]
            ]
        },
        "fig06": {
            "gel": rate_histories(plan, [fig06], fig06["gel_rates"]),
            "sizes": rate_histories(plan, [fig06], fig06["size_rates"]),
            "gelation": rate_histories(plan, s["fig08"]["sizes"], fig06["gel_rates"]),
        },
        "fig07": {
            "clusters": [
                plan.ensemble(
                    "rate_active_nodes",
                    fig07["realizations"],
                    n=fig07["n"],
                    rate=fig07["rate"],
                    times=[fig07["time"]],
                )
            ]
        },
        "fig08": {"gelation": gelation},
        "fig11": {"cliques": [plan.ensemble("clique_sizes", fig11["realizations"], n=fig11["n"])]},
        "fig12": {
            "model": [plan.ensemble("soft_cutoff_snapshot", 1, **soft)],
            "measures": [plan.ensemble("soft_cutoff_measures", fig12["realizations"], **soft)],
            "school": [schools.from_raw("school_snapshot", example)]
            if example in schools.raw
            else [],
        },
        "fig13": {"schools": [schools.measured(name) for name in schools.raw]},
        "fig14": {
            "fits": [
                schools.fitted(name)
                for name in schools.chosen(s["fig14"]["schools"], "fig14.schools")
            ]
        },
        "structure": {
            "structure": [
                plan.ensemble(
                    "threshold_structure",
                    structure["realizations"],
                    n=n,
                    threshold=f,
                    **rule,
                    **louvain,
                )
                for n, f in dict.fromkeys(cases)
            ]
        },
        "no_transitive": {"histories": rate_histories(plan, s["fig08"]["sizes"], [0.0])},
    }


def soft_cutoff_example(plan: Plan, schools: Schools) -> dict[str, Any]:
    """The model's parameters in figure 12."""
    block = plan.settings["fig12"]
    return schools.shipped_size(block["school"], "fig12.school") | {
        key: block[key] for key in ("cutoff", "threshold")
    }


def threshold_grid(
    plan: Plan, task: str, groups: list[dict[str, Any]], **more: Any
) -> list[Ensemble]:
    """An (N, F) that is listed twice gets the larger number of realizations."""
    ordered = sorted(groups, key=lambda group: group["realizations"])
    counts = {
        (group["n"], f): group["realizations"] for group in ordered for f in group["thresholds"]
    }
    return [
        plan.ensemble(task, count, n=n, threshold=f, **more)
        for (n, f), count in sorted(counts.items())
    ]


def rate_histories(plan: Plan, sizes: list[dict[str, Any]], rates: list[float]) -> list[Ensemble]:
    return [
        plan.ensemble("rate_history", size["realizations"], n=size["n"], rate=rate)
        for size in sizes
        for rate in sorted(rates)
    ]
