"""The tool that searches every profile and compound for a guide that holds."""

from dataclasses import replace
from typing import Annotated

from ...knowledge import cylinder as parker
from ..core.arguments import Limit, Measured, Offset
from ..core.numbers import show
from ..core.results import Judged, Millimetres, Pressure, Ratio, Rejection, Verdict, page, rejections
from ..core.sheet import Sheet
from ..core.trust import VERDICTS, verdict_without_candidates
from .arguments import Diameter, LateralForce, Position, Profile, Service
from .elements import Element, GuidePart, elements_for
from .rating import (
    HOT,
    Duty,
    Rating,
    bronze_load,
    hot_width,
    loads_by_width,
)
from .search import Fit, best_fit, narrowest
from .selection import refuse_misplaced


class GuideCandidate(GuidePart):
    verdict: Verdict
    count: int
    pressure: Pressure
    utilisation: Ratio | None
    wider: list[str] | None
    """Wider single parts that also fit: Parker advises the widest there is room for."""
    when_hot: str | None


class CylinderGuides(Judged):
    position: str
    diameter: Millimetres
    total: int
    candidates: list[GuideCandidate]
    rejected: list[Rejection]


def size_cylinder_guide(
    position: Position,
    diameter: Diameter,
    lateral_force: LateralForce,
    service: Service,
    max_width: Annotated[float, Measured("Axial room for all rings", "30 mm", "mm", 1, 2000)] | None = None,
    profile: Profile | None = None,
    thickness: Annotated[float, Measured("To fit an existing groove", "2.5 mm", "mm", 0.5, 20)] | None = None,
    limit: Limit = 7,
    offset: Offset = 0,
) -> CylinderGuides:
    """Choose a cylinder guide.

    Start here for a hydraulic cylinder's guide or wear ring. Searches all Parker rings and tapes
    for the narrowest that holds, with order code, groove and cut length. If the force acts at the
    rod end, call cylinder_side_loads first.
    """
    refuse_misplaced(profile, position)
    sheet = Sheet(parker.SOURCE)
    kinds = elements_for(position, diameter, profile)
    with_ptfe = any(kind.compound.is_ptfe for kind in kinds)
    duty = Duty.of(service, sheet, with_fabric=not all(kind.compound.is_ptfe for kind in kinds))
    fabric_duty = replace(duty, permissible_load=None) if with_ptfe else duty
    if profile is None and duty.permissible_load is not None:
        sheet.assume("permissible_load: used for every PTFE compound, and not for fabric.")

    fits, reasons = [], []
    for kind in kinds:
        found = best_fit(kind, lateral_force, duty if kind.compound.is_ptfe else fabric_duty, max_width, thickness)
        if isinstance(found, str):
            reasons.append((f"{kind.profile} {kind.compound.name}", found))
        else:
            fits.append(found)
    fits.sort(key=_preference)
    shown = page(fits, limit, offset)
    candidates = [_candidate(fit, lateral_force, duty, sheet) for fit in shown]
    rejected = rejections(reasons)
    if fits:
        best = fits[0]
        sheet.findings = best.sheet.findings
        _record_step(best, lateral_force, sheet)
        summary = (
            f"For {show(lateral_force, 'N')} on a {diameter:g} mm {position}, {_advice(best, lateral_force, duty)}"
        )
        if not best.element.order_code and (
            coded := [fit for fit in fits if fit.element.order_code and fit.sheet.verdict == best.sheet.verdict]
        ):
            summary += f" With an order code: {_name(coded[0].element, coded[0].count)}."
    else:
        summary = (
            f"No Parker guide holds: {rejected[0].options[0]} fails because {rejected[0].reason}. See rejected for "
            "the others. More room, a longer guide spacing or milder service would help; else ask Parker."
        )
    return CylinderGuides(
        summary=summary,
        position=position,
        diameter=diameter,
        total=len(fits),
        candidates=candidates,
        rejected=rejected,
        **sheet.judgement(verdict=sheet.verdict if fits else verdict_without_candidates(rejected)),
    )


