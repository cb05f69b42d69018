"""The tool for how far a guide unit bends and twists."""

from typing import Annotated

from ...knowledge import guide_unit as festo
from ...knowledge.charts import charts
from ...knowledge.names import listing
from ..core.arguments import Measured
from ..core.numbers import show
from ..core.results import Basis, Degrees, Judged, Millimetres
from ..core.sheet import Sheet
from ..core.trust import weakest
from . import formulas
from .arguments import Force, GuideUnit, Moment
from .codes import Unit

NORMAL_FORCE: float = festo.DATA["normal_force"]
NORMAL_TORQUE: float = festo.DATA["normal_torque"]


class Deflection(Judged):
    designation: str
    overhang: Millimetres
    deflection: Millimetres | None
    """From the lateral force, plus the unit's own weight where that was read from the chart."""
    own_weight_deflection: Millimetres
    total_deflection: Millimetres
    twist: Degrees | None
    basis: Basis


def guide_unit_deflection(
    unit: GuideUnit,
    lateral_force: Force | None = None,
    torque: Moment | None = None,
    overhang: Annotated[float, Measured("Default the stroke", "150 mm", "mm", 0.1, 5000)] | None = None,
    normal_deflection: Annotated[float, Measured("Chart reading at 10 N", "0.04 mm", "mm", 0, 100)] | None = None,
    normal_twist: Annotated[float, Measured("Chart reading at 2 Nm", "0.1 deg", "°", 0, 90)] | None = None,
    own_weight_deflection: Annotated[float, Measured("Chart reading", "0.05 mm", "mm", 0, 100)] | None = None,
) -> Deflection:
    """Deflection and twist of a guide unit.

    How far a Festo unit's yoke sags under a side force and turns under a torque: from chart readings,
    else a beam estimate. It checks no load: check_guide_unit does.
    """
    sheet = Sheet(festo.SOURCE)
    length = sheet.default("overhang", overhang, unit.stroke, "mm")
    given = normal_deflection, normal_twist, own_weight_deflection
    keys = "normal_deflection", "normal_twist", "own_weight_deflection"
    bend, turn, sag = (
        charts()[key].read(value, length, unit.size.label).or_estimate(estimate)
        for key, value, estimate in zip(keys, given, _beam_estimates(unit, length), strict=True)
    )
    own_weight, lateral, twist, used = sag.value or 0.0, None, None, []
    if lateral_force is not None:
        force, normal = abs(lateral_force), bend.value or 0
        lateral = formulas.scaled(normal, force, NORMAL_FORCE)
        sheet.step(
            "Deflection",
            "f = {F} / {Fn} × {f_normal}",
            lateral,
            "mm",
            "Festo, deflection",
            F=force,
            Fn=NORMAL_FORCE,
            f_normal=normal,
        )
        used.append(bend)
    if torque is not None:
        moment, normal = abs(torque), turn.value or 0
        twist = formulas.scaled(normal, moment, NORMAL_TORQUE)
        sheet.step(
            "Twist",
            "α = {M} / {Mn} × {α_normal}",
            twist,
            "°",
            "Festo, twist",
            M=moment,
            Mn=NORMAL_TORQUE,
            **{"α_normal": normal},
        )
        if twist > (highest := festo.DATA["highest_twist"]):
            sheet.warn(
                f"Festo's proportion holds only up to {highest}°: this twist is not reliable. Take a larger size."
            )
        used.append(turn)
    for reading in (*used, sag):
        sheet.need(reading)
    basis = weakest(*(reading.basis for reading in used or [sag]))
    if "estimate" in (basis, sag.basis):
        sheet.warn("Estimates treat the rods as plain steel cantilevers and leave out bearing play: expect more.")
    if unit.guide == "KF" and (lateral_force or torque):
        force = abs(lateral_force or 0)
        loads = formulas.Loads(0, force, torque or 0, force * (unit.size.distance_x + length) / 1000, 0)
        if sum(formulas.load_terms(loads, *unit.size.static)) > 1:
            sheet.warn("This load exceeds the unit's static limit: see guide_unit_load_factor.")

    total = (lateral or 0) + own_weight
    parts = [] if lateral is None else [f"deflects {show(lateral, 'mm')} under the force{_label(bend.basis)}"]
    parts += [] if twist is None else [f"twists {show(twist, '°')}{_label(turn.basis)}"]
    parts.append(f"sags {show(own_weight, 'mm')} under its own weight when horizontal{_label(sag.basis)}")
    return Deflection(
        summary=f"At {show(length, 'mm')} of overhang, {unit.designation} {listing(parts, 'and')}.",
        designation=unit.designation,
        overhang=length,
        deflection=total if sag.basis == "user" or not used else lateral,
        own_weight_deflection=own_weight,
        total_deflection=total,
        twist=twist,
        basis=basis,
        **sheet.judgement(),
    )


def _label(basis: Basis | None) -> str:
    return " (estimate)" if basis == "estimate" else ""


def _beam_estimates(unit: Unit, overhang: float) -> tuple[float, float, float]:
    """What the three charts would show for the rods alone."""
    dimensions, steel = festo.dimensions(unit.size.name), festo.DATA["steel"]
    rod, spacing, modulus = float(dimensions["D6"].nominal), float(dimensions["B3"].nominal), steel["elastic_modulus"]
    newtons_per_gram = festo.DATA["gravity"] / 1000
    yoke, per_mm = unit.masses.moving_mass * newtons_per_gram, unit.masses.mass_per_10 / 10 * newtons_per_gram
    return (
        formulas.rod_deflection(NORMAL_FORCE, overhang, rod, modulus),
        formulas.rod_twist(NORMAL_TORQUE, overhang, rod, spacing, modulus, steel["shear_modulus"]),
        formulas.own_weight_deflection(yoke, per_mm, overhang, rod, modulus),
    )
