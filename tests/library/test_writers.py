"""What the commands write, and what they refuse to write."""

import bz2
import gzip
import json
import lzma
import os
import time

import igraph
import networkx as nx
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st

from acquaintance import Network, read_network
from acquaintance.errors import ParameterError, ReadError
from acquaintance.writers import FORMATS, refuse_overwriting, replacing, saving_network

TIMED = Network(12, [(0, 1), (1, 2), (2, 10), (0, 10), (4, 7)], times=[0.1, 1, 1e-7, 0, 1 / 3])
PLAIN = Network(TIMED.n, TIMED.edges)
WHOLE = [ending for ending in FORMATS if ending != ".ncol"]  # which drops isolated nodes
EDGE_LISTS = ["", ".txt", ".csv", ".tsv", ".edges", ".F0.3"]
OPENERS = {
    ".graphml": nx.read_graphml,
    ".gexf": nx.read_gexf,
    ".gml": nx.read_gml,
    ".json": lambda path: nx.node_link_graph(json.loads(path.read_text()), edges="edges"),
    ".net": nx.read_pajek,
    ".adjlist": nx.read_adjlist,
    ".mtx": lambda path: nx.Graph(scipy.io.mmread(path)),
    ".npz": lambda path: nx.Graph(scipy.sparse.load_npz(path)),
}


def saved(network, path, format=None):
    with saving_network(path, format, network.times is not None) as save:
        save(network)
    return path


def reads_back(network, path):
    graph = nx.relabel_nodes(read_network(path).to_networkx(names=True), int)
    return nx.utils.graphs_equal(graph, network.to_networkx())


@pytest.mark.parametrize("packing", ["", ".gz", ".bz2", ".XZ"])
@pytest.mark.parametrize("ending", [*EDGE_LISTS, *WHOLE, ".GEXF"])
def test_every_accepted_name_reads_back_the_same(tmp_path, caplog, ending, packing):
    path = tmp_path / f"net{ending}{packing}"
    for network in (PLAIN, Network(1, []), Network(2, [(0, 1)])):
        assert reads_back(network, saved(network, path))
    if ending.lower() in (*EDGE_LISTS, ".f0.3", ".graphml", ".gexf"):
        assert reads_back(TIMED, saved(TIMED, path))
    else:
        with pytest.raises(ParameterError, match="--times needs"):
            saved(TIMED, path)
    assert not caplog.messages


@pytest.mark.parametrize("ending", WHOLE)
def test_the_formats_own_library_opens_the_file(tmp_path, ending):
    graph = nx.relabel_nodes(OPENERS[ending](saved(PLAIN, tmp_path / f"net{ending}")), int)
    assert len(graph) == PLAIN.n
    assert sorted(map(sorted, graph.edges())) == sorted(PLAIN.edges.tolist())


@pytest.mark.parametrize(
    ("name", "unpack", "row"),
    [
        ("a.txt", bytes, b"0 1"),
        ("a.csv.gz", gzip.decompress, b"0,1"),
        ("a.tsv.bz2", bz2.decompress, b"0\t1"),
        ("a.xz", lzma.decompress, b"0 1"),
    ],
)
def test_the_name_sets_the_separator_and_the_compression(tmp_path, name, unpack, row):
    lines = unpack(saved(PLAIN, tmp_path / name).read_bytes()).splitlines()
    assert lines[:2] == [b"# acquaintance edge list, format 1: 12 nodes, 5 links", row]


def test_a_gzip_file_stores_no_name(tmp_path):
    first, second = (saved(PLAIN, tmp_path / name).read_bytes() for name in ("a.gz", "b.gz"))
    assert first == second and b"partial" not in first


@pytest.mark.parametrize("name", ["a.xlsx", "a.DL", "a.sif.gz", "a.tar.gz", "a.npy", "a.gz.gz"])
def test_a_format_that_is_not_written_is_refused_at_once(tmp_path, name):
    with pytest.raises(ParameterError, match="cannot write"), saving_network(tmp_path / name):
        pytest.fail("the work started")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["a.gexf", "a.json", "a.adjlist", "a.xlsx"])
def test_an_edge_list_opens_under_any_name_as_earlier_releases_wrote_it(tmp_path, name):
    assert reads_back(TIMED, saved(TIMED, tmp_path / name, "edgelist"))


@pytest.mark.parametrize("exists", [True, False])
def test_a_symbolic_link_stays_and_its_target_is_written(tmp_path, exists):
    link, target = tmp_path / "link.txt", tmp_path / "target"
    link.symlink_to("target")
    if exists:
        target.write_text("old")
    with replacing(link) as file:
        file.write(b"new")
    assert link.is_symlink() and target.read_text() == "new"


