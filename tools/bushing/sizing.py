"""The tool that searches grades, sizes and clearance classes for a bushing that holds."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from ...knowledge import bushing as wolf
from ...knowledge import iso286
from ...knowledge.bushing.sizes import Size
from ..core.arguments import Limit, Measured, Offset
from ..core.results import Celsius, Hours, Judged, Millimetres, Ratio, Rejection, Step, Verdict, page, rejections
from ..core.sheet import Sheet
from ..core.trust import FAILING, VERDICTS, verdict_without_candidates
from . import formulas
from .arguments import (
    Conditions,
    Fitting,
    Friction,
    Material,
    Mates,
    OuterDiameter,
    Service,
    ShaftDiameter,
    Shape,
    Wear,
)
from .case import Bushing, Duty, Seat, refuse_wall
from .check import Application, advise_on_geometry, assess, check_suitability
from .clearance import Clearance, expansion_of, least_installed, thermal_change
from .codes import BushingPart, part_fields
from .life import Endurance
from .pv import pressure_limit
from .shortlist import is_usual, shortlist
from .temperature import estimated_rise


class BushingCandidate(BushingPart):
    verdict: Verdict
    slit: bool
    surface_temperature: Celsius
    min_operating_clearance: Millimetres | None
    life: Hours | None
    utilisations: dict[str, Ratio]


class BushingChoice(Judged):
    total: int
    candidates: list[BushingCandidate]
    more_materials: list[str] | None
    """Grades that hold too, after those listed."""
    clearance: Clearance | None
    """Of the best candidate, as are the checks and needs."""
    rejected: list[Rejection]
    steps: list[Step] | None = Field(default=None, exclude=True)
    """Only for a report: they would double the answer."""


class _Trial(NamedTuple):
    bushing: Bushing
    fields: dict[str, Any]
    sheet: Sheet
    verdict: Verdict


class _Option(NamedTuple):
    """A size, with what it would do in any grade at best."""

    size: Size
    pressure: float
    surface_temperature: float


def size_bushing(
    shaft_diameter: ShaftDiameter,
    service: Service,
    mates: Mates,
    fitting: Fitting,
    wear: Wear,
    outer_diameter: OuterDiameter | None = None,
    max_width: Annotated[float, Measured("", "30 mm", "mm", 0.5, 2000)] | None = None,
    shape: Shape | None = None,
    conditions: Conditions = (),
    material: Material | None = None,
    friction: Friction | None = None,
    limit: Limit = 3,
    offset: Offset = 0,
) -> BushingChoice:
    """Choose a bushing.

    Start here for a plastic plain bearing (bush). Searches Wolf ZEDEX grades, sizes and clearance
    classes, and says why grades were rejected. Motion is speed, or swing_angle with cycle_rate, or
    sliding_speed; none is static. Next: check_bushing to add chart readings.
    """
    if outer_diameter is not None:
        refuse_wall(shaft_diameter, outer_diameter)
    sheet = Sheet(wolf.SOURCE, iso286.SOURCE)
    duty = Duty.of(service, shaft_diameter, sheet, friction=friction)
    application = Application(duty, Seat.of(mates, shaft_diameter, sheet), Endurance.of(wear, duty, sheet), conditions)
    thick = bool({"impacts", "edge_pressure"} & set(conditions))
    sizes = shortlist(
        shaft_diameter, sheet.default("shape", shape, "cylindrical"), outer_diameter, max_width, thick=thick
    )
    options = [_option(size, application) for size in sizes]
    grades = [material] if material else list(wolf.GRADES.values())

    # A slit is a special order, so it is tried only when no solid bushing holds.
    attempts = (
        [fitting]
        if fitting.slit is not None or fitting.fixing not in (None, "pressed")
        else [fitting, replace(fitting, slit=True)]
    )
    fits, reasons = [], []
    for attempt in attempts:
        fits, reasons = _search(grades, options, attempt, application)
        if fits or not any("clearance" in reason for _, reason in reasons):
            break
    fits.sort(key=_preference)
    rejected = rejections(reasons)
    if fits:
        best = fits[0].bushing
        sheet.adopt(fits[0].sheet)
        name = f"{best.grade_name} {best.size}, {best.clearance_class.name} class{', slit' * best.slit}"
        order = part_fields(best.size, best.grade, best.clearance_class, sheet)
        code = order["order_code"] or "order by dimensions"
        sure = "" if best.size.number_basis in ("printed", "certain") else "; confirm with Wolf"
        summary = f"{'Take' if duty.speed else 'For a static load take'} {name} ({code}{sure}). {sheet.conclusion()}"
    else:
        summary = (
            "No ZEDEX bushing holds: see rejected. A larger shaft, more width, a lower load or speed, or a known lower "
            "friction would help; Wolf's own charts may allow more than our estimate."
        )
    return BushingChoice(
        summary=summary,
        total=len(fits),
        candidates=[_candidate(trial, application, sheet) for trial in page(fits, limit, offset)],
        more_materials=[trial.bushing.grade_name for trial in fits[offset + limit :]] or None,
        clearance=Clearance(**{name: fits[0].fields[name] for name in Clearance.model_fields}) if fits else None,
        rejected=rejected,
        **sheet.judgement(verdict=sheet.verdict if fits else verdict_without_candidates(rejected)),
    )


def _option(size: Size, application: Application) -> _Option:
    duty = application.duty
    pressure = formulas.pressure(duty.force, size.width, size.d1)
    effective = formulas.effective_pv(pressure, duty.speed, formulas.duty_factor(100 * duty.duty_cycle))
    return _Option(size, pressure, duty.ambient + estimated_rise(effective, size, duty, application.seat.shaft_metal))


def _search(
    grades: list[wolf.Grade], options: list[_Option], fitting: Fitting, application: Application
) -> tuple[list[_Trial], list[tuple[str, str]]]:
    """The best bushing in each grade, or why it has none."""
    template = Bushing.of(None, options[0].size, fitting, Sheet())
    names = [fitting.clearance_class] if fitting.clearance_class else ["standard", "coarse"]
    classes = [
        (wolf.CLASSES[name], least_installed(wolf.CLASSES[name], template.size.d1, application.seat)) for name in names
    ]
    strongest = min(options, key=lambda option: (option.pressure, option.surface_temperature)).size
    fits, reasons = [], []
    for grade in grades:
        bushing, general = template._replace(grade=grade), Sheet()
        check_suitability(bushing, application, general)
        if grade.limits is None or general.failures:
            reasons.append(
                (grade.name, general.failures[0].describe() if general.failures else "Wolf prints no limits for it")
            )
            continue
        # Printed readings hold for single sizes, so with them a later size can earn a surer verdict.
        charted = (
            bool(application.duty.speed)
            and application.duty.read("pv_nominal", application.duty.speed, grade.name).value is not None
        )
        best = None
        for promising in _promising(bushing, grade.limits, options, classes, application, charted):
            trial = _try(promising, application, general)
            if best is None or VERDICTS.index(trial.verdict) < VERDICTS.index(best.verdict):
                best = trial
            if trial.verdict == "pass" or (trial.verdict not in FAILING and not charted):
                break
        if best is None or best.verdict in FAILING:
            best = _try(bushing._replace(size=strongest, clearance_class=classes[-1][0]), application, general)
        if best.verdict in FAILING:
            failure = best.sheet.failures[0]
            reasons.append((grade.name, f"even at {strongest}, {failure.describe()}"))
        else:
            fits.append(best)
    return fits, reasons


def _promising(
    bushing: Bushing,
    limits: wolf.GradeLimits,
    options: list[_Option],
    classes: list[tuple[wolf.ClearanceClass, float]],
    application: Application,
    charted: bool,
) -> Iterator[Bushing]:
    """Skips what the full method would surely fail, at a small part of its cost."""
    duty, most_pressure = application.duty, pressure_limit(limits, application.duty)
    for size, pressure, surface in options:
        if pressure > most_pressure + 1e-6 or (not charted and surface > limits.max_temperature + 1e-6):
            continue
        sized = Bushing(bushing.grade, size, bushing.clearance_class, bushing.slit, bushing.fixing)
        temperature = formulas.halfway_to_ambient(duty.ambient if charted else surface, duty.ambient)
        change = thermal_change(sized, application.seat, temperature, expansion_of(sized, temperature, None).value or 0)
        for clearance_class, least in classes:
            if clearance_class.name == "negative" or least + min(change, 0) >= -1e-6:
                yield sized._replace(clearance_class=clearance_class)


def _try(bushing: Bushing, application: Application, general: Sheet) -> _Trial:
    sheet = Sheet()
    sheet.adopt(general)
    fields = assess(bushing, application, sheet)
    return _Trial(bushing, fields, sheet, sheet.verdict)


def _preference(trial: _Trial) -> tuple[float, ...]:
    grade, size = trial.bushing.grade, trial.bushing.size
    special = not (grade and grade.standard)
    volume = size.width * (size.d2**2 - size.d1**2)
    return VERDICTS.index(trial.verdict), special, not size.is_listed, not is_usual(size), volume


def _candidate(trial: _Trial, application: Application, sheet: Sheet) -> BushingCandidate:
    bushing, fields = trial.bushing, trial.fields
    sheet.warnings += trial.sheet.warnings
    advise_on_geometry(bushing, application.conditions, sheet)
    utilisations = {
        each.name.replace(" ", "_"): each.utilisation for each in trial.sheet.findings if each.utilisation is not None
    }
    ambient = application.duty.ambient
    if bushing.limits and bushing.limits.max_temperature > ambient:
        utilisations["temperature_rise"] = (fields["surface_temperature"] - ambient) / (
            bushing.limits.max_temperature - ambient
        )
    return BushingCandidate(
        **part_fields(bushing.size, bushing.grade, bushing.clearance_class, sheet) | {"bore_max": fields["bore_max"]},
        verdict=trial.verdict,
        slit=bushing.slit,
        utilisations=utilisations,
        surface_temperature=fields["surface_temperature"],
        min_operating_clearance=fields["min_operating_clearance"],
        life=fields.get("life"),
    )
