"""Finds the best size of one profile and compound."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ..core.numbers import round_up, show
from ..core.sheet import Sheet
from ..core.trust import FAILING, ON_AN_ESTIMATE
from .elements import Element
from .rating import (
    MOST_SIDE_BY_SIDE,
    Duty,
    Rating,
    bronze_load,
    check_load,
    check_service,
    rate,
)


class _Choice(NamedTuple):
    element: Element
    number: int
    sizes: list[Element]
    """Those that it was chosen from."""


@dataclass(frozen=True)
class Fit:
    element: Element
    count: int
    sizes: list[Element]
    rating: Rating
    pressure: float
    sheet: Sheet


def best_fit(kind: Element, force: float, duty: Duty, room: float | None, thickness: float | None) -> Fit | str:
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
        chosen = next(filter(None, (narrowest(sizes, rating, force, room) for sizes in groups)), None)
    if chosen:
        pressure = check_load(chosen.element, chosen.number, force, rating, sheet)
        return Fit(*chosen, rating, pressure, sheet)
    if not (sizes := standard or kind.made_to_order()):
        return "it has no section for this diameter and thickness"
    needed = max(rating.min_width(sizes[-1], force) or 0, sizes[0].width)
    within = f"in {room:g} mm" if room else f"with {MOST_SIDE_BY_SIDE} side by side"
    estimated = f" {ON_AN_ESTIMATE}" if rating.basis == "estimate" and needed > sizes[0].width else ""
    return f"it needs {show(round_up(needed, 'mm'), 'mm')} of width, which no size gives {within}{estimated}"


def _fits(width: float, room: float | None) -> bool:
    return room is None or width <= room + 1e-9


def narrowest(sizes: list[Element], rating: Rating, force: float, room: float | None) -> _Choice | None:
    """Fewest side by side, then narrowest."""
    sizes = [each for each in sizes if _fits(each.width, room)]
    options = [
        _Choice(each, count, sizes)
        for each in sizes
        if (count := rating.count_for(each, force)) and _fits(count * each.width, room)
    ]
    return min(options, key=lambda option: (option.number, option.element.width), default=None)


def _widest(
    standard: list[Element], recommended: list[Element], at_best: Rating, force: float, room: float | None
) -> _Choice | None:
    """With no value for Q: the tape that asks the least of the chart, as often as it would take even at best."""
    hopeful = narrowest(recommended, at_best, force, room) or narrowest(standard, at_best, force, room)
    sizes = hopeful.sizes if hopeful else [each for each in standard if _fits(each.width, room)]
    options = [
        _Choice(each, count, sizes)
        for count in ([hopeful.number] if hopeful else range(1, MOST_SIDE_BY_SIDE + 1))
        for each in sizes
        if _fits(count * each.width, room)
    ]
    return max(options, key=lambda option: option.number * option.element.width, default=None)
