"""Wolf's whole method on one bushing, and the tools that offer it."""

from typing import Any, NamedTuple

from ...knowledge import bushing as wolf
from ...knowledge import iso286
from ...knowledge.bushing.sizes import has_thick_wall
from ...knowledge.charts import Reading
from ...knowledge.names import listing
from ..core.arguments import InputError
from ..core.numbers import show
from ..core.results import Count, Hours, Millimetres, Ratio, WearRate
from ..core.sheet import Sheet
from .arguments import (
    Conditions,
    Expansion,
    Fitting,
    Friction,
    Material,
    Mates,
    OuterDiameter,
    Readings,
    Service,
    ShaftDiameter,
    Shape,
    Wear,
    Width,
)
from .case import Bushing, Duty, Seat, size_of
from .clearance import BushingClearance, check_clearance, loosens_when_cold
from .codes import ordering
from .life import Endurance, check_life, what_life_lacks
from .pv import check_grade, check_load
from .shortlist import WIDEST
from .temperature import BushingTemperature, check_heat


class BushingLife(BushingClearance, BushingTemperature):
    wear_rate: WearRate | None = None
    allowed_wear_rate: WearRate | None = None
    shaft_sink: Millimetres | None = None
    life: Hours | None = None
    strokes: Count | None = None
    service_time: Hours | None = None
    """The life with the pauses."""


class BushingCheck(BushingLife):
    material: str
    order_code: str | None
    order_code_prefix: str | None
    code_certainty: str
    min_shaft_hardness: Ratio | None
    """Vickers."""
    shaft_advice: str


class Application(NamedTuple):
    """Everything but the bushing itself."""

    duty: Duty
    seat: Seat
    endurance: Endurance | None
    expansion: float | None = None


def assess(bushing: Bushing, application: Application, sheet: Sheet) -> dict[str, Any]:
    """Runs the checks that depend on the size, and returns the fields of a BushingLife."""
    duty, seat, endurance, expansion = application
    load = check_load(bushing, duty, sheet)
    heat = check_heat(bushing, duty, load, seat.shaft_metal, sheet)
    fields = (
        load.fields(duty) | heat.fields() | check_clearance(bushing, seat, heat.bearing, heat.basis, sheet, expansion)
    )
    if loosens_when_cold(bushing, seat, duty.ambient, sheet):
        fields["press_fit_holds"] = False
    if endurance:
        fields |= check_life(bushing, duty, endurance, load.pressure, heat, fields["max_clearance"], sheet)
    return fields


def advise_on_geometry(bushing: Bushing, duty: Duty, sheet: Sheet) -> None:
    size = bushing.size
    if size.width / size.d1 > WIDEST + 1e-9:
        sheet.warn(f"Above a b/d of {WIDEST} heat builds up mid-bushing: consider two shorter ones (Wolf 5.1.2).")
    if duty.wants_thick_wall and size.wall_class and not has_thick_wall(size):
        sheet.warn("For impacts or edge pressure Wolf advises a thick wall (5.1.1); this one is thin.")
    if size.shape == "collar":
        sheet.assume("The collar carries no load: Wolf's method is for radial load alone.")
    if bushing.slit:
        sheet.warn("Listed bushings come unslit: ask Wolf for the slit, and secure the bushing axially (4.2).")


def _run(bushing: Bushing, application: Application, sheet: Sheet) -> tuple[dict[str, Any], str]:
    """The fields, and a phrase on the life."""
    check_grade(bushing, application.duty, sheet)
    fields = assess(bushing, application, sheet)
    play = application.endurance and application.endurance.allowed_play
    if play and play <= fields["max_clearance"] + 1e-9:
        raise InputError(
            "allowed_play",
            f"{show(play, 'mm')} is used up by the installed clearance of up to {show(fields['max_clearance'], 'mm')}. "
            "Give the total play at the end of life, or choose finer tolerances.",
        )
    if fields.get("life") is None:
        return fields, ""
    strokes = f" ({show(fields['strokes'])} strokes)" if fields["strokes"] else ""
    return fields, f"life {show(fields['life'], 'h')}{strokes}"


