"""Formats that are recognised but not read. Each is refused by name, with a way to convert it."""

import re

from acquaintance.errors import ReadError

_IGRAPH = "convert it with igraph.Graph.Read_{}(file).write_graphml('new.graphml')"
_NETWORKX = "convert it with networkx.write_graphml(networkx.read_{}(file), 'new.graphml')"
_MARKS = {
    rb"\x80[\x02-\x05]": "a pickle, which could run code; save it as GraphML or an edge list",
    rb"\xd0\xcf\x11\xe0": "an .xls or a locked workbook; save it as .xlsx or CSV",
    rb"\(\xb5/\xfd|7z\xbc\xaf|Rar!\x1a": "packed with zstd, 7-Zip or RAR; unpack it first",
    rb"RD[XA][23]\n|X\n\0\0": "R data; save it with write.csv or write_graph",
    rb"\$FL[23]@|<stata_dta>|PAR1\x15|ARROW1\0": "SPSS, Stata, Parquet or Arrow data; export CSV",
    rb"\xe2\x9b\xbe gt": "graph-tool's format; save it there as GraphML",
    rb"\x05V\d{4}[^\n]{1,4}\0": "a UCINET system file; export it from UCINET as DL",
    rb"(?s).{0,200}<gephiFile": "a Gephi project; export the graph from Gephi as GEXF",
    rb"(?si)(\s|/\*.*?\*/|(//|#)[^\n]*)*+(strict\s+)?(di)?graph\b[^\n\[,;]*\s*\{(?!['}])": (
        "DOT; convert it to GML with Graphviz's gv2gml"
    ),
    rb"(?i)\s*\*(node|tie) (data|properties)": (
        "NetDraw's VNA; save the lines below *Tie data as a file of their own"
    ),
    rb"(# \S+\r?\n)+([^#\s,;|]+\r?\n(#|[^\s,;|]+\r?\n)|([^#\s\d]\S* [\d.]+\s+)+# \S+\r?\n)": (
        f"LGL; {_IGRAPH.format('Lgl')}"
    ),
    rb"(#.*\n)*(\S+ 0\s+)*\S+ \d+\r?\n\S+ \{": (
        f"NetworkX's multiline adjacency list; {_NETWORKX.format('multiline_adjlist')}"
    ),
    rb"(#.*\n)*LEDA\.GRAPH": f"LEDA; {_NETWORKX.format('leda')}",
    rb">>graph6<<": f"graph6; {_NETWORKX.format('graph6')}",
    rb"\s*\(tlp ": "Tulip's TLP; export it from Tulip as GML",
    rb"(c\b.*\n)*p [a-z]+ +\d+ +\d+": "DIMACS; keep only its e or a lines, and pass --columns 2,3",
    rb"(?!.*(?i:source))(?=.*\bshared interaction\b)(?=.*\bshared name\b)": (
        "Cytoscape's edge table, which has no columns of ids; export the network as SIF or GraphML"
    ),
}
_METIS = re.compile(rb"(?:%.*\n)*+ *(\d{1,9}) +(\d{1,12})(?: +([01]{1,3})(?: +(\d))?)? *\r?\n")


def refuse_foreign(data: bytes, binary_only: bool = False) -> None:
    if binary_only and b"\0" not in data[:4096]:
        return
    for mark, cause in _MARKS.items():
        if re.match(mark, data[:4096]):
            raise ReadError(f"it is {cause}")
    if _is_metis(data):
        raise ReadError(
            "it is METIS; convert it with networkit.writeGraph(networkit.readGraph(file, "
            "networkit.Format.METIS), 'new.gml', networkit.Format.GML)"
        )


def _is_metis(data: bytes) -> bool:
    """METIS opens with N, L and flags for weights. Line i then lists the neighbours of node i."""
    if not (head := _METIS.match(data)):
        return False
    n, links, flags = int(head[1]), int(head[2]), (head[3] or b"").zfill(3).decode()
    if not data.rstrip().count(b"\n", head.end()) < n <= data.count(b"\n", head.end()) + 1:
        return False
    rows = [line.split() for line in data[head.end() :].split(b"\n")]
    own, step = int(flags[0]) + int(flags[1]) * int(head[4] or 1), 1 + int(flags[2])
    lists = [row[own::step] for row in rows]
    loops = any(str(i).encode() in neighbours for i, neighbours in enumerate(lists, 1))
    return sum(map(len, lists)) == 2 * links and not loops
