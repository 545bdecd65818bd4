"""The whole smoke pipeline, and what does and does not rerun after a change."""

import gzip
import json
import os
import re
import shutil
import subprocess
import sys
import time
from collections import Counter

import pandas as pd
import pytest
import yaml

from acquaintance_pipeline.jobs.tables import read_table_file
from acquaintance_pipeline.verdicts.judge import judge
from helpers.columns import lost_columns
from helpers.project import FIG03, ROOT, TABLES, smoke

FIGURES = [f"fig{number:02}" for number in range(1, 15)]
SIMULATIONS = {path.stem for path in (ROOT / "scripts/simulate").glob("*.py")}


@pytest.fixture
def copy(finished, tmp_path):
    return finished.clone(tmp_path / "copy")


def simulations(planned):
    return {rule: count for rule, count in planned.items() if rule in SIMULATIONS}


def test_every_figure_and_claim_is_made_and_a_second_run_does_nothing(finished, copy):
    for name in FIGURES:
        assert (finished.path / f"figures/{name}.pdf").read_bytes().startswith(b"%PDF")
        assert (finished.path / f"figures/{name}.png").stat().st_size > 10_000
    claims = pd.read_csv(finished.path / "results/smoke/claims.csv")
    assert list(claims) == [
        "id",
        "claim",
        "paper",
        "measured",
        "uncertainty",
        "tolerance",
        "verdict",
    ]
    verdicts = claims.set_index("id")["verdict"]
    assert verdicts[["alpha", "monomer_amplitude", "critical_rate"]].tolist() == [
        "reproduced",
        "differs",
        "inconclusive",
    ]
    assert "Nothing to be done" in copy.run("figures/all")


@pytest.mark.parametrize(
    ("claim", "table", "column", "right", "wrong"),
    [
        ("fringe_at_zero", "structure", "fringe", 0.04, 0.0),
        ("dense_cliques", "structure", "clique_communities", 1.0, 0.9),
        ("incomplete_gel", "fig06_gel", "fraction", 0.9, 1.0),
        ("gel_exponent", "fig06_tails", "exponent", 2.5, 2.2),
        ("critical_rate", "fig08_critical", "rate", 15.2, 12.0),
        ("semi_analytic_rate", "fig08_critical", "rate", 12.1, 15.0),
        ("active_linear", "fig07_fit", "exponent", 1.0, 0.8),
        ("alpha", "no_transitive", "value", 1.2802837, 1.280284),
        ("gelation_times", "fig08_times", "ratio", 1.05, 1.3),
        ("supercritical_always", "fig06_tails", "exponential", 0.01, -0.01),
        ("clique_moment", "fig11_constants", "value", 1.0, 1.02),
        ("clique_scale", "fig11_constants", "value", 3.17, 3.0),
        ("model_clustering", "fig12_measures", "clustering", 0.32, 0.04),
    ],
)
def test_a_verdict_follows_the_tables(finished, claim, table, column, right, wrong):
    claims = yaml.safe_load((ROOT / "workflow/claims.yaml").read_bytes())
    tables = {path.stem: read_table_file(path) for path in (finished.path / TABLES).glob("*.csv")}

    def verdict(value, error=0.0):
        values = {"n": 10**6, "realizations": 100, column: value, f"{column}_error": error}
        changed = tables[table].assign(**values)
        changed["n"] = tables[table]["n"] if table == "structure" else changed["n"]
        return judge(claims, tables | {table: changed}).set_index("id").loc[claim, "verdict"]

    assert [verdict(right), verdict(wrong), verdict(float("nan"))] == [
        "reproduced",
        "differs",
        "inconclusive",
    ]
    assert verdict(right, error=10.0) == "inconclusive"


def test_batches_record_their_origin(finished):
    for path in finished.batches():
        stored = json.loads(gzip.decompress(path.read_bytes()))
        assert stored["format"] == 1 and stored["seed"] == 2014 and stored["parameters"]
        assert {"acquaintance", "numba", "numpy", "networkit"} <= stored["versions"].keys()


def renews_and_packs(project):
    """Other code takes all from the archive but a renewed task and further runs, and packs both."""
    packed = "results/smoke/cache.tar"
    assert "Rename that file" in project.run("pack", config=[f"archive={packed}"], fails=True)
    (project.path / packed).rename(project.path / "old.tar")
    shutil.rmtree(project.path / "results")
    project.edit("src/acquaintance_pipeline/jobs/batch.py", "_PACKAGES", "_LIBRARIES")
    more = [smoke(resamples=12, fig04={"realizations": 5}, fig07={"realizations": 6})]
    project.run("pack", config=[*more, "archive=old.tar", "renew=[clique_sizes]"])
    fresh = [f"{path.parents[1].name}/{path.name}" for path in project.batches()]
    assert fresh == ["clique_sizes/0-3.json.gz", "rate_active_nodes/4-5.json.gz"]
    (project.path / packed).rename(project.path / "both.tar")
    shutil.rmtree(project.path / "results")
    planned = project.planned("figures/all", "figures/extended", config=[*more, "archive=both.tar"])
    assert planned and not simulations(planned)


