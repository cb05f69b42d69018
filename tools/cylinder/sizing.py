"""The tool that searches every profile and compound for a guide that holds."""

from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

from ...knowledge import cylinder as parker
from ..core.arguments import Limit, Measured, Offset
from ..core.numbers import round_up, show
from ..core.results import Judged, Millimetres, Pressure, Ratio, Rejection, Verdict, page, rejections
from ..core.sheet import Sheet
from ..core.trust import FAILING, ON_AN_ESTIMATE, VERDICTS, verdict_without_candidates
from . import formulas
from .arguments import Diameter, LateralForce, Position, Profile, Service
from .elements import Element, GuidePart, elements_for
from .rating import (
    HOT,
    MOST_SIDE_BY_SIDE,
    Duty,
    Rating,
    bronze_load,
    check_load,
    check_service,
    hot_width,
    loads_by_width,
    rate,
)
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


class _Choice(NamedTuple):
    element: Element
    number: int
    sizes: list[Element]
    """Those that it was chosen from."""


@dataclass(frozen=True)
class _Fit:
    element: Element
    count: int
    sizes: list[Element]
    rating: Rating
    sheet: Sheet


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
        found = _try(kind, lateral_force, duty if kind.compound.is_ptfe else fabric_duty, max_width, thickness)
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


def _try(kind: Element, force: float, duty: Duty, room: float | None, thickness: float | None) -> _Fit | str:
    """The narrowest size of this profile and compound that holds, or why none does."""
    sheet = Sheet()
    check_service(kind.compound, duty, sheet)
    if sheet.verdict in FAILING:
        return sheet.failures[0].describe()
    kind = replace(kind, thickness=thickness) if thickness else kind
    if kind.outruns_roll:
        return "the cut length exceeds a roll"
    rating = rate(kind.compound, duty, sheet)
    standard = kind.standard_sizes(any_thickness=thickness is None)
    recommended = [each for each in standard if not each.series or each.series.suits(each.diameter)]
    if rating.load is None:
        chosen = _widest(standard, recommended, Rating(bronze_load(duty.temperature), 1, "estimate"), force, room)
    else:
        groups = recommended, standard, kind.made_to_order()
        chosen = next(filter(None, (_narrowest(sizes, rating, force, room) for sizes in groups)), None)
    if chosen:
        check_load(chosen.element, chosen.number, force, rating, sheet)
        return _Fit(*chosen, rating, sheet)
    if not (sizes := standard or kind.made_to_order()):
        return "it has no section for this diameter and thickness"
    needed = max(rating.min_width(sizes[-1], force) or 0, sizes[0].width)
    within = f"in {room:g} mm" if room else f"with {MOST_SIDE_BY_SIDE} side by side"
    estimated = f" {ON_AN_ESTIMATE}" if rating.basis == "estimate" and needed > sizes[0].width else ""
    return f"it needs {show(round_up(needed, 'mm'), 'mm')} of width, which no size gives {within}{estimated}"


def _narrowest(sizes: list[Element], rating: Rating, force: float, room: float | None) -> _Choice | None:
    """Fewest side by side, then narrowest."""
    sizes = [each for each in sizes if each.width <= (room or each.width) + 1e-9]
    options = [
        _Choice(each, count, sizes)
        for each in sizes
        if (count := rating.count_for(each, force)) and (room is None or count * each.width <= room + 1e-9)
    ]
    return min(options, key=lambda option: (option.number, option.element.width), default=None)


def _widest(
    standard: list[Element], recommended: list[Element], at_best: Rating, force: float, room: float | None
) -> _Choice | None:
    """With no value for Q: the tape that asks the least of the chart, as often as it would take even at best."""
    hopeful = _narrowest(recommended, at_best, force, room) or _narrowest(standard, at_best, force, room)
    sizes = hopeful.sizes if hopeful else [each for each in standard if each.width <= (room or each.width) + 1e-9]
    options = [
        _Choice(each, count, sizes)
        for count in ([hopeful.number] if hopeful else range(1, MOST_SIDE_BY_SIDE + 1))
        for each in sizes
        if room is None or count * each.width <= room + 1e-9
    ]
    return max(options, key=lambda option: option.number * option.element.width, default=None)


def _name(element: Element, count: int) -> str:
    return f"{count} × {element.label}, {element.width:g} mm wide"


def _cooler(fit: _Fit, force: float, duty: Duty, sheet: Sheet) -> str | None:
    """What stays within other makers' limit for hot fabric, if this does not."""
    if not hot_width(fit.element, fit.count, force, duty, sheet):
        return None
    if not (cooler := _narrowest(fit.sizes, Rating(HOT["pressure"], 1, "estimate"), force, None)):
        return None
    cooler.element.warn_before_ordering(sheet)
    return _name(cooler.element, cooler.number)


def _advice(best: _Fit, force: float, duty: Duty) -> str:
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


def _preference(fit: _Fit) -> tuple[float, ...]:
    element = fit.element
    if element.diameter <= parker.FC["rings_preferred_up_to"]:
        second_best = element.profile == "FC"
    else:
        second_best = element.order_code is None
    return VERDICTS.index(fit.sheet.verdict), second_best, fit.count * element.width, fit.count


def _candidate(fit: _Fit, force: float, duty: Duty, sheet: Sheet) -> GuideCandidate:
    element, count = fit.element, fit.count
    element.warn_before_ordering(sheet)
    sheet.adopt_remarks(fit.sheet)
    pressure = formulas.pressure(force, element.bearing_length, count * element.width)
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


def _record_step(fit: _Fit, force: float, sheet: Sheet) -> None:
    element = fit.element
    pressure = formulas.pressure(force, element.bearing_length, fit.count * element.width)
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
