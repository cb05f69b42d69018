"""Finds the best bushing in each grade."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ...knowledge import bushing as wolf
from ...knowledge.bushing.sizes import Size
from ..core.results import Verdict
from ..core.sheet import Sheet
from ..core.trust import FAILING, VERDICTS
from . import formulas
from .arguments import Fitting
from .case import Bushing
from .check import Application, assess
from .clearance import expansion_of, least_installed, thermal_change
from .pv import check_grade, pressure_limit
from .temperature import estimated_rise


class Trial(NamedTuple):
    bushing: Bushing
    fields: dict[str, Any]
    sheet: Sheet
    verdict: Verdict


class _Option(NamedTuple):
    """A size, with what it would do in any grade at best."""

    size: Size
    pressure: float
    surface_temperature: float


class Search:
    def __init__(self, sizes: list[Size], fitting: Fitting, application: Application) -> None:
        self.fitting, self.application = fitting, application
        self.options = [self._option(size) for size in sizes]
        self.strongest = min(self.options, key=lambda option: (option.pressure, option.surface_temperature)).size
        names = ["standard", "coarse"]
        if application.endurance and application.endurance.allowed_play:
            names.append("fine")  # its only gain is less play
        self.least_clearances = {
            name: least_installed(wolf.CLASSES[name], self.strongest.d1, application.seat)
            for name in ([fitting.clearance_class] if fitting.clearance_class else names)
        }

    def run(self, grades: list[wolf.Grade]) -> tuple[list[Trial], list[tuple[str, str]]]:
        """The bushings that hold, and why the other grades have none."""
        fits, reasons = self._each_grade(grades, self.fitting)
        # A slit is a special order, so it is tried only when no solid bushing holds.
        may_slit = self.fitting.slit is None and self.fitting.fixing in (None, "pressed")
        if not fits and may_slit and any("clearance" in reason for _, reason in reasons):
            return self._each_grade(grades, replace(self.fitting, slit=True))
        return fits, reasons

    def _option(self, size: Size) -> _Option:
        duty = self.application.duty
        pressure = formulas.pressure(duty.force, size.width, size.d1)
        effective = formulas.effective_pv(pressure, duty.speed, formulas.duty_factor(100 * duty.duty_cycle))
        rise = estimated_rise(effective, size, duty, self.application.seat.shaft_metal)
        return _Option(size, pressure, duty.ambient + rise)

    def _each_grade(self, grades: list[wolf.Grade], fitting: Fitting) -> tuple[list[Trial], list[tuple[str, str]]]:
        template = Bushing.of(None, self.strongest, fitting, Sheet())
        fits, reasons = [], []
        for grade in grades:
            bushing, general = template._replace(grade=grade), Sheet()
            check_grade(bushing, self.application.duty, general)
            if failures := general.failures:
                reasons.append((grade.name, failures[0].describe()))
            elif grade.limits is None:
                reasons.append((grade.name, "Wolf prints no limits for it"))
            elif (best := self._best(bushing, grade.limits, general)).verdict in FAILING:
                reasons.append((grade.name, best.sheet.failures[0].describe()))
            else:
                fits.append(best)
        return fits, reasons

    def _best(self, bushing: Bushing, limits: wolf.GradeLimits, general: Sheet) -> Trial:
        """The most preferred bushing that holds; else the strongest, to show why."""
        duty = self.application.duty
        # Readings hold for single sizes, so with them a later size can earn a surer verdict.
        charted = duty.speed > 0 and duty.read("pv_nominal", duty.speed, bushing.grade_name).value is not None
        holding = []
        for promising in self._promising(bushing, limits, charted):
            trial = self._try(promising, general)
            if trial.verdict not in FAILING:
                holding.append(trial)
                if trial.verdict == "pass" or not charted:
                    break
        if holding:
            return min(holding, key=lambda trial: VERDICTS.index(trial.verdict))
        # Too much play is least in the tightest class, and every other fault in the loosest.
        pick = min if self._play_exceeded(max(self.least_clearances.values())) else max
        clearance_class = wolf.CLASSES[pick(self.least_clearances, key=self.least_clearances.__getitem__)]
        return self._try(bushing._replace(clearance_class=clearance_class), general)

    def _play_exceeded(self, least_clearance: float) -> bool:
        endurance, shaft = self.application.endurance, self.application.seat.shaft
        play = endurance and endurance.allowed_play
        return bool(play and least_clearance + shaft.max - shaft.min >= play)

    def _promising(self, bushing: Bushing, limits: wolf.GradeLimits, charted: bool) -> Iterator[Bushing]:
        """Skips what the full method would surely fail, at a small part of its cost."""
        duty, seat = self.application.duty, self.application.seat
        most_pressure = pressure_limit(limits, duty)
        classes = {name: least for name, least in self.least_clearances.items() if not self._play_exceeded(least)}
        for size, pressure, surface in self.options:
            if pressure > most_pressure + 1e-6 or (not charted and surface > limits.max_temperature + 1e-6):
                continue
            sized = Bushing(bushing.grade, size, bushing.clearance_class, bushing.slit, bushing.fixing)
            temperature = formulas.halfway_to_ambient(duty.ambient if charted else surface, duty.ambient)
            change = thermal_change(sized, seat, temperature, expansion_of(sized, temperature, None).value or 0)
            for name, least in classes.items():
                if name == "negative" or least + min(change, 0) >= -1e-6:
                    yield sized._replace(clearance_class=wolf.CLASSES[name])

    def _try(self, bushing: Bushing, general: Sheet) -> Trial:
        sheet = Sheet()
        sheet.adopt(general)
        fields = assess(bushing, self.application, sheet)
        return Trial(bushing, fields, sheet, sheet.verdict)
