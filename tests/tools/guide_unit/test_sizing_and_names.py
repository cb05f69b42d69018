import re

import pytest

from support import said


@pytest.mark.parametrize(
    ("typed", "designation", "number"),
    [
        ("FEN-8/10-50-KF", "FEN-8/10-50-KF", "35197"),
        ("fen 10 50 gf", "FEN-8/10-50-GF", "35196"),
        ("feng 32x200 ball bearing", "FENG-32-200-KF", "34496"),
        ("Festo FENG-63 × 125 mm, plain bearing", "FENG-63-125-GF", "34484"),
        ("FENG100-500KF", "FENG-100-500-KF", "34536"),
        ("150289", "FENG-32-250-KF", "150289"),
    ],
)
def test_designations_as_people_type_them(call, typed, designation, number):
    unit = call("get_guide_unit", unit=typed)
    assert (unit["designation"], unit["part_number"]) == (designation, number)
    assert (
        call("resolve_name", name=typed)["resolved"]
        == call("decode_part_number", code=typed)["parts"][0]["order_code"]
        == designation
    )


@pytest.mark.parametrize(
    ("typed", "choices"),
    [
        ("FENG-45-100-KF", "FENG-40, FENG-50"),
        ("FEN-32-100-KF", "FENG-32"),
        ("FEN-20-300-KF", "2 to 250 mm"),
        ("FENG-32-KF", "10 to 500 mm"),
        ("34487", "10 to 500 mm"),
        ("FENG-32-200", "-GF"),
        ("FENG-32-200-KG", "KF or GF"),
        ("FENG-32-8 in KF", "10 to 500 mm"),
    ],
)
def test_a_unit_that_does_not_exist_gets_the_valid_choices(refusal, typed, choices):
    assert choices in refusal("get_guide_unit", unit=typed)


def test_unit_data_is_as_printed(call):
    unit = call("get_guide_unit", unit="FENG-80-100-GF")
    assert (unit["total_mass"], unit["displacement_force"], unit["dimensions"]["B3"], unit["threads"]["KK"]) == (
        11.48,
        70,
        148,
        "M20x1.5",
    )
    assert (unit["materials"]["yoke_plate"], unit["sensor_kits"][0]["part_number"]) == ("steel", "175707")
    assert "dynamic_limits" not in unit


def test_the_smallest_that_lasts_and_why_not_smaller(call):
    # FENG-40: 9.81 × (11.072 / 1000 + (2.072 × 0.240 + 9 × 0.485) / 52) = 1.026
    result = call("size_guide_unit", stroke="400 mm", payload="9 kg")
    assert (result["candidates"][0]["designation"], result["candidates"][0]["part_number"]) == (
        "FENG-50-400-KF",
        "150292",
    )
    reasons = {option: each["reason"] for each in result["rejected"] for option in each["options"]}
    assert len(reasons) == 6 and "1.026" in reasons["FENG-40"] and "250 mm" in reasons["FEN-25"]


def test_a_cylinder_fixes_bore_and_stroke(call):
    (candidate,) = call("size_guide_unit", cylinder="DSBC-40-125-PPVA-N3", payload="2 kg")["candidates"]
    assert (candidate["designation"], candidate["part_number"], candidate["fixed_stroke"]) == (
        "FENG-40-125-KF",
        "34488",
        False,
    )


def test_an_inch_stroke_is_rounded_up(call):
    result = call("size_guide_unit", stroke="8 in", payload="5 lb", bore="32 mm")
    assert result["candidates"][0]["designation"] == "FENG-32-204-KF" and "rounded up" in said(result)


def test_when_nothing_fits_the_stroke_and_payload_named_are_the_limits(call):
    summary = call("size_guide_unit", stroke="400 mm", payload="12 kg", bore="32 mm")["summary"]
    payload, stroke = (
        float(re.search(r"up to ([\d.]+) kg", summary)[1]),
        int(re.search(r"works is (\d+) mm", summary)[1]),
    )
    for length, mass, verdict in (
        (400, payload, "pass"),
        (400, payload + 0.01, "fail"),
        (stroke, 12, "pass"),
        (stroke + 1, 12, "fail"),
    ):
        assert call("check_guide_unit", unit=f"FENG-32-{length}-KF", payload=f"{mass} kg")["verdict"] == verdict


def test_too_long_a_stroke_names_the_longest(call):
    result = call("size_guide_unit", stroke="700 mm", payload="4 kg")
    assert result["candidates"] == [] and "500 mm" in result["summary"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"payload": "-1 kg"}, "payload: "),
        ({"bore": "36 mm"}, "32, 40"),
        ({"cylinder": "DSNU-32-100"}, "20 or 25"),
        ({"cylinder": "DSBC-40-200"}, "cylinder's 200 mm"),
        ({"required_life": "5000 h"}, "cycle_rate: missing"),
        ({"stroke": ""}, "stroke: missing"),
    ],
)
def test_bad_input(refusal, arguments, words):
    assert words in refusal("size_guide_unit", **{"stroke": "100 mm", "payload": "1 kg"} | arguments)


@pytest.mark.parametrize("cylinder", ["DSBC-40-12in", "DSBC-40-20 cm"])
def test_a_unit_after_a_cylinders_stroke_is_not_dropped(refusal, cylinder):
    assert "stroke is in mm" in refusal("size_guide_unit", cylinder=cylinder, payload="8 kg")


def test_number_and_designation_together_must_agree(call, refusal):
    assert call("get_guide_unit", unit="34496 FENG-32-200-KF")["part_number"] == "34496"
    assert "is not FENG-32-100-KF" in refusal("get_guide_unit", unit="34496 FENG-32-100-KF")


def test_plain_guides_start_where_their_twins_pass(call):
    plain, ball = (call("size_guide_unit", stroke="100 mm", payload="20 kg", guide=guide) for guide in ("GF", "KF"))
    assert plain["candidates"][0]["designation"] == ball["candidates"][0]["designation"].replace("KF", "GF")
    assert plain["verdict"] == "incomplete" and "check_guide_unit" in plain["summary"]


def test_a_cylinder_too_weak_to_lift_the_payload_is_in_the_summary(call):
    # 9.81 × 200.17 + 15 = 1979 N on 78.5 mm²
    assert "252 bar" in call("size_guide_unit", stroke="100 mm", payload="200 kg", mounting="vertical")["summary"]
