"""The tool that finds the smallest guide unit that lasts."""

import math
from bisect import bisect_left
from dataclasses import replace
from typing import Annotated, Any, NamedTuple

from ...knowledge import guide_unit as festo
from ...knowledge.names import listing
from ..core.arguments import Chosen, InputError, Limit, Measured, Offset, Text
from ..core.numbers import show
from ..core.results import Hours, Judged, Kilograms, Kilometres, Model, Ratio, Rejection, Verdict, page, rejections
from ..core.sheet import Sheet
from ..core.trust import FAILING, VERDICTS, verdict_without_candidates
from .arguments import Service, Stroke
from .check import assess, kf_twin, warn_of_limits
from .codes import Cylinder, Unit, read_cylinder
from .life import describe_life, factor_limit
from .statics import Duty, max_payload


class UnitCandidate(Model):
    designation: str
    part_number: str
    fixed_stroke: bool
    verdict: Verdict
    load_factor: Ratio | None
    life: Kilometres | None
    life_hours: Hours | None
    max_payload: Kilograms | None
    mass: Kilograms


class GuideUnits(Judged):
    total: int
    required_life: Kilometres
    candidates: list[UnitCandidate]
    rejected: list[Rejection]


class _Trial(NamedTuple):
    unit: Unit
    fields: dict[str, Any]
    sheet: Sheet


def size_guide_unit(
    service: Service,
    stroke: Stroke | None = None,
    bore: Annotated[float, Measured("Of the cylinder", "40 mm", "mm", 1, 1000)] | None = None,
    cylinder: Annotated[Cylinder, Text("e.g. DSBC-40-200; gives bore and stroke", read_cylinder)] | None = None,
    guide: Annotated[str, Chosen("Ball (default) or plain bearing", festo.GUIDE_NAMES)] | None = None,
    limit: Limit = 10,
    offset: Offset = 0,
) -> GuideUnits:
    """Choose a guide unit.

    Start here for a Festo FEN/FENG guide unit on a pneumatic cylinder. From stroke and payload (x
    along the stroke, y from rod to rod): the units that last, smallest first, with part number and life.
    """
    sheet = Sheet(festo.SOURCE)
    length = _stroke(stroke, cylinder, sheet)
    sizes = _sizes(bore, cylinder)
    if guide is None:
        sheet.assume("guide: KF by default, because Festo rates GF units only by chart.")
    duty = Duty.of(service, length, sheet)

    tried, reasons = [], []
    for size in sizes:
        if not size.min_stroke <= length <= size.max_stroke:
            reasons.append((size.label, f"it comes only in strokes of {size.strokes}"))
            continue
        unit, own = Unit(size, length, guide or "KF"), Sheet()
        fields = assess(unit, duty, own)
        tried.append(_Trial(unit, fields, own))
        if own.verdict == "incomplete" and (twin := kf_twin(unit, duty)).verdict == "fail":
            # With no chart to go by, a plain guide is unlikely to carry what its ball bearing twin cannot.
            most = min(factor_limit(duty.required_life), 1)
            own.at_most("its KF twin's load factor", twin.load_factor, most, "", "Take a larger size.", "estimate")
        if own.verdict in FAILING:
            cause = (
                f", mostly from {fields['dominant_load']}"
                if own.failures[0].name in ("load factor", "static load factor")
                else ""
            )
            reasons.append((size.label, own.failures[0].describe() + cause))
    fits = [each for each in tried if each.sheet.verdict not in FAILING]
    fits.sort(key=lambda each: VERDICTS.index(each.sheet.verdict))
    shown, rejected = page(fits, limit, offset), rejections(reasons)
    if fits:
        unit, fields, own = fits[0]
        sheet.adopt(own)
        drive = warn_of_limits(unit, fields, duty, sheet)
        summary = f"For {show(duty.payload, 'kg')} on a {length} mm stroke, "
        if own.verdict == "incomplete":
            summary += (
                f"the smallest worth checking is {unit.ordering}, as its KF twin passes. It cannot be confirmed here: "
                f"give check_guide_unit the readings in needs.{drive}"
            )
        else:
            life = f": {describe_life(fields)}" if unit.guide == "KF" else ""
            summary += f"take {unit.ordering}{life}. {own.conclusion()}{drive}"
    else:
        summary = f"No guide unit fits. {_way_out(sizes, tried, length, service, duty)}"
    for each in shown:
        sheet.warnings += each.sheet.warnings
    return GuideUnits(
        summary=summary,
        total=len(fits),
        required_life=duty.required_life,
        candidates=[_candidate(*each) for each in shown],
        rejected=rejected,
        **sheet.judgement(verdict=sheet.verdict if fits else verdict_without_candidates(rejected)),
    )