def _name(element: Element, count: int) -> str:
    return f"{count} × {element.label}, {element.width:g} mm wide"


def _cooler(fit: Fit, force: float, duty: Duty, sheet: Sheet) -> str | None:
    """What stays within other makers' limit for hot fabric, if this does not."""
    if not hot_width(fit.element, fit.count, force, duty, sheet):
        return None
    if not (cooler := narrowest(fit.sizes, Rating(HOT["pressure"], 1, "estimate"), force, None)):
        return None
    cooler.element.warn_before_ordering(sheet)
    return _name(cooler.element, cooler.number)


def _advice(best: Fit, force: float, duty: Duty) -> str:
    name = _name(best.element, best.count)
    if best.rating.load is None:
        return (
            f"the material is {best.element.compound.name}, but its width depends on Q from Parker's chart: needs "
            f"lists the Q for each width. Without it, the safest is the widest: {name}. {best.sheet.conclusion()}"
        )
    advice = f"take {name}. {best.sheet.conclusion()}"
    if cooler := _cooler(best, force, duty, Sheet()):
        advice += f" At this temperature other makers would go wider: the safer choice is {cooler}."
    return advice


def _preference(fit: Fit) -> tuple[float, ...]:
    element = fit.element
    if element.diameter <= parker.FC["rings_preferred_up_to"]:
        second_best = element.profile == "FC"
    else:
        second_best = element.order_code is None
    return VERDICTS.index(fit.sheet.verdict), second_best, fit.count * element.width, fit.count


def _candidate(fit: Fit, force: float, duty: Duty, sheet: Sheet) -> GuideCandidate:
    element, count, pressure = fit.element, fit.count, fit.pressure
    element.warn_before_ordering(sheet)
    sheet.adopt_remarks(fit.sheet)
    if fit.rating.reading:
        by_width = loads_by_width(fit.sizes, force / count) if fit.rating.load is None else ""
        sheet.need(fit.rating.reading, pressure, note=by_width)
    if fit.rating.load is None and pressure > (hoped := bronze_load(duty.temperature)):
        sheet.warn(
            f"{element.compound.name} would need a Q above {show(hoped, 'N/mm²')}, our estimate for bronze PTFE at "
            "best: do not count on it."
        )
    if count > 1:
        sheet.assume("Guides side by side each have their own groove and share the load equally.")
    wider = [
        f"{each.width:g} mm: {each.order_code}"
        for each in fit.sizes
        if count == 1 and each.width > element.width and each.thickness == element.thickness and each.order_code
        if not (each.ring and each.ring.misprint)
    ]
    allowed = fit.rating.allowed_pressure
    return GuideCandidate(
        **element.fields(),
        verdict=fit.sheet.verdict,
        count=count,
        pressure=pressure,
        utilisation=pressure / allowed if allowed else None,
        wider=wider[:3] or None,
        when_hot=_cooler(fit, force, duty, sheet),
    )


def _record_step(fit: Fit, force: float, sheet: Sheet) -> None:
    element, pressure = fit.element, fit.pressure
    formula = "p = {F} / ({n} × {L} × ({di} − {k} × √2))" if element.compound.is_ptfe else "p = {F} / ({n} × {L} × {d})"
    values = {"n": fit.count, "L": element.width, "d": element.diameter, "di": element.inner_diameter, "k": element.gap}
    sheet.step(
        "Pressure on the first candidate", formula, pressure, "N/mm²", f"{element.profile}, load", F=force, **values
    )
    if not element.compound.is_ptfe and fit.rating.load and (allowed := fit.rating.allowed_pressure):
        source = f"{element.profile}, load"
        sheet.step(
            "Allowed pressure",
            "p_max = {q} / {v}",
            allowed,
            "N/mm²",
            source,
            q=fit.rating.load,
            v=fit.rating.safety_factor,
        )
