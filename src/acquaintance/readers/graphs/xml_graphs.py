"""GraphML and GEXF, of which only the nodes and links are read.

NetworkX's readers check every attribute, and so refuse sound files, and they skip nested graphs.
"""

import math
from dataclasses import dataclass, field
from xml.parsers import expat

from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import from_ids
from acquaintance.readers.options import Options
from acquaintance.simplify import is_weight, say_weights


@dataclass
class _Graph:
    name: str
    labels: dict[str, str | None] = field(default_factory=dict)
    ends: list[str] = field(default_factory=list)
    weights: set[str] = field(default_factory=set)
    times: list[float] = field(default_factory=list)


class _Reader:
    def __init__(self) -> None:
        self.graphs: list[_Graph] = []
        self._keys: dict[tuple[str, str], str] = {}  # attributes' names, by their owner and id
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
            self._keys[owner, attributes["id"]] = name or attributes["id"]
        elif tag == "hyperedge":
            raise ReadError("it holds hyperedges, which join more than two nodes")
        elif tag == "node" and self._depth:
            self.graphs[-1].labels[attributes["id"].strip()] = attributes.get("label")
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
        if tag not in ("data", "attvalue", "NodeLabel"):
            return
        owner, own = next(
            (o for o in reversed(self._open) if o[0] in ("node", "edge", "graph")), ("", {})
        )
        key = attributes.get("key") or attributes.get("for") or "label"
        key = self._keys.get((owner, key)) or self._keys.get(("all", key), key)
        value = attributes.get("value") or "".join(self._text).strip()
        if owner == "edge" and self._depth:
            self._weigh(key, value)
        elif owner == "node" and self._depth and key.lower() in ("name", "label") and value:
            self.graphs[-1].labels[own["id"].strip()] = value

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
    return from_ids(graph.labels, graph.ends, graph.labels, times=times)


def _refuse_definitions(*_: object) -> None:
    raise ReadError(
        "XML with entity or default definitions is refused, as they can expand without limit"
    )
