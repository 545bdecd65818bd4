"""GraphML and GEXF, of which the nodes, their attributes and the links are read.

NetworkX's readers check every attribute, and so refuse sound files, and they skip nested graphs.
"""

import math
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_ids
from acquaintance.readers.options import Options, listed, log
from acquaintance.simplify import is_weight, say_weights

_WHOLE = ("int", "integer", "long", "short", "byte")
_REAL = ("float", "double", "bigdecimal")
_TRUTH = {"true": True, "1": True, "false": False, "0": False}


@dataclass
class _Key:
    """What a file declares of an attribute."""

    name: str
    kind: str = "string"
    default: str | None = None

    def typed(self, text: str) -> Any:
        """The value, which stays text if it is not of the declared kind."""
        try:
            if self.kind == "boolean":
                return _TRUTH[text.lower()]
            if self.kind in _WHOLE:
                return int(text)
            return float(text) if self.kind in _REAL else text
        except (KeyError, ValueError):
            return text


@dataclass
class _Graph:
    name: str
    labels: dict[str, str | None] = field(default_factory=dict)
    records: dict[str, dict[str, Any]] = field(default_factory=dict)  # of the nodes' attributes
    changing: set[str] = field(default_factory=set)  # attributes with several values for a node
    ends: list[str] = field(default_factory=list)
    weights: set[str] = field(default_factory=set)
    times: list[float] = field(default_factory=list)


class _Reader:
    def __init__(self) -> None:
        self.graphs: list[_Graph] = []
        self._keys: dict[tuple[str, str], _Key] = {}  # by their owner and id
        self._last_key = _Key("")
        self._open: list[tuple[str, dict[str, str]]] = []
        self._depth = 0  # of graphs within graphs
        self._text: list[str] = []
        self._inherited: list[dict[str, str]] = [{}]  # each open element's attributes, with xmlns
        self._space = ""  # the namespace of the root

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        (prefix, _, tag), self._text = tag.rpartition(":"), []
        # Expat can resolve prefixes too, but then refuses a file with one that is not declared.
        self._inherited.append(self._inherited[-1] | attributes)
        space = self._inherited[-1].get(f"xmlns:{prefix}" if prefix else "xmlns", prefix)
        if not self._open:
            self._space = space
        elif space not in ("", self._space) and tag != "NodeLabel":  # which is yEd's
            tag = f"{space}:{tag}"
        if not self._open and tag not in ("graphml", "gexf"):
            raise ReadError(f"it is XML of the kind <{tag}>, and neither GraphML nor GEXF")
        if tag == "graph":
            if not self._depth:
                self.graphs.append(_Graph(attributes.get("id", "")))
            self._depth += 1
        elif tag in ("key", "attribute"):
            name = attributes.get("attr.name") or attributes.get("title")
            owner = attributes.get("for") or self._open[-1][1].get("class", "all")
            kind = attributes.get("attr.type") or attributes.get("type", "string")
            if "yfiles.type" in attributes:
                kind = "drawing"
            self._last_key = _Key(name or attributes["id"], kind.lower())
            self._keys[owner, attributes["id"]] = self._last_key
        elif tag == "hyperedge":
            raise ReadError("it holds hyperedges, which join more than two nodes")
        elif tag == "node" and self._depth:
            node, label = attributes["id"].strip(), attributes.get("label")
            self.graphs[-1].labels[node] = label
            if label and label != node:
                self.graphs[-1].records[node] = {"label": label}
        elif tag == "edge" and self._depth:
            self.graphs[-1].ends += [attributes["source"].strip(), attributes["target"].strip()]
            self._weigh("weight", attributes.get("weight"))
        self._open.append((tag, attributes))

    def text(self, text: str) -> None:
        self._text.append(text)

    def end(self, _: str) -> None:
        tag, attributes = self._open.pop()
        self._inherited.pop()
        self._depth -= tag == "graph"
        if tag == "default":
            self._last_key.default = "".join(self._text).strip()
        if tag not in ("data", "attvalue", "NodeLabel"):
            return
        owner, own = next(
            (o for o in reversed(self._open) if o[0] in ("node", "edge", "graph")), ("", {})
        )
        name = attributes.get("key") or attributes.get("for") or "label"
        key = self._keys.get((owner, name)) or self._keys.get(("all", name)) or _Key(name)
        value = attributes.get("value") or "".join(self._text).strip()
        if owner == "edge" and self._depth:
            self._weigh(key.name, value)
        elif owner == "node" and self._depth and key.kind != "drawing":
            self._describe(own["id"].strip(), key, value)

    def _describe(self, node: str, key: _Key, value: str) -> None:
        graph = self.graphs[-1]
        if key.name.lower() in ("name", "label") and value:
            graph.labels[node] = value
        record = graph.records.setdefault(node, {})
        if key.name in record and key.name != "label":
            graph.changing.add(key.name)
        record[key.name] = key.typed(value)

    def records(self, graph: _Graph) -> dict[str, dict[str, Any]]:
        """The attributes of each node, with the declared defaults."""
        defaults = {
            key.name: key.typed(key.default)
            for (owner, _), key in self._keys.items()
            if owner in ("node", "all") and key.default and key.kind != "drawing"
        }
        if not defaults:
            return graph.records
        return {node: defaults | graph.records.get(node, {}) for node in graph.labels}

    def _weigh(self, key: str, value: str | None) -> None:
        try:
            if key == "time" and 0 <= float(value or -1) < math.inf:
                self.graphs[-1].times.append(float(value or 0))
            elif is_weight(key, float(value or 1)):
                self.graphs[-1].weights.add(key)
        except ValueError:
            pass


def read_xml(text: str, options: Options) -> Network:
    check_size(nodes=text.count("<node "), links=text.count("<edge "))
    reader, parser = _Reader(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.text
    parser.EntityDeclHandler = parser.AttlistDeclHandler = _refuse_definitions
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise ReadError(f"the XML is truncated or damaged ({error})") from error
    except KeyError as error:
        raise ReadError(
            f"an element in line {parser.CurrentLineNumber} lacks its {error}"
        ) from error
    graph = reader.graphs[options.choose("graphs", [graph.name for graph in reader.graphs])]
    say_weights(graph.weights)
    times = graph.times if 0 < 2 * len(graph.times) == len(graph.ends) else None
    if graph.changing:
        log.warning("kept each node's last value of %s", listed(sorted(graph.changing)))
    records = reader.records(graph)
    return from_ids(graph.labels, graph.ends, graph.labels, times=times, records=records)


def _refuse_definitions(*_: object) -> None:
    raise ReadError(
        "XML with entity or default definitions is refused, as they can expand without limit"
    )
