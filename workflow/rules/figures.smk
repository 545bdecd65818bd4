# Draw each figure from its tables: one rule for each script in scripts/figures/.

from planning.freshness import stamp

KINDS = ["pdf", "png"]
PAPER_FIGURES = [f"fig{number:02}" for number in range(1, 15)]
EXTENDED_FIGURES = list(EXTENDED)
ALSO_DRAWS = {"ext4": ["fig13_schools", "fig14_fits"]}


def figure_tables(name):
    return ["fig13_schools"] if name == "fig13" else TABLES.get(name, []) + ALSO_DRAWS.get(name, [])


def scale_note(name, scale, changes):
    """What a figure says of itself unless it has the paper's sizes."""
    if name not in TABLES:
        return None
    if scale != "paper":
        return f"{scale} scale: below the paper's sizes"
    own = [key for key in changes if key.startswith(f"{name}.")]
    return f"not the paper scale: {', '.join(own)} changed" if own else None


for name in [*PAPER_FIGURES, *EXTENDED_FIGURES, "networks"]:
    params = {"note": scale_note(name, SETTINGS["scale"], CHANGES)}
    step = Step(PLAN, name, f"figures/{name}.py", params, tables(*figure_tables(name)))

    rule:
        name:
            name
        input:
            files=step.inputs,
            stamp=step.stamp,
        output:
            f"{RESULTS}/figures/{name}.pdf",
            report(
                f"{RESULTS}/figures/{name}.png",
                caption=f"../report/{name}.rst",
                category="The paper" if name in PAPER_FIGURES else "Beyond the paper",
                labels={"figure": name},
            ),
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


rule show:
    """Each scale keeps its own figures; figures/ shows those of the latest run."""
    input:
        drawn=[f"{RESULTS}/figures/{{figure}}.{kind}" for kind in KINDS],
        stamp=lambda wildcards: stamp(Path("results/shown", wildcards.figure), RESULTS),
    output:
        [f"figures/{{figure}}.{kind}" for kind in KINDS],
    log:
        f"{RESULTS}/logs/show/{{figure}}.log",
    wildcard_constraints:
        figure="|".join([*PAPER_FIGURES, *EXTENDED_FIGURES, "networks"]),
    localrule: True
    threads: 1
    resources:
        mem_mb=50,
        runtime=1,
    shell:
        "(cp {input.drawn[0]:q} {output[0]:q}.partial && mv {output[0]:q}.partial {output[0]:q} &&"
        " cp {input.drawn[1]:q} {output[1]:q}.partial && mv {output[1]:q}.partial {output[1]:q}"
        ") >{log:q} 2>&1"
