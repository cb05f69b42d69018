import math

import pytest

from guidewright.knowledge import guide_unit as festo

SIZES = festo.sizes().values()


def test_part_numbers_are_whole_and_unique():
    numbers = festo.part_numbers()
    assert len(set(numbers.values())) == len(numbers) == 10 * 2 + 6 * 8
    assert {listing.stroke for listing in numbers} == {None, 50, 100, 160, 200, 250, 320, 400, 500}


@pytest.mark.parametrize("size", SIZES, ids=lambda size: size.name)
def test_torque_limit_is_the_force_limit_across_the_rods(size):
    half_spacing = float(festo.dimensions(size.name)["B3"].nominal) / 2000
    for limits in (size.static, size.dynamic):
        assert limits.torque == pytest.approx(limits.force * half_spacing, abs=0.55)
    assert all(static > dynamic for static, dynamic in zip(size.static, size.dynamic, strict=True))


@pytest.mark.parametrize("size", SIZES, ids=lambda size: size.name)
def test_mass_per_stroke_is_that_of_two_steel_rods(size):
    rod = float(festo.dimensions(size.name)["D6"].nominal)
    for guide in ("GF", "KF"):
        masses = festo.masses()[size.name, guide]
        assert masses.mass_per_10 == pytest.approx(2 * math.pi / 4 * rod**2 * 10 * 7.85e-3, rel=0.05)
        assert masses.moving_mass < masses.mass


def test_every_bore_has_one_sensor_kit():
    assert [bore for kit in festo.sensor_kits() for bore in kit.bores] == [
        bore for size in SIZES for bore in size.bores
    ]
