"""Turns a user's table into the curve or the bars of one chart, in our units."""

import re
from collections.abc import Callable
from itertools import pairwise

from ...knowledge.charts import Bar, Chart, Curve
from ...knowledge.names import Names, normalise, quote
from ..core.numbers import with_unit
from ..core.units import convert, find_unit, unit_of, units_spelled
from .table import FORMAT_VERSION, Row, Table

_AXIS = re.compile(r"(?i)[(\[]?\b(log|lin)(?:arithmic|ear)?(?:[ -](?:axis|scale))?[)\]]?(?=\s*$|\s*[(\[])")
# What would change the meaning of the values, and we do not apply.
_UNREAD = re.compile(r"(?i)\b(?:log|lg|ln|log10|hrc|hb|ra)\b|[x×*]\s*1\d|[/·]\s*10|10\s*[\^⁻²³⁶]|1e[+-]?\d|000|[%‰]")
_NO_UNIT = ("", "-", "–", "1", "hv")
LARGEST_X = 1e9


def template(chart: Chart, curve: str) -> str:
    """A file with the header alone, for the user to fill in."""
    x = f"{chart.x_name} [{chart.x_unit or '-'}]{' log axis' * chart.log_x}" if chart.x_name else "grade"
    y = f"{chart.key} [{chart.unit or ('HV' if 'HV' in chart.title else '-')}]{' log axis' * chart.log_y}"
    title = f"{chart.title} {curve}".strip().replace(",", "")
    return f"# Guidewright chart format {FORMAT_VERSION}\n# {title}\n{x},{y}\n"


def _converter(heading: str, symbol: str) -> Callable[[float], float]:
    """From the unit that a column's heading names to ours."""
    text = _AXIS.sub("", heading).strip()
    if unread := _UNREAD.search(text):
        raise ValueError(
            f"the column {quote(heading)} says {quote(unread[0])}, which we cannot apply. Give plain values in the "
            "template's quantity, with just a name and a unit."
        )
    found = re.search(r"\[(.*)\]", text) or re.search(r"\((.*)\)", text) or re.search(r"\sin\s+(.+)$", text)
    spelling = (found[1] if found else text if symbol and units_spelled(text) else "").strip()
    if not symbol:
        if spelling.lower() not in _NO_UNIT:
            raise ValueError(f"the column {quote(heading)} must be a plain number, without a unit.")
        return float
    if spelling in _NO_UNIT:
        raise ValueError(f"the column {quote(heading)} names no unit. Add it in brackets, such as [{symbol}].")
    target = unit_of(symbol)
    source = find_unit(spelling, target.kind)
    return lambda value: convert(value, source, target)


def _is_log(heading: str, default: bool) -> bool:
    found = _AXIS.search(heading)
    return found[1].lower() == "log" if found else default


def _y(chart: Chart, value: float, row: Row) -> float:
    if not chart.low <= value <= chart.high:
        raise ValueError(
            f"line {row.line}: {with_unit(value, chart.unit)} is outside {chart.low:g} to "
            f"{with_unit(chart.high, chart.unit)}. Check the value and the header's unit."
        )
    return value


def _columns(chart: Chart, header: list[str]) -> tuple[int, int]:
    """x comes first, unless the names or the units show otherwise."""

    def fits(x: str, y: str) -> bool:
        try:
            _converter(x, chart.x_unit)
            _converter(y, chart.unit)
        except ValueError:
            return False
        return True

    first, second = (normalise(heading) for heading in header)
    named_in_reverse = first.startswith(normalise(chart.key)) or second.startswith(normalise(chart.x_name))
    named_in_reverse |= chart.x_name == "overhang" and header[1].split()[0] == "A"  # Festo's symbol
    return (1, 0) if fits(*reversed(header)) and (named_in_reverse or not fits(*header)) else (0, 1)


def _refuse_second_curve(table: Table, x_column: int) -> None:
    """Sorting would weave two curves into one. They show as ordered runs of lines that overlap in x."""
    runs: list[list[tuple[float, int]]] = []
    for row in table.rows:
        if not runs or row.line > runs[-1][-1][1] + 1:
            runs.append([])
        runs[-1].append((table.number(row, x_column), row.line))
    for before, after in pairwise(run for run in runs if len(run) > 1 and run == sorted(run)):
        if max(before[0][0], after[0][0]) < min(before[-1][0], after[-1][0]):
            raise ValueError(f"line {after[0][1]} seems to start a second curve. Keep one per file, or close the gap.")


def read_curve(chart: Chart, table: Table, file: str) -> Curve:
    x_column, y_column = _columns(chart, table.header)
    x_heading, y_heading = table.header[x_column], table.header[y_column]
    to_x, to_y = _converter(x_heading, chart.x_unit), _converter(y_heading, chart.unit)
    log_x, log_y = _is_log(x_heading, chart.log_x), _is_log(y_heading, chart.log_y)
    _refuse_second_curve(table, x_column)
    points: dict[float, float] = {}
    for row in table.rows:
        x, y = round(to_x(table.number(row, x_column)), 9), _y(chart, to_y(table.number(row, y_column)), row)
        if not (-273 if chart.x_unit == "°C" else 0) <= x <= LARGEST_X:
            raise ValueError(f"line {row.line}: {row.cells[x_column]} is no possible {chart.x_name}. Correct it.")
        if (log_x and x <= 0) or (log_y and y < 1e-9):
            raise ValueError(
                f"line {row.line}: a log axis has no zero. Delete the point, or add 'linear axis' to the heading."
            )
        if points.setdefault(x, y) != y:
            raise ValueError(
                f"line {row.line}: {row.cells[x_column]} stands twice with different values. Keep one curve per file."
            )
    if len(points) < 2:
        raise ValueError("a curve needs at least two points. Add another.")
    xs = tuple(sorted(points))
    return Curve(file, xs, tuple(points[x] for x in xs), log_x, log_y)


def read_bars(chart: Chart, table: Table, file: str) -> dict[str, Bar]:
    to_y, names = _converter(table.header[1], chart.unit), Names("grade", dict.fromkeys(chart.curves, ()))
    bars: dict[str, Bar] = {}
    for row in table.rows:
        try:
            name = names.read(row.cells[0])
        except ValueError as error:
            raise ValueError(f"line {row.line}: {error}") from None
        bar = Bar(file, _y(chart, to_y(table.number(row, 1)), row))
        if bars.setdefault(name, bar) != bar:
            raise ValueError(f"line {row.line}: {name} stands twice with different values. Keep one.")
    return bars
