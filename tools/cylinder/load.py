"""Tools for the load on a guide: the force on it, the width it needs, the force it can take."""

from dataclasses import replace
from typing import Annotated, Any

from ...knowledge import cylinder as parker
from ..core.arguments import InputError, Measured
from ..core.numbers import round_down, round_up, show
from ..core.results import Judged, Millimetres, Newtons, Pressure, Ratio, Result
from ..core.sheet import Sheet
from . import formulas
from .arguments import LateralForce, Selection, Service, Width
from .elements import Element, GuidePart
from .rating import MOST_SIDE_BY_SIDE, Duty, Rating, check_load, check_service, hot_width, loads_by_width, rate
from .selection import select


class SideLoads(Result):
    rod_guide_force: Newtons
    piston_guide_force: Newtons


class Rated(Judged):
    profile: str
    compound: str
    order_code: str | None
    permissible_load: Pressure | None
    safety_factor: Ratio | None
    allowed_pressure: Pressure | None
    hot_width: Millimetres | None
    part: GuidePart | None


class MinWidth(Rated):
    min_width: Millimetres | None
    standard_width: Millimetres | None
    count: int | None


class LoadCapacity(Rated):
    permissible_force: Newtons | None
    pressure: Pressure | None


def cylinder_side_loads(
    lateral_force: Annotated[float, Measured("Side force at the rod end", "2 kN", "N", 0, 1e8)],
    overhang: Annotated[float, Measured("Load to rod guide centre, rod extended", "600 mm", "mm", 0, 1e5)],
    guide_spacing: Annotated[float, Measured("Between guide centres, rod extended", "150 mm", "mm", 1, 1e5)],
) -> SideLoads:
    """Forces on a cylinder's guides.

    Turns a side force at the end of a hydraulic cylinder's rod into the much larger forces on the
    rod guide and piston guide. Next: size_cylinder_guide for each.
    """
    sheet = Sheet("Statics of a rigid rod on two supports")
    rod, piston = formulas.guide_reactions(lateral_force, overhang, guide_spacing)
    values = {"F": lateral_force, "a": overhang, "s": guide_spacing}
    sheet.step("Rod guide", "F_rod = {F} × ({a} + {s}) / {s}", rod, "N", "Statics", **values)
    sheet.step("Piston guide", "F_piston = {F} × {a} / {s}", piston, "N", "Statics", **values)
    sheet.assume("The rod is rigid and fully extended; the cylinder's own weight is not included.")
    return SideLoads(
        summary=f"The rod guide carries {show(rod, 'N')} and the piston guide {show(piston, 'N')}, on opposite "
        "sides. Size each with size_cylinder_guide.",
        rod_guide_force=rod,
        piston_guide_force=piston,
        **sheet.remarks(),
    )


def guide_min_width(selection: Selection, lateral_force: LateralForce, service: Service) -> MinWidth:
    """Least width of a cylinder guide.

    The width that a chosen Parker profile needs for a side force, and the next standard width.
    To choose the profile too, use size_cylinder_guide.
    """
    sheet = Sheet(parker.SOURCE)
    element = select(selection, sheet)
    duty, rating = _rate(element, service, sheet)
    needed = rating.min_width(element, lateral_force)
    sizes = element.standard_sizes()
    chosen, count, hot = None, None, None
    if needed is None or rating.load is None:
        sheet.at_most("pressure", None, None, "N/mm²", "Read Q from Parker's chart and give permissible_load.")
        answer = "The width depends on Q, which we have no value for here."
    else:
        needed = round_up(needed, "mm")
        values = _values(element, rating) | {"F": lateral_force}
        if element.compound.is_ptfe:
            sheet.step("Least width", "L = {F} / ({Q} × ({di} − {k} × √2))", needed, "mm", "F3, width", **values)
        else:
            sheet.step("Least width", "L = {F} × {v} / ({d} × {Q})", needed, "mm", f"{element.profile}, load", **values)
        options = [
            (number, each)
            for group in (sizes, element.made_to_order())
            for each in group
            if (number := rating.count_for(each, lateral_force))
        ]
        answer = f"{element.profile} in {element.compound.name} needs a width of {show(needed, 'mm')}"
        if options:
            count, chosen = min(options, key=lambda option: (not option[1].order_code, option[0], option[1].width))
            chosen.warn_before_ordering(sheet)
            answer += f": take {count} × {chosen.width:g} mm ({chosen.label})."
        else:
            answer += (
                f". No standard size gives that with up to {MOST_SIDE_BY_SIDE} side by side: try size_cylinder_guide."
            )
        checked = chosen or replace(element, width=max(needed, 0.001))
        check_load(checked, count or 1, lateral_force, rating, sheet)
        hot = hot_width(checked, count or 1, lateral_force, duty, sheet)
    if rating.reading:
        offered = chosen or (sizes[-1] if sizes else None)
        least = offered and formulas.pressure(lateral_force, offered.bearing_length, (count or 1) * offered.width)
        sheet.need(rating.reading, least, note=loads_by_width(sizes, lateral_force))
    return MinWidth(
        summary=f"{answer} {sheet.conclusion()}",
        min_width=needed,
        standard_width=chosen.width if chosen else None,
        count=count,
        order_code=chosen.order_code if chosen else None,
        part=chosen.part() if chosen else None,
        hot_width=hot,
        **_rated(element, rating),
        **sheet.judgement(),
    )


