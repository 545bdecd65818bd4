"""A table of nodes, as people save it."""

import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquaintance import read_network
from acquaintance.attributes import plain_values
from acquaintance.cli.main import main
from acquaintance.errors import ReadError
from helpers.files import save, written, zipped

LINKS = "from,to\n1,2\n2,3\n3,4\n"
NODES = "pupil,class,height\n9,b,1.5\n3,a,1.25\n1,a,\n2,b,1.75\n"
FRAME = pd.read_csv(io.StringIO(NODES))
RIGHT = {
    "names": ["1", "2", "3", "4", "9"],
    "class": ["a", "b", "a", None, "b"],
    "height": [None, 1.75, 1.25, None, 1.5],
}


def contents(network):
    values = {name: plain_values(column) for name, column in network.attributes.items()}
    return {"names": list(network.names or ())} | values


def joined(folder, nodes, links=LINKS, **options):
    nodes = save(folder, "pupils.csv", nodes) if isinstance(nodes, str | bytes) else nodes
    return contents(read_network(save(folder, "links.csv", links), nodes=nodes, **options))


def workbook(**sheets):
    def write(file):
        with pd.ExcelWriter(file) as book:
            for name, frame in sheets.items():
                frame.to_excel(book, sheet_name=name, index=False)

    return written(write)


SAME = {
    "plain": NODES,
    "decimal commas": FRAME.to_csv(sep=";", decimal=",", index=False),
    "tabs in UTF-16": FRAME.to_csv(sep="\t", index=False).encode("utf-16"),
    "byte-order mark": NODES.encode("utf-8-sig"),
    "title and note": f"Our pupils\nExported:,May\n\n{NODES}Source: the school\n",
    "units": NODES.replace("\n", "\n,,m\n", 1),
    "pandas index": FRAME.to_csv(),
    "R": '"pupil" "class" "height"\n"1" 9 "b" 1.5\n"2" 3 "a" 1.25\n"3" 1 "a" NA\n"4" 2 "b" 1.75\n',
    "ids last, as floats": FRAME.astype({"pupil": float})[["class", "height", "pupil"]].to_csv(),
    "a row twice": f"{NODES}1.0,a,NA\n",
    "joined end to end": NODES + NODES,
    "workbook": workbook(Sheet1=FRAME),
    "frame": FRAME,
    "indexed frame": FRAME.set_index("pupil").rename_axis(None),
    "frame of other types": FRAME.astype({"pupil": str, "class": "category", "height": "Float64"}),
}


@pytest.mark.parametrize("name", SAME)
def test_the_same_table_however_it_is_saved(tmp_path, caplog, name):
    assert joined(tmp_path, SAME[name]) == RIGHT
    assert "added 1 isolated" in caplog.text and "lacks 1 of the nodes" in caplog.text


@settings(max_examples=20)
@given(st.permutations(range(7)), st.integers(5, 7))
def test_each_value_goes_to_its_own_node(order, listed):
    links = pd.DataFrame({"a": range(5), "b": range(1, 6)})
    ids = order[:listed]
    nodes = pd.DataFrame({"rank": range(listed), "id": ids, "square": np.square(ids)})
    found = contents(read_network(links, nodes=nodes, node_id="id"))
    assert sorted(found["names"]) == sorted({*range(6), *ids})
    assert found["square"] == [node**2 if node in ids else None for node in found["names"]]


def test_a_heading_settles_a_tie_and_the_user_settles_the_rest(tmp_path):
    rows = "4,1\n3,2\n2,3\n1,4\n"
    assert joined(tmp_path, f"rank,ID\n{rows}")["rank"] == [4, 3, 2, 1]
    with pytest.raises(ReadError, match=r"'rank', 'seat' could name the nodes.*--node-id"):
        joined(tmp_path, f"rank,seat\n{rows}")
    assert joined(tmp_path, f"rank,seat\n{rows}", node_id="rank")["seat"] == [4, 3, 2, 1]


def test_codes_stay_text(tmp_path):
    found = joined(tmp_path, "id,zip,class,faith\n1,02134,3E1,none\n2,10001,4E2,NA\n3,5,5E1,-\n")
    assert [found[key][:3] for key in ("zip", "class", "faith")] == [
        ["02134", "10001", "5"],
        ["3E1", "4E2", "5E1"],
        ["none", None, "-"],
    ]


