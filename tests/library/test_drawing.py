"""Drawings and animations: what is shown must be what the network holds."""

import base64
import gc
import html
import io
import re
import weakref

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib import pyplot, rc_context
from matplotlib.animation import Animation
from matplotlib.figure import Figure
from PIL import Image
from scipy.spatial.distance import pdist

import acquaintance as aq
from acquaintance.cli.main import main
from acquaintance.drawing.colours import node_colours
from acquaintance.drawing.links import curves, sample_links
from acquaintance.drawing.placement import FRINGE, Placement, place_nodes
from acquaintance.drawing.scene import Scene, frame_times
from acquaintance.measures.louvain import modularity
from acquaintance.measures.survey import Survey
from acquaintance_pipeline.drawing.layout import stand_in
from acquaintance_pipeline.records.aggregates import school_row
from acquaintance_pipeline.records.profile import profile
from helpers.project import ROOT

GROWN = aq.threshold_network(60, 0.5, seed=1, record=True)


def new_axes():
    return Figure(figsize=(2, 2)).add_subplot()


def drawn_links(axes):
    """The pairs of nodes that the lines join. A link between communities is drawn in halves."""
    outer, _, inner, nodes = axes.collections
    halves = outer.get_segments()
    count = len(halves) // 2
    ends = [(a[0], b[-1]) for a, b in zip(halves[:count], halves[count:], strict=True)]
    return {
        frozenset(np.hypot(*(nodes.get_offsets() - end).T).argmin() for end in pair)
        for pair in [*ends, *inner.get_segments()]
    }


def links_of(network):
    return set(map(frozenset, network.edges.tolist()))


def run(capsys, *words):
    with pytest.raises(SystemExit) as stop:
        main(list(map(str, words)))
    return stop.value.code, capsys.readouterr().out


@settings(max_examples=20)
@given(st.integers(1, 40), st.floats(0, 0.3), st.integers(0, 99))
def test_any_graph_is_drawn_whole_and_inside_the_axes(n, chance, seed):
    graph = nx.gnp_random_graph(n, chance, seed)
    axes = aq.draw(graph, new_axes())
    xy = np.array(axes.collections[-1].get_offsets())
    assert len(xy) == n and (pdist(xy) > 1.2).all()  # no node hides another
    for values, (low, high) in zip(xy.T, (axes.get_xlim(), axes.get_ylim()), strict=True):
        assert low < values.min() and values.max() < high
    assert drawn_links(axes) == set(map(frozenset, graph.edges))


def test_nodes_share_a_colour_exactly_when_they_share_a_community():
    graph = nx.disjoint_union(nx.ring_of_cliques(5, 6), nx.ring_of_cliques(3, 5))
    colours = aq.draw(graph, new_axes(), seed=3).collections[-1].get_facecolor()
    groups = np.unique(colours, axis=0, return_inverse=True)[1]
    found = {frozenset(np.flatnonzero(groups == group)) for group in set(groups)}
    assert found == set(map(frozenset, aq.communities(graph, 3)))


def test_without_axes_draw_makes_a_figure_and_bad_input_makes_none():
    pyplot.close(aq.draw(GROWN).figure)
    for arguments, cause in [
        ((nx.Graph(),), "no nodes"),
        (("links.txt",), "read_network"),
        ((GROWN, Figure()), "ax must be"),
    ]:
        with pytest.raises(aq.AcquaintanceError, match=cause):
            aq.draw(*arguments)
    assert not pyplot.get_fignums()


def test_nodes_take_a_user_s_colours_labels_and_positions():
    graph = nx.cycle_graph(["a", "$\\frac{$", "c", "d"])
    years = pd.Series({"d": 2006, "c": 2005, "a": 2006, "stranger": 1999, "$\\frac{$": np.nan})
    places = nx.circular_layout(graph, scale=0.001)
    axes = aq.draw(graph, new_axes(), color=years, labels=True, positions=places)
    nodes, legend = axes.collections[-1], axes.get_legend()
    key = {
        text.get_text(): tuple(dot.get_color())
        for text, dot in zip(legend.texts, legend.legend_handles, strict=True)
    }
    assert list(key) == ["2005", "2006", "no value"] and len(set(key.values())) == 3
    expected = [key[year] for year in ("2006", "no value", "2005", "2006")]
    assert np.allclose(nodes.get_facecolor()[:, :3], expected)
    assert np.allclose(nodes.get_offsets(), list(places.values())) and axes.get_xlim()[1] < 0.002
    assert drawn_links(axes) == {frozenset((node, (node + 1) % 4)) for node in range(4)}
    assert [text.get_text() for text in axes.texts] == list(graph)
    axes.figure.savefig(io.BytesIO(), format="png")


