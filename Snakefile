# Bhat, Krapivsky and Redner (2014), reproduced. `snakemake figures/all` makes every figure.

from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/setup.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/tables.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/facebook.smk"
include: "workflow/rules/publish.smk"


rule:
    name:
        "figures/all"
    default_target: True
    input:
        expand("figures/{figure}.{kind}", figure=PAPER_FIGURES, kind=KINDS),
        f"{RESULTS}/claims.csv",
        ["figures/networks.pdf"] if SETTINGS["networks"] else [],


rule:
    name:
        "figures/extended"
    input:
        expand("figures/{figure}.{kind}", figure=EXTENDED_FIGURES, kind=KINDS),


rule:
    name:
        "figures/networks"
    input:
        expand("figures/networks.{kind}", kind=KINDS),