@pytest.mark.drill
def test_extended_figures_report_and_publishing(copy):
    fewer = [smoke(resamples=12, fig04={"realizations": 5})]
    targets = ("figures/all", "figures/extended", "docs/results", "docs/results/extended")
    copy.run(*targets, config=fewer)
    assert lost_columns((copy.path / TABLES).iterdir()) == {}
    page = (copy.path / "docs/results/README.md").read_text("utf-8")
    assert "not the `smoke` scale:** it changes `resamples`, `fig04.realizations`." in page
    for target, folder in (("all", "docs/results"), ("extended", "docs/results/extended")):
        assert not copy.planned(f"figures/{target}", "--configfile", f"{folder}/config.yaml")
    assert all(f"]({name}.png)" in page for name in FIGURES) and "inconclusive" in page
    copy.run("pack", config=fewer)
    renews_and_packs(copy.clone(copy.path.with_name("renewed")))
    assert "](unfitted_measures.png)" in (copy.path / "docs/results/extended/README.md").read_text(
        "utf-8"
    )
    copy.run("figures/fig01.png", config=["scale=quick"])  # which the report must not follow
    subprocess.run(
        [sys.executable, "-m", "snakemake", "--report", "report.html"], cwd=copy.path, check=True
    )
    assert "Incomplete gelation" in (copy.path / "report.html").read_text("utf-8")
    shutil.rmtree(copy.path / "results")
    (copy.path / "docs/results/README.md").unlink()
    assert copy.planned("figures/redraw") == {"redraw": len(FIGURES)}
    assert "2 jobs to run.\n" in copy.run("redraw_fig03")
    assert copy.job("logs/redraw/fig03")["note"].startswith("smoke scale")
    assert (copy.path / "figures/published/fig03.png").exists()
    copy.run("redraw_ext1")
    assert (copy.path / "figures/published/ext1.png").exists()


def test_the_numbered_figures_are_still_targets(project):
    planned = project.planned("figures/ext1.pdf", "ext2", "tables_ext3", "figures/ext5.png")
    assert {"linking_rule", "critical_threshold", "tables_critical_rate", "cohorts"} <= set(planned)


@pytest.mark.drill
def test_a_shrunk_figure_does_not_pass_for_the_paper_scale(project):
    config = ["scale=paper", "scales={paper: {fig11: {n: 5000, realizations: 3}}}"]
    project.run("figures/fig11.png", "figures/fig13.png", config=config)
    notes = [project.job(f"paper/logs/{name}")["note"] for name in ("fig11", "fig13")]
    assert notes == ["not the paper scale: fig11.n, fig11.realizations changed", None]


def test_a_plot_script_or_the_style_reruns_only_plots(copy):
    copy.edit("scripts/figures/fig03.py", '"black"', '"navy"')
    assert copy.planned() == {"fig03": 1}
    copy.edit("src/acquaintance/plotting.py", '"font.size": 8', '"font.size": 9')
    assert set(copy.planned()) == set(FIGURES)


def test_a_models_code_reruns_that_model_and_a_comment_or_a_message_reruns_nothing(copy):
    copy.edit(
        "src/acquaintance/errors.py",
        "class AcquaintanceError",
        "HINT = 'Oh.'\nclass AcquaintanceError",
    )
    copy.edit("src/acquaintance/engine/lookahead.py", "SIZE = 64", "SIZE = 64  # a remark")
    assert copy.planned() == {}
    copy.edit(
        "src/acquaintance/engine/threshold/sleep.py", "_PER_CALL = 2**26", "_PER_CALL = 2**25"
    )
    planned = copy.planned()
    kinds = ("snapshot", "shape", "degree", "communities", "crossover", "structure")
    tasks = {f"threshold_{name}" for name in kinds}
    later = {f"{stage}fig0{number}" for stage in ("", "tables_") for number in (2, 3, 4)}
    assert set(planned) == tasks | later | {"tables_structure", "tables_divergence", "claims"}


def test_new_points_and_realizations_compute_only_what_is_missing(copy):
    assert simulations(copy.planned(config=[smoke(fig04={"thresholds": [0.4, 0.5, 0.6]})])) == {
        "threshold_communities": 1
    }
    before = set(copy.batches())
    copy.run(f"{TABLES}/fig04_sizes.csv", config=[smoke(fig04={"realizations": 9})])
    assert [path.name for path in set(copy.batches()) - before] == ["6-8.json.gz"] * 2
    assert (
        simulations(copy.planned(config=[smoke(fig04={"realizations": 4}, job_seconds=0.001)]))
        == {}
    )


