"""Parse delimited text into cells. Quotes are understood first, and comments only outside them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from statistics import fmean

import numpy as np

from acquaintance.errors import ReadError
from acquaintance.readers.limits import check_size
from acquaintance.readers.options import Options, log
from acquaintance.readers.tables.cells import Row, Table
from acquaintance.readers.tables.headings import named_pairs
from acquaintance.readers.values import R_MISSING, is_number
from acquaintance.simplify import say_weights

_QUOTED = r'(?<![^\s,;|:])"(?:[^"]|"")*+"'
# A line that starts with # or %. If it is a row after all, a quoted cell may run over its end.
_COMMENT = rf"^ *(?:[#%]\w(?:(?<=[,;\t]){_QUOTED}(?=[,;\t\n])|.)*|[#%].*|```.*)"
_ATTRIBUTES = re.compile(r"(?m)[ \t,;|:]\{(?:'.*)?\}[ \t]*$")  # as NetworkX writes them
_TUPLE = re.compile(r'(?<![^\s,;|:])\((?=.*?, )(?:[^()"\n]|\([^()"\n]*\))*+\)(?![^\s,;|:])')
# "Ann Lee:chess" may link Ann Lee to chess, or Ann to Lee:chess. "user:1 user:2" is in no doubt.
_NAMES_AND_COLON = re.compile(r"(?!\S*:\S* \S*:)[^\d:][^:]{0,99}:[^:]{1,99}(:[-\d.e]+)?")
_SAMPLE = 20_000  # characters


def text_table(text: str, options: Options) -> Table:
    check_size(links=text.count("\n"))
    separator, is_whole = options.separator, text.endswith("\n")
    if hint := re.match(r'"?sep=(.)"?(?=\n)', text):  # Excel's
        separator, text = separator or hint[1], text[hint.end() :]
    if attributed := _ATTRIBUTES.search(_sample(text).partition("\n")[0]):
        say_weights(set(re.findall(r"'(\w+)': (?!1[,}]|1\.0[,}])[-\d]", text)))
        separator, text = separator or attributed[0][0].strip(" "), _ATTRIBUTES.sub("", text)
    text = with_quoted_tuples(text)
    sample = _sample(text)
    separator = separator or _find_separator(sample or text[:_SAMPLE])
    options.found.append(f"a table with {separator!r} between its cells")
    bare = re.sub(rf"{_QUOTED}|\b(NA|NaN|TRUE|FALSE)\b|\de", "", sample)
    quoted = '"' in sample and not re.search(r"[^\W\d]", bare)
    if quoted and options.missing is None and "NA" in text:
        text = _outside_quotes(r"\bNA\b", text, lambda _: R_MISSING)
    text = without_comments(text, separator)
    table = Table.from_rows(parse(text, separator), separator, quoted)
    last_line = text[text.rfind("\n", 0, -1) + 1 :]
    if '"' in text and (last_line.count('"') % 2 or any("\n" in word for word in table.words)):
        table = replace(table, lines=_first_lines(text, separator)[table.lines - 1])
    lengths = table.lengths()
    if attributed and not options.columns and table.width > 2:
        raise ReadError(
            f"{table.show(lengths.argmax())} has more than two ids, so its names hold the "
            "separator. Save it with another one, as in write_edgelist(..., delimiter=',')"
        )
    if not is_whole and len(table) > 1:
        last = next(parse(last_line, separator), [])
        if any(last) and len(last) < lengths[:-1].min():
            raise ReadError(f"it is truncated: {table.show(-1)} is shorter than all the others")
    return table


def parse(text: str, separator: str) -> Iterator[Row]:
    """The rows of some text. As a separator, a space stands for any run of blanks."""
    return csv.reader(_lines(text, separator), delimiter=separator, skipinitialspace=True)


def with_quoted_tuples(text: str) -> str:
    """NetworkX writes a node such as (0, 1) bare, even if a comma or a blank is the separator."""
    has_tuples = all(map(_TUPLE.match, _sample(text).split("\n")))
    return _TUPLE.sub(r'"\g<0>"', text) if has_tuples else text


def without_comments(text: str, separator: str) -> str:
    """Blank the comments, so that the other lines keep their numbers."""
    end = text.find("\n", max(map(text.rfind, ("#", "%", "```"))) + 1) + 1 or len(text)
    top, rest = text[:end], text[end:]  # most files have comments only near the top
    marked = list(filter(None, re.findall(f"(?m)({_COMMENT})|{_QUOTED}", top)))
    plain = _outside_quotes(_COMMENT, top, lambda _: "") + rest
    if rows := _marked_rows(marked, plain, separator):
        plain = _outside_quotes(_COMMENT, top, lambda line: line if line in rows else "") + rest
    if " # " in plain or "\t# " in plain:  # at the end of a row, unless as in "Room # 5"
        stop = "" if separator == " " else re.escape(separator)
        plain = _outside_quotes(rf"[ \t]# (?!\d+\b)[^{stop}\n]*$", plain, lambda _: "")
    return plain


def _marked_rows(marked: list[str], plain: str, separator: str) -> set[str]:
    """Which of the lines that start with # or % are rows, as `#python,Ann` may be."""
    lines = "\n".join(line.replace("\n", " ") for line in marked).replace('"', "")
    cells = (list(map(str.strip, row)) for row in parse(lines, separator))
    rows = dict(zip(marked, cells, strict=True))
    rows = {line: row for line, row in rows.items() if row[0].strip("#%") and row[1:]}
    headers = {line for line in list(rows)[:20] if named_pairs([rows[line][0][1:], rows[line][1]])}
    sample = [cell for row in parse(_sample(plain), separator) for cell in row[:2]][2:]
    numeric = bool(sample) and all(map(is_number, sample))
    known = (
        set() if numeric or not rows else {c.strip() for r in parse(plain, separator) for c in r}
    )
    fitting = {
        line
        for line, (first, second, *_) in rows.items()
        if (separator != " " and not numeric and first[1].isalnum() and " " not in first)
        or first in known
        or (second and second in known)
        or re.match(r"[#%]\w", second)
    } - headers
    # If Ann is a node and #Ann is not, someone has commented a link out.
    if any(rows[line][0] in known or rows[line][0].lstrip("#% ") not in known for line in fitting):
        return fitting | {line for line, row in rows.items() if row[0][1] != " "}
    if skipped := [line for line, row in rows.items() if line in fitting or is_number(row[1])]:
        message = "took %d lines such as %r for comments (if one is a link, quote its first id)"
        log.warning(message, len(skipped), skipped[0][:60])
    return set()


