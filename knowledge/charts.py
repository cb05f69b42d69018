"""The catalogues' charts, which are all lost, and the one way to get a value that stands for one.

A value comes from the first of these that has it: the call, the user's chart file, a reading that
the maker prints, an estimate. Otherwise it is missing.
"""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from .data import read_each

NEAR_RATIO = 0.10
NEAR_KELVIN = 5.0


@dataclass(frozen=True)
class Curve:
    """A user's digitised curve, in our units, sorted by x."""

    file: str
    xs: tuple[float, ...]
    ys: tuple[float, ...]
    log_x: bool = False
    log_y: bool = False

    def at(self, x: float) -> float | None:
        """Interpolates; never extrapolates."""
        if not self.xs[0] - 1e-9 <= x <= self.xs[-1] + 1e-9:
            return None
        right = min(max(bisect_left(self.xs, x), 1), len(self.xs) - 1)
        x0, x1, y0, y1 = *self.xs[right - 1 : right + 1], *self.ys[right - 1 : right + 1]
        x = min(max(x, x0), x1)
        share = math.log(x / x0) / math.log(x1 / x0) if self.log_x else (x - x0) / (x1 - x0)
        return y0 * (y1 / y0) ** share if self.log_y else y0 + share * (y1 - y0)


class Bar(NamedTuple):
    """A user's value from a chart that has one bar per name."""

    file: str
    value: float


class BadFile(NamedTuple):
    file: str
    problem: str


Supplied = dict[tuple[str, str], Curve | Bar | BadFile]
"""By chart and curve name."""
UNPLACED = ("", "")
"""The key of a fault that belongs to no one chart, such as a misnamed file."""


class ChartFiles:
    """The user's chart files, read on first use so that start-up does not wait for them."""

    def __init__(self) -> None:
        self.use(dict)

    def use(self, load: Callable[[], Supplied]) -> None:
        self.supplied = cache(load)


chart_files = ChartFiles()


@dataclass(frozen=True)
class PrintedPoint:
    """A reading that the maker prints. It holds for every curve, or every x, unless it names one."""

    value: float
    curve: str | None = None
    x: float | None = None
    safe_side: Literal["lower", "higher"] | None = None
    """The direction in x along which the true value is only more favourable."""
    safe_curves: tuple[str, ...] = ()


@dataclass(frozen=True)
class Chart:
    key: str
    family: str
    argument: str
    title: str
    unit: str
    low: float
    high: float
    x_name: str = ""
    """Empty for a chart of bars."""
    x_unit: str = ""
    log_x: bool = False
    log_y: bool = False
    lower_is_better: bool = False
    curves: tuple[str, ...] = ("",)
    printed: tuple[PrintedPoint, ...] = ()

    def read(self, given: float | None, x: float | None = None, curve: str = "") -> "Reading":
        if given is not None:
            return Reading(self, given, "user", x, curve)
        remark, edge, files = "", None, chart_files.supplied()
        if files and (supplied := files.get((self.key, curve)) or files.get(UNPLACED)):
            value, remark = self._from_file(supplied, x)
            if value is not None:
                return Reading(self, value, "user", x, curve, remark)
            if isinstance(supplied, Curve) and x is not None:
                edge = supplied.ys[0 if x < supplied.xs[0] else -1]
        carried = None
        for point in self.printed:
            on_curve = point.curve in (None, curve)
            if not on_curve and curve not in point.safe_curves:
                continue
            near = point.x is None or (x is not None and self._is_near(x, point.x))
            if near and on_curve:
                return Reading(self, point.value, "printed", x, curve, remark)
            if carried is None and (near or self._is_safe(x, point)):
                carried = point.value
        return Reading(self, None, None, x, curve, remark, edge).or_estimate(carried)

    def at_best(self, x: float | None, curve: str) -> float | None:
        """Past a printed reading's unsafe side, the true value is no better than that reading."""
        passed = [
            point.value
            for point in self.printed
            if point.safe_side and point.curve in (None, curve) and x is not None and not self._is_safe(x, point)
        ]
        return min(passed, default=None)

    def _is_near(self, x: float, printed_x: float) -> bool:
        return abs(x - printed_x) <= (NEAR_KELVIN if self.x_unit == "°C" else NEAR_RATIO * printed_x) + 1e-9

    @staticmethod
    def _is_safe(x: float | None, point: PrintedPoint) -> bool:
        if x is None or point.x is None:
            return False
        return point.safe_side == ("lower" if x < point.x else "higher")

    def _from_file(self, supplied: Curve | Bar | BadFile, x: float | None) -> tuple[float | None, str]:
        if isinstance(supplied, BadFile):
            return None, f"Your chart file {supplied.file} was not used: {supplied.problem}"
        used = f"{self.argument}: your chart file {supplied.file}"
        if isinstance(supplied, Bar):
            return supplied.value, used
        if x is None:
            return None, ""
        if (value := supplied.at(x)) is not None:
            return value, used
        covered = f"{supplied.xs[0]:g} to {supplied.xs[-1]:g} {self.x_unit}".strip()
        return (None, f"Your chart file {supplied.file} covers {covered}, not {x:.4g}, and is never extrapolated.")


class Reading(NamedTuple):
    chart: Chart
    value: float | None
    basis: Literal["printed", "user", "estimate"] | None
    x: float | None
    curve: str
    remark: str = ""
    """Names the user's file that gave the value, or says why it gave none."""
    edge: float | None = None
    """The nearest value on the user's curve, if x lies beyond it."""

    def or_estimate(self, estimate: float | None) -> "Reading":
        if self.value is not None or estimate is None:
            return self
        if self.edge is not None:  # our estimate must not flatter what the user's own curve shows
            estimate = (max if self.chart.lower_is_better else min)(estimate, self.edge)
        return Reading(self.chart, estimate, "estimate", self.x, self.curve, self.remark)

    def read_at(self) -> str:
        chart = self.chart
        point = chart.x_name if self.x is None else f"{chart.x_name} {self.x:.4g} {chart.x_unit}".strip()
        return ", ".join(part for part in (self.curve, point) if part)


@cache
def charts() -> dict[str, Chart]:
    found = {}
    for family, file in read_each("charts.toml").items():
        for key, entry in file["chart"].items():
            curves = file.get("curves", {}).get(entry.pop("curves", None), [""])
            printed = tuple(PrintedPoint(**point) for point in entry.pop("printed", ()))
            found[key] = Chart(key=key, family=family, curves=tuple(curves), printed=printed, **entry)
    return found
