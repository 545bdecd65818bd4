"""Pajek networks and projects, with their partitions and vectors.

NetworkX's parser merges nodes of equal label and skips sections, and neither it nor igraph's reads
a project.
"""

import re
from dataclasses import dataclass, field

import numpy as np

from acquaintance.attributes import as_column
from acquaintance.errors import ReadError
from acquaintance.network import Network
from acquaintance.readers.limits import check_size
from acquaintance.readers.named import distinct, modes
from acquaintance.readers.options import Options, listed, log
from acquaintance.readers.values import are_links, is_number, value
from acquaintance.simplify import from_pairs

_OBJECT = re.compile(
    r"^[ \t]*\*(network|partition|vector|permutation|cluster|hierarchy)\b(.*)", re.I | re.M
)
_VERTEX = re.compile(r'\s*(\d+)\s+(?:"([^"]*)"|(\S+))')
_RELATION = re.compile(r'\s*\*\w+\s*:\s*(\d+)\s*"?([^"]*)')  # as in *Arcs :2 "dislikes"
_LINKS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_MISSING_CODES = (9_999_997, 9_999_998, 9_999_999, 999_999_997, 999_999_998, 999_999_999)


@dataclass
class _Relation:
    """One kind of link. The links that a file assigns to none are relation 0."""

    name: str = ""
    pairs: list[tuple[int, int]] = field(default_factory=list)
    weights: list[float] = field(default_factory=list)
    cells: list[float] = field(default_factory=list)  # of matrices


@dataclass
class _Parsed:
    n: int = 0
    rows: int = 0  # the nodes of the first kind, in two-mode data
    labels: dict[int, str] = field(default_factory=dict)
    relations: dict[int, _Relation] = field(default_factory=dict)