def test_a_quantity_gets_a_colour_bar_and_many_categories_share_a_colour():
    axes = aq.draw(GROWN, new_axes(), color=np.linspace(2, 5, 60), labels={3: "three"})
    assert axes.figure.axes[1].get_ylim() == (2, 5) and not axes.get_legend()
    assert len(axes.texts) == 1
    legend = aq.draw(GROWN, new_axes(), color=[f"_{node}" for node in range(60)]).get_legend()
    assert [legend.texts[i].get_text() for i in (0, -1)] == ["_0", "42 others"]


def test_the_layout_is_that_of_the_drawing():
    places = aq.layout(GROWN, seed=2)
    drawn = aq.draw(GROWN, new_axes(), seed=2).collections[-1].get_offsets()
    assert list(places) == list(range(60)) and np.allclose(list(places.values()), drawn)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"color": [1, 2]}, "2 values for 60 nodes"),
        ({"color": "red"}, "must be a sequence"),
        ({"color": {"Ann": 1}}, "names none of the nodes"),
        ({"color": [[1]] * 60}, "numbers or categories"),
        ({"color": [np.inf] * 60}, "infinite"),
        ({"positions": {0: (0, 0)}}, "1 has None"),
        ({"positions": np.ones((60, 3))}, "two finite numbers"),
    ],
)
def test_bad_values_for_the_nodes_are_refused_before_a_figure_is_made(options, cause):
    with pytest.raises(aq.AcquaintanceError, match=cause):
        aq.draw(GROWN, **options)
    assert not pyplot.get_fignums()


