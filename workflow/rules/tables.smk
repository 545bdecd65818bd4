# Reduce cached results to tidy tables: one rule for each script in scripts/tables/.

# The tables that each script writes, and the other tables that it reads.
TABLES = {
    "fig02": ["fig02_nodes", "fig02_links"],
    "fig03": ["fig03_degree", "fig03_critical"],
    "fig04": ["fig04_sizes", "fig04_tails"],
    "fig05": ["fig05_nodes", "fig05_links"],
    "fig06": ["fig06_gel", "fig06_sizes", "fig06_tails"],
    "fig07": ["fig07_active", "fig07_fit"],
    "fig08": ["fig08_times", "fig08_critical"],
    "fig11": ["fig11_sizes", "fig11_tails", "fig11_constants"],
    "fig12": ["fig12_nodes", "fig12_links", "fig12_measures"],
    "fig13": ["fig13_schools", "fig13_profiles", "fig13_communities"],
    "fig14": ["fig14_fits"],
    "structure": ["structure"],
    "no_transitive": ["no_transitive"],
    "networks": ["networks"],
    "ext1": ["ext1_degree", "ext1_critical", "ext1_measures"],
    "ext2": [
        "ext2_runaway",
        "ext2_detector",
        "ext2_validation",
        "ext2_critical",
        "ext2_laws",
        "ext2_windows",
    ],
    "ext3": ["ext3_scaling", "ext3_critical", "ext3_active"],
    "ext4": ["ext4_map", "ext4_models", "ext4_profiles", "ext4_held_out", "ext4_summary"],
}
READS = {
    "fig12": [*tables("fig13_schools"), *SCHOOLS.shipped_files],
    "fig13": SCHOOLS.shipped_files,
    "ext4": tables("fig13_schools", "fig13_profiles"),
}
BLOCKS = {"fig13": "fig12", "ext3": "fig06"}  # where a script needs another figure's config

TABLE_STEPS = {}
for name, ensembles in (PAPER | EXTENDED | OWN).items():
    block = SETTINGS.get(BLOCKS.get(name, name))
    params = {"seed": SETTINGS["seed"], "resamples": SETTINGS["resamples"], "block": block}
    step = Step(PLAN, f"tables_{name}", f"tables/{name}.py", params, READS.get(name, []), ensembles)
    TABLE_STEPS[name] = step

    rule:
        name:
            step.name
        input:
            files=step.inputs,
            stamp=step.stamp,
        output:
            tables(*TABLES[name]),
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


CLAIM_TABLES = [
    table for name in PAPER for table in TABLES[name] if not table.endswith(("_nodes", "_links"))
]
step = Step(
    PLAN, "claims", "claims.py", files=[*tables(*CLAIM_TABLES), str(ROOT / "workflow/claims.yaml")]
)


rule claims:
    input:
        files=step.inputs,
        stamp=step.stamp,
    output:
        report(f"{RESULTS}/claims.csv", caption="../report/claims.rst", category="Claims"),
        report(f"{RESULTS}/claims.html", caption="../report/claims.rst", category="Claims"),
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


if workflow.is_main_process:
    for target, names in (("figures/all", PAPER), ("figures/extended", EXTENDED)):
        total, left = core_hours([TABLE_STEPS[name] for name in names])
        logger.info(
            f"{target} at the {SETTINGS['scale']} scale: about {total:.2f} core-hours, "
            f"{left:.2f} of them not yet cached"
        )
