"""The ensembles behind the four questions that go beyond the paper."""

from planning.networks import Schools
from planning.paper import Roles, rate_histories, soft_cutoff_example, threshold_grid
from planning.plan import Ensemble, Plan

_CRITERIA = ("truncated", "inclusive", "strict")


def extended_ensembles(plan: Plan, schools: Schools) -> dict[str, Roles]:
    """For each table rule, by name, what it reads."""
    s = plan.settings
    ext1, ext2, ext3, ext4 = (s[f"ext{number}"] for number in (1, 2, 3, 4))
    rule, louvain = {"criterion": s["criterion"]}, {"louvain": s["louvain"]}
    soft = soft_cutoff_example(plan, schools) | louvain
    detector, active = rule | {"trigger": ext2["trigger"]}, ext3["active"]
    fits = {
        name: schools.fitted(name)
        for name in schools.chosen(s["fig14"]["schools"], "fig14.schools")
    }
    by_links = sorted(fits, key=lambda name: schools.size(name)["links"])

    def after_fit(task: str, name: str, **more: str) -> Ensemble:
        return plan.ensemble(
            task,
            ext4["realizations"],
            inputs=[fits[name].batches()[0][2]],
            like=schools.size(name),
            name=name,
            source=fits[name].point.name,
            **louvain,
            **more,
        )

    return {
        "ext1": {
            "degrees": [
                ensemble
                for criterion in _CRITERIA
                for ensemble in threshold_grid(
                    plan, "threshold_degree", ext1["points"], criterion=criterion
                )
            ],
            "measures": [
                plan.ensemble(
                    "soft_cutoff_measures", ext1["realizations"], **soft, criterion=criterion
                )
                for criterion in _CRITERIA
            ],
        },
        "ext2": {
            "shared": threshold_grid(plan, "threshold_degree", ext2["shared"], **rule),
            "complete": threshold_grid(
                plan, "threshold_runaway", ext2["complete"], complete=True, **detector
            ),
            "detected": threshold_grid(
                plan, "threshold_runaway", ext2["detected"], complete=False, **detector
            ),
        },
        "ext3": {
            "scaling": rate_histories(plan, ext3["sizes"], ext3["rates"]),
            "clusters": [
                plan.ensemble(
                    "rate_active_nodes",
                    active["realizations"],
                    n=active["n"],
                    rate=active["rate"],
                    times=sorted(active["times"]),
                )
            ],
        },
        "ext4": {
            "map": [
                plan.ensemble(
                    "soft_cutoff_map",
                    ext4["realizations"],
                    name=name,
                    **schools.shipped_size(name, "ext4.map_schools"),
                    cutoff=cutoff,
                    thresholds=sorted(ext4["thresholds"]),
                    **rule,
                    **louvain,
                )
                for name in ext4["map_schools"]
                for cutoff in ext4["cutoffs"]
            ],
            "soft cutoff": [after_fit("school_model", name, **rule) for name in fits],
            "power-law cluster": [
                after_fit("school_rival", name) for name in by_links[:: ext4["rival_every"]]
            ],
            "held_out": [
                plan.ensemble(
                    "held_out",
                    ext4["realizations"],
                    inputs=[fit.batches()[0][2] for fit in fits.values()],
                    like=schools.size(name),
                    name=name,
                    source=[fit.point.name for fit in fits.values()],
                    **rule,
                    **louvain,
                )
                for name in fits
            ],
        },
    }
