import math
from itertools import pairwise

import pytest

from guidewright.knowledge import iso286
from guidewright.knowledge.data import read_csv


def deviations(size, name):
    return iso286.deviations(size, (iso286.hole_class if name[0].isupper() else iso286.shaft_class)(name))


# ISO 286-2: one case for each rule and exception.
@pytest.mark.parametrize(
    ("size", "name", "lower", "upper"),
    [
        (30, "H7", 0, 21), (30.01, "H7", 0, 25), (30, "d9", -117, -65), (8, "E7", 25, 40), (8, "K6", -7, 2),
        (150, "f6", -68, -43), (25, "js7", -10.5, 10.5), (25, "j6", -4, 9), (25, "J7", -9, 12), (25, "k6", 2, 15),
        (25, "k8", 0, 33), (25, "N8", -36, -3), (25, "N9", -52, 0), (2, "N9", -29, -4), (25, "P7", -35, -14),
        (25, "P8", -55, -22), (280, "M6", -41, -9), (100, "S7", -93, -58), (500, "zc8", 2600, 2697),
        (40, "a11", -470, -310), (40, "h18", -3900, 0), (600, "f7", -146, -76),
    ],
)  # fmt: skip
def test_published_limits(size, name, lower, upper):
    assert deviations(size, name) == (lower, upper)


def test_grades_follow_the_standards_formula():
    factors = {5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100, 12: 160, 15: 640, 18: 2500}
    for low, high in pairwise(float(row["up_to"]) for row in read_csv("iso286/grades.csv")):
        mean = math.sqrt(low * high)
        unit = 0.45 * mean ** (1 / 3) + 0.001 * mean if high <= 500 else 0.004 * mean + 2.1
        for grade, factor in factors.items():
            assert iso286.standard_tolerance(high, grade) == pytest.approx(factor * unit, rel=0.1)


def test_deviations_above_500_mm_follow_the_standards_formulas():
    for low, high in pairwise(float(row["up_to"]) for row in read_csv("iso286/deviations.csv")[24:]):
        mean, it7 = math.sqrt(low * high), iso286.standard_tolerance(high, 7)
        p, s = 0.072 * mean + 37.8, it7 + 0.4 * mean
        expected = {
            "d": -16 * mean**0.44, "e": -11 * mean**0.41, "f": -5.5 * mean**0.41, "g": -2.5 * mean**0.34,
            "m": 0.024 * mean + 12.6, "n": 0.04 * mean + 21, "p": p, "r": math.sqrt(p * s), "s": s,
            "t": it7 + 0.63 * mean, "u": it7 + mean,
        }  # fmt: skip
        for letter, value in expected.items():
            assert min(deviations(high, f"{letter}6"), key=abs) == pytest.approx(value, rel=0.1), (high, letter)


@pytest.mark.parametrize("letters", ["cd", "ef", "fg"])
def test_intermediate_deviations_are_geometric_means(letters):
    for size in (6, 10, 18, 30, 40):
        mean = math.sqrt(math.prod(deviations(size, f"{letter}7").max for letter in letters))
        assert -deviations(size, f"{letters}7").max == pytest.approx(mean, rel=0.1)


@pytest.mark.parametrize(("size", "name"), [(20, "t6"), (20, "j9"), (20, "K9"), (1, "a11"), (600, "c11")])
def test_undefined_classes_are_refused_with_choices(size, name):
    with pytest.raises(ValueError, match=r"does not define.*Use "):
        deviations(size, name)
