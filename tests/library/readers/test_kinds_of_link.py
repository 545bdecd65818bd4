"""Files that hold several kinds of link, such as friends and enemies."""

import pytest

from acquaintance.errors import ReadError
from helpers.files import read

RELATIONS = """*Vertices 4
*Edges :1 "helps"
*Edges :3 "avoids"
*Edges :1
1 2
3: 1 4
2 3
*Edgeslist :3
2 4
"""


@pytest.mark.parametrize(
    ("heading", "friend", "enemy"),
    [("type", "+", "-"), ("note", "+", "-"), ("how", "friend", "enemy"), ("kind", "kin", "work")],
)
def test_kinds_of_link_in_a_table_get_a_notice(tmp_path, caplog, heading, friend, enemy):
    table = f"from,to,{heading}\na,b,{friend}\nb,c,{friend}\nc,d,{enemy}\nd,e,{enemy}\n"
    assert len(read(tmp_path, "a.csv", table).edges) == 4
    assert f"--link-if '{heading}=" in caplog.text
    friends = read(tmp_path, "a.csv", table, link_if=f"{heading}={friend}")
    assert (len(friends), list(friends.edges)) == (5, [("a", "b"), ("b", "c")])


@pytest.mark.parametrize(
    ("select", "edges"),
    [
        (1, [(0, 1), (1, 2)]),
        ("helps", [(0, 1), (1, 2)]),
        (3, [(0, 3), (1, 3)]),
        ([1, "avoids"], [(0, 3), (1, 3)]),
    ],
)
def test_one_pajek_relation_can_be_selected(tmp_path, caplog, select, edges):
    assert list(read(tmp_path, "a.net", RELATIONS, select=select).edges) == edges
    assert not caplog.messages


def test_pajek_relations_are_merged_with_a_notice(tmp_path, caplog):
    assert len(read(tmp_path, "a.net", RELATIONS).edges) == 4
    assert "merged its 2 relations (1: 'helps', 3: 'avoids')" in caplog.text
    with pytest.raises(ReadError, match="names none of its relations"):
        read(tmp_path, "a.net", RELATIONS, select=2)
