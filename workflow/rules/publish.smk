# What a run ends in: verdicts, the figures/ folder, the published pages and the archive.

from filecmp import cmp as same_content


rule claims:
    """Measure each of the paper's claims from the tables, and give a verdict."""
    input:
        claims=ROOT / "workflow/claims.yaml",
        tables=[
            rules.tables_fig02.output.shape,
            *rules.tables_fig03.output,
            *rules.tables_fig04.output,
            *rules.tables_divergence.output,
            *rules.tables_structure.output,
            *rules.tables_fig06.output,
            *rules.tables_fig07.output,
            *rules.tables_fig08.output,
            *rules.tables_no_transitive.output,
            *rules.tables_fig11.output,
            rules.tables_fig12.output.measures,
            rules.tables_fig13.output.schools,
            *rules.tables_fig14.output,
        ],
    output:
        table=report(f"{RESULTS}/claims.csv", caption="../report/claims.rst", category="Claims"),
        page=report(f"{RESULTS}/claims.html", caption="../report/claims.rst", category="Claims"),
    log:
        log_file("claims"),
    resources:
        **RESOURCES,
    params:
        job=step("claims.py"),
    shell:
        RUN


def is_shown(name):
    pairs = [(f"{RESULTS}/figures/{name}.{k}", f"figures/{name}.{k}") for k in ("pdf", "png")]
    return all(
        Path(a).exists() and Path(b).exists() and same_content(a, b, False) for a, b in pairs
    )


rule show:
    """Copy a figure to figures/, which shows the scale that ran last."""
    input:
        pdf=f"{RESULTS}/figures/{{figure}}.pdf",
        png=f"{RESULTS}/figures/{{figure}}.png",
        outdated=lambda wildcards: STEPS.rerun_unless(is_shown(wildcards.figure)),
    output:
        pdf="figures/{figure}.pdf",
        png="figures/{figure}.png",
    log:
        log_file("show/{figure}"),
    localrule: True
    shell:
        "(cp {input.pdf:q} {output.pdf:q}.partial && mv {output.pdf:q}.partial {output.pdf:q} &&"
        " cp {input.png:q} {output.png:q}.partial && mv {output.png:q}.partial {output.png:q}"
        ") >{log:q} 2>&1"


STEPS.attach()  # the rules below look up what feeds the rules above
PAPER_FILES = [*figures(PAPER, f"{RESULTS}/figures/{{figure}}.png"), rules.claims.output.table]
BEYOND_FILES = figures(BEYOND, f"{RESULTS}/figures/{{figure}}.png")
RUN_SETTINGS = {key: SETTINGS[key] for key in ("scale", "seed", "criterion", "louvain", "archive")}


def tables_behind(files):
    outputs = [file for made in STEPS.behind(files) for file in STEPS.outputs(made)]
    return [file for file in outputs if file.startswith(f"{RESULTS}/tables/")]


def realizations_behind(files):
    """As named inputs, one for each step that reads any."""
    return {
        made.rule.name.removeprefix("tables_"): Realizations(sum(made.roles.values(), []))
        for made in STEPS.behind(files)
        if made.roles
    }


def refuse_raw_data(_):
    if SCHOOLS.raw:
        raise WorkflowError(
            "with raw Facebook data, figure 12 shows real people's links, which must not be "
            "published. Run without facebook_dir and without data/facebook100"
        )
    return []


def refuse_archive(_):
    if PLAN.archive:
        raise WorkflowError("an archive holds one run's own results: pack it without archive=")
    return []


rule:
    """Publish the paper's figures with their tables, the verdicts and the run's config."""
    name:
        "docs/results"
    input:
        **realizations_behind(PAPER_FILES),
        shown=PAPER_FILES,
        tables=tables_behind(PAPER_FILES),
        captions=[ROOT / name for name in figures(PAPER, "workflow/report/{figure}.rst")],
        claims=ROOT / "workflow/claims.yaml",
        guard=refuse_raw_data,
    output:
        page=update("docs/results/README.md"),
    log:
        log_file("docs_results"),
    localrule: True
    params:
        job=step("publish.py", changes=CHANGES, **RUN_SETTINGS),
    shell:
        RUN


rule:
    """Publish the figures that go beyond the paper, with their tables and the run's config."""
    name:
        "docs/results/extended"
    input:
        **realizations_behind(BEYOND_FILES),
        shown=BEYOND_FILES,
        tables=tables_behind(BEYOND_FILES),
        captions=[ROOT / name for name in figures(BEYOND, "workflow/report/{figure}.rst")],
        guard=refuse_raw_data,
    output:
        page=update("docs/results/extended/README.md"),
    log:
        log_file("docs_results_extended"),
    localrule: True
    params:
        job=step("publish.py", changes=CHANGES, **RUN_SETTINGS),
    shell:
        RUN


def published_tables(wildcards):
    own = sum(STEPS.by_rule[wildcards.figure].inputs().values(), [])
    places = [ROOT / "docs/results/tables", ROOT / "docs/results/extended/tables"]
    return [places[name.startswith("ext")] / name for name in (Path(file).name for file in own)]


rule redraw:
    """Draw a figure from the published tables, with no simulation."""
    input:
        tables=published_tables,
    output:
        pdf="figures/published/{figure}.pdf",
        png="figures/published/{figure}.png",
    log:
        "results/logs/redraw/{figure}.log",
    resources:
        **RESOURCES,
    params:
        job=step(
            "figures/{figure}.py",
            note=lambda wildcards: scale_note(wildcards.figure, *published_scale(ROOT)),
        ),
    shell:
        RUN


for alias in {f"redraw_{name}" for name in FIGURES} & set(sys.argv):

    rule:
        """Another name for one figure of figures/redraw."""
        name:
            alias
        input:
            f"figures/published/{alias.removeprefix('redraw_')}.pdf",


rule pack:
    """Pack the realizations of figures/all and figures/extended into one archive."""
    input:
        **realizations_behind(PAPER_FILES + BEYOND_FILES),
        guard=lambda wildcards: refuse_raw_data(wildcards) + refuse_archive(wildcards),
    output:
        archive=f"{RESULTS}/cache.tar",
    log:
        log_file("pack"),
    localrule: True
    params:
        job=step("pack.py"),
    shell:
        RUN


VERIFICATION = Verification(PLAN)


rule recompute:
    """Simulate a few of an archive's realizations again, with today's code."""
    output:
        batch=temp(VERIFICATION.batch),
    log:
        VERIFICATION.batch.replace(".json.gz", ".log"),
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        job=VERIFICATION.job,
    shell:
        RUN


rule verify:
    """Check that today's code repeats a sample of the published archive, from every task."""
    input:
        recomputed=lambda wildcards: list(VERIFICATION.sample(wildcards)),
    log:
        "results/logs/verify.log",
    localrule: True
    params:
        job=step(
            "verify.py",
            archive=lambda _: str(VERIFICATION.archive.path),
            held=VERIFICATION.held,
            sample=VERIFICATION.sample,
        ),
    shell:
        RUN


STEPS.attach()