def _candidate(unit: Unit, fields: dict[str, Any], sheet: Sheet) -> UnitCandidate:
    return UnitCandidate(
        designation=unit.designation,
        part_number=unit.part_number,
        fixed_stroke=unit.fixed_number is not None,
        verdict=sheet.verdict,
        mass=unit.total_mass,
        **{name: fields.get(name) for name in ("load_factor", "life", "life_hours", "max_payload")},
    )


def _stroke(stroke: float | None, cylinder: Cylinder | None, sheet: Sheet) -> int:
    coded = cylinder.stroke if cylinder else None
    if stroke is None:
        if not coded:
            raise InputError("stroke", "missing. Give it, e.g. '200 mm', or a cylinder such as DSBC-40-200.")
        return coded
    whole = math.ceil(stroke - 1e-6)
    if coded is not None and coded != whole:
        raise InputError(
            "stroke", f"{stroke:g} mm is not the cylinder's {coded} mm. Leave stroke out, or correct one of them."
        )
    if whole - stroke > 1e-6:
        sheet.assume(f"stroke: {stroke:g} mm is rounded up to {whole} mm, as units are ordered in whole millimetres.")
    return whole


def _sizes(bore: float | None, cylinder: Cylinder | None) -> list[festo.Size]:
    if bore is None:
        return [cylinder.size] if cylinder else list(festo.sizes().values())
    size = festo.size_for_bore(bore)
    if size is None:
        bores = listing(each for size in festo.sizes().values() for each in size.bores)
        raise InputError("bore", f"no guide unit fits {bore:g} mm. Use {bores} mm, or leave bore out.")
    if cylinder and cylinder.size != size:
        raise InputError("bore", f"{bore:g} mm is not the cylinder's bore. Leave bore out, or correct one of them.")
    return [size]


def _way_out(sizes: list[festo.Size], tried: list[_Trial], stroke: int, service: Service, duty: Duty) -> str:
    """What stroke, payload or bore would work."""
    if tried and (hot := [each for each in tried[0].sheet.failures if each.name == "temperature"]):
        return f"The {hot[0].describe()}. {hot[0].advice}"
    options = []
    strongest = max(tried, key=lambda each: each.fields.get("max_payload") or 0, default=None)
    if strongest and strongest.fields.get("max_payload"):
        options.append(f"{strongest.unit.designation} carries up to {show(strongest.fields['max_payload'], 'kg')}.")
    reach = [unit for size in sizes if (unit := _nearest_stroke(size, stroke, service, duty))]
    if reach:
        nearest = min(reach, key=lambda unit: abs(unit.stroke - stroke))
        options.append(
            f"For this payload the nearest stroke that works is {nearest.stroke} mm, on the ball bearing unit "
            f"{nearest.designation}."
        )
    if not tried:
        shortest, longest = min(size.min_stroke for size in sizes), max(size.max_stroke for size in sizes)
        options.insert(0, f"Strokes run from {shortest} to {longest} mm.")
    if len(sizes) == 1:
        options.append("Leave bore and cylinder out to see the other sizes.")
    return " ".join(options) or "Reduce the payload, its offsets or the accelerations, or ask Festo."


def _nearest_stroke(size: festo.Size, wanted: int, service: Service, duty: Duty) -> Unit | None:
    def fails(stroke: int) -> bool:
        # A life in cycles or hours is fewer kilometres on a shorter stroke.
        counted = service.required_life and service.required_life.unit != "km"
        life = duty.required_life * stroke / wanted if counted else duty.required_life
        largest = max_payload(Unit(size, stroke, "KF"), replace(duty, required_life=life))
        return largest is not None and (largest < duty.payload or largest == 0)

    strokes = range(size.min_stroke, max(min(wanted, size.max_stroke), size.min_stroke) + 1)
    passing = bisect_left(strokes, True, key=fails)
    return Unit(size, strokes[passing - 1], "KF") if passing else None
