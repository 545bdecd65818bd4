"""Raw Facebook files, their download, and the user's own networks, on made-up schools."""

import functools
import hashlib
import io
import json
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io

from acquaintance import compare, read_network, soft_cutoff_network
from acquaintance.choices import GROUP_MODELS
from acquaintance.readers.facebook100 import find_schools
from helpers.columns import lost_columns
from helpers.project import TABLES

pytestmark = pytest.mark.drill
SCHOOL = nx.powerlaw_cluster_graph(120, 4, 0.7, seed=1)
SCHOOLS = f"{TABLES}/fig13_schools.csv"


@functools.cache
def archive():
    matlab, packed = io.BytesIO(), io.BytesIO()
    scipy.io.savemat(matlab, {"A": nx.to_scipy_sparse_array(SCHOOL, dtype=float)})
    with zipfile.ZipFile(packed, "w") as file:
        for name in (
            "facebook100/Bowdoin47.mat",
            "../../Johns Hopkins55.mat",
            "facebook100/schools.mat",
            "__MACOSX/._Bowdoin47.mat",
            "facebook100/readme.txt",
        ):
            file.writestr(zipfile.ZipInfo(name), matlab.getvalue())
    return packed.getvalue()


@pytest.fixture
def server():
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            content = archive()
            self.server.requests += 1
            self.send_response(200)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content[:1000] if "broken" in self.path else content)

    with HTTPServer(("127.0.0.1", 0), Handler) as running:
        running.requests = 0
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield running
        running.shutdown()


