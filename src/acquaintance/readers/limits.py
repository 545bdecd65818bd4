"""Which inputs are read, and how large they may be."""

from acquaintance.errors import ReadError
from acquaintance.memory import require_memory

# These formats are known by a file's ending too, but what its content marks decides first.
_ENDINGS = ("mtx", "gml", "graphml", "gexf", "json", "gdf", "sif", "adjlist")
SUFFIXES = {f".{name}": name for name in _ENDINGS}
FORMATS = ("edgelist", "matrix", *_ENDINGS, "pajek", "dl", "mat", "numpy")
EDGE_LIST_FORMAT = 2  # the newest of the edge lists that this package writes
ISOLATED_MARK = "# isolated node: "  # in such a list, before a name that is quoted as in a URL
MAX_NODES = 50_000_000
MAX_LINKS = 100_000_000
MAX_BYTES = 2_000_000_000  # after unpacking
BYTES_PER_CHARACTER = 16  # of a file, while it is read
_BYTES_PER_NODE = 160  # to name a node and to measure the network


def check_size(*, nodes: int = 0, links: int = 0, size: int = 0) -> None:
    for count, limit, unit in (
        (nodes, MAX_NODES, "nodes"),
        (links, MAX_LINKS, "links"),
        (size, MAX_BYTES, "bytes"),
    ):
        if count > limit:
            raise ReadError(
                f"it holds or declares {count:,} {unit} or more, and the limit is {limit:,}"
            )
    require_memory(_BYTES_PER_NODE * nodes, f"a network of {nodes:,} nodes")
