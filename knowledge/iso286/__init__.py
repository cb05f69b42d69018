"""ISO 286 limits, built from the standard's compact form: IT grades, fundamental deviations, the Δ rule."""

import re
from bisect import bisect_left
from functools import cache
from typing import NamedTuple

from ..data import optional_number, read_csv
from ..names import listing, quote

SOURCE = "ISO 286-1:2010"
LARGEST_SIZE = 3150
_CLEARANCE_LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
LETTERS = (*_CLEARANCE_LETTERS, "js", "j", "k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")


class ToleranceClass(NamedTuple):
    letters: str
    """Capitals for a hole."""
    grade: int

    def __str__(self) -> str:
        return f"{self.letters}{self.grade}"


class Limits(NamedTuple):
    min: float
    max: float


def hole_class(text: str) -> ToleranceClass:
    return _tolerance_class(text, "hole", "H7")


def shaft_class(text: str) -> ToleranceClass:
    return _tolerance_class(text, "shaft", "h7")


def _tolerance_class(text: str, feature: str, example: str) -> ToleranceClass:
    found = re.fullmatch(r"([A-Za-z]{1,2}) ?([1-9]|1[0-8])", text)
    if "/" in text:
        raise ValueError(f"{quote(text)} is a whole fit. Give the hole's class and the shaft's in separate arguments.")
    if not found or found[1].lower() not in LETTERS:
        raise ValueError(
            f"{quote(text)} is not an ISO 286 {feature} class. Give letters (A to ZC) and a grade (1 to 18), "
            f"such as {example}."
        )
    # The argument says which feature is meant, so the case need not.
    return ToleranceClass(found[1].upper() if feature == "hole" else found[1].lower(), int(found[2]))


@cache
def _table(name: str) -> tuple[list[float], list[dict[str, float | None]]]:
    rows = [{key: optional_number(cell) for key, cell in row.items()} for row in read_csv(f"iso286/{name}.csv")]
    return [row["up_to"] or 0 for row in rows], rows


def _lookup(name: str, size: float, column: str) -> float | None:
    bounds, rows = _table(name)
    return rows[bisect_left(bounds, size)].get(column) if 0 < size <= LARGEST_SIZE else None


def standard_tolerance(size: float, grade: int) -> float:
    """IT in µm."""
    if grade > 11:
        return 10 * standard_tolerance(size, grade - 5)
    tolerance = _lookup("grades", size, str(grade))
    if tolerance is None:
        raise ValueError(f"ISO 286 covers sizes up to {LARGEST_SIZE} mm, not {size:g} mm.")
    return tolerance


def deviations(size: float, tolerance_class: ToleranceClass) -> Limits:
    """The lower and upper deviation in µm.

    >>> deviations(30, ToleranceClass("D", 8))
    Limits(min=65.0, max=98.0)
    """
    found = _deviations(size, *tolerance_class)
    if found is None:
        letters, grade = tolerance_class
        grades = [f"{letters}{other}" for other in range(1, 19) if _deviations(size, letters, other)]
        case = str.upper if letters.isupper() else str.lower
        others = [case(other) for other in LETTERS if _deviations(size, case(other), grade)]
        advice = listing(grades or [f"{other}{grade}" for other in others] or ["a grade from 1 to 13"])
        raise ValueError(f"ISO 286 does not define {tolerance_class} at {size:g} mm. Use {advice}.")
    return found


def limits(size: float, tolerance_class: ToleranceClass) -> Limits:
    """The least and greatest size in mm."""
    lower, upper = deviations(size, tolerance_class)
    return Limits(size + lower / 1000, size + upper / 1000)


def _deviations(size: float, letters: str, grade: int) -> Limits | None:
    tolerance = standard_tolerance(size, grade)
    letter = letters.lower()
    if size <= 1 and (letter in ("a", "b") or grade >= 14 or (letters == "N" and grade > 8)):
        return None
    if letter == "js":
        return Limits(-tolerance / 2, tolerance / 2)
    fundamental = _shaft_deviation(size, letter, grade) if letters == letter else _hole_deviation(size, letter, grade)
    if fundamental is None:
        return None
    if (letter in _CLEARANCE_LETTERS) == (letters == letter):
        return Limits(fundamental - tolerance, fundamental)
    return Limits(fundamental, fundamental + tolerance)


def _shaft_deviation(size: float, letter: str, grade: int) -> float | None:
    if letter == "k" and not 4 <= grade <= 7:
        return 0
    return _lookup("deviations", size, f"j{grade}" if letter == "j" else letter)


def _hole_deviation(size: float, letter: str, grade: int) -> float | None:
    if letter == "j":
        return _lookup("deviations", size, f"J{grade}")
    shaft = _lookup("deviations", size, letter)
    if shaft is None or (letter == "k" and grade > 8 and size > 3):
        return None
    if letter in _CLEARANCE_LETTERS or not 3 < size <= 500:
        return 0 - shaft
    if grade > (8 if letter in ("k", "m", "n") else 7):
        return 0 if letter == "n" else -shaft
    if (letter, grade) == ("m", 6) and 250 < size <= 315:
        return -9  # the standard's one special case
    if grade < 3:
        return None  # the standard gives Δ from IT3 on
    return standard_tolerance(size, grade) - standard_tolerance(size, grade - 1) - shaft
