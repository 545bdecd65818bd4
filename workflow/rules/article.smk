# The article, from the published tables alone.

PUBLISHED = ROOT / "docs/results"
DRAWN = sorted(name for name in FIGURES if FIGURES[name] == PAPER) + ["ext2"]


rule article_values:
    """Name every number that the article may quote."""
    input:
        verdicts=PUBLISHED / "claims.csv",
        tables=sorted({*PUBLISHED.rglob("*.csv")} - {PUBLISHED / "claims.csv"}),
        prediction=ROOT / "workflow/prediction.csv",
        claims=ROOT / "workflow/claims.yaml",
        captions=[ROOT / f"workflow/report/{name}.rst" for name in DRAWN],
    output:
        named="results/article/values.json",
    log:
        "results/logs/article_values.log",
    resources:
        **RESOURCES,
    params:
        job=step("article/values.py"),
    shell:
        RUN


rule article:
    """Typeset the replication report, with no simulation."""
    input:
        text=sorted(ROOT.glob("workflow/article/*.typ")),
        authors=ROOT / "CITATION.cff",
        named=rules.article_values.output.named,
        figures=expand("figures/published/{figure}.pdf", figure=DRAWN),
    output:
        article="results/article.pdf",
    log:
        "results/logs/article.log",
    resources:
        **RESOURCES,
    params:
        job=step("article/typeset.py"),
    shell:
        RUN


STEPS.attach()