@pytest.mark.parametrize(
    ("cells", "notice"),
    [
        (["2.500", "900", "1.200", "800"], "may stand for thousands"),
        (["25", "9", "12", "about 8"], "holds 'about 8' among its numbers"),
        (["sales", "Sales", "legal", "legal"], "as different values"),
    ],
)
def test_doubtful_values_stay_as_typed_with_a_notice(tmp_path, caplog, cells, notice):
    rows = "".join(f"{node};{cell}\n" for node, cell in enumerate(cells, 1))
    assert joined(tmp_path, f"id;x\n{rows}")["x"] == cells and notice in caplog.text


def test_a_table_without_a_header_and_a_plain_list(tmp_path):
    links = "from,to\nAnn Lee,Bo Wu\n"
    found = joined(tmp_path, "Cy Ito,f\nAnn Lee,f\nBo Wu,m\n", links)
    assert found == {"names": ["Ann Lee", "Bo Wu", "Cy Ito"], "column 2": ["f", "m", "f"]}
    assert joined(tmp_path, "name\nAnn Lee\nBo Wu\nCy Ito\n", links) == {"names": found["names"]}


@pytest.mark.parametrize(
    "nodes",
    ["id,x\n3,7\n1,5\n2,6\n", "id,x\n2,7\n0,5\n1,6\n", "x\n5\n6\n7\n", "*Vertices 3\n5\n6\n7\n"],
)
def test_a_matrix_without_labels_goes_by_number_or_by_order(tmp_path, nodes):
    assert list(joined(tmp_path, nodes, "0 1 0\n1 0 1\n0 1 0\n").values())[1:] == [[5, 6, 7]]


@pytest.mark.parametrize(
    ("nodes", "options", "cause"),
    [
        (f"{NODES}3,b,1.25\n", {}, r"line 3 .* and line 6 .* disagree on 'class'"),
        ("name,sex\nA,f\nB,m\nC,m\nD,f\n", {}, "no column names .* row numbers"),
        ("id,sex\n0,f\n1,m\n2,m\n3,f\n", {}, "counts from 0, but the links count from 1"),
        (NODES, {"node_id": "class"}, "names none of the nodes"),
        (NODES, {"node_id": "who"}, "no column 'who'"),
        ("", {}, "empty"),
        (FRAME[:0], {}, "no rows"),
        ([1, 2], {}, "a path or a DataFrame"),
    ],
)
def test_what_does_not_fit_is_refused(tmp_path, nodes, options, cause):
    with pytest.raises(ReadError, match=cause):
        joined(tmp_path, nodes, **options)


@pytest.mark.parametrize("name", ["nodes", "attributes", "characters"])
@pytest.mark.parametrize("asks", ["nothing", "select", "nodes"])
def test_the_table_beside_the_links_is_found(tmp_path, name, asks):
    book = workbook(**{name: FRAME, "ties": pd.read_csv(io.StringIO(LINKS))})
    archive = zipped(**{f"d/{name}.csv": NODES, "d/ties.csv": LINKS, "README": "Hello"})
    for content, ending in ((book, ""), (archive, ".csv")):
        options = {"select": f"ties{ending}", "nodes": f"{name}{ending}"}
        options = {key: value for key, value in options.items() if key == asks}
        assert contents(read_network(save(tmp_path, "a", content), **options)) == RIGHT
    with pytest.raises(ReadError, match="absent, is no file, sheet or member"):
        read_network(tmp_path / "a", nodes="absent")


def test_a_table_of_nodes_alone_is_refused(tmp_path):
    rows = "".join(f"{i},{20 + i % 9},{20 + i * 7 % 10}\n" for i in range(1, 19))
    with pytest.raises(ReadError, match=r"table of nodes.*--nodes"):
        read_network(save(tmp_path, "a.csv", f"ids,age,tenure\n{rows}"))


def test_the_commands_take_the_table_and_do_not_overwrite_it(tmp_path):
    links, nodes = save(tmp_path, "a.csv", LINKS), save(tmp_path, "b.csv", NODES)
    model = ["generate", "degree-corrected", "-k", "3", "-F", "0.1", "--seed", "1"]

    def run(*words):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, [*words, links, "--nodes", nodes])))
        return stop.value.code

    assert run(*model, "-o", tmp_path / "a.gml") == 0
    assert contents(read_network(tmp_path / "a.gml")) == RIGHT
    assert run("draw", "--color", "class", "-o", tmp_path / "a.svg") == 0
    assert "<!-- no value -->" in (tmp_path / "a.svg").read_text("utf-8")
    for words in (["describe", "--communities"], [*model, "-o"]):
        assert "would overwrite the table of nodes" in run(*words, nodes)
