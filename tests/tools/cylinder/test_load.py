from math import sqrt

import pytest
from pytest import approx

from support import named, said

RING = {"profile": "FK", "position": "piston", "diameter": "100 mm", "width": "15 mm", "lateral_force": "10 kN"}
TAPE = {"profile": "F3", "position": "piston", "diameter": "100 mm", "lateral_force": "4 kN"}
BEARING_LENGTH = 95 - 4.4 * sqrt(2)


def test_side_loads_balance(call):
    result = call("cylinder_side_loads", lateral_force="3 kN", overhang="1 m", guide_spacing="200 mm")
    assert (result["rod_guide_force"], result["piston_guide_force"]) == (18000, 15000)


@pytest.mark.parametrize(("temperature", "load"), [(-20, 7.5), (23, 7.5), (51.5, 6), (80, 4.5)])
def test_ptfe_width_on_the_estimate(call, temperature, load):
    result = call("guide_min_width", **TAPE, temperature=f"{temperature} C")
    assert result["min_width"] == approx(4000 / load / BEARING_LENGTH, abs=1e-3)
    assert (result["permissible_load"], result["verdict"]) == (load, "likely_pass")


def test_the_users_reading_makes_it_sure(call):
    result = call("guide_min_width", **TAPE, permissible_load="5 MPa")
    assert (result["standard_width"], result["verdict"], result["needs"]) == (9.7, "pass", [])


@pytest.mark.parametrize("beyond", [{"temperature": "81 C"}, {"compound": "Polon 033"}])
def test_beyond_the_estimate_the_break_even_decides(call, beyond):
    result = call("guide_load_capacity", **TAPE, **beyond, width="15 mm")
    break_even = result["needs"][0]["break_even"]
    assert result["verdict"] == "incomplete" and "permissible_force" not in result
    assert break_even == approx(4000 / 15 / BEARING_LENGTH, rel=1e-4)
    for load, verdict in ((break_even, "pass"), (break_even * 0.999, "fail")):
        assert (
            call("guide_load_capacity", **TAPE, **beyond, width="15 mm", permissible_load=f"{load} MPa")["verdict"]
            == verdict
        )
    assert "30 mm: 1.502" in call("guide_min_width", **TAPE, **beyond)["needs"][0]["note"]


@pytest.mark.parametrize(
    ("service", "verdict"),
    [
        ({"temperature": "130 C"}, "pass"),
        ({"temperature": "131 C"}, "fail"),
        ({"temperature": "-51 C"}, "fail"),
        ({"temperature": "81 C", "fluid": "water glycol"}, "fail"),
        ({"temperature": "-31 C", "fluid": "HFA"}, "fail"),
        ({"temperature": "100 C", "fluid": "water"}, "pass"),
        ({"temperature": "101 C", "fluid": "water"}, "fail"),
        ({"fluid": "HFD"}, "incomplete"),
        ({"sliding_speed": "30 m/min"}, "pass"),
        ({"sliding_speed": "0.6 m/s"}, "fail"),
        ({"mating_surface": "brass"}, "fail"),
        ({"mating_surface": "stainless"}, "pass"),
        ({"profile": "FC", "fluid": "water"}, "likely_pass"),
        ({"profile": "F3", "mating_surface": "Edelstahl"}, "fail"),
    ],
)
def test_service_limits_are_checks(call, service, verdict):
    assert call("guide_load_capacity", **RING | service)["verdict"] == verdict


def test_hot_fabric_is_offered_a_cooler_width(call):
    heavy = RING | {"lateral_force": "58 kN"}
    assert call("guide_load_capacity", **heavy, temperature="61 C")["hot_width"] == 20  # 58000 / (100 × 29)
    assert "hot_width" not in call("guide_load_capacity", **heavy, temperature="60 C")


def test_a_low_safety_factor_is_used_with_a_warning(call):
    result = call("guide_load_capacity", **RING, safety_factor=2)
    assert result["permissible_force"] == 100 * 15 * 340 / 2 and "above 3" in said(result)


def test_an_order_code_settles_the_part(call):
    result = call("guide_load_capacity", order_code="FR 1215 Q5029", position="rod", diameter="12 mm")
    assert result["permissible_force"] == 12 * 3.6 * 270 / 4 and "verdict" not in result


@pytest.mark.parametrize(
    ("arguments", "clearance", "gap"),
    [
        # 50 f7 = 49.950.., 55 H8 = ..55.046, 50.8 H9 = 50.800..50.874
        (
            {"position": "rod", "diameter": "50 mm", "shoulder_diameter": "50.8 mm"},
            2.45 - (55.046 - 50.8) / 2,
            (50.874 + 55.046) / 2 - 2.45 - 49.95,
        ),
        # 100 H8 = ..100.054, 95 h8 = 94.946.., 99 h9 = 98.913..99
        (
            {"position": "piston", "diameter": "100 mm", "shoulder_diameter": "99 mm"},
            2.45 - (99 - 94.946) / 2,
            100.054 - 2.45 - (98.913 + 94.946) / 2,
        ),
    ],
)
def test_stackup(call, arguments, clearance, gap):
    result = call("guide_gap_stackup", **arguments, series="25097")
    assert (result["min_metal_clearance"], result["max_extrusion_gap"]) == approx((clearance, gap), abs=6e-4)
    assert result["verdict"] == "pass"
    assert call("guide_gap_stackup", **arguments, permissible_gap="0.3 mm")["verdict"] == "fail"


def test_a_close_shoulder_fails_and_the_remedy_mends_it(call):
    piston = {"position": "piston", "diameter": "100 mm"}
    check = named(call("guide_gap_stackup", **piston, shoulder_diameter="99.8 mm")["checks"], "metal clearance")
    assert check["status"] == "fail" and "99.644 mm" in check["remedy"]  # 94.946 + 2 × 2.35, less a margin
    assert call("guide_gap_stackup", **piston, shoulder_diameter="99.644 mm")["verdict"] == "pass"


def test_dimensions_after_a_code_settle_it_or_are_refused(call, refusal):
    rod = {"position": "rod", "diameter": "63 mm"}
    assert (
        call("guide_load_capacity", **rod, order_code="FR 6368 Q5038 (63 x 68 x 25)")["permissible_force"]
        == 63 * 25 * 85
    )
    assert "contradict" in refusal("guide_load_capacity", **rod, order_code="FR 6305 Q5038 (63 x 68 x 15)")
    assert (
        call("guide_load_capacity", **rod, order_code="FR\u20116370", compound="Q5029")["order_code"] == "FR 6370 Q5029"
    )


def test_tape_longer_than_a_roll_fails(call):
    assert call("guide_load_capacity", **RING | {"profile": "FC", "diameter": "2 m"})["verdict"] == "fail"