def test_many_communities_and_a_very_large_one_get_separate_places():
    graph = nx.disjoint_union(nx.ring_of_cliques(160, 3), nx.star_graph(800))
    network = aq.Network(len(graph), list(graph.edges))
    xy, ranks = place_nodes(network, np.minimum(np.arange(network.n) // 3, 160))
    assert ranks.max() == 160 and pdist(xy).min() > 1.2


def test_communities_that_touch_differ_in_colour():
    cells = np.random.default_rng(1).permutation([(x, y) for x in range(8) for y in range(8)])
    colours = node_colours(Placement(cells.astype(float), np.arange(64)))
    touching = np.abs(cells[:, None] - cells).max(axis=2) == 1
    assert not (touching & (colours[:, None] == colours).all(axis=2)).any()
    assert len(np.unique(colours[:27], axis=0)) == 27


def test_a_sample_of_links_keeps_lone_bridges_and_the_fringe():
    graph = nx.disjoint_union(nx.barbell_graph(60, 0), nx.complete_graph(3))
    edges, ranks = np.array(graph.edges), np.repeat([0, 1, FRINGE], [60, 60, 3])
    kept = edges[sample_links(ranks, edges, 200)]
    assert len(np.unique(kept, axis=0)) == 200
    assert {(59, 60), (120, 121), (120, 122), (121, 122)} <= set(map(tuple, kept))
    assert 75 < np.count_nonzero(kept[:, 1] < 60) < 125  # the two cliques get equal shares


def test_a_drawing_says_when_it_leaves_links_out():
    dense = aq.Network(230, np.column_stack(np.triu_indices(230, 1)))
    assert aq.draw(dense, new_axes()).texts[0].get_text() == "25,000 of 26,335 links drawn"
    assert not aq.draw(GROWN, new_axes()).texts


def test_bundled_links_keep_their_ends_and_meet_in_the_middle():
    network = aq.Network(80, [(a, b) for a in range(40) for b in range(40, 80)])
    placement = place_nodes(network, np.arange(80) // 40)
    straight, bundled = (curves(placement, network.edges, tightness) for tightness in (0, 1))
    assert bundled[:, [0, -1]] == pytest.approx(placement.xy[network.edges])
    assert bundled[:, 5].std(axis=0).max() < 0.6 * straight[:, 5].std(axis=0).max()


def test_each_frame_shows_the_links_and_the_clustering_of_its_time():
    scene = Scene(GROWN, frames=5)
    picture, chart = scene.figure.axes
    for frame, time in enumerate(scene.times):
        scene.show(frame)
        then = GROWN.until(time)
        assert drawn_links(picture) == links_of(then)
        clustering = nx.average_clustering(then.to_networkx())
        assert chart.lines[1].get_xydata()[-1] == pytest.approx([time, clustering])
    assert drawn_links(picture) == links_of(GROWN)
    still = aq.draw(GROWN, new_axes()).collections[-1]
    assert np.allclose(picture.collections[-1].get_offsets(), still.get_offsets())


@given(st.lists(st.floats(0, 1e9), max_size=30), st.integers(2, 60))
def test_frames_run_from_the_start_to_the_last_link(times, frames):
    moments = frame_times(np.array(times), frames)
    assert len(moments) == frames and (np.diff(moments) >= 0).all()
    assert (moments[0], moments[-1]) == (0, max(times, default=0))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "network",
    [
        aq.rate_network(30, np.inf, seed=1, record=True),
        aq.soft_cutoff_network(30, 90, 3, 0.2, 1, record=True, initial_graph=nx.path_graph("abc")),
        aq.Network(3, [], times=[]),
    ],
)
def test_a_notebook_gets_a_page_with_every_frame_and_no_web_address(network):
    animation = aq.animate(network, frames=2)
    assert isinstance(animation, Animation) and not pyplot.get_fignums()
    page = html.unescape(animation._repr_html_())
    frames = re.findall(r'"data:image/jpeg;base64,([^"]+)"', page)
    assert [Image.open(io.BytesIO(base64.b64decode(f))).size for f in frames] == [(760, 400)] * 2
    assert 'type="range" min="0" max="1"' in page and "://" not in page


@pytest.mark.parametrize("options", [{}, {"writer": "pillow", "dpi": 30}])
def test_an_animation_saves_as_a_gif(tmp_path, options):
    aq.animate(GROWN, frames=3).save(tmp_path / "a.gif", **options)
    with Image.open(tmp_path / "a.gif") as gif:
        assert gif.n_frames == 3


def test_an_animation_keeps_its_speed_its_size_limit_and_its_life(tmp_path, caplog):
    animation = aq.animate(GROWN, frames=3)
    animation.save(tmp_path / "a.html", fps=5)
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.count("data:image/") == 3 and "200.0" in page and "://" not in page
    with rc_context({"animation.embed_limit": 0.9 * len(page) / 2**20}):
        shorter = animation.to_jshtml()
    frames, kept = (re.findall(r"data:image/[^\"]+", text) for text in (page, shorter))
    assert kept == frames[::2] and "2 of 3 frames" in caplog.text
    figure, alive = animation._fig, weakref.ref(animation)
    del animation
    gc.collect()
    assert figure and alive()


@pytest.mark.parametrize(
    ("network", "cause"),
    [
        (aq.Network(2, [(0, 1)]), "record=True"),
        (aq.Network(5001, [(0, 1)], times=[1]), "5,001 nodes is too large to animate"),
    ],
)
def test_what_cannot_be_animated_is_refused(network, cause):
    with pytest.raises(aq.AcquaintanceError, match=cause):
        aq.animate(network)


def test_the_commands_write_pictures_and_animating_changes_no_link(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(
        "acquaintance.cli.pictures.Scene", lambda network, color: Scene(network, 2, color=color)
    )
    generate = ["generate", "threshold", "-n", 40, "-F", 0.5, "--seed", 1]
    code, links = run(capsys, *generate, "--animate", tmp_path / "a.HTML")
    assert (code, links) == run(capsys, *generate) and code == 0
    assert (tmp_path / "a.HTML").read_text("utf-8").startswith("<!DOCTYPE html>")
    (tmp_path / "a.txt").write_text(links)
    assert run(capsys, "draw", tmp_path / "a.txt", "-o", tmp_path / "a.png")[0] == 0
    with Image.open(tmp_path / "a.png") as picture:
        assert (0x33, 0x22, 0x88, 255) in {colour for _, colour in picture.getcolors(10**6)}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("generate threshold -n 1e9 -F 0.1 --animate a.gif", "too large to animate"),
        ("generate soft-cutoff -n 4000 -L 6e5 -k 5 -F 0.1 --animate a.gif", "600,000 links"),
        ("generate rate -n 9 -R 1 --animate a.mp4 -o a.txt", ".gif or .html"),
        ("generate rate -n 9 -R 1 --animate a.gif -o a.gif", "both name"),
        ("generate rate -n 9 -R -1 --animate a.gif -o a.txt", "rate must be"),
        ("draw a.txt -o a.bmp", "must end in .png"),
    ],
)
def test_a_refused_command_leaves_no_file(tmp_path, capsys, monkeypatch, words, cause):
    monkeypatch.chdir(tmp_path)
    assert cause in run(capsys, *words.split())[0]
    assert not list(tmp_path.iterdir())


def test_the_stand_in_of_figure_12_has_the_school_s_counts():
    pairs = pd.read_csv(ROOT / "data/facebook_communities.csv")
    school = pd.read_csv(ROOT / "data/facebook_schools.csv").set_index("school").loc["Bowdoin47"]
    network, labels = stand_in(pairs.query("a == b")["size_a"], pairs, seed=1)
    assert (network.n, len(network.edges)) == (school["nodes"], school["links"])
    ends = labels[network.edges]
    for a, b, count in pairs[["a", "b", "links"]].to_numpy():
        assert (ends == [a, b]).all(axis=1).sum() == count
    assert modularity(network, labels) == pytest.approx(school["modularity"], abs=0.01)


@pytest.mark.parametrize("counted", [{}, {"clusters": 3, "largest_cluster_communities": [4, 6]}])
def test_a_school_s_row_counts_the_largest_cluster_unless_its_measurement_is_older(counted):
    measured = profile([Survey(GROWN, seed) for seed in (1, 2)])
    row = school_row("Made-up1", {"data": measured, "rewired": measured} | counted)
    assert row["largest_cluster_communities"] == pytest.approx(
        5 if counted else np.nan, nan_ok=True
    )
