# Copy a run's tables and figures to docs/results/, and redraw the figures from there.

import re


def refuse_raw_data(_):
    if SCHOOLS.raw:
        raise WorkflowError(
            "with raw Facebook data, figure 12 shows real people's links, which must not be "
            "published. Run without facebook_dir and without data/facebook100"
        )
    return []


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
    params["changes"] = CHANGES
    step = Step(PLAN, target.replace("/", "_"), "publish.py", params, files, costs)

    rule:
        name:
            target
        input:
            refuse_raw_data,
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
            script=step.script,
            json=step.json,
        shell:
            RUN_SCRIPT


PUBLISHED = ROOT / "docs/results/README.md"
page = PUBLISHED.read_text("utf-8") if PUBLISHED.exists() else ""
published_scale = next(iter(re.findall(r"`scale=(\w+)`", page)), "paper")
published_changes = re.findall(r"`(fig\d+\.\w+)`", page.split("\n## ")[0])

for name in PAPER_FIGURES:
    params = {"note": scale_note(name, published_scale, published_changes)}
    files = [str(ROOT / f"docs/results/tables/{table}.csv") for table in figure_tables(name)]
    step = Step(PLAN, f"redraw_{name}", f"figures/{name}.py", params, files)

    rule:
        name:
            step.name
        input:
            files=step.inputs,
            stamp=step.stamp,
        output:
            [f"figures/published/{name}.{kind}" for kind in KINDS],
        log:
            step.log,
        threads: 1
        resources:
            mem_mb=step.megabytes,
            runtime=step.minutes,
        params:
            script=step.script,
            json=step.json,
        shell:
            RUN_SCRIPT


rule:
    name:
        "figures/redraw"
    input:
        expand("figures/published/{figure}.{kind}", figure=PAPER_FIGURES, kind=KINDS),
