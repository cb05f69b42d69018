"""Turns a user's table into the curve or the bars of one chart, in our units."""

import re
from collections.abc import Callable

from ...knowledge.charts import Bar, Chart, Curve
from ...knowledge.names import Names, normalise, quote
from ..core.numbers import with_unit
from ..core.units import convert, find_unit, unit_of, units_spelled
from .table import FORMAT_VERSION, Row, Table

_AXIS = re.compile(r"(?i)\b(log|linear) axis\b")
_NO_UNIT = ("", "-", "–", "1", "hv")
LARGEST_X = 1e9


def template(chart: Chart, curve: str) -> str:
    """A file with the header alone, for the user to fill in."""
    x = f"{chart.x_name} [{chart.x_unit or '-'}]{' log axis' * chart.log_x}" if chart.x_name else "grade"
    y = f"{chart.key} [{chart.unit or '-'}]{' log axis' * chart.log_y}"
    title = f"{chart.title} {curve}".strip().replace(",", "")
    return f"# Guidewright chart format {FORMAT_VERSION}\n# {title}\n{x},{y}\n"


def _converter(heading: str, symbol: str) -> Callable[[float], float]:
    """From the unit that a column's heading names to ours."""
    text = _AXIS.sub("", heading).strip()
    found = re.search(r"\[(.*)\]", text) or re.search(r"\((.*)\)", text) or re.search(r"\sin\s+(.+)$", text)
    spelling = (found[1] if found else text if text and units_spelled(text) else "").strip()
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
    return (1, 0) if fits(*reversed(header)) and (named_in_reverse or not fits(*header)) else (0, 1)


def read_curve(chart: Chart, table: Table, file: str) -> Curve:
    x_column, y_column = _columns(chart, table.header)
    x_heading, y_heading = table.header[x_column], table.header[y_column]
    to_x, to_y = _converter(x_heading, chart.x_unit), _converter(y_heading, chart.unit)
    log_x, log_y = _is_log(x_heading, chart.log_x), _is_log(y_heading, chart.log_y)
    points: dict[float, float] = {}
    for row in table.rows:
        x, y = round(to_x(table.number(row, x_column)), 9), _y(chart, to_y(table.number(row, y_column)), row)
        if not abs(x) <= LARGEST_X:
            raise ValueError(f"line {row.line}: {row.cells[x_column]} is too large for {chart.x_name}. Correct it.")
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
