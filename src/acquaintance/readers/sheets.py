"""A sheet of an .xlsx workbook, as tab-separated text."""

import csv
import io
import re
import zipfile
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook

from acquaintance.errors import ReadError
from acquaintance.memory import require_memory
from acquaintance.readers.limits import check_size
from acquaintance.readers.options import Options
from acquaintance.readers.unpack import DAMAGE

_BYTES_PER_CELL = 32


def sheet_text(content: bytes, options: Options) -> str:
    try:
        _check_extent(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [name for name in book.sheet_names if book.get_sheet_by_name(name).height]
        rows = book.get_sheet_by_name(names[options.choose("sheets", names)]).to_python()
    except (CalamineError, *DAMAGE) as error:
        raise ReadError(f"the workbook is truncated, damaged or locked ({error})") from error
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        map(_shown, row) for row in rows
    )
    return text.getvalue()


def _shown(cell: Any) -> Any:
    whole = isinstance(cell, bool) or (isinstance(cell, float) and cell.is_integer())
    return int(cell) if whole else cell


def _check_extent(content: bytes) -> None:
    """A sheet is loaded as a full rectangle, with a copy of a shared text in each of its cells."""
    size = cells = longest = 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise ReadError(
                "it is an office document, but no .xlsx workbook; save it as .xlsx or CSV"
            )
        for info in archive.infolist():
            with archive.open(info) as file:
                part = file.read(info.file_size + 1)
            if info.filename.lower().endswith("sharedstrings.xml"):
                longest = max(map(len, re.split(rb"<(?:\w+:)?si[ >]", part)))
            elif places := re.findall(rb"""\br=["']([A-Za-z]{1,7})(\d{1,12})""", part):
                letters = max(
                    (name.upper() for name, _ in places), key=lambda name: (len(name), name)
                )
                width = sum((letter - 64) * 26**i for i, letter in enumerate(reversed(letters)))
                size = max(size, _BYTES_PER_CELL * width * max(int(row) for _, row in places))
            cells += part.count(b't="s"')
    check_size(size=size + cells * longest // 4)
    require_memory(size + cells * longest, "reading the workbook")
