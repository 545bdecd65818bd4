# The two limits that the paper solves, R = 0 and R = inf: figures 9 to 11.

FIG11 = SETTINGS["fig11"]


plot("fig09", "Figure 9: a schematic of all that can happen at R = 0.")


rule solve_degrees:
    """Solve the degree equations of R = 0, exactly and by integration."""
    input:
        records=RECORDS,
    output:
        solution=f"{RESULTS}/theory/degrees.json",
    log:
        log_file("solve_degrees"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        code=code_digest("theory/solve_degrees.py"),
    script:
        "../../scripts/theory/solve_degrees.py"


rule tables_no_transitive:
    """List the constants of R = 0, from the equations and from simulation."""
    input:
        histories=realizations("rate_history", sweep(SETTINGS["no_transitive"], rate=[0.0])),
        solution=rules.solve_degrees.output.solution,
    output:
        constants=table("no_transitive"),
    log:
        log_file("tables_no_transitive"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        compared_degrees=ESTIMATORS["compared_degrees"],
        poisson_degree=ESTIMATORS["poisson_degree"],
        ensembles=ensembles("tables_no_transitive"),
        code=code_digest("tables/no_transitive.py"),
    script:
        "../../scripts/tables/no_transitive.py"


plot("fig10", "Figure 10: a schematic of growth at R = inf.")


rule solve_cliques:
    """Integrate the master equation of R = inf."""
    input:
        records=RECORDS,
    output:
        solution=f"{RESULTS}/theory/cliques.json",
    log:
        log_file("solve_cliques"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        code=code_digest("theory/solve_cliques.py"),
    script:
        "../../scripts/theory/solve_cliques.py"


simulation(
    "clique_sizes", costs.cliques, "Run the rate model at R = inf, and keep its final clique sizes."
)


rule tables_fig11:
    """Set the simulated clique sizes beside the equation's, and fit their tail."""
    input:
        cliques=realizations("clique_sizes", sweep(FIG11)),
        solution=rules.solve_cliques.output.solution,
    output:
        sizes=table("fig11_sizes"),
        tails=table("fig11_tails"),
        constants=table("fig11_constants"),
    log:
        log_file("tables_fig11"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        windows=FIG11["windows"],
        small_clique_windows=ESTIMATORS["small_clique_windows"],
        compared_cliques=ESTIMATORS["compared_cliques"],
        ensembles=ensembles("tables_fig11"),
        code=code_digest("tables/fig11.py"),
    script:
        "../../scripts/tables/fig11.py"


plot(
    "fig11",
    "Figure 11: the final clique sizes at R = inf.",
    [rules.tables_fig11.output.sizes, rules.tables_fig11.output.constants],
)