def test_download_verifies_unpacks_and_is_then_used(project, server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def source(path, md5=None):
        url = f"http://127.0.0.1:{server.server_port}/{path}"
        md5 = md5 or hashlib.md5(archive()).hexdigest()
        return [f"facebook_archive={json.dumps({'url': url, 'md5': md5})}"]

    assert (
        "download_facebook100" not in project.planned(config=source("ok")) and not server.requests
    )
    assert "Run again to retry" in project.run(
        "data/facebook100", config=source("broken"), fails=True
    )
    assert "wrong checksum" in project.run(
        "data/facebook100", config=source("ok", "a" * 32), fails=True
    )
    assert not list(project.path.glob("data/facebook100*"))
    project.run("data/facebook100", config=source("ok"))
    assert sorted(path.name for path in project.path.parent.rglob("*.mat")) == [
        "Bowdoin47.mat",
        "JohnsHopkins55.mat",
    ]
    project.run(SCHOOLS)
    assert pd.read_csv(project.path / SCHOOLS)["nodes"].tolist() == [120, 120]


def test_raw_data_from_a_zip_is_measured_drawn_fitted_and_never_published(project):
    (project.path / "raw data.zip").write_bytes(archive())
    config = ["facebook_dir=raw data.zip"]
    project.run("figures/fig12.png", "figures/fig14.png", config=config)
    assert set(pd.read_csv(project.path / TABLES / "fig12_nodes.csv")["panel"]) == {
        "school",
        "model",
    }
    assert "must not be published" in project.run(
        "docs/results", "--dry-run", config=config, fails=True
    )
    project.run("data/aggregates", config=config)
    shipped = (
        pd.read_csv(project.path / "data/facebook_schools.csv").set_index("school").loc["Bowdoin47"]
    )
    assert shipped["links"] == SCHOOL.number_of_edges()
    assert shipped["clustering"] == pytest.approx(nx.average_clustering(SCHOOL), abs=1e-6)
    assert shipped["rewired_degree_spread"] == shipped["degree_spread"]
    for name in ("communities", "blocks"):
        pairs = pd.read_csv(project.path / f"data/facebook_{name}.csv", index_col="school")
        assert pairs.loc[["Bowdoin47"], "links"].sum() == shipped["links"]
    assert lost_columns((project.path / TABLES).iterdir()) == {}
    measures = pd.read_csv(project.path / "data/facebook_measures.csv", index_col="school")
    assert measures.loc["Bowdoin47", "deepest_core"] == max(nx.core_number(SCHOOL).values())


def test_shares_are_measured_where_a_file_has_attributes_and_else_kept(project):
    years, random = np.arange(160) // 20, np.random.default_rng(1)
    links = nx.to_scipy_sparse_array(nx.planted_partition_graph(8, 20, 0.6, 0.02, seed=1))
    info = random.integers(4, size=(160, 7))
    info[:, 5] = 2001 + years
    (project.path / "raw").mkdir()
    scipy.io.savemat(project.path / "raw/Reed98.mat", {"A": 1.0 * links, "local_info": info})
    scipy.io.savemat(project.path / "raw/Rice31.mat", {"A": 1.0 * links})
    before = pd.read_csv(project.path / "data/facebook_groups.csv", index_col="school")
    project.run(f"{TABLES}/school_groups.csv", config=["facebook_dir=raw"])
    after = pd.read_csv(project.path / TABLES / "school_groups.csv", index_col="school")
    pd.testing.assert_frame_equal(after.drop("Reed98"), before.drop("Reed98"))
    shares = after.loc["Reed98"].query("measure == 'clustering'").set_index("grouping")["share"]
    assert shares[["year", "dorm"]].tolist() == pytest.approx([1, 0], abs=0.1)


def test_copies_in_other_formats_are_found(tmp_path):
    for name in (
        "socfb-Texas80.mtx",
        "socfb-Texas84.mtx",
        "Johns_Hopkins55.GML",
        "schools.mat",
        "._Texas80.mat",
    ):
        (tmp_path / name).touch()
    assert list(find_schools(tmp_path)) == ["JohnsHopkins55", "Texas80", "Texas84"]


def test_own_networks_are_cached_by_content_and_their_names_stay_text(project):
    name = "=my $(touch hacked) 'net' $\\frac{$ é.txt"
    nx.write_edgelist(SCHOOL, project.path / name, data=False)
    project.edit("config.yaml", "networks: []", f"networks: {json.dumps([name])}")
    project.run("figures/networks")
    fits = pd.read_csv(project.path / TABLES / "networks.csv")
    assert set(fits["file"]) == {f"'{name}"} and set(fits["nodes"]) == {120}
    assert not (project.path / "hacked").exists()
    assert lost_columns((project.path / TABLES).iterdir()) == {}
    assert project.job("smoke/logs/networks")["note"] is None
    (project.path / name).touch()
    assert project.planned("figures/networks") == {}
    with (project.path / name).open("a") as file:
        file.write("0 500\n")
    assert {"measure", "fit"} <= project.planned("figures/networks").keys()


def test_an_own_network_takes_the_readers_options_and_gets_checks(project):
    with zipfile.ZipFile(project.path / "two.zip", "w") as file:
        file.writestr("a.txt", "1 2")
        rows = "".join(f"{a} knows {b}\n" for a, b in SCHOOL.edges)
        file.writestr("b.txt", rows + "0 avoids 1\n0 knows 999\n")
    options = "select: b.txt, columns: [1, 3], header: false, link_if: 2=knows, missing: 999"
    entry = f"networks=[{{file: two.zip, {options}}}]"
    project.run(f"{TABLES}/networks.csv", config=[entry])
    fit = pd.read_csv(project.path / TABLES / "networks.csv").iloc[0]
    assert fit[["file", "nodes", "consistent"]].tolist() == ["two.zip: b.txt", 120, False]
    assert "degrees" in fit["failed_checks"]
    assert not fit["has_intervals"] and fit[["cutoff_low", "cutoff_high"]].isna().all()


def test_the_intervals_of_an_own_network_hold_the_parameters_that_made_it(project):
    grown = soft_cutoff_network(600, 6000, cutoff=4, threshold=0.22, seed=1)
    nx.write_edgelist(grown.to_networkx(), project.path / "grown.txt", data=False)
    project.run(f"{TABLES}/networks.csv", config=["networks=[grown.txt]"])
    fit = pd.read_csv(project.path / TABLES / "networks.csv").iloc[0]
    assert fit["has_intervals"]
    assert 1 < fit["cutoff_low"] < 4 < fit["cutoff_high"] < 16
    assert fit["threshold_low"] < 0.22 < fit["threshold_high"] < 1
    assert fit["cutoff_islands"] == f"{fit['cutoff_low']:g} to {fit['cutoff_high']:g}"


def test_own_networks_are_compared_as_the_library_compares_them(project):
    name, models = "=a $(touch hacked).txt", ["rewired", "degree-corrected"]
    nx.write_edgelist(SCHOOL, project.path / name, data=False)
    project.edit("config.yaml", "networks: []", f"networks: {json.dumps([name])}")
    project.run("figures/comparisons", config=[f"comparison={{models: {models}}}"])
    expected = compare(read_network(project.path / name), models, seed=2014)
    table = pd.read_csv(project.path / TABLES / "comparisons.csv")
    assert set(table["file"]) == {f"'{name}"} and not (project.path / "hacked").exists()
    pd.testing.assert_frame_equal(table[expected.table.columns], expected.table)
    assert lost_columns((project.path / TABLES).iterdir()) == {}
    pdf, png, text = sorted(project.path.glob("figures/comparisons/1-*"))
    assert (pdf.suffix, png.suffix, text.read_text()) == (".pdf", ".png", f"{expected}\n")
    more = [f"comparison={{models: {[*models, 'random']}}}"]
    assert project.planned("figures/comparisons", config=more)["network_model"] == 1


def test_the_comparisons_folder_shows_the_last_run_and_keeps_the_users_files(project):
    folder, models = project.path / "figures/comparisons", "comparison={models: [random], runs: 3}"
    for name, graph in (("a", SCHOOL), ("b", nx.karate_club_graph())):
        nx.write_edgelist(graph, project.path / f"{name}.txt", data=False)

    def shown(*config, **options):
        project.run("figures/comparisons", "--cores", 1, config=[models, *config], **options)
        return {path.name for path in folder.glob("[!.]*")}

    assert shown("networks=[a.txt]") == {"1-a.txt.txt", "1-a.txt.pdf", "1-a.txt.png"}
    for name in ("notes.txt", "1-a.txt.txt"):
        (folder / name).write_text("the user's own words")
    expected = {"notes.txt", "1-a.txt.txt", "1-b.txt.txt", "1-b.txt.pdf", "1-b.txt.png"}
    assert shown("networks=[b.txt]", "scale=quick") == expected == shown(fails=True)
    # The same name with other links, at a scale whose tables do not exist yet.
    (project.path / "a.txt").replace(project.path / "b.txt")
    assert "comparisons" in project.planned(
        "figures/comparisons", config=[models, "networks=[b.txt]", "scale=paper"]
    )


def test_groups_from_a_table_of_nodes_give_the_librarys_result_beside_other_networks(project):
    school = nx.planted_partition_graph(3, 20, 0.4, 0.04, seed=1)
    nx.write_edgelist(school, project.path / "links.txt", data=False)
    pupils = project.path / "my pupils.csv"
    pupils.write_text("id,=class\n" + "".join(f"{node},{'abc'[node // 20]}\n" for node in school))
    entries = ["links.txt", {"file": "links.txt", "nodes": pupils.name, "groups": "=class"}]
    config = [f"networks={json.dumps(entries)}", "comparison={models: [rewired], tuning_runs: 8}"]
    project.run("figures/comparisons", config=config)

    network = read_network(project.path / "links.txt", nodes=pupils)
    expected = compare(network, ["rewired", *GROUP_MODELS], 2014, groups="=class", tuning_runs=8)
    assert (project.path / "figures/comparisons/2-links.txt.txt").read_text() == f"{expected}\n"
    table = pd.read_csv(project.path / TABLES / "comparisons_summary.csv", index_col="number")
    plain, grouped = table.loc[1], table.loc[2].reset_index()
    assert plain["model"] == "rewired" and pd.isna(plain["clustering_share"])
    pd.testing.assert_frame_equal(grouped[expected.summary.columns], expected.summary)
    assert set(grouped["grouped_by"]) == {"'=class"}
    for row in expected.explained.itertuples():
        assert grouped[f"{row.measure}_share"][0] == pytest.approx(row.share, rel=1e-5)
    locality = grouped.set_index("model")["parameter_locality"]["groups+geometric"]
    assert locality == pytest.approx(expected.parameters["groups+geometric"]["locality"], rel=1e-5)
    assert (project.path / "figures/comparisons_summary.pdf").exists()

    pupils.touch()
    assert project.planned("figures/comparisons", config=config) == {}
    pupils.write_text(pupils.read_text().replace("59,c", "59,a"))
    planned = project.planned("figures/comparisons", config=config)
    assert (planned["network_model"], planned["network_groups"]) == (4, 1)
