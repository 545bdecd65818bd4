"""Attributes come in from graphs and their files, and go out to files, pictures and `describe`."""

import json
from dataclasses import asdict

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.io
from matplotlib.figure import Figure

import acquaintance as aq
from acquaintance.attributes import plain_values
from acquaintance.cli.main import main
from acquaintance.convert import as_network
from acquaintance.writers import saving_network
from helpers.files import save, written

VALUES = {
    "class": ["1a", "007", None, "=1+1"],
    "age": [7, None, 9, 8],
    "height": [1.25, 1.5, None, 1.0],
}
SCHOOL = aq.Network(4, [(0, 1), (1, 2)], ["Ann", "Bö", "Cy", "Di"], attributes=VALUES)


def values(network):
    return {name: plain_values(column) for name, column in network.attributes.items()}


def write(network, path):
    with saving_network(path) as save_network:
        save_network(network)
    return path


def test_graphs_of_other_libraries_bring_their_attributes():
    graph = SCHOOL.to_networkx(names=True)
    assert values(as_network(graph)) == VALUES
    other = igraph.Graph(4, [(0, 1)], vertex_attrs={"name": SCHOOL.names} | VALUES)
    assert values(as_network(other)) == VALUES


@pytest.mark.parametrize("ending", [".graphml", ".gexf", ".gml", ".json"])
def test_four_formats_keep_the_attributes(tmp_path, caplog, ending):
    back = aq.read_network(write(SCHOOL, tmp_path / f"a{ending}"))
    assert (back.names, values(back), caplog.messages) == (SCHOOL.names, VALUES, [])


@pytest.mark.parametrize("ending", [".graphml", ".gexf", ".gml", ".json"])
def test_no_attribute_is_lost_for_its_name_or_its_type(tmp_path, ending):
    given = {"id": "ab", "label": "cd", "2nd tier": "ef", "end": "gh", "mixed": [1, (2, 3)]}
    network = aq.Network(2, [(0, 1)], "xy", attributes={k: list(v) for k, v in given.items()})
    back = values(aq.read_network(write(network, tmp_path / f"a{ending}")))
    assert list(map("".join, back.values())) == ["ab", "cd", "ef", "gh", "1(2, 3)"]


@pytest.mark.parametrize("ending", [".graphml", ".gml"])
def test_igraph_reads_our_attributes_and_we_read_its_own(tmp_path, ending):
    graph = igraph.Graph.Read(str(write(SCHOOL, tmp_path / f"a{ending}")))
    assert graph.vs["class"][:2] == ["1a", "007"] and graph.vs["age"][2] == 9
    graph.write(str(tmp_path / f"b{ending}"))
    assert VALUES.items() <= values(aq.read_network(tmp_path / f"b{ending}")).items()


@pytest.mark.parametrize("ending", [".csv", ".net", ".mtx"])
def test_other_formats_say_that_they_drop_them(tmp_path, caplog, ending):
    write(SCHOOL, tmp_path / f"a{ending}")
    assert "dropped the nodes' attributes (class, age, height)" in caplog.text


FILES = {
    "default.graphml": """<graphml><key id="k" for="node" attr.name="team" attr.type="int">
        <default>1</default></key><key id="y" for="node" yfiles.type="nodegraphics"/><graph>
        <node id="a"><data key="y">box</data></node><node id="b"><data key="k">2</data></node>
        <edge source="a" target="b"/></graph></graphml>""",
    "project.paj": "*Network n\n*Vertices 2\n*Edges\n1 2\n*Partition team.clu\n*Vertices 2\n1\n2\n"
    "*Vector of another network\n*Vertices 1\n0.5\n",
    "guess.gdf": "nodedef>name VARCHAR,team INT\na,1\nb,2\nedgedef>node1,node2\na,b\n",
    "cytoscape.json": '{"elements": {"nodes": [{"data": {"id": "a", "team": 1}, "position": {}},'
    '{"data": {"id": "b", "team": 2}}], "edges": [{"data": {"source": "a", "target": "b"}}]}}',
}


@pytest.mark.parametrize("name", FILES)
def test_files_of_other_tools(tmp_path, name):
    assert values(aq.read_network(save(tmp_path, name, FILES[name]))) == {"team": [1, 2]}


def test_a_school_of_facebook100(tmp_path):
    info = np.array([[1, 2, 3, 0, 5, 2008, 7], [1, 1, 4, 9, 0, 2009, 8]], np.uint16)
    content = written(lambda file: scipy.io.savemat(file, {"A": 1 - np.eye(2), "local_info": info}))
    found = values(aq.read_network(save(tmp_path, "School1.mat", content)))
    assert " ".join(found) == "status gender major second_major dorm year high_school"
    assert (found["dorm"], found["year"]) == ([5, None], [2008, 2009])


@pytest.mark.parametrize(
    "grow",
    [
        lambda start: aq.threshold_network(6, 0.5, 1, initial_graph=start),
        lambda start: aq.rate_network(6, 1, 1, initial_graph=start),
        lambda start: aq.rate_network(6, np.inf, 1, initial_graph=start),
        lambda start: aq.soft_cutoff_network(6, 5, 3, 0.2, 1, initial_graph=start),
    ],
)
def test_newcomers_to_an_initial_graph_have_no_values(grow):
    assert values(grow(SCHOOL)) == {name: [*own, None, None] for name, own in VALUES.items()}


def test_describe_lists_the_attributes(tmp_path, capsys):
    club = nx.karate_club_graph()
    nx.set_node_attributes(club, {node: node / 7 for node in range(30)}, "score")
    description = aq.describe(club, 1)
    mixing = nx.attribute_assortativity_coefficient(club, "club")
    assert description.attributes["club"] == pytest.approx((2, 0, 67 / 78, mixing))
    assert description.attributes["score"] == (30, 4, None, None)
    assert "attributes" not in asdict(description)

    command = ["describe", str(write(as_network(club), tmp_path / "a.json"))]
    for words in (command, [*command, "--json"]):
        with pytest.raises(SystemExit, match="0"):
            main(words)
    *text, data = capsys.readouterr().out.splitlines()
    assert ["club", "2", "0", "85.9%", f"{mixing:.3f}"] in map(str.split, text)
    assert text[-1] == "Attributes that form no groups: score (30 values, 4 missing)."
    assert list(json.loads(data)) == [*asdict(description), "attributes"]


def test_a_picture_takes_its_colours_from_an_attribute():
    network = aq.Network(4, [(0, 1)], times=[1], attributes={"$a_": ["$x$", "_y", None, "$x$"]})
    still = aq.draw(network, Figure().subplots(), color="$a_")
    moving = aq.animate(network, frames=2, color="$a_")._fig.axes[0]
    for axes in (still, moving):
        axes.figure.draw_without_rendering()  # which fails if a text is taken for a formula
        legend = axes.get_legend()
        texts = [text.get_text() for text in (legend.get_title(), *legend.texts)]
        assert texts == ["$a_", "$x$", "_y", "no value"]
    with pytest.raises(aq.AcquaintanceError, match=r"no attribute 'b'; it has '\$a_'"):
        aq.draw(network, color="b")
