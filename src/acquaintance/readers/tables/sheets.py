"""A sheet of an .xlsx workbook, as a table of cells."""

import io
import re
import zipfile

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from acquaintance.errors import ReadError
from acquaintance.memory import require_memory
from acquaintance.readers.damage import if_damaged
from acquaintance.readers.limits import check_size
from acquaintance.readers.nodes.parts import choose_parts, node_tables
from acquaintance.readers.options import Options
from acquaintance.readers.tables.cells import Table, as_text

_BYTES_PER_CELL = 32
# A cell with an error, or with a formula and no stored result. Calamine returns both as blanks.
_FAILED = re.compile(
    rb'<c(?=[^>]*?( r="\w+")|)(?:[^>]* t="e"[^>]*(?<!/)>.*?(?:<v>(#[^<]*)</v>)?'
    rb'|(?![^>]* t="str")[^>]*><f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?)</c>',
    re.S,
)


def sheet_tables(content: bytes, options: Options) -> tuple[Table, tuple[str, Table] | None]:
    """The sheet with the network, and the name and the cells of its table of nodes, if any."""
    sheets = _sheets(content)
    names = [sheet.name for sheet in sheets]
    wide = [i for i, sheet in enumerate(sheets) if sheet.width > 1]  # the others hold notes
    chosen, nodes = choose_parts("sheets", names, wide, lambda i: _table(sheets[i]), options)
    options.found.append(f"the sheet {names[chosen]!r} of a workbook")
    return _table(sheets[chosen]), None if nodes is None else (names[nodes], _table(sheets[nodes]))


def node_sheet(content: bytes, options: Options) -> Table:
    """The sheet with the table of nodes, in a workbook that was given as one."""
    sheets = _sheets(content)
    names = [sheet.name for sheet in sheets]
    wide = [i for i, sheet in enumerate(sheets) if sheet.width > 1]
    likely = node_tables(names, wide, lambda i: _table(sheets[i])) or wide
    return _table(sheets[options.choose("sheets", names, likely[0] if len(likely) == 1 else None)])


def _sheets(content: bytes) -> list[CalamineSheet]:
    with if_damaged("workbook", CalamineError):
        book = CalamineWorkbook.from_filelike(_checked_copy(content))
        return [sheet for sheet in map(book.get_sheet_by_name, book.sheet_names) if sheet.width]


def _table(sheet: CalamineSheet) -> Table:
    empty_rows = [[""]] * (sheet.start or (0, 0))[0]  # so that messages give the sheet's own rows
    rows = empty_rows + [list(map(as_text, row)) for row in sheet.to_python()]
    check_size(links=len(rows))
    comments = ("# ", "% ")
    return Table.from_rows(r if any(r[1:]) or not r[0].startswith(comments) else [] for r in rows)


def _checked_copy(content: bytes) -> io.BytesIO:
    """A workbook whose errors have become text. It is refused if it would not fit in memory.

    A sheet is loaded as a full rectangle, with a copy of a shared text in each of its cells.
    """
    copy, size, cells, longest = io.BytesIO(), 0, 0, 0
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(copy, "w") as new:
        if "xl/workbook.xml" not in old.namelist():
            raise ReadError("it is an office document, but no .xlsx; save it as .xlsx or CSV")
        for info in old.infolist():
            with old.open(info) as file:
                part = file.read(info.file_size + 1)
            if info.filename.lower().endswith("sharedstrings.xml"):
                longest = max(map(len, re.split(rb"<(?:\w+:)?si[ >]", part)))
            size, cells = max(size, _BYTES_PER_CELL * _area(part)), cells + part.count(b't="s"')
            may_fail = b"<f" in part or b't="e"' in part
            new.writestr(info.filename, _FAILED.sub(_error_as_text, part) if may_fail else part)
    check_size(size=size + cells * longest // 4)
    require_memory(size + cells * longest, "reading the workbook")
    return io.BytesIO(copy.getvalue())


def _area(sheet: bytes) -> int:
    """The cells from A1 to the furthest column and row that are named."""
    places = re.findall(rb"""\br=["']([A-Za-z]{1,7})(\d{1,12})""", sheet)
    letters = max((name.upper().rjust(7, b"@") for name, _ in places), default=b"")
    width = sum((letter - ord("@")) * 26**i for i, letter in enumerate(reversed(letters)))
    return width * max((int(row) for _, row in places), default=0)


def _error_as_text(cell: re.Match[bytes]) -> bytes:
    return b'<c%s t="str"><v>%s</v></c>' % (cell[1] or b"", cell[2] or b"#UNCOMPUTED!")
