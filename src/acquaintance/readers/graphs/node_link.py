"""Node-link JSON, as NetworkX, D3 and Cytoscape write it.

NetworkX's reader takes D3's positions in the list of nodes for further nodes, so it is not used.
"""

import json
from typing import Any

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_ids
from acquaintance.readers.options import Options, log
from acquaintance.simplify import is_weight, say_weights


def read_json(text: str, options: Options) -> Network:
    check_size(links=text.count('"source"'))
    with if_damaged("JSON"):
        data = json.loads(text)
    try:
        return _network(data.get("elements", data))
    except (AttributeError, KeyError, TypeError, RecursionError) as error:
        raise ReadError(
            'it is JSON, but not with a list of "nodes" and one of "edges" or "links" that each '
            'have a "source" and a "target"'
        ) from error


def _network(data: dict[str, Any]) -> Network:
    nodes = [_fields(node) if isinstance(node, dict) else {"id": node} for node in data["nodes"]]
    links = list(map(_fields, data["edges"] if "edges" in data else data["links"]))
    ids = [
        _id(node.get("id", node.get("key", node.get("name", i)))) for i, node in enumerate(nodes)
    ]
    ends = [_id(link[end]) for link in links for end in ("source", "target")]
    if unknown := set(ends) - set(ids):
        if all(type(end) is int and 0 <= end < len(ids) for end in ends):
            log.warning("took the links' ends for positions in the list of nodes")
            ids = list(range(len(ids))) if len(set(ids)) < len(ids) else ids
            ends = [ids[end] for end in ends]
        else:
            raise ReadError(f"a link names {unknown.pop()!r}, which is not among the nodes")
    say_weights({key for link in links for key, value in link.items() if is_weight(key, value)})
    labels = {i: node.get("name", node.get("label")) for i, node in zip(ids, nodes, strict=True)}
    has_labels = any(isinstance(label, str) for label in labels.values())
    records = {i: _attributes(node) for i, node in zip(ids, nodes, strict=True) if len(node) > 1}
    return from_ids(ids, ends, labels if has_labels else None, records=records)


def _attributes(node: dict[str, Any]) -> dict[str, Any]:
    """Graphology keeps them under "attributes". Other nested objects are left out."""
    if isinstance(node.get("attributes"), dict):
        node = node | node["attributes"]
    id_field = "id" if "id" in node else "key"
    return {key: x for key, x in node.items() if key != id_field and not isinstance(x, dict)}


def _fields(item: dict[str, Any]) -> dict[str, Any]:
    """Cytoscape keeps them under "data"."""
    return item | item["data"] if isinstance(item.get("data"), dict) else item


def _id(value: Any) -> Any:
    """JSON has no tuples, and D3 may put a whole node in place of its id."""
    if isinstance(value, dict):
        return _id(value["id"])
    return tuple(map(_id, value)) if isinstance(value, list) else value