def guide_load_capacity(
    selection: Selection, service: Service, width: Width | None = None, lateral_force: LateralForce | None = None
) -> LoadCapacity:
    """Side force that a cylinder guide can take.

    Permissible side force on a Parker guide of a known width (or order_code); with lateral_force,
    also a verdict. To choose a part, use size_cylinder_guide.
    """
    sheet = Sheet(parker.SOURCE)
    element = select(selection, sheet, width=width)
    if not element.width:
        raise InputError("width", "missing. Give it, e.g. '15 mm', or an order_code; or use guide_min_width.")
    duty, rating = _rate(element, service, sheet)
    if element.order_code:
        element.warn_before_ordering(sheet)
    name = f"{element.profile} in {element.compound.name}, {element.width:g} mm wide"
    permissible, pressure = None, None
    if rating.load is None:
        area = element.bearing_length * element.width
        answer = f"{name}, carries {show(area, 'N')} for each N/mm² of Q, which we have no value for here."
    else:
        permissible = formulas.permissible_force(
            element.bearing_length, element.width, rating.load, rating.safety_factor
        )
        formula = "F = {Q} × {L} × ({di} − {k} × √2)" if element.compound.is_ptfe else "F = {d} × {L} × {Q} / {v}"
        values = _values(element, rating) | {"L": element.width}
        permissible = round_down(permissible, "N")
        sheet.step("Permissible force", formula, permissible, "N", f"{element.profile}, load", **values)
        answer = f"{name}, carries {show(permissible, 'N')}{', on an estimate' if rating.basis == 'estimate' else ''}."
    if lateral_force is not None:
        pressure = check_load(element, 1, lateral_force, rating, sheet)
    if rating.reading:
        sheet.need(rating.reading, pressure)
    force = (permissible or 0) if lateral_force is None else lateral_force
    hot = hot_width(element, 1, force, duty, sheet)
    # Without a force there is nothing to pass, but an unsuitable service still fails.
    judged = lateral_force is not None or sheet.verdict != "pass"
    return LoadCapacity(
        summary=f"{answer} {sheet.conclusion()}" if judged else answer,
        permissible_force=permissible,
        pressure=pressure,
        order_code=element.order_code,
        part=element.part(),
        hot_width=hot,
        **_rated(element, rating),
        **sheet.judgement(verdict=sheet.verdict if judged else None),
    )


def _rate(element: Element, service: Service, sheet: Sheet) -> tuple[Duty, Rating]:
    duty = Duty.of(service, sheet, with_fabric=not element.compound.is_ptfe)
    check_service(element.compound, duty, sheet)
    if element.outruns_roll:
        sheet.at_most("cut length", element.length, parker.FC["roll_length"], "mm", "Use F3 or a made-to-order ring.")
    element.warn_of_gap(sheet)
    if element.is_ring and element.diameter == 80:
        sheet.misprint("ring_example")
    return duty, rate(element.compound, duty, sheet)


def _values(element: Element, rating: Rating) -> dict[str, float]:
    return {
        "Q": rating.load or 0,
        "v": rating.safety_factor,
        "d": element.diameter,
        "di": element.inner_diameter,
        "k": element.gap,
    }


def _rated(element: Element, rating: Rating) -> dict[str, Any]:
    return {
        "profile": element.profile,
        "compound": element.compound.name,
        "permissible_load": rating.load,
        "safety_factor": None if element.compound.is_ptfe else rating.safety_factor,
        "allowed_pressure": rating.allowed_pressure,
    }