def _outside_quotes(pattern: str, text: str, change: Callable[[str], str]) -> str:
    either = f"({pattern})|{_QUOTED}" if '"' in text else f"({pattern})"
    return re.sub(
        either, lambda match: change(match[1]) if match[1] else match[0], text, flags=re.M
    )


def _lines(text: str, separator: str) -> Iterator[str]:
    text = text.replace("\t", " ") if separator == " " else text
    return io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8")


def _first_lines(text: str, separator: str) -> np.ndarray:
    """The line at which each row starts. Strict parsing shows a quote that swallows rows."""
    lines, starts = _lines(text, separator), [1]
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        starts.extend(reader.line_num + 1 for _ in reader)
    except csv.Error as error:
        raise ReadError(f"it is truncated, or line {starts[-1]} leaves a quote open") from error
    return np.array(starts)


def _sample(text: str) -> str:
    """The first lines that are neither empty nor comments."""
    start = re.match(rf"(?m)(?:{_COMMENT}|\n)*+", text).end()  # type: ignore[union-attr]
    end = text.find("\n", text.find("\n", start + _SAMPLE) + 1 or len(text))
    lines = _outside_quotes(_COMMENT, text[start : end if end > 0 else None], lambda _: "")
    return "\n".join(filter(str.strip, lines.split("\n")))


def _find_separator(sample: str) -> str:
    """Of the marks that part nearly all rows, the one that gives the most even table."""
    lines = re.sub(_QUOTED, "q", sample).split("\n")
    lines = [line for line in lines if line.strip(" \t,;|")]
    body = lines[min(len(lines) // 2, 12) :]  # below any title
    if all(re.match(r" *[\d.]+ +[\d.]+( |$)", line) and "\t" not in line for line in body):
        return " "  # a comma further on is then a decimal comma
    if sure := [mark for mark in " :" if _parts_links(mark, body)]:
        return sure[0]
    shares = {mark: fmean(mark in line for line in body) for mark in "\t;,|"}
    shares[" "] = fmean(len(line.split()) > 1 for line in body)
    usable = [mark for mark, share in shares.items() if share >= min(0.9, max(shares.values())) > 0]
    if not usable:
        raise ReadError(f"found no separator in {sample.splitlines()[-1]!r:.60} (see --separator)")

    def evenness(mark: str) -> int:
        return max(Counter(line.count(mark) for line in lines).values()) * (mark != " ")

    if usable == [" "] and all(map(_NAMES_AND_COLON.fullmatch, body)):
        log.warning("split %r at its blanks (pass --separator : if a colon parts the ids)", body[0])
    return max(usable, key=evenness)


def _parts_links(mark: str, lines: list[str]) -> bool:
    """Whether a mark leaves two ids and perhaps a number, with some names on both of its sides."""
    cell = rf"([^{mark}\t\n]+)"
    rows = re.findall(rf"(?m)^{cell}{mark}{cell}(?:{mark}[-\d.e]+)?$", "\n".join(lines))
    return len(rows) == len(lines) and bool({a for a, _ in rows} & {b for _, b in rows})
