# The soft-cutoff model against real networks: figures 12 to 14.
# Without raw Facebook100 files, the schools are the aggregates in data/.

FIG12, HUBS = SETTINGS["fig12"], SETTINGS["fig14"]["hubs"]
SHIPPED = [project_file(f"data/facebook_{name}.csv") for name in AGGREGATES]
EXAMPLE = EXAMPLE_SIZE | {key: FIG12[key] for key in ("cutoff", "threshold")}


rule download_facebook100:
    """Download the raw Facebook100 files. This runs only for the target data/facebook100."""
    output:
        folder=directory(str(DOWNLOADED)),
    log:
        "results/logs/download_facebook100.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        archive=SETTINGS["facebook_archive"],
        command=command("download_facebook100.py", archive=SETTINGS["facebook_archive"]),
    shell:
        "{params.command:q} {log:q} 2>{log:q}"


simulation(
    "measure",
    costs.networks(8),
    "Load a real network, and keep its aggregates and those of a rewired copy.",
)

simulation(
    "school_modularity",
    costs.networks(1),
    "Load a real network, and measure its Q under one more seed of the Louvain method.",
)


# Figure 12's school if it is among the raw files, and else the first of them.
RAW_EXAMPLE = sorted(SCHOOLS.raw, key=lambda name: name != FIG12["school"])[:1]


rule tables_fig13:
    """Collect the schools' aggregates: as measured if there are raw files, else as shipped."""
    input:
        schools=measured(map(SCHOOLS.from_file, SCHOOLS.raw)),
        example=realizations(
            "school_modularity",
            map(SCHOOLS.from_file, RAW_EXAMPLE),
            realizations=FIG12["realizations"],
            **LOUVAIN,
        ),
        shipped=SHIPPED,
    output:
        example=table("fig13_example"),
        schools=table("fig13_schools"),
        profiles=table("fig13_profiles"),
        communities=table("fig13_communities"),
    log:
        log_file("tables_fig13"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        ensembles=ensembles("tables_fig13"),
        code=code_digest("tables/fig13.py"),
    script:
        "../../scripts/tables/fig13.py"


plot(
    "fig13",
    "Figure 13: the schools' clustering, modularity and communities against N.",
    [rules.tables_fig13.output.schools],
)


simulation(
    "school_snapshot",
    costs.networks(1),
    "Load a school's raw network, and keep its links to be drawn.",
)
simulation(
    "soft_cutoff_snapshot", costs.networks(1), "Grow a soft-cutoff network, and keep its links."
)
simulation(
    "soft_cutoff_measures",
    costs.networks(1),
    "Grow soft-cutoff networks, and keep their C, Q and number of communities.",
)


rule tables_fig12:
    """Lay out and measure the example school and the model at the paper's k* and F."""
    input:
        school=realizations(
            "school_snapshot",
            [SCHOOLS.from_file(name) for name in SCHOOLS.raw if name == FIG12["school"]],
            **LOUVAIN,
        ),
        model=realizations("soft_cutoff_snapshot", [EXAMPLE], **CRITERION, **LOUVAIN),
        measures=realizations(
            "soft_cutoff_measures",
            [EXAMPLE],
            realizations=FIG12["realizations"],
            **CRITERION,
            **LOUVAIN,
        ),
        schools=rules.tables_fig13.output.schools,
        example=rules.tables_fig13.output.example,
        shipped=SHIPPED,
    output:
        nodes=table("fig12_nodes"),
        links=table("fig12_links"),
        measures=table("fig12_measures"),
    log:
        log_file("tables_fig12"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        **{key: FIG12[key] for key in ("school", "cutoff", "threshold")},
        seed=SETTINGS["seed"],
        ensembles=ensembles("tables_fig12"),
        code=code_digest("tables/fig12.py"),
    script:
        "../../scripts/tables/fig12.py"


plot("fig12", "Figure 12: one school beside the soft-cutoff model.", rules.tables_fig12.output)


simulation("fit", costs.networks(25), "Fit k* and F to one network's C and Q.")


SCHOOL_FITS = fitted(
    after(measured(map(SCHOOLS.from_file, FITTED_SCHOOLS)))
    if SCHOOLS.raw
    else map(SCHOOLS.from_aggregates, FITTED_SCHOOLS)
)


simulation(
    "school_hubs",
    costs.networks(1),
    "Grow networks at a school's fits, and keep their highest degree.",
)


rule tables_fig14:
    """List the schools' fits, and sum up their matches, trends and hubs."""
    input:
        fits=SCHOOL_FITS,
        hubs=realizations(
            "school_hubs",
            [case for case in after(SCHOOL_FITS) if case["like"]["n"] <= HUBS["up_to"]],
            realizations=HUBS["realizations"],
            **CRITERION,
        ),
        profiles=rules.tables_fig13.output.profiles,
        schools=rules.tables_fig13.output.schools,
    output:
        fits=table("fig14_fits"),
        summary=table("fig14_summary"),
        hubs=table("fig14_hubs"),
    log:
        log_file("tables_fig14"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        close_within=ESTIMATORS["close_within"],
        big_school=ESTIMATORS["big_school"],
        ensembles=ensembles("tables_fig14"),
        code=code_digest("tables/fig14.py"),
    script:
        "../../scripts/tables/fig14.py"


plot(
    "fig14",
    "Figure 14: the fitted model's measures, misses and parameters against N.",
    [rules.tables_fig14.output.fits, rules.tables_fig13.output.schools],
)


simulation(
    "school_survey",
    costs.networks(2),
    "Load a school's raw network, and keep the measures and blocks that a comparison needs.",
)


rule tables_surveys:
    """Collect those measures and blocks, for data/aggregates."""
    input:
        schools=realizations(
            "school_survey",
            map(SCHOOLS.from_file, SCHOOLS.raw),
            louvain_runs=SETTINGS["louvain_runs"],
            **LOUVAIN,
        ),
    output:
        measures=table("surveys_measures"),
        blocks=table("surveys_blocks"),
    log:
        log_file("tables_surveys"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        ensembles=ensembles("tables_surveys"),
        code=code_digest("tables/surveys.py"),
    script:
        "../../scripts/tables/surveys.py"


rule:
    """Replace the aggregates in data/ by those of the raw files."""

    # The files in data/ are sources of other rules, so they cannot be declared as outputs.
    name:
        "data/aggregates"
    input:
        tables=[
            *rules.tables_fig13.output,
            *rules.tables_surveys.output,
            rules.tables_groups.output.schools,
        ],
        guard=partial(guards.require_raw_data, SCHOOLS),
    log:
        "results/logs/aggregates.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "(mkdir -p data && for table in {input.tables:q}; do"
        ' cp "$table" "data/facebook_${{table##*_}}"; done) >{log:q} 2>&1'
