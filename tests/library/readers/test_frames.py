"""DataFrames and NumPy arrays, wherever a network is taken."""

import io

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from acquaintance import communities, describe, read_network, threshold_network
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError, ReadError
from helpers.files import GRAPH, MATRIX, links

LINKS = nx.to_pandas_edgelist(GRAPH)
NAMED = nx.relabel_nodes(GRAPH, "p{}".format)
GRID = nx.grid_2d_graph(2, 3)
BOTH_WAYS = nx.to_pandas_edgelist(GRAPH.to_directed())
SQUARE = nx.to_pandas_adjacency(NAMED)
SHUFFLED = nx.to_pandas_adjacency(GRAPH).sample(frac=1, random_state=1)
SAME = {
    "links": (LINKS, GRAPH),
    "no headings": (pd.DataFrame(list(GRAPH.edges)), GRAPH),
    "any headings": (LINKS.set_axis(["left", "right"], axis=1), GRAPH),
    "shuffled": (LINKS.sample(frac=1, random_state=1), GRAPH),
    "other columns": (LINKS.assign(year="1", tags=[[1]] * 78).iloc[:, ::-1], GRAPH),
    "grouped": (LINKS.value_counts().to_frame(), GRAPH),
    "named row numbers": (LINKS.rename_axis("edge ID"), GRAPH),
    "categories": (nx.to_pandas_edgelist(NAMED).astype("category"), NAMED),
    "floats": (LINKS.astype({"target": float}), GRAPH),
    "no partner": (
        pd.concat([LINKS, pd.DataFrame({"source": [99]})]).astype("Int64"),
        nx.compose(GRAPH, nx.empty_graph([99])),
    ),
    "tuples": (nx.to_pandas_edgelist(GRID), GRID),
    "two links": (pd.DataFrame([(0, 1), (1, 2)]), nx.path_graph(3)),
    "words of a header": (
        pd.DataFrame({"a": ["from", "x", "y", "Total"], "b": ["to", "y", "z", "7"]}),
        nx.Graph([("from", "to"), ("x", "y"), ("y", "z"), ("Total", "7")]),
    ),
    "blank headings": (LINKS.set_axis(["", ""], axis=1), GRAPH),
    "nominations by index": (
        pd.DataFrame({"friend1": list("bca"), "friend2": ["d", None, None]}, index=list("abc")),
        nx.Graph(["ab", "bc", "ca", "ad"]),
    ),
    "a matrix": (SQUARE, NAMED),
    "a matrix of two": (nx.to_pandas_adjacency(nx.path_graph("ab")), nx.path_graph("ab")),
    "a numbered matrix": (nx.to_pandas_adjacency(GRAPH), GRAPH),
    "a matrix with labels in a column": (pd.read_csv(io.StringIO(SQUARE.to_csv())), NAMED),
    "a matrix without labels": (pd.DataFrame(MATRIX.toarray()), GRAPH),
    "a matrix with its rows reversed": (pd.DataFrame(MATRIX.toarray()).iloc[::-1], GRAPH),
    "a matrix with its columns reversed": (pd.DataFrame(MATRIX.toarray()).iloc[:, ::-1], GRAPH),
    "a part of a matrix": (
        pd.DataFrame(MATRIX.toarray()).iloc[5:, 5:],
        GRAPH.subgraph(range(5, 34)),
    ),
    "a reordered matrix from a file": (
        pd.read_csv(io.StringIO(SHUFFLED.to_csv()), index_col=0),
        GRAPH,
    ),
    "the same from R": (SHUFFLED.add_prefix("X"), GRAPH),
    "a big-endian array": (MATRIX.toarray().astype(">f8"), GRAPH),
    "big-endian links": (LINKS.to_numpy().astype(">i4"), GRAPH),
    "a crosstab": (pd.crosstab(BOTH_WAYS.source, BOTH_WAYS.target.astype(float)), GRAPH),
    "an array": (MATRIX.toarray(), GRAPH),
    "truth values": (MATRIX.toarray() > 0, GRAPH),
    "a masked array": (np.ma.masked_equal(2 - MATRIX.toarray(), 2), GRAPH),
    "an array of two": (np.array([[0, 1], [1, 0]]), nx.path_graph(2)),
    "an array of links": (LINKS.to_numpy(), GRAPH),
}


@pytest.mark.parametrize("name", SAME)
def test_the_nodes_keep_their_own_values(name):
    table, graph = SAME[name]
    assert links(read_network(table).to_networkx(names=True)) == links(graph)


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1), st.booleans())
def test_two_columns_are_always_links(pairs, has_headings):
    graph = nx.Graph(pairs)
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    frame = pd.DataFrame(pairs, columns=["id", "age"] if has_headings else None)
    assert links(as_network(frame).to_networkx(names=True)) == links(graph)


@pytest.mark.parametrize("table", [LINKS, MATRIX.toarray()], ids=["frame", "array"])
def test_measures_and_models_take_a_table(table, caplog):
    assert describe(table, 1).clustering == pytest.approx(describe(GRAPH, 1).clustering)
    assert set().union(*communities(table, 1)) == set(GRAPH)
    grown = threshold_network(40, 0.9, 1, initial_graph=table).to_networkx(names=True)
    assert links(GRAPH)[1] <= links(grown)[1] and not caplog.messages


def test_a_gap_that_made_floats_of_the_ids_is_noticed_only_if_it_rounded_them(caplog):
    names = read_network(pd.DataFrame({"a": [1, 2], "b": [2, None]})).names
    assert list(map(repr, names)) == ["1", "2"] and "round" not in caplog.text
    read_network(pd.DataFrame({"a": [2**60 + 1, 2**60 + 2], "b": [2**60 + 2, None]}))
    assert "round" in caplog.text


def test_the_options_apply_and_the_frame_is_left_alone():
    frame = LINKS.assign(tie=[0] + [1] * 77)
    before = frame.copy()
    with pytest.raises(ParameterError, match=r"--link-if 'tie>0'.* read_network takes"):
        describe(frame)
    assert len(read_network(frame, columns=["source", "target"], link_if="tie>0").edges) == 77
    assert len(read_network(np.array([[0, 1, 2], [1, 0, 0], [2, 0, 0]]), link_if=2).edges) == 1
    assert frame.equals(before)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (LINKS[["source"]], "two columns"),
        (LINKS[:0], "one row"),
        (pd.DataFrame(), "two columns"),
        (LINKS.assign(w=1).pivot(index="source", columns="target"), "several levels"),
        (pd.DataFrame(MATRIX.toarray()).iloc[1:, :-1], "different labels"),
        (np.ones((3, 4)), "square .* not 3 x 4"),
        (np.ones(3), "square"),
        (np.full((3, 3), "a"), "of numbers"),
        (np.full((3, 3), np.nan), "NaN"),
        ([(0, 1)], "the list: expected the path"),
    ],
)
def test_what_is_no_network_is_refused(table, cause):
    with pytest.raises(ReadError, match=cause):
        read_network(table)
