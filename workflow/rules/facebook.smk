# The soft-cutoff model against real networks: figures 12 to 14, and the user's own.
# Without raw Facebook100 files, the schools are the aggregates in data/.

FIG12, FIG14 = SETTINGS["fig12"], SETTINGS["fig14"]
EXAMPLE = EXAMPLE_SIZE | {key: FIG12[key] for key in ("cutoff", "threshold")}


def measured(cases):
    return realizations("measure", cases, louvain_runs=SETTINGS["louvain_runs"], **LOUVAIN)


def after(earlier):
    """A case for each network of an earlier task, that builds on its result."""
    return [{"name": p.given["name"], "like": p.like, "after": p} for p, _ in earlier.ensembles]


def fitted(cases):
    options = {key: FIG14[key] for key in ("effort", "tolerance")}
    return realizations("fit", cases, **options, **CRITERION, **LOUVAIN)


SCHOOL_FITS = fitted(
    after(measured(map(SCHOOLS.from_file, FITTED_SCHOOLS)))
    if SCHOOLS.raw
    else map(SCHOOLS.from_aggregates, FITTED_SCHOOLS)
)


rule download_facebook100:
    """Download the raw Facebook100 files. This runs only for the target data/facebook100."""
    output:
        folder=directory(str(DOWNLOADED)),
    log:
        "results/logs/download_facebook100.log",
    localrule: True
    params:
        job=step("download_facebook100.py", **SETTINGS["facebook_archive"]).once(),
    shell:
        RUN


MEASURE = task("measure", costs.networks(8))


rule measure:
    """Load a real network, and keep its aggregates and those of a rewired copy."""
    input:
        network=MEASURE.sources,
    output:
        batch=MEASURE.batch,
    log:
        MEASURE.log,
    resources:
        **MEASURE.resources,
    params:
        job=MEASURE.job,
    shell:
        RUN


rule tables_fig13:
    """Collect the schools' aggregates: as measured if there are raw files, else as shipped."""
    input:
        schools=measured(map(SCHOOLS.from_file, SCHOOLS.raw)),
        shipped=SCHOOLS.shipped_files,
    output:
        schools=table("fig13_schools"),
        profiles=table("fig13_profiles"),
        communities=table("fig13_communities"),
    log:
        log_file("tables_fig13"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/fig13.py", example=FIG12["school"]),
    shell:
        RUN


rule fig13:
    """Figure 13: the schools' clustering, modularity and communities against N."""
    input:
        schools=rules.tables_fig13.output.schools,
    output:
        **figure("fig13"),
    log:
        log_file("fig13"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig13"),
    shell:
        RUN


SCHOOL_SNAPSHOT = task("school_snapshot", costs.networks(1))


rule school_snapshot:
    """Load a school's raw network, and keep its links to be drawn."""
    input:
        network=SCHOOL_SNAPSHOT.sources,
    output:
        batch=SCHOOL_SNAPSHOT.batch,
    log:
        SCHOOL_SNAPSHOT.log,
    resources:
        **SCHOOL_SNAPSHOT.resources,
    params:
        job=SCHOOL_SNAPSHOT.job,
    shell:
        RUN


SOFT_CUTOFF_SNAPSHOT = task("soft_cutoff_snapshot", costs.networks(1))


rule soft_cutoff_snapshot:
    """Grow a soft-cutoff network, and keep its links."""
    output:
        batch=SOFT_CUTOFF_SNAPSHOT.batch,
    log:
        SOFT_CUTOFF_SNAPSHOT.log,
    resources:
        **SOFT_CUTOFF_SNAPSHOT.resources,
    params:
        job=SOFT_CUTOFF_SNAPSHOT.job,
    shell:
        RUN


SOFT_CUTOFF_MEASURES = task("soft_cutoff_measures", costs.networks(1))


rule soft_cutoff_measures:
    """Grow soft-cutoff networks, and keep their C, Q and number of communities."""
    output:
        batch=SOFT_CUTOFF_MEASURES.batch,
    log:
        SOFT_CUTOFF_MEASURES.log,
    resources:
        **SOFT_CUTOFF_MEASURES.resources,
    params:
        job=SOFT_CUTOFF_MEASURES.job,
    shell:
        RUN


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
        shipped=SCHOOLS.shipped_files,
    output:
        nodes=table("fig12_nodes"),
        links=table("fig12_links"),
        measures=table("fig12_measures"),
    log:
        log_file("tables_fig12"),
    resources:
        **RESOURCES,
    params:
        job=step(
            "tables/fig12.py", **{key: FIG12[key] for key in ("school", "cutoff", "threshold")}
        ),
    shell:
        RUN


rule fig12:
    """Figure 12: one school beside the soft-cutoff model."""
    input:
        **rules.tables_fig12.output,
    output:
        **figure("fig12"),
    log:
        log_file("fig12"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig12"),
    shell:
        RUN


FIT = task("fit", costs.networks(100))


rule fit:
    """Fit k* and F to one network's C and Q."""
    input:
        measures=FIT.sources,
    output:
        batch=FIT.batch,
    log:
        FIT.log,
    resources:
        **FIT.resources,
    params:
        job=FIT.job,
    shell:
        RUN


rule tables_fig14:
    """List the schools' fits, and sum up their matches and trends."""
    input:
        fits=SCHOOL_FITS,
        schools=rules.tables_fig13.output.schools,
    output:
        fits=table("fig14_fits"),
        summary=table("fig14_summary"),
    log:
        log_file("tables_fig14"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/fig14.py"),
    shell:
        RUN


rule fig14:
    """Figure 14: the fitted model's measures and parameters against N."""
    input:
        fits=rules.tables_fig14.output.fits,
    output:
        **figure("fig14"),
    log:
        log_file("fig14"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig14"),
    shell:
        RUN


rule tables_networks:
    """List the fits of the files under `networks` in the config."""
    input:
        fits=fitted(after(measured(OWN_NETWORKS))),
    output:
        fits=table("networks"),
    log:
        log_file("tables_networks"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/networks.py"),
    shell:
        RUN


rule networks:
    """Your own networks and their fits, in the plane of C and Q."""
    input:
        **rules.tables_networks.output,
    output:
        **figure("networks", OWN),
    log:
        log_file("networks"),
    resources:
        **RESOURCES,
    params:
        job=plot("networks"),
    shell:
        RUN


def measured_tables(_):
    if not SCHOOLS.raw:
        raise WorkflowError("the aggregates need raw files: add --config facebook_dir=DIR")
    return rules.tables_fig13.output


rule:
    """Replace the aggregates in data/ by those of the raw files."""

    # The files in data/ are sources of other rules, so they cannot be declared as outputs.
    name:
        "data/aggregates"
    input:
        tables=measured_tables,
    log:
        "results/logs/aggregates.log",
    localrule: True
    params:
        names=AGGREGATES,
        source=f"{RESULTS}/tables",
    shell:
        "(mkdir -p data && for name in {params.names}; do"
        " cp {params.source:q}/fig13_$name.csv data/facebook_$name.csv; done) >{log:q} 2>&1"
