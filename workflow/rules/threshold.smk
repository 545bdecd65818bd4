# The threshold model: figures 1 to 4, and the claims on its fringe and cliques.

FIG02, FIG03, FIG04, STRUCTURE = (SETTINGS[key] for key in ("fig02", "fig03", "fig04", "structure"))


def grid(groups):
    """Cases in order of N and F. One that is listed twice gets the larger number of realizations."""
    cases = [case for group in groups for case in sweep(group, threshold=group["thresholds"])]
    cases.sort(key=lambda case: (case["n"], case["threshold"], case["realizations"]))
    return list({(case["n"], case["threshold"]): case for case in cases}.values())


rule fig01:
    """Figure 1: a schematic of an introduction."""
    output:
        **figure("fig01"),
    log:
        log_file("fig01"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig01"),
    shell:
        RUN


THRESHOLD_SNAPSHOT = task("threshold_snapshot", costs.threshold)


rule threshold_snapshot:
    """Grow small threshold networks to their final state, and keep their links."""
    output:
        batch=THRESHOLD_SNAPSHOT.batch,
    log:
        THRESHOLD_SNAPSHOT.log,
    resources:
        **THRESHOLD_SNAPSHOT.resources,
    params:
        job=THRESHOLD_SNAPSHOT.job,
    shell:
        RUN


THRESHOLD_SHAPE = task("threshold_shape", costs.threshold_shape)


rule threshold_shape:
    """Grow small threshold networks, and measure their largest cluster."""
    output:
        batch=THRESHOLD_SHAPE.batch,
    log:
        THRESHOLD_SHAPE.log,
    resources:
        **THRESHOLD_SHAPE.resources,
    params:
        job=THRESHOLD_SHAPE.job,
    shell:
        RUN


SHAPES = sweep(FIG02 | {"realizations": FIG02["measured"]}, threshold=FIG02["thresholds"])
LOWEST = min(SHAPES, key=lambda point: point["threshold"])
LOWEST["realizations"] = max(FIG02["measured"], FIG02["measured_lowest"])


rule tables_fig02:
    """Lay out the network of median link count at each F, and find the median shape."""
    input:
        networks=realizations(
            "threshold_snapshot",
            sweep(FIG02, threshold=FIG02["thresholds"]),
            **CRITERION,
            **LOUVAIN,
        ),
        shapes=realizations("threshold_shape", SHAPES, **CRITERION, **LOUVAIN),
    output:
        nodes=table("fig02_nodes"),
        links=table("fig02_links"),
        shape=table("fig02_shape"),
    log:
        log_file("tables_fig02"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/fig02.py", **BOOTSTRAP),
    shell:
        RUN


rule fig02:
    """Figure 2: final threshold networks."""
    input:
        nodes=rules.tables_fig02.output.nodes,
        links=rules.tables_fig02.output.links,
    output:
        **figure("fig02"),
    log:
        log_file("fig02"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig02"),
    shell:
        RUN


THRESHOLD_DEGREE = task("threshold_degree", costs.threshold)


rule threshold_degree:
    """Grow threshold networks to their final state, and count their links."""
    output:
        batch=THRESHOLD_DEGREE.batch,
    log:
        THRESHOLD_DEGREE.log,
    resources:
        **THRESHOLD_DEGREE.resources,
    params:
        job=THRESHOLD_DEGREE.job,
    shell:
        RUN


rule tables_fig03:
    """Average the degrees, and locate F_c for each N."""
    input:
        degrees=realizations("threshold_degree", grid(FIG03["points"]), **CRITERION),
    output:
        degree=table("fig03_degree"),
        critical=table("fig03_critical"),
    log:
        log_file("tables_fig03"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/fig03.py", **BOOTSTRAP),
    shell:
        RUN


rule fig03:
    """Figure 3: the mean degree against F, and F_c against N."""
    input:
        **rules.tables_fig03.output,
    output:
        **figure("fig03"),
    log:
        log_file("fig03"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig03"),
    shell:
        RUN


THRESHOLD_COMMUNITIES = task("threshold_communities", costs.threshold)


rule threshold_communities:
    """Grow threshold networks, and keep the sizes of their Louvain communities."""
    output:
        batch=THRESHOLD_COMMUNITIES.batch,
    log:
        THRESHOLD_COMMUNITIES.log,
    resources:
        **THRESHOLD_COMMUNITIES.resources,
    params:
        job=THRESHOLD_COMMUNITIES.job,
    shell:
        RUN


NEAR_THRESHOLDS = sorted({*FIG04["near"]["thresholds"]} - {*FIG04["thresholds"]})


rule tables_fig04:
    """Bin the community sizes, and fit the scale s* of their tail."""
    input:
        communities=realizations(
            "threshold_communities",
            sweep(FIG04, threshold=FIG04["thresholds"]),
            **CRITERION,
            **LOUVAIN,
        ),
        near=realizations(
            "threshold_communities",
            sweep(FIG04["near"] | {"n": FIG04["n"]}, threshold=NEAR_THRESHOLDS),
            **CRITERION,
            **LOUVAIN,
        ),
    output:
        sizes=table("fig04_sizes"),
        tails=table("fig04_tails"),
    log:
        log_file("tables_fig04"),
    resources:
        **RESOURCES,
    params:
        job=step(
            "tables/fig04.py",
            **{key: FIG04[key] for key in ("thresholds", "tail_quantiles")},
            **BOOTSTRAP,
        ),
    shell:
        RUN


rule fig04:
    """Figure 4: community sizes, and s* against F."""
    input:
        **rules.tables_fig04.output,
    output:
        **figure("fig04"),
    log:
        log_file("fig04"),
    resources:
        **RESOURCES,
    params:
        job=plot("fig04"),
    shell:
        RUN


rule tables_divergence:
    """Measure how s* steepens toward F_c, for the claims."""
    input:
        tails=rules.tables_fig04.output.tails,
        critical=rules.tables_fig03.output.critical,
    output:
        divergence=table("fig04_divergence"),
    log:
        log_file("tables_divergence"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/divergence.py", **BOOTSTRAP),
    shell:
        RUN


THRESHOLD_STRUCTURE = task("threshold_structure", costs.threshold)


rule threshold_structure:
    """Grow threshold networks, and measure their fringe and which groups are cliques."""
    output:
        batch=THRESHOLD_STRUCTURE.batch,
    log:
        THRESHOLD_STRUCTURE.log,
    resources:
        **THRESHOLD_STRUCTURE.resources,
    params:
        job=THRESHOLD_STRUCTURE.job,
    shell:
        RUN


def structure_cases():
    """Every size below F_c, then the largest at the other F."""
    cases = [(n, STRUCTURE["dense_threshold"]) for n in STRUCTURE["sizes"]]
    cases += [(max(STRUCTURE["sizes"]), f) for f in STRUCTURE["thresholds"]]
    return [{"n": n, "threshold": f} for n, f in dict.fromkeys(cases)]


rule tables_structure:
    """Average the fringe and the shares of cliques, for the claims."""
    input:
        structure=realizations(
            "threshold_structure",
            structure_cases(),
            realizations=STRUCTURE["realizations"],
            **CRITERION,
            **LOUVAIN,
        ),
    output:
        structure=table("structure"),
    log:
        log_file("tables_structure"),
    resources:
        **RESOURCES,
    params:
        job=step("tables/structure.py", dense_threshold=STRUCTURE["dense_threshold"]),
    shell:
        RUN
