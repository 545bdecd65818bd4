# The article, from the published tables alone.

PUBLISHED = sorted({*ROOT.glob("docs/results/**/*.csv")} - {ROOT / "docs/results/claims.csv"})
DRAWN = sorted(name for name in FIGURES if FIGURES[name] == PAPER) + [
    "divergences",
    "groups",
    "critical_threshold",
]


rule article_values:
    """Name every number that the article may quote."""
    input:
        verdicts=project_file("docs/results/claims.csv"),
        tables=[project_file(path) for path in PUBLISHED],
        prediction=project_file("workflow/prediction.csv"),
        claims=project_file("workflow/claims.yaml"),
        principal=project_file("workflow/principal.yaml"),
        records=RECORDS,
        captions=[project_file(f"workflow/report/{name}.rst") for name in DRAWN],
    output:
        named="results/article/values.json",
    log:
        "results/logs/article_values.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        code=code_digest("article/values.py"),
    script:
        "../../scripts/article/values.py"


rule article:
    """Typeset the replication report, with no simulation."""
    input:
        text=[project_file(path) for path in sorted(ROOT.glob("workflow/article/*.typ"))],
        authors=project_file("CITATION.cff"),
        earlier=project_file("workflow/earlier_verdicts.csv"),
        named=rules.article_values.output.named,
        figures=expand("figures/published/{figure}.pdf", figure=DRAWN),
    output:
        article="results/article.pdf",
    log:
        "results/logs/article.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        code=code_digest("article/typeset.py"),
    script:
        "../../scripts/article/typeset.py"