def bushing_life(
    material: Material,
    shaft_diameter: ShaftDiameter,
    outer_diameter: OuterDiameter,
    width: Width,
    service: Service,
    wear: Wear,
    mates: Mates,
    fitting: Fitting,
    friction: Friction | None = None,
    readings: Readings | None = None,
) -> BushingLife:
    """Wear and life of a bushing.

    Wear rate, shaft sink and life up to allowed_play (required). Without wear readings it gives the
    wear rate that required_life allows. check_bushing includes this.
    """
    if wear.allowed_play is None:
        raise InputError(
            "allowed_play", "missing. Give the total play at which the bushing is worn out, e.g. '0.5 mm'."
        )
    sheet = Sheet(wolf.SOURCE, iso286.SOURCE)
    bushing = Bushing.of(material, size_of(shaft_diameter, outer_diameter, width), fitting, sheet)
    duty = Duty.of(service, shaft_diameter, sheet, readings, friction)
    endurance = Endurance.of(wear, duty, sheet)
    fields, life = _run(bushing, Application(duty, Seat.of(mates, shaft_diameter, sheet), endurance), sheet)
    if not life and not fields["pv"]:
        life = "life is not limited by wear"
    elif not life and endurance and not endurance.required_hours:
        sheet.at_least("life", None, None, "h", what_life_lacks(endurance, None))
    return BushingLife(
        summary=f"{material.name} {bushing.size}: {life or 'no life can be given'}. {sheet.conclusion()}",
        **fields,
        **sheet.judgement(),
    )


def check_bushing(
    material: Material,
    shaft_diameter: ShaftDiameter,
    outer_diameter: OuterDiameter,
    width: Width,
    service: Service,
    mates: Mates,
    fitting: Fitting,
    wear: Wear,
    shape: Shape | None = None,
    conditions: Conditions = (),
    friction: Friction | None = None,
    expansion_coefficient: Expansion | None = None,
    readings: Readings | None = None,
) -> BushingCheck:
    """Check a bushing.

    Wolf's whole method on a known ZEDEX bushing: pv, temperatures, clearance, life (give allowed_play),
    article number and shaft advice. Motion is speed, or swing_angle with cycle_rate, or sliding_speed;
    none is static. readings are the user's chart values. To choose one, use size_bushing.
    """
    sheet = Sheet(wolf.SOURCE, iso286.SOURCE)
    size = size_of(shaft_diameter, outer_diameter, width, sheet.default("shape", shape, "cylindrical"))
    bushing = Bushing.of(material, size, fitting, sheet)
    duty = Duty.of(service, shaft_diameter, sheet, readings, friction, conditions)
    seat, endurance = Seat.of(mates, shaft_diameter, sheet), Endurance.of(wear, duty, sheet)
    fields, life = _run(bushing, Application(duty, seat, endurance, expansion_coefficient), sheet)
    advise_on_geometry(bushing, duty, sheet)
    order = ordering(size, material, bushing.clearance_class, sheet)
    if order["order_code"] == "Z3FD08030036009":
        sheet.misprint("class_d09")
        if duty.force == 60000:
            sheet.misprint("example_rounding")
    if endurance and not life and fields["pv"]:
        life = "life unknown (see needs)" if endurance.allowed_play else "life needs allowed_play"
    hardness = duty.read("min_shaft_hardness", material.hardness)
    sheet.need(hardness, note="Advice only.")
    facts = [
        f"pressure {show(fields['pressure'], 'N/mm²')}",
        f"surface {show(fields['surface_temperature'], '°C')}",
        life,
    ]
    sure = ", to confirm" if size.number_basis == "inferred" else ""
    code = f" ({order['order_code']}{sure})" if order["order_code"] else ""
    return BushingCheck(
        summary=(
            f"{material.name} {size}{code}{'' if duty.speed else ', static'}: {', '.join(filter(None, facts))}. "
            f"{sheet.conclusion()}"
        ),
        material=material.name,
        min_shaft_hardness=hardness.value,
        shaft_advice=_shaft_advice(hardness, duty.conditions),
        **order,
        **fields,
        **sheet.judgement(),
    )


def _shaft_advice(reading: Reading, conditions: tuple[str, ...]) -> str:
    advice = "Best is ground steel above 50 HRC, h6 or h7, Rz 4 µm (2 µm for the longest life)."
    if hardness := reading.value:
        steels = [name for name, vickers in wolf.DATA["shaft_steels"].items() if vickers >= hardness]
        advice += f" At least {hardness:g} HV{' (an estimate)' * (reading.basis == 'estimate')}" + (
            f", such as {listing(steels[:3])}." if steels else "."
        )
    if {"water", "chemicals", "aggressive_chemicals"} & set(conditions):
        advice += " Against corrosion, use hardened stainless steel or 30 to 50 µm of hard nickel."
    if "dirt" in conditions:
        advice += " The shaft should be harder than the dirt."
    return advice
