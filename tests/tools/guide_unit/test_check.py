from math import degrees, pi

import pytest
from pytest import approx

from support import named, said

UNIT = {"unit": "FENG-40-100-KF"}
MASS, PAYLOAD = 1.112 + 4, 4
# X + stroke = 185 mm; the unit's own centre lies 104 mm behind the yoke, the payload 50 mm ahead.
MASS_MOMENT = 1.112 * 0.081 + PAYLOAD * 0.235


@pytest.mark.parametrize(
    ("mounting", "ax", "ay", "az"), [("horizontal", 1, 2, 12.81), ("side", 1, 11.81, 3), ("vertical", 10.81, 2, 3)]
)
def test_statics_with_worst_signs(call, mounting, ax, ay, az):
    result = call(
        "check_guide_unit",
        **UNIT,
        payload="4 kg",
        mounting=mounting,
        offset_x="50 mm",
        offset_y="-30 mm",
        offset_z="20 mm",
        acceleration_x="1 m/s2",
        acceleration_y="-2 m/s2",
        acceleration_z="-3 m/s2",
    )
    expected = {
        "force_y": MASS * ay,
        "force_z": MASS * az,
        "moment_x": PAYLOAD * (az * 0.03 + ay * 0.02),
        "moment_y": MASS_MOMENT * az + PAYLOAD * ax * 0.02,
        "moment_z": MASS_MOMENT * ay + PAYLOAD * ax * 0.03,
    }
    assert {name: result[name] for name in expected} == approx(expected, rel=1e-4)


def test_a_payload_that_reaches_back_is_worst_retracted(call):
    result = call("check_guide_unit", **UNIT, payload="4 kg", offset_x="-285 mm")
    assert result["moment_y"] == approx(9.81 * (4 * 0.2 + 1.112 * 0.019), rel=1e-4)


def test_no_load_is_not_infinite_life(call):
    result = call("check_guide_unit", **UNIT, payload="4 kg", mounting="vertical")
    assert "life" not in result and "not limited by load" in result["summary"] and result["verdict"] == "pass"


@pytest.mark.parametrize("life", ["2400 km", "12e6 cycles", "24 million strokes", "10000 h"])
def test_required_life_in_any_measure(call, life):
    result = call("guide_unit_load_factor", **UNIT, force_z="500 N", required_life=life, cycle_rate="20 /min")
    assert (result["required_life"], result["life"], result["life_cycles"]) == (2400, 40000, 2e8)
    assert result["life_hours"] == approx(2e8 / 1200, rel=1e-4)


@pytest.mark.parametrize(
    ("force", "life", "failing"),
    [
        (1000, 5000, []),
        (1001, 5000, ["load factor"]),
        (1250, 2500, []),
        (1300, 1000, ["static load factor"]),
        (1510, 1, ["load factor", "static load factor"]),
    ],
)
def test_dynamic_and_static_limits(call, force, life, failing):
    result = call("guide_unit_load_factor", **UNIT, force_y=f"{force} N", required_life=f"{life} km")
    assert [check["name"] for check in result["checks"] if check["status"] == "fail"] == failing


def test_a_short_life_never_allows_more_than_festos_cap(call):
    assert call("guide_unit_life", required_life="100 km")["permissible_load_factor"] == 1.5


def test_temperature_is_a_check(call):
    assert call("check_guide_unit", **UNIT, payload="1 kg", temperature="81 C")["verdict"] == "fail"


def test_small_units_warn_of_their_shorter_charts(call):
    assert "1500 and 3000 km" in said(call("check_guide_unit", unit="FEN-10-50-KF", payload="1 kg"))


def test_a_plain_guide_waits_for_the_users_reading(call):
    plain = {"unit": "FENG-40-100-GF", "payload": "4 kg", "offset_x": "50 mm"}
    result = call("check_guide_unit", **plain)
    need = named(result["needs"], "permissible_force")
    assert (result["verdict"], need["break_even"], result["kf_twin"]["verdict"]) == ("incomplete", 39.24, "pass")
    assert "150 mm" in need["read_at"] and "life" not in result
    assert call("check_guide_unit", **plain, permissible_force="39.24 N")["verdict"] == "pass"
    assert call("check_guide_unit", **plain, permissible_force="39 N")["verdict"] == "fail"


def test_on_a_plain_guide_torque_gets_what_the_payload_leaves(call):
    twisted = {"unit": "FENG-40-100-GF", "payload": "4 kg", "offset_y": "100 mm", "permissible_force": "78.48 N"}
    assert named(call("check_guide_unit", **twisted)["needs"], "permissible_torque")["break_even"] == approx(2 * 3.924)
    assert call("check_guide_unit", **twisted, permissible_torque="7 Nm")["verdict"] == "fail"


def test_deflection_scales_the_users_readings(call):
    result = call(
        "guide_unit_deflection",
        **UNIT,
        lateral_force="30 N",
        torque="5 Nm",
        normal_deflection="0.02 mm",
        normal_twist="0.1 deg",
        own_weight_deflection="0.01 mm",
    )
    assert (result["deflection"], result["twist"], result["basis"], result["needs"]) == (0.07, 0.25, "user", [])


def test_deflection_without_readings_is_a_labelled_beam_estimate(call):
    result = call("guide_unit_deflection", unit="FENG-40-400-KF", lateral_force="30 N", torque="5 Nm")
    inertia = pi * 16**4 / 64
    spring = 3 * 210e3 * inertia / 400**3
    assert result["deflection"] == approx(15 / spring, abs=5e-4)
    assert result["twist"] == approx(degrees(5000 / (2 * spring * 43.5**2 + 2 * 81e3 * 2 * inertia / 400)), rel=1e-4)
    assert result["basis"] == "estimate" and len(result["needs"]) == 3


def test_a_life_asked_of_a_plain_guide_stays_open(call):
    plain = {"unit": "FENG-40-100-GF", "payload": "4 kg", "permissible_force": "60 N"}
    assert call("check_guide_unit", **plain, required_life="50000 km")["verdict"] == "incomplete"


def test_a_life_in_years_says_how_it_was_read(call):
    assert "8766 h of running" in said(
        call("check_guide_unit", **UNIT, payload="1 kg", required_life="1 year", cycle_rate="1 /min")
    )
