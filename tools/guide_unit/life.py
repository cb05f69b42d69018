"""Festo's load factor and life: the shared checks, and the two tools that offer them directly."""

from typing import Annotated, Any

from ...knowledge import guide_unit as festo
from ...knowledge.charts import charts
from ..core.arguments import CycleRate, Factor, InputError, RequiredLife
from ..core.numbers import round_down, show
from ..core.quantities import Amount
from ..core.results import Count, Hours, Judged, Kilometres, Ratio
from ..core.sheet import Sheet
from . import formulas
from .arguments import Force, GuideUnit, Moment, Stroke
from .codes import Unit
from .formulas import Loads

REFERENCE_LIFE: float = festo.DATA["reference_life"]
HIGHEST_FACTOR: float = festo.DATA["highest_load_factor"]
NO_LOAD = 1e-3
"""Below this load factor the formula gives more kilometres than any machine runs."""
UNLIMITED = "not limited by load"


class Life(Judged):
    load_factor: Ratio | None = None
    permissible_load_factor: Ratio | None = None
    life: Kilometres | None = None
    life_cycles: Count | None = None
    life_hours: Hours | None = None
    required_life: Kilometres | None = None


class LoadFactor(Life):
    designation: str
    static_load_factor: Ratio | None = None
    dominant_load: str | None = None
    load_terms: dict[str, Ratio] | None = None


def required_km(life: Amount | None, stroke: float | None, cycle_rate: float | None, sheet: Sheet) -> float:
    if life is None:
        return sheet.default("required_life", None, REFERENCE_LIFE, "km")
    if life.unit == "km":
        return life.value
    if stroke is None:
        raise InputError("stroke", f"missing. A life in {life.unit} needs it, e.g. '200 mm'; or give the life in km.")
    cycles = life.value
    if life.unit == "h":
        if cycle_rate is None:
            raise InputError("cycle_rate", "missing. A life in hours needs it, e.g. '10 /min'; or give the life in km.")
        cycles = life.value * 60 * cycle_rate
    distance = cycles * formulas.distance_per_cycle(stroke)
    return sheet.step(
        "Required life", "L_req = {n} × 2 × {H} / 10⁶", distance, "km", "Cycles there and back", n=cycles, H=stroke
    )


def factor_limit(required: float) -> float:
    return min(formulas.permissible_load_factor(required, REFERENCE_LIFE), HIGHEST_FACTOR)


def life_fields(factor: float, stroke: float | None, cycle_rate: float | None, sheet: Sheet) -> dict[str, Any]:
    if factor < NO_LOAD:
        return {"load_factor": factor}
    life = formulas.life(factor, REFERENCE_LIFE)
    sheet.step("Life", "L = {L_ref} / {f_v}³", life, "km", "Festo, life", L_ref=REFERENCE_LIFE, f_v=factor)
    if factor > HIGHEST_FACTOR:
        sheet.warn(f"Above a load factor of {HIGHEST_FACTOR} the life is only a theoretical figure: ask Festo.")
    cycles = life / formulas.distance_per_cycle(stroke) if stroke else None
    hours = cycles / (60 * cycle_rate) if cycles and cycle_rate else None
    return {"load_factor": factor, "life": life, "life_cycles": cycles, "life_hours": hours}


def describe_life(fields: dict[str, Any]) -> str:
    life = show(fields["life"], "km") if "life" in fields else UNLIMITED
    hours = f" ({show(fields['life_hours'], 'h')})" if fields.get("life_hours") else ""
    return f"load factor {show(fields['load_factor'])}, life {life}{hours}"


def rate(unit: Unit, loads: Loads, required: float, cycle_rate: float | None, sheet: Sheet) -> dict[str, Any]:
    """Checks the loads on a KF unit, and returns the fields of a LoadFactor."""
    size = unit.size
    formula = " = {Fy}/{Fmax} + {Fz}/{Fmax} + {Mx}/{Mxmax} + {My}/{Mmax} + {Mz}/{Mmax}"
    values = dict(zip(("Fy", "Fz", "Mx", "My", "Mz"), map(abs, loads), strict=True))

    def total(name: str, symbol: str, limits: festo.LoadLimits) -> float:
        factor = sum(formulas.load_terms(loads, *limits))
        maxima = {"Fmax": limits.force, "Mxmax": limits.torque, "Mmax": limits.moment}
        return sheet.step(name, symbol + formula, factor, "", "Festo, load limits", **values, **maxima)

    factor, static = total("Load factor", "f_v", size.dynamic), total("Static load factor", "f_0", size.static)
    terms = dict(zip(Loads._fields, formulas.load_terms(loads, *size.dynamic), strict=True))
    dominant = max(terms, key=terms.__getitem__) if factor else None
    ease = f"Reduce {dominant} or take a larger size (size_guide_unit)"
    beyond = "; else ask Festo." if factor > HIGHEST_FACTOR else ", or accept a shorter life."
    limit = factor_limit(required)
    sheet.at_most("load factor", factor, limit, "", ease + beyond)
    sheet.at_most("static load factor", static, 1, "", f"{ease}.")
    if size.name in festo.DATA["short_life_charts"]:
        sheet.misprint("short_life_charts")
    return life_fields(factor, unit.stroke, cycle_rate, sheet) | {
        "permissible_load_factor": limit,
        "required_life": required,
        "static_load_factor": static,
        "dominant_load": dominant,
        "load_terms": terms,
    }


