"""What an element can carry, and whether it suits the service."""

import math
from dataclasses import dataclass

from ...knowledge import cylinder as parker
from ...knowledge.charts import Reading, charts
from ...knowledge.names import listing
from ..core.numbers import round_up, show
from ..core.results import Basis
from ..core.sheet import Sheet
from . import formulas
from .arguments import Service
from .elements import Element

HOT = parker.FABRIC["hot"]
MOST_SIDE_BY_SIDE = 4
"""Beyond this, a bent rod leaves too uneven a share to each ring."""


@dataclass(frozen=True)
class Duty:
    """The service with its defaults filled in."""

    temperature: float
    sliding_speed: float | None
    fluid: str
    surface: str
    permissible_load: float | None
    safety_factor: float

    @classmethod
    def of(cls, service: Service, sheet: Sheet, *, with_fabric: bool) -> "Duty":
        if service.sliding_speed is None:
            sheet.assume("sliding_speed: not given, so not checked (fabric takes 0.5 m/s, PTFE 5 m/s).")
        safety_factor = sheet.default("safety_factor", service.safety_factor, 4.0) if with_fabric else 1
        if with_fabric and safety_factor <= (least := parker.FABRIC["least_safety_factor"]):
            sheet.warn(f"Parker recommends a safety factor above {least}; {safety_factor:g} was used as given.")
        if service.safety_factor is not None and not with_fabric:
            sheet.warn("safety_factor is not applied to PTFE: its permissible load has the margin built in.")
        return cls(
            sheet.default("temperature", service.temperature, 50.0, "°C"),
            service.sliding_speed,
            sheet.default("fluid", service.fluid, "mineral oil"),
            sheet.default("mating_surface", service.mating_surface, "steel"),
            service.permissible_load,
            safety_factor,
        )


@dataclass(frozen=True)
class Rating:
    load: float | None
    """Q for PTFE, q for fabric."""
    safety_factor: float
    basis: Basis | None
    reading: Reading | None = None

    @property
    def allowed_pressure(self) -> float | None:
        return None if self.load is None else self.load / self.safety_factor

    def min_width(self, element: Element, force: float) -> float | None:
        if self.load is None:
            return None
        return formulas.min_width(force, element.bearing_length, self.load, self.safety_factor)

    def count_for(self, element: Element, force: float) -> int | None:
        """How many of this element carry the force side by side, if few enough do."""
        needed = self.min_width(element, force)
        count = max(math.ceil((needed or 0) / element.width - 1e-9), 1)
        return count if count <= MOST_SIDE_BY_SIDE else None


def rate(compound: parker.Compound, duty: Duty, sheet: Sheet) -> Rating:
    if compound.is_ptfe:
        reading = charts()["permissible_load"].read(duty.permissible_load, duty.temperature, compound.name)
        reading = reading.or_estimate(_estimated_load(compound, duty.temperature))
        if reading.basis == "user" and (reading.value or 0) > (most := parker.PTFE["highest_plausible_load"]):
            sheet.warn(f"A Q above {most} N/mm² is more than other makers allow PTFE at all: check the reading.")
        if reading.basis == "estimate":
            sheet.sources.append("Estimate of Q: half of ANK's limit for bronze PTFE and of Hallite 87's yield")
        return Rating(reading.value, 1, reading.basis, reading)
    if duty.permissible_load is None:
        return Rating(compound.strength, duty.safety_factor, "printed")
    if duty.permissible_load > (compound.strength or 0):
        sheet.warn(f"permissible_load is above {compound.name}'s printed strength of {compound.strength} N/mm².")
    sheet.assume("permissible_load: taken as the fabric's strength q, and divided by the safety factor.")
    return Rating(duty.permissible_load, duty.safety_factor, "user")


def _estimated_load(compound: parker.Compound, temperature: float) -> float | None:
    estimate = parker.PTFE["estimate"]
    covered = compound.name in estimate["compounds"] and temperature <= max(estimate["temperatures"])
    return bronze_load(temperature) if covered else None


