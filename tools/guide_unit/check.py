"""The checks on a guide unit with a payload, and the tool that offers them."""

import math
from typing import Annotated, Any

from ...knowledge import guide_unit as festo
from ...knowledge.charts import charts
from ..core.arguments import Measured
from ..core.numbers import round_down, show
from ..core.results import Kilograms, Kilometres, Millimetres, Model, NewtonMetres, Newtons, Ratio, Verdict
from ..core.sheet import Sheet
from ..core.trust import weakest
from .arguments import GuideUnit, Service
from .codes import Unit
from .formulas import Loads
from .life import LoadFactor, describe_life, rate
from .statics import Duty, guide_loads, max_payload

PRINTED_EXAMPLE = "FENG-32-200-KF", 5, (15, 0, 0), (2, 2)


class Twin(Model):
    designation: str
    part_number: str
    verdict: Verdict
    load_factor: Ratio
    life: Kilometres | None


class GuideUnitCheck(LoadFactor):
    part_number: str
    total_moving_mass: Kilograms
    lever: Millimetres
    force_y: Newtons
    force_z: Newtons
    moment_x: NewtonMetres
    moment_y: NewtonMetres
    moment_z: NewtonMetres
    max_payload: Kilograms | None = None
    kf_twin: Twin | None = None


def assess(
    unit: Unit, duty: Duty, sheet: Sheet, force: float | None = None, torque: float | None = None
) -> dict[str, Any]:
    """Runs every check, and returns the fields of a GuideUnitCheck. `force` and `torque` are chart readings."""
    loads, fields = guide_loads(unit, duty, sheet)
    if unit.guide == "KF":
        fields |= rate(unit, loads, duty.required_life, duty.cycle_rate, sheet)
        fields["max_payload"] = max_payload(unit, duty)
    if unit.guide == "GF" or force is not None or torque is not None:
        by_chart = _check_against_charts(unit, duty, loads, force, torque, sheet)
        fields["max_payload"] = min(
            (each for each in (by_chart, fields.get("max_payload")) if each is not None), default=None
        )
    if unit.guide == "GF" and duty.life_is_asked:
        sheet.require("life", None, "Festo gives no life for plain guides: take the KF unit, or ask Festo.")
    if duty.temperature is not None:
        low, high = festo.DATA["temperature"]
        sheet.between("temperature", duty.temperature, low, high, "°C", "Shield the unit, or ask Festo.")
    return fields


def _check_against_charts(
    unit: Unit, duty: Duty, loads: Loads, force: float | None, torque: float | None, sheet: Sheet
) -> float | None:
    """Holds the payload against Festo's chart, and returns the largest payload that it allows."""
    (ox, oy, oz), (ax, ay, az) = duty.offset, duty.acceleration
    overhang = unit.stroke + max(ox, 0)
    sheet.assume("The chart's overhang A is the stroke plus offset_x; a tilting moment counts as a force at A.")
    per_kg = math.hypot(ay + ax * abs(oy) / overhang, az + ax * abs(oz) / overhang)
    load = duty.payload * per_kg
    curve = f"{unit.size.label}-{unit.guide}"
    force_limit = charts()["permissible_force"].read(force, overhang, curve)
    sheet.need(force_limit, load)
    remedy = "Shorten the overhang or take a larger size."
    if force_limit.value is None:
        remedy = f"Read Festo's load chart at an overhang of {overhang:g} mm and give permissible_force."
    sheet.at_most("payload force", load, force_limit.value, "N", remedy, force_limit.basis)
    share_per_kg = per_kg / force_limit.value if force_limit.value else None
    if loads.moment_x:
        # On Festo's chart the payload takes its share of the curve, and the rest is left for torque.
        torque_limit = charts()["permissible_torque"].read(torque, overhang, curve)
        left = max(1 - load / force_limit.value, 0) if force_limit.value else None
        sheet.need(torque_limit, loads.moment_x / left if left else None, note="Read it with no payload.")
        limit = None if left is None or torque_limit.value is None else left * torque_limit.value
        remedy = (
            "Give permissible_torque from the same chart." if limit is None else "Bring the payload nearer the axis."
        )
        sheet.at_most("torque", loads.moment_x, limit, "N·m", remedy, weakest(force_limit.basis, torque_limit.basis))
        if share_per_kg is None or torque_limit.value is None:
            return None
        share_per_kg += loads.moment_x / duty.payload / torque_limit.value
    return round_down(1 / share_per_kg, "kg") if share_per_kg else None


def kf_twin(unit: Unit, duty: Duty) -> Twin:
    twin, sheet = unit.as_kf, Sheet()
    fields = assess(twin, duty, sheet)
    return Twin(
        designation=twin.designation,
        part_number=twin.part_number,
        verdict=sheet.verdict,
        load_factor=fields["load_factor"],
        life=fields.get("life"),
    )


def warn_of_limits(unit: Unit, fields: dict[str, Any], duty: Duty, sheet: Sheet) -> str:
    """Returns a sentence for the summary if the cylinder looks too weak."""
    if unit.guide == "GF":
        sheet.warn("Festo gives no life for plain guides: its chart limits only the load.")
    if not duty.acceleration.x:
        return ""
    drive = fields["total_moving_mass"] * duty.acceleration.x + unit.masses.displacement_force
    bore = max(unit.size.bores)
    bar = 10 * drive / (math.pi / 4 * bore**2)
    text = f"The cylinder must push {show(drive, 'N')}, which takes {bar:.3g} bar on a {bore} mm bore"
    if bar <= festo.DATA["usual_air_pressure"]:
        sheet.assume(f"{text}: check it separately.")
        return ""
    sheet.warn(f"{text}: more than usual shop air. Choose the cylinder first, and give its bore.")
    return f" But the cylinder would need {bar:.3g} bar to move it: choose the bore for that force."


def check_guide_unit(
    unit: GuideUnit,
    service: Service,
    permissible_force: Annotated[float, Measured("GF: chart reading", "60 N", "N", 1e-3, 1e5)] | None = None,
    permissible_torque: Annotated[float, Measured("GF: chart reading", "3 Nm", "N·m", 1e-4, 1e4)] | None = None,
) -> GuideUnitCheck:
    """Check a guide unit.

    Loads, life, largest payload and verdict for a known Festo FEN/FENG unit carrying a payload (x
    along the stroke, y from rod to rod). To choose a unit, use size_guide_unit.
    """
    sheet = Sheet(festo.SOURCE)
    duty = Duty.of(service, unit.stroke, sheet)
    fields = assess(unit, duty, sheet, permissible_force, permissible_torque)
    drive = warn_of_limits(unit, fields, duty, sheet)
    if (unit.designation, duty.payload, duty.offset, duty.acceleration[:2]) == PRINTED_EXAMPLE:
        sheet.misprint("festo_rounding")
    summary = f"{unit.designation} with {show(duty.payload, 'kg')}"
    summary += f": {describe_life(fields)}. " if unit.guide == "KF" else ". "
    summary += sheet.conclusion() + drive
    twin = kf_twin(unit, duty) if unit.guide == "GF" else None
    if twin:
        summary += f" Its ball bearing twin {twin.designation} has the verdict {twin.verdict}."
    return GuideUnitCheck(
        summary=summary,
        designation=unit.designation,
        part_number=unit.part_number,
        kf_twin=twin,
        **fields,
        **sheet.judgement(),
    )