def guide_unit_load_factor(
    unit: GuideUnit,
    force_y: Force = 0,
    force_z: Force = 0,
    moment_x: Moment = 0,
    moment_y: Moment = 0,
    moment_z: Moment = 0,
    required_life: RequiredLife | None = None,
    cycle_rate: CycleRate | None = None,
) -> LoadFactor:
    """Load factor of a guide unit.

    Festo's load factor and life from forces and moments already known at the guide's centre (x along
    the stroke, y from rod to rod). For a payload mass, use check_guide_unit.
    """
    sheet = Sheet(festo.SOURCE)
    sheet.assume("The loads act at the guide's centre and include the unit's own moving mass; any not given is zero.")
    required = required_km(required_life, unit.stroke, cycle_rate, sheet)
    loads = Loads(force_y, force_z, moment_x, moment_y, moment_z)
    if unit.guide == "KF":
        fields = rate(unit, loads, required, cycle_rate, sheet)
        summary = f"{unit.designation}: {describe_life(fields)}. {sheet.conclusion()}"
        return LoadFactor(summary=summary, designation=unit.designation, **fields, **sheet.judgement())
    twin, twin_sheet = unit.as_kf, Sheet()
    twin_life = describe_life(rate(twin, loads, required, cycle_rate, twin_sheet))
    instead = "Festo rates plain guides only by chart: give check_guide_unit the payload and permissible_force."
    sheet.require("load", None, instead)
    sheet.need(
        charts()["permissible_force"].read(None, None, f"{unit.size.label}-GF"), note="Give it to check_guide_unit."
    )
    return LoadFactor(
        summary=(
            f"{sheet.conclusion()} Its ball bearing twin {twin.designation}: {twin_life}, verdict {twin_sheet.verdict}."
        ),
        designation=unit.designation,
        **sheet.judgement(),
    )


def guide_unit_life(
    load_factor: Annotated[float, Factor("", 0, 1000)] | None = None,
    required_life: RequiredLife | None = None,
    stroke: Stroke | None = None,
    cycle_rate: CycleRate | None = None,
) -> Life:
    """Life from a load factor, or the reverse.

    Life of a Festo KF guide at a known load factor, or the load factor that a required life allows.
    For a unit and payload, use check_guide_unit.
    """
    sheet = Sheet(festo.SOURCE)
    if load_factor is None and required_life is None:
        raise InputError(
            "load_factor or required_life", "missing. Give one, e.g. 0.7 or '3000 km', or both for a verdict."
        )
    fields, sentences, limit = {}, [], HIGHEST_FACTOR
    if required_life is not None:
        required = required_km(required_life, stroke, cycle_rate, sheet)
        limit = round_down(factor_limit(required), "")
        formula = "f_v = min(({L_ref} / {L_req})^(1/3), {f_max})"
        sheet.step(
            "Permissible load factor",
            formula,
            limit,
            "",
            "Festo, life",
            L_ref=REFERENCE_LIFE,
            L_req=required,
            f_max=HIGHEST_FACTOR,
        )
        if limit == HIGHEST_FACTOR:
            sheet.warn(f"The load factor is capped at {HIGHEST_FACTOR}: above that, ask Festo.")
        fields = {"permissible_load_factor": limit, "required_life": required}
        sentences.append(f"A life of {show(required, 'km')} allows a load factor of {show(limit)}.")
        limit = factor_limit(required)
    if load_factor is not None:
        fields |= life_fields(load_factor, stroke, cycle_rate, sheet)
        sentences.append(f"At {describe_life(fields)}.")
        if required_life is not None or load_factor > HIGHEST_FACTOR:
            sheet.at_most("load factor", load_factor, limit, "", "Take a larger size (size_guide_unit), or ask Festo.")
            sentences.append(sheet.conclusion())
    return Life(summary=" ".join(sentences), **fields, **sheet.judgement())