def bronze_load(temperature: float) -> float:
    """The estimate of Q for bronze PTFE. Past its range, the most that can be hoped for."""
    estimate = parker.PTFE["estimate"]
    (cool, hot), (most, least) = estimate["temperatures"], estimate["loads"]
    return most + (least - most) * min(max(temperature - cool, 0) / (hot - cool), 1)


def check_service(compound: parker.Compound, duty: Duty, sheet: Sheet) -> None:
    limits, basis = compound.temperatures.get(duty.fluid), "printed"
    if limits is None and duty.fluid == "water" and not compound.is_ptfe:
        limits, basis = compound.temperatures["HFA"], "estimate"
        sheet.assume("Parker gives FC no range in water: its range in HFA, which is mostly water, stands in.")
    general = compound.temperatures["mineral oil"]
    if limits is None or not general[0] <= duty.temperature <= general[1]:
        limits, basis = general, "printed"
    other = "Change the temperature or ask Parker." if compound.is_ptfe else "PTFE tape (F3) has a wider range."
    sheet.between("temperature", duty.temperature, limits[0], limits[1], "°C", other, basis)
    if duty.fluid == "other":
        sheet.require("fluid", None, "Parker prints no limits for this fluid: ask Parker.")
    elif compound.is_ptfe and duty.fluid != "mineral oil":
        sheet.warn(f"Parker prints no separate limits for PTFE in {duty.fluid}, and asks to be consulted on it.")
    if duty.sliding_speed is not None:
        faster = "Slow the cylinder or ask Parker." if compound.is_ptfe else "PTFE tape (F3) runs faster."
        sheet.at_most("sliding speed", duty.sliding_speed, compound.max_speed, "m/s", faster)
    instead = f"Use F3 in {listing(parker.SURFACES[duty.surface]['ptfe'])}."
    sheet.require(f"suitability for {duty.surface}", compound.suits(duty.surface), instead)


def check_load(element: Element, count: int, force: float, rating: Rating, sheet: Sheet) -> float:
    """Checks the pressure on `count` elements side by side, and returns it."""
    pressure = formulas.pressure(force, element.bearing_length, count * element.width)
    if (needed := rating.min_width(element, force)) is None:
        remedy = (
            "Read Q from Parker's chart and give permissible_load: "
            f"it must be at least {show(round_up(pressure, 'N/mm²'), 'N/mm²')}."
        )
    else:
        remedy = f"It needs {show(round_up(needed, 'mm'), 'mm')} of width: size_cylinder_guide finds the part."
    sheet.at_most("pressure", pressure, rating.allowed_pressure, "N/mm²", remedy, rating.basis)
    return pressure


def hot_width(element: Element, count: int, force: float, duty: Duty, sheet: Sheet) -> float | None:
    """The width that other makers' limits for hot fabric call for, if this element is narrower."""
    width = formulas.min_width(force, element.bearing_length, HOT["pressure"], 1)
    if element.compound.is_ptfe or duty.temperature <= HOT["above"] or width <= count * element.width:
        return None
    width = round_up(width, "mm")
    sheet.warn(
        f"Parker's method for fabric has no temperature term, but above {HOT['above']} °C other makers (Trelleborg, "
        f"Hallite) allow only about {HOT['pressure']} N/mm². A total width of {show(width, 'mm')} stays below that."
    )
    return width


def loads_by_width(sizes: list[Element], force: float) -> str:
    """The Q that each width would need."""
    by_width = {each.width: each for each in reversed(sizes)}
    needs = (
        f"{width:g} mm: {round_up(formulas.pressure(force, each.bearing_length, width), ''):g}"
        for width, each in sorted(by_width.items())
    )
    return f"Q needed by width, in N/mm²: {', '.join(needs)}." if sizes else ""