def read_pajek(text: str, options: Options) -> Network:
    head, *parts = _OBJECT.split(text)
    objects = [
        (kind.lower(), name.strip(), body)
        for kind, name, body in zip(parts[::3], parts[1::3], parts[2::3], strict=True)
    ]
    networks = [("", head)] if re.search(r"(?im)^\s*\*vertices", head) else []
    networks += [(name, body) for kind, name, body in objects if kind == "network"]
    names = [name for name, _ in networks]
    # In a file of one network, --select 1 is left to mean its first relation.
    is_selected = len(options.select) > 1 or options.select == names
    chosen = 0 if len(names) == 1 and not is_selected else options.choose("networks", names)
    body = networks[chosen][1]
    check_size(links=body.count("\n") // 2)
    network = _network(_parse(body, text.count("\n", 0, text.index(body)) + 1), options)
    _add_attributes(network, [own for own in objects if own[0] in ("partition", "vector")])
    return network


def _parse(body: str, first_line: int) -> _Parsed:
    parsed, section, relation = _Parsed(), "", _Relation()
    for number, line in enumerate(body.split("\n"), first_line):
        fields = line.split()
        try:
            if not fields or fields[0][0] in "%#":
                continue
            if fields[0][0] == "*":
                section = fields[0].lower().partition(":")[0]
                if section == "*vertices":
                    parsed.n = int(fields[1])
                    parsed.rows = int(fields[2]) if fields[2:3] and fields[2].isdecimal() else 0
                    check_size(nodes=parsed.n)
                elif section in _LINKS:
                    named = _RELATION.match(line)
                    relation = parsed.relations.setdefault(
                        int(named[1]) if named else 0, _Relation()
                    )
                    relation.name = relation.name or (named[2].strip() if named else "")
                else:
                    raise ReadError(
                        f"line {number} opens the section {fields[0]}, which is not supported"
                    )
            elif section == "*vertices" and (vertex := _VERTEX.match(line)):
                parsed.labels[int(vertex[1])] = vertex[2] or vertex[3] or vertex[1]
            elif section in ("*edges", "*arcs"):
                own = relation
                if fields[0][-1] == ":":  # a link may name its relation itself
                    own = parsed.relations.setdefault(int(fields.pop(0)[:-1]), _Relation())
                own.pairs.append((int(fields[0]), int(fields[1])))
                own.weights.append(value(fields[2]) if fields[2:] and is_number(fields[2]) else 1)
            elif section in ("*edgeslist", "*arcslist"):
                relation.pairs += [(int(fields[0]), int(other)) for other in fields[1:]]
                relation.weights += [1] * len(fields[1:])
            elif section == "*matrix":
                relation.cells += map(float, fields)
        except ReadError:
            raise
        except (ValueError, IndexError) as error:
            raise ReadError(f"line {number} is truncated or not Pajek: {line[:60]!r}") from error
    if section not in _LINKS:
        raise ReadError("the Pajek file is truncated: it has no *Edges, *Arcs or *Matrix section")
    return parsed


def _chosen(relations: dict[int, _Relation], options: Options) -> list[_Relation]:
    """The relation that --select names, by its name or its number in the file, or else all."""
    used = {
        number: relation
        for number, relation in sorted(relations.items())
        if number or relation.pairs or relation.cells
    }
    shown = listed([f"{number}: {relation.name!r}" for number, relation in used.items()])
    if options.select:
        pick = options.select[0]
        found = [relation for relation in used.values() if relation.name == pick]
        found = found or [relation for number, relation in used.items() if str(number) == pick]
        if found or (len(used) < 2 and pick == "1"):
            options.select.pop(0)
            return found or list(used.values())
        if len(used) > 1:
            raise ReadError(f"--select {pick!r} names none of its relations ({shown})")
    if len(used) > 1:
        log.warning(
            "merged its %d relations (%s) into one network (see --select)", len(used), shown
        )
    return list(used.values())


def _network(parsed: _Parsed, options: Options) -> Network:
    n, labels, relations = parsed.n, parsed.labels, _chosen(parsed.relations, options)
    pairs = [pair for relation in relations for pair in relation.pairs]
    weights = [weight for relation in relations for weight in relation.weights]
    cells = [cell for relation in relations for cell in relation.cells]
    pairs += _matrix_pairs(cells, n, parsed.rows) if cells else []
    if stray := next((pair for pair in pairs if min(pair) < 1 or max(pair) > n), None):
        raise ReadError(f"the link {stray} names a vertex outside 1 to {n}")
    linked = are_links(np.array([*weights, *filter(None, cells)], float), options)
    attributes = modes(parsed.rows, n) if parsed.rows else {}
    names = distinct([labels.get(i, str(i)) for i in range(1, n + 1)]) if labels else None
    ends = np.array(pairs, np.int64).reshape(-1, 2)[linked].T - 1
    return from_pairs(n, *ends, mirrored=bool(cells), names=names, attributes=attributes)


def _matrix_pairs(cells: list[float], n: int, rows: int) -> list[tuple[int, int]]:
    """A two-mode matrix has the first `rows` vertices against the rest. There may be several."""
    height, width = (rows, n - rows) if rows else (n, n)
    if height * width <= 0 or len(cells) % (height * width):
        raise ReadError(
            f"the matrix is truncated: {len(cells)} values do not fill {height} x {width}"
        )
    _, row, column = np.nonzero(np.reshape(cells, (-1, height, width)))
    return list(zip((row + 1).tolist(), (column + rows + 1).tolist(), strict=True))


def _add_attributes(network: Network, objects: list[tuple[str, str, str]]) -> None:
    """A project does not say which network a partition or a vector is for, so its length must."""
    titles = [re.sub(r"(?i)\.(clu|vec)$", "", name.strip('"')) or kind for kind, name, _ in objects]
    dropped = []
    for title, (*_, body) in zip(distinct(titles), objects, strict=True):
        column = node_values(body)
        if column is not None and len(column) == network.n:
            network.attributes[title] = column
        else:
            dropped.append(repr(title))
    if dropped:
        log.warning("dropped %s: not a number for each of the %d nodes", listed(dropped), network.n)


def node_values(text: str) -> np.ndarray | None:
    """The numbers of a partition or a vector, or None if the text is neither."""
    match = re.fullmatch(r"(?is)\s*\*vertices[^\n]*(.*)", re.sub(r"(?m)^[ \t]*%.*", "", text))
    if not match or not all(map(is_number, match[1].split())):
        return None
    numbers = [int(word) if word.isdecimal() else value(word) for word in match[1].split()]
    return as_column([None if number in _MISSING_CODES else number for number in numbers])
