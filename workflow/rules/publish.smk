"""Copy a run's tables and figures to docs/results/, with a page that presents them."""

for target, figures, names in (
    ("docs/results", PAPER_FIGURES, list(PAPER)),
    ("docs/results/extended", EXTENDED_FIGURES, list(EXTENDED)),
):
    used = [table for name in names for table in TABLES[name]]
    used += [table for name in figures for table in figure_tables(name)]
    files = [
        *tables(*dict.fromkeys(used)),
        *(f"{RESULTS}/figures/{name}.png" for name in figures),
        *(str(ROOT / f"workflow/report/{name}.rst") for name in figures),
    ]
    if target == "docs/results":
        files += [f"{RESULTS}/claims.csv", str(ROOT / "workflow/claims.yaml")]
    costs = {name: sum(TABLE_STEPS[name].ensembles.values(), []) for name in names}
    params = {key: SETTINGS[key] for key in ("scale", "seed", "criterion", "louvain")}
    step = Step(PLAN, target.replace("/", "_"), "publish.py", params | {"raw": bool(SCHOOLS.raw)}, files, costs)

    rule:
        name:
            target
        input:
            files=step.inputs,
            stamp=step.stamp,
        output:
            update(f"{target}/README.md"),
        log:
            step.log,
        localrule: True
        threads: 1
        resources:
            mem_mb=step.megabytes,
            runtime=step.minutes,
        params:
            json=step.json,
        shell:
            step.command
