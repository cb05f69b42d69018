"""Reads a two-column table as spreadsheets and digitisers save it. Where it is ambiguous, it says so."""

import codecs
import csv
import re
from typing import NamedTuple

from ...knowledge.names import quote
from ..core.quantities import plain_number

FORMAT_VERSION = 1
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DELIMITERS = (";", "\t", ",", ", ", "|", " ")
_NUMBER = re.compile(r"[+−-]?[.,]?[0-9][0-9.,'’\s]*(?:[eE][+-]?[0-9]+)?")
_TWO_READINGS = re.compile(r"[+−-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_LONGEST_LINE = 1000


class Row(NamedTuple):
    line: int
    cells: list[str]


class Table(NamedTuple):
    header: list[str]
    rows: list[Row]
    decimal_mark: str | None

    def number(self, row: Row, column: int) -> float:
        cell = row.cells[column]
        if found := _TWO_READINGS.fullmatch(cell):
            if self.decimal_mark is None:
                raise ValueError(
                    f"line {row.line}: {cell} can mean {cell.replace(found[1], '')} or {cell.replace(',', '.')} with "
                    "decimals. Remove the thousands separator, or add a fourth decimal."
                )
            cell = cell.replace(found[1], "." if found[1] == self.decimal_mark else "")
        try:
            return plain_number(cell).value
        except ValueError as error:
            raise ValueError(f"line {row.line}: {error}") from None


def _decode(content: bytes) -> str:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError("it is a workbook, not text. Save it as CSV.")
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content[:200].count(0) > len(content[:200]) / 4:
        encoding = "utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise ValueError(f"it is not valid {encoding} text. Save it as CSV UTF-8.") from None
        # Only a unit's °, µ or ² can depend on the code page, and a wrong one fails as an unknown unit.
        return content.decode("cp1252", errors="replace")


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == ", ":
        cells = line.split(delimiter)
    else:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    return [cell for raw in cells if (cell := raw.strip())]


def _is_point(cells: list[str], named: bool) -> bool:
    return len(cells) == 2 and all(_NUMBER.fullmatch(cell) for cell in cells[named:])


def _headings(line: str, delimiter: str) -> list[str] | None:
    """The two headings, by the values' separator or else by another."""
    bare = line.rstrip(",;\t")
    return next((cells for each in (delimiter, *",;\t") if len(cells := _cells(bare, each)) == 2), None)


def _lines(text: str) -> list[tuple[int, str]]:
    """Those with content, numbered."""
    lines = []
    for number, raw in enumerate(re.split("\r\n|\r|\n", text), 1):
        line = raw.strip("\ufeff\x1a\0 ")
        if len(line) > _LONGEST_LINE or "\0" in line:
            raise ValueError(f"line {number} is not a row of text. Save the table as CSV, one point per line.")
        if line.lstrip('"').startswith("#"):
            version = re.search(r"(?i)guidewright chart format ([0-9]+)", line)
            if version and int(version[1]) != FORMAT_VERSION:
                raise ValueError(
                    f"it is in format {version[1]}, and this release reads format {FORMAT_VERSION}. Upgrade."
                )
        elif line.strip(',;|"\t \xa0') and not line.lower().startswith("sep="):
            lines.append((number, line))
    return lines


def read_table(content: bytes, *, named: bool = False) -> Table:
    """`named` tables have a name in the first column. A header alone gives a table without rows."""
    lines = _lines(_decode(content))
    if not lines:
        raise ValueError("it is empty. Write a header with units, then one point per line.")
    delimiter = max(_DELIMITERS, key=lambda each: sum(_is_point(_cells(line, each), named) for _, line in lines[:200]))
    rows = [Row(number, _cells(line, delimiter)) for number, line in lines]
    first = next((index for index, row in enumerate(rows) if _is_point(row.cells, named)), None)
    if first is None:
        header = _headings(lines[0][1], ",")
        if len(lines) == 1 and header and not any(_NUMBER.fullmatch(cell) for cell in header):
            return Table(header, [], None)
        raise ValueError(
            f"no line has just two values; line {lines[-1][0]} is {quote(lines[-1][1])}. Keep two columns of plain "
            "numbers, and separate them with semicolons if they have decimal commas."
        )
    # A faulty first point must not pass for the header, nor the header for a title.
    while first and any(_NUMBER.fullmatch(cell) for cell in rows[first - 1].cells):
        first -= 1
    for row in rows[first:]:
        if not _is_point(row.cells, named):
            shown = quote(" | ".join(row.cells))
            raise ValueError(f"line {row.line} is not two plain values: {shown}. Correct or delete it.")
    if first == 0:
        raise ValueError("it has no header. Add a first line that names both columns with their units.")
    # Values pasted under a template's header may have a separator of their own.
    header = _headings(lines[first - 1][1], delimiter)
    if header is None:
        raise ValueError(f"the header on line {rows[first - 1].line} must name two columns. Correct it.")
    indents = [len(line) - len(line.lstrip(delimiter)) if delimiter in ",;" else 0 for _, line in lines[first:]]
    if shifted := [row for row, indent in zip(rows[first:], indents, strict=True) if indent != indents[0]]:
        raise ValueError(f"line {shifted[0].line} has its values in other columns. Keep one curve per file.")
    if above := [row for row in rows[: first - 1] if len(row.cells) > 1 and _NUMBER.fullmatch(row.cells[0])]:
        raise ValueError(f"line {above[0].line} holds values, but stands above the header. Correct or delete it.")
    return Table(header, rows[first:], _decimal_mark(rows[first:], delimiter, named))


def _decimal_mark(rows: list[Row], delimiter: str, named: bool) -> str | None:
    """The one that the file's unambiguous numbers use."""
    marks: dict[str, int] = {}
    for row in rows:
        for cell in row.cells[named:]:
            found = re.findall("[.,]", cell)
            if found and found.count(found[-1]) == 1 and not _TWO_READINGS.fullmatch(cell):
                marks.setdefault(found[-1], row.line)
    if len(marks) > 1:
        raise ValueError(f"line {marks['.']} has a decimal point and line {marks[',']} a decimal comma. Use one kind.")
    if not marks and delimiter == "," and not any("," in cell for row in rows for cell in row.cells):
        return "."
    return next(iter(marks), None)