def test_seed_criterion_and_louvain_rerun_what_depends_on_them(copy):
    everything = Counter(path.parents[1].name for path in copy.batches())
    assert simulations(copy.planned(config=["seed=1"])) == everything
    linking = ("threshold", "soft", "fit", "school_hubs")
    by_criterion = {task for task in everything if task.startswith(linking)}
    assert set(simulations(copy.planned(config=["criterion=strict"]))) == by_criterion
    by_louvain = by_criterion - {"threshold_degree"} | {"rate_snapshot"}
    assert set(simulations(copy.planned(config=["louvain=python-louvain"]))) == by_louvain


@pytest.mark.drill
def test_a_clone_with_touched_files_recomputes_no_simulation_and_is_never_stale(copy):
    shutil.rmtree(copy.path / ".snakemake")
    for path in copy.path.rglob("*"):
        if "results" not in path.relative_to(copy.path).parts:
            os.utime(path, (time.time(), time.time()))
    assert simulations(copy.planned()) == {}
    original = copy.tables()
    copy.run(FIG03, config=["seed=1"])
    assert copy.tables() != original
    assert copy.planned(FIG03) == {"tables_fig03": 1}
    copy.run(FIG03)
    assert copy.tables() == original


@pytest.mark.drill
def test_scales_keep_their_own_results(copy):
    original = (copy.path / "figures/fig11.png").read_bytes(), copy.tables()
    copy.run("figures/fig11.png", config=["scale=quick"])
    assert (copy.path / "figures/fig11.png").read_bytes() != original[0]
    assert copy.planned("figures/fig11.png") == {}
    copy.run("figures/fig11.png")
    assert ((copy.path / "figures/fig11.png").read_bytes(), copy.tables()) == original


def test_no_job_makes_both_a_file_of_one_scale_and_one_that_the_scales_share(project):
    """At a new scale Snakemake would have no record of such a job, and keep the shared file."""
    (project.path / "a.txt").write_text("1 2\n")
    shutil.copytree(ROOT / "docs/results", project.path / "docs/results")
    shutil.copy(ROOT / "CITATION.cff", project.path)
    targets = [f"figures/{name}" for name in ("all", "extended", "comparisons", "redraw")]
    targets += ["docs/results", "docs/results/extended", "article", "pack", "data/facebook100"]
    plan = project.run(*targets, "--dry-run", config=["networks=[a.txt]"])
    jobs = [line.split(", ") for line in re.findall(r"(?m)^ +output: (.*)", plan)]
    kinds = Counter(frozenset(f.startswith("results/smoke/") for f in files) for files in jobs)
    assert kinds.keys() == {frozenset([True]), frozenset([False])}


@pytest.mark.parametrize("target", ["figures/comparisons", "figures/networks"])
def test_a_target_for_own_networks_is_refused_before_any_job_if_there_are_none(project, target):
    assert "list your files under networks" in project.run(target, "--dry-run", fails=True)


def test_the_summary_names_the_folder_of_redrawn_figures(project):
    shutil.copytree(ROOT / "docs/results", project.path / "docs/results")
    output = project.run("figures/published/fig01.pdf", "figures/published/fig10.pdf")
    assert "2 PDF files in figures/published/," in output


@pytest.mark.drill
@pytest.mark.parametrize(("threshold", "past"), [(0.17, False), (0.3, True)])
def test_figure_12_says_if_its_model_lies_past_the_cliff(project, threshold, past):
    project.edit("data/facebook_schools.csv", "Bowdoin47,2252,84387", "Bowdoin47,600,20000")
    config = [smoke(fig12={"threshold": threshold})]
    assert ("past the cliff" in project.run("figures/fig12.png", config=config)) == past
    assert ("past_cliff" in pd.read_csv(project.path / TABLES / "fig12_measures.csv")) == past


@pytest.mark.drill
def test_tables_are_identical_across_cores_and_batch_sizes(finished, project):
    targets = [f"{TABLES}/{name}.csv" for name in ("fig04_sizes", "fig07_fit", "fig14_fits")]
    project.run(*targets, "--cores", 1, config=[smoke(job_seconds=0.01)])
    assert any(not path.name.startswith("0-") for path in project.batches())
    assert project.tables().items() <= finished.tables().items()


def test_a_corrupt_batch_is_named_with_the_remedy_and_the_log(small, one_table):
    victim = small.batches()[0]
    victim.write_bytes(victim.read_bytes()[:-9])
    output = small.run(FIG03, fails=True)
    assert f"{victim.relative_to(small.path)} is corrupt" in output and "Delete it" in output
    assert "results/smoke/logs/tables_fig03.log" in output and len(output.splitlines()) < 30
    victim.unlink()
    small.run(FIG03)
    assert small.tables() == one_table.tables()


def test_every_rule_is_described(project):
    lines = project.run("--list-rules").splitlines()[1:]
    assert len(lines) > 60 and all(re.fullmatch(r"[\w/]+ \(.{20,}\)", line) for line in lines)
