"""Flow diagram 3: shaft sink, wear and life."""

import math
from typing import Any, NamedTuple

from ...knowledge import bushing as wolf
from ..core.arguments import InputError
from ..core.numbers import round_down, show
from ..core.sheet import Sheet
from ..core.trust import weakest
from . import formulas
from .arguments import Wear
from .case import Bushing, Duty
from .temperature import Heat


class Endurance(NamedTuple):
    """What is asked of the life, with the defaults filled in."""

    allowed_play: float | None
    required_hours: float | None
    bushing_turns: bool
    roughness: float

    @classmethod
    def of(cls, wear: Wear, duty: Duty, sheet: Sheet) -> "Endurance | None":
        """None if nothing is asked."""
        if not any(vars(wear).values()):
            sheet.assume("Life is not calculated: give allowed_play for it.")
            return None
        turns = sheet.default("rotating", wear.rotating, "shaft") == "bushing"
        if turns and duty.is_linear:
            turns = False
            sheet.warn("In linear motion the load stays on one side of the bushing, so its life is not doubled.")
        roughness = sheet.default("shaft_roughness", wear.shaft_roughness, wolf.DATA["usual_roughness"], "µm Rz")
        if duty.run_time:
            sheet.assume("Life is in hours of running, without the pauses.")
        if duty.run_time and duty.strokes_per_hour == 3600 / duty.run_time:
            sheet.assume("One run counts as one stroke, and two as a cycle.")
        return cls(wear.allowed_play, _hours(wear, duty) if duty.speed else None, turns, roughness)


def _hours(wear: Wear, duty: Duty) -> float | None:
    if wear.required_life is None:
        return None
    value, unit = wear.required_life
    if unit == "h":
        return value
    if unit == "km":
        return value / (0.06 * duty.speed)
    if duty.strokes_per_hour is None:
        raise InputError(
            "required_life", "a count needs swing_angle with cycle_rate, or run_time. Or give it in hours."
        )
    return 2 * value / duty.strokes_per_hour


def check_life(
    bushing: Bushing, duty: Duty, asked: Endurance, pressure: float, heat: Heat, max_clearance: float, sheet: Sheet
) -> dict[str, Any]:
    """Returns the fields that a BushingCheck has on life."""
    grade, wall, play, required = bushing.grade_name, bushing.size.wall, asked.allowed_play, asked.required_hours
    if play is not None and play > max_clearance + wall:
        play = max_clearance + wall
        sheet.warn(f"The wall is worn through at {show(play, 'mm')} of play, so life ends there: allow less play.")
    modulus, sink = duty.read("secant_modulus", heat.bearing, grade), None
    if modulus.value is not None:
        sink = formulas.shaft_sink(pressure, wall, modulus.value)
        sheet.step(
            "Shaft sink", "Δh = {p} × {s} / {E_D}", sink, "mm", "Wolf [24]", p=pressure, s=wall, E_D=modulus.value
        )
    # A value given in the call does not depend on our temperatures; one looked up for them does.
    sink_basis = weakest(modulus.basis, None if duty.readings.get("secant_modulus") else heat.basis)
    allowance = None if play is None else max(play - max_clearance - (sink or 0), 0)
    if play is not None and (sink is not None or (allowance or 0) < 1e-9):
        tighter = "Allow more play, or take finer tolerances, a thinner wall or a wider bushing."
        basis = "printed" if play <= max_clearance + 1e-9 else sink_basis
        # Play that is just used up leaves no life, so equal is not enough.
        sheet.at_most("play before wear", max_clearance + (sink or 0), play - 1e-6, "mm", tighter, basis)
    if not duty.speed or not pressure:
        room = play and play - max_clearance
        sheet.need(modulus, pressure * wall / room if room and room > 0 else None)
        if play is not None and sink is None and allowance and pressure:
            sheet.at_most("play before wear", None, play, "mm", "Read Wolf Ill. 35 and give readings.secant_modulus.")
        sheet.assume("With no sliding under load there is no wear, so life is not limited by it.")
        return {"shaft_sink": sink}

    readings = [
        duty.read("nominal_wear_rate", asked.roughness, grade),
        duty.read("k_wear_temperature", heat.surface, grade),
        duty.read("k_wear_pressure", pressure, grade),
    ]
    values = [each.value or 1.0 for each in readings]
    missing = sum(each.value is None for each in readings)
    rate = None
    if not missing:
        rate = formulas.wear_rate(*values)
        sheet.step(
            "Wear rate",
            "S_G = {S_N} × {k_T} × {k_p}",
            rate,
            "µm/km",
            "Wolf [23]",
            **dict(zip(("S_N", "k_T", "k_p"), values, strict=True)),
        )
    # Life and wear rate stand in [25] as a product, so the same formula gives either from the other.
    allowed_rate = (
        formulas.life(allowance, duty.speed, required, bushing_turns=asked.bushing_turns)
        if allowance and required
        else None
    )
    for each, value in zip(readings, values, strict=True):
        others_missing = missing > (each.value is None)
        if allowed_rate and (each is readings[0] or not others_missing):
            note = "That takes the missing factors as 1. " * others_missing + "Shaft sink will lower it." * (
                sink is None
            )
            sheet.need(each, allowed_rate * value / math.prod(values), "at most", note)
        else:
            sheet.need(each)
    least_modulus = None
    if play and required and rate:
        room = play - max_clearance - required / formulas.life(1, duty.speed, rate, bushing_turns=asked.bushing_turns)
        least_modulus = pressure * wall / room if room > 0 else None
    sheet.need(modulus, least_modulus)

    life = None
    if play is not None and allowance is not None and rate and sink is not None:
        life = formulas.life(allowance, duty.speed, rate, bushing_turns=asked.bushing_turns)
        formula = " × max({ΔD} − {Δh} − {Se_max}, 0) / (0.06 × {v} × {S_G})"
        symbols = {"ΔD": play, "Δh": sink, "Se_max": max_clearance, "v": duty.speed, "S_G": rate}
        lead, source = ("L = 2 × 1000", "Wolf [26]") if asked.bushing_turns else ("L = 1000", "Wolf [25]")
        sheet.step("Life", lead + formula, life, "h", source, **symbols)
    allowed_rate = allowed_rate and round_down(allowed_rate, "µm/km")
    if required:
        basis = weakest(
            sink_basis,
            *(each.basis for each in readings),
            None if duty.readings.get("k_wear_temperature") else heat.basis,
        )
        remedy = "Allow more play, smooth the shaft or widen the bushing."
        if life is None:
            remedy = what_life_lacks(asked, allowed_rate)
        sheet.at_least("life", life, required, "h", remedy, basis)
    return {
        "wear_rate": rate,
        "allowed_wear_rate": allowed_rate,
        "shaft_sink": sink,
        "life": life,
        "strokes": None if life is None or not duty.strokes_per_hour else life * duty.strokes_per_hour,
        "service_time": life / duty.duty_cycle if life is not None and duty.run_time else None,
    }


def what_life_lacks(asked: Endurance, allowed_rate: float | None) -> str:
    if asked.allowed_play is None:
        return "Give allowed_play, the total play at which the bushing is worn out, and the wear readings in needs."
    allowed = f" The wear rate may be at most {show(allowed_rate, 'µm/km')}." if allowed_rate else ""
    return f"Give the wear readings in needs (Wolf Ill. 30 to 35), or ask Wolf.{allowed}"