def test_an_output_may_be_neither_the_input_nor_another_output(tmp_path):
    source, new = saved(PLAIN, tmp_path / "a.txt"), tmp_path / "new.png"
    (tmp_path / "soft.png").symlink_to(source)
    (tmp_path / "hard.png").hardlink_to(source)
    (tmp_path / "alias.png").symlink_to(new)
    for name in ("a.txt", "soft.png", "hard.png"):
        with pytest.raises(ParameterError, match="--plot would overwrite the network"):
            refuse_overwriting(source, {"--save": None, "--plot": tmp_path / name})
    with pytest.raises(ParameterError, match="--save and --plot both name"):
        refuse_overwriting(source, {"--save": new, "--plot": tmp_path / "alias.png"})
    refuse_overwriting(source, {"--save": new, "--plot": tmp_path / "other.png"})


NAMED = Network(5, [(0, 1), (1, 2), (0, 3)], ["Ann Lee", "Bö", "=1+1", "#7", "alone, here"])


def named_links(network):
    graph = network.to_networkx(names=True)
    return set(graph), set(map(frozenset, graph.edges))


@pytest.mark.parametrize(
    "ending", [".txt", ".csv", ".tsv", ".graphml", ".gexf", ".gml", ".json", ".net"]
)
def test_the_nodes_keep_their_names(tmp_path, caplog, ending):
    path = saved(NAMED, tmp_path / f"net{ending}")
    assert named_links(read_network(path)) == named_links(NAMED) and not caplog.messages


@settings(max_examples=30)
@given(
    st.lists(st.text(" ,;\t\n\"'#%=-a1", max_size=4), min_size=4, max_size=4, unique=True),
    st.sampled_from([".txt", ".csv", ".tsv"]),
)
def test_an_edge_list_holds_any_names_with_times(tmp_path_factory, names, ending):
    network = Network(4, [(0, 1), (1, 2)], names, [0.5, 2])
    back = read_network(saved(network, tmp_path_factory.getbasetemp() / f"any{ending}"))
    assert nx.utils.graphs_equal(back.to_networkx(names=True), network.to_networkx(names=True))


def test_a_list_of_names_is_safe_in_a_spreadsheet_and_shows_a_lost_row(tmp_path):
    path = saved(NAMED, tmp_path / "a.csv")
    assert "Bö,'=1+1\n" in path.read_text("utf-8")
    resaved = path.read_text("utf-8").replace('"', "").replace(",", ";").replace("; ", ", ")
    (tmp_path / "b.csv").write_text(resaved, "utf-8-sig")
    assert named_links(read_network(tmp_path / "b.csv")) == named_links(NAMED)
    path.write_bytes(path.read_bytes().replace("Bö,'=1+1\n".encode(), b""))
    with pytest.raises(ReadError, match="truncated or edited"):
        read_network(path)


def test_a_format_that_cannot_hold_the_names_says_so(tmp_path, caplog):
    assert "Ann_Lee" in read_network(saved(NAMED, tmp_path / "a.adjlist")).names
    saved(NAMED, tmp_path / "a.mtx")
    assert "'Ann Lee' as 'Ann_Lee'" in caplog.text and "dropped the nodes' names" in caplog.text


def test_igraph_opens_ncol_and_finds_no_places_in_pajek(tmp_path, caplog):
    graph = igraph.Graph.Read_Ncol(str(saved(NAMED, tmp_path / "a.ncol")), directed=False)
    assert (graph.vs["name"], graph.ecount()) == (["Ann_Lee", "Bö", "=1+1", "#7"], 3)
    assert "dropped 1 isolated" in caplog.text
    graph = igraph.Graph.Read_Pajek(str(saved(PLAIN, tmp_path / "a.net")))
    assert (graph.vcount(), graph.ecount()) == (12, 5) and "x" not in graph.vs.attributes()


@pytest.mark.parametrize("ending", FORMATS)
def test_the_bytes_depend_on_the_network_alone(tmp_path, monkeypatch, ending):
    first = saved(PLAIN, tmp_path / f"a{ending}").read_bytes()
    monkeypatch.setattr("sys.argv", ["another", "command"])
    monkeypatch.setattr(time, "strftime", lambda *_: "1999-01-01")
    monkeypatch.setattr(time, "asctime", lambda *_: "another day")
    assert saved(PLAIN, tmp_path / f"b{ending}").read_bytes() == first


def test_a_write_protected_file_is_kept(tmp_path):
    path = saved(PLAIN, tmp_path / "a.txt")
    path.chmod(0o444)
    with pytest.raises(ParameterError, match="write-protected"):
        saved(NAMED, path)
    assert reads_back(PLAIN, path)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes")
def test_a_private_file_stays_private(tmp_path):
    path = saved(PLAIN, tmp_path / f"{'a' * 250}.txt")
    path.chmod(0o600)
    with replacing(path):
        assert {file.stat().st_mode & 0o777 for file in tmp_path.iterdir()} == {0o600}
    assert path.stat().st_mode & 0o777 == 0o600


def test_an_error_names_the_users_file(tmp_path):
    resource, path = pytest.importorskip("resource"), saved(PLAIN, tmp_path / "a.txt")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10**6, limits[1]))  # in place of a full disk
    try:
        with pytest.raises(OSError, match=r"a\.txt'$"), replacing(path) as file:
            file.write(bytes(2 * 10**6))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert list(tmp_path.iterdir()) == [path] and reads_back(PLAIN, path)
