"""What must hold between answers."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from guidewright.knowledge import bushing as wolf
from guidewright.knowledge import cylinder as parker
from guidewright.knowledge import guide_unit as festo
from guidewright.knowledge.bushing.sizes import sizes
from guidewright.tools.core.trust import VERDICTS
from support import EXAMPLES, run

LEVEL = {"pass": 0, "likely_pass": 0, "incomplete": 1, "likely_fail": 2, "fail": 2}
ALL_READINGS = {
    "pv_nominal": "30 MPa m/min",
    "max_run_time": "100 s",
    "k_lubrication": 1,
    "k_ambient": 0.8,
    "k_width": 0.7,
    "k_diameter": 0.4,
    "k_clearance": 1,
    "nominal_surface_temperature": "60 C",
}


def amount(low, high, unit):
    return st.integers(low, high).map(lambda number: f"{number} {unit}")


def some(required, **optional):
    return st.fixed_dictionaries(required, optional=optional)


CYLINDERS = some(
    {
        "position": st.sampled_from(["piston", "rod"]),
        "diameter": amount(12, 520, "mm"),
        "lateral_force": amount(0, 200, "kN"),
    },
    temperature=amount(-60, 150, "C"),
    sliding_speed=amount(0, 60, "m/min"),
    fluid=st.sampled_from(list(parker.FLUID_NAMES.aliases)),
    mating_surface=st.sampled_from(list(parker.SURFACES)),
)
PAYLOADS = some(
    {},
    mounting=st.sampled_from(["horizontal", "side", "vertical"]),
    required_life=amount(100, 50000, "km"),
    **{f"offset_{axis}": amount(-400, 400, "mm") for axis in "xyz"},
    **{f"acceleration_{axis}": amount(-10, 10, "m/s2") for axis in "xyz"},
)
MOTIONS = st.one_of(
    st.just({}),
    some({"speed": amount(1, 200, "rpm")}),
    some({"speed": amount(4, 6, "rpm"), "run_time": amount(1, 900, "s"), "pause_time": amount(1, 900, "s")}),
    some({"swing_angle": amount(5, 180, "deg"), "cycle_rate": amount(1, 30, "/min")}),
    some({"sliding_speed": st.just("0.5 m/min")}),
)
SURROUNDINGS = some(
    {},
    ambient_temperature=amount(-40, 180, "C"),
    shaft_tolerance=st.sampled_from(["h6", "f7", "d9"]),
    lubrication=st.just("oil"),
)
DUTIES = st.builds(dict.__or__, MOTIONS, SURROUNDINGS)
BUSHINGS = st.builds(
    lambda grade, d1, wall, width: {
        "material": grade,
        "shaft_diameter": f"{d1} mm",
        "outer_diameter": f"{d1 + 2 * wall} mm",
        "width": f"{width} mm",
    },
    st.just("ZX-324V2T") | st.sampled_from(list(wolf.GRADES)),
    st.just(30) | st.integers(5, 100),
    st.integers(1, 6),
    st.just(30) | st.integers(5, 100),
)
FORCES = st.lists(st.integers(0, 3000) | st.integers(0, 90000), min_size=2, max_size=2).map(sorted)


@given(CYLINDERS, st.none() | st.integers(3, 80))
def test_a_sized_cylinder_guide_checks_out_and_its_code_decodes(case, room):
    candidates = run("size_cylinder_guide", **case, max_width=room and f"{room} mm")["candidates"]
    assert [each["verdict"] for each in candidates] == sorted(
        (each["verdict"] for each in candidates), key=VERDICTS.index
    )
    for each in candidates:
        part = {"profile": each["profile"], "compound": each["compound"], "thickness": f"{each['thickness']} mm"}
        assert (
            run("guide_load_capacity", **case, **part, width=f"{each['width'] * each['count']} mm")["verdict"]
            == each["verdict"]
        )
        assert each["width"] * each["count"] <= (room or 1000) + 1e-9
        if code := each.get("order_code"):
            decoded = run("decode_part_number", code=code)["parts"]
            assert (code, each["width"], each["compound"]) in [
                (p["order_code"], p["width"], p["compound"]) for p in decoded
            ]
            assert each["profile"] == "FC" or each["groove"] in [p["groove"] for p in decoded]


@given(
    PAYLOADS,
    st.sampled_from(list(festo.sizes().values())),
    st.integers(10, 100),
    st.lists(st.integers(0, 40), min_size=2, max_size=2).map(sorted),
)
def test_more_payload_never_lengthens_life(case, size, stroke, payloads):
    light, heavy = (
        run("check_guide_unit", unit=f"{size.label}-{stroke}-KF", payload=f"{kg} kg", **case) for kg in payloads
    )
    assert heavy.get("life", 1e99) <= light.get("life", 1e99)
    assert VERDICTS.index(heavy["verdict"]) >= VERDICTS.index(light["verdict"])


@given(PAYLOADS, st.integers(1, 500), st.integers(0, 30))
def test_a_sized_guide_unit_passes_up_to_its_largest_payload(case, stroke, payload):
    for each in run("size_guide_unit", stroke=f"{stroke} mm", payload=f"{payload} kg", **case)["candidates"]:
        for mass in (payload, each.get("max_payload", payload)):
            assert (
                run("check_guide_unit", unit=each["designation"], payload={"value": mass, "unit": "kg"}, **case)[
                    "verdict"
                ]
                == "pass"
            )
        assert run("decode_part_number", code=each["designation"])["parts"][0]["part_number"] == each["part_number"]


@given(BUSHINGS, DUTIES, FORCES, st.sampled_from([{}, ALL_READINGS]))
def test_more_load_never_improves_a_bushing(bushing, duty, forces, readings):
    light, heavy = (
        run("check_bushing", **bushing, **duty, radial_force=f"{force} N", readings=readings) for force in forces
    )
    ambient = int(duty.get("ambient_temperature", "20 C").split()[0])
    for result in (light, heavy):
        assert (
            ambient <= result["housing_temperature"] <= result["bearing_temperature"] <= result["surface_temperature"]
        )
        estimated = [check for check in result["checks"] if check.get("basis") == "estimate"]
        assert result["verdict"] != "pass" or not (estimated or result["temperature_basis"] == "estimate")
    # Sureness may change with the load, as a printed reading holds only near its own point.
    assert LEVEL[heavy["verdict"]] >= LEVEL[light["verdict"]]


@given(
    st.just(30) | st.integers(3, 250),
    DUTIES,
    FORCES,
    st.lists(st.sampled_from(list(wolf.NAMES["condition"].aliases)), max_size=2),
    st.sampled_from(["cylindrical", "collar"]),
)
def test_a_sized_bushing_checks_out(d1, duty, forces, conditions, shape):
    case = duty | {
        "shaft_diameter": f"{d1} mm",
        "radial_force": f"{forces[0]} N",
        "conditions": conditions,
        "shape": shape,
    }
    result = run("size_bushing", **case, limit=18)
    assert result["total"] + sum(len(each["options"]) for each in result["rejected"]) == 18
    for each in result["candidates"]:
        chosen = {key: each[key] for key in ("material", "clearance_class", "slit")} | {
            key: f"{each[key]} mm" for key in ("outer_diameter", "width")
        }
        checked = run("check_bushing", **case, **chosen)
        assert (checked["verdict"], checked["surface_temperature"]) == (each["verdict"], each["surface_temperature"])
        assert checked.get("order_code") == each.get("order_code")
        if prefix := each.get("order_code_prefix"):
            assert run("decode_part_number", code=prefix)["parts"][0]["order_code_prefix"] == prefix


def test_every_listed_bushing_and_guide_unit_decodes_to_itself():
    for d1 in sizes():
        for part in run(
            "find_bushings", shaft_diameter=f"{d1} mm", material="ZX-530", clearance_class="fine", limit=100
        )["parts"]:
            if "order_code" in part:
                assert run("decode_part_number", code=part["order_code"])["parts"] == [part]
    for number in festo.part_numbers().values():
        (part,) = run("decode_part_number", code=number)["parts"]
        assert run("decode_part_number", code=part["order_code"])["parts"] == [part]


def test_every_stock_ring_decodes_to_itself():
    for profile, diameter in {(ring.profile, ring.diameter) for ring in parker.rings()}:
        position = parker.PROFILES[profile].positions[0]
        for part in run("find_guide_elements", position=position, diameter=f"{diameter} mm", profile=profile)["parts"]:
            assert part["groove"] in [
                each["groove"] for each in run("decode_part_number", code=part["order_code"])["parts"]
            ]


OTHER_UNITS = {
    "mm": [("in", 1 / 25.4, 0), ("m", 1e-3, 0), ("µm", 1e3, 0)],
    "N": [("lbf", 1 / 4.4482216152605, 0), ("daN", 0.1, 0)],
    "kN": [("N", 1e3, 0), ("kip", 1 / 4.4482216152605, 0)],
    "kg": [("lb", 1 / 0.45359237, 0), ("g", 1e3, 0)],
    "°C": [("°F", 1.8, 32), ("K", 1, 273.15)],
    "Nm": [("Nmm", 1e3, 0), ("ft-lb", 1 / 1.3558179483314, 0)],
    "rpm": [("Hz", 1 / 60, 0), ("deg/s", 6, 0)],
    "m/min": [("fpm", 1 / 0.3048, 0), ("mm/s", 1000 / 60, 0)],
    "h": [("min", 60, 0)],
    "km": [("miles", 1 / 1.609344, 0)],
}


def numbers(node):
    if isinstance(node, dict | list):
        return [number for item in (node.values() if isinstance(node, dict) else node) for number in numbers(item)]
    return [node] if isinstance(node, float) else []


@pytest.mark.parametrize(
    "tool",
    [
        name
        for name, arguments in EXAMPLES.items()
        if re.search(r"\d mm|\d N|\d km", str(list(arguments.values()))) and "tool" not in arguments
    ],
)
@given(st.data())
def test_other_units_give_the_same_answer(tool, data):
    converted = dict(EXAMPLES[tool])
    for key, text in EXAMPLES[tool].items():
        number, _, unit = str(text).partition(" ")
        if unit in OTHER_UNITS:
            other, scale, offset = data.draw(st.sampled_from(OTHER_UNITS[unit]))
            converted[key] = {"value": float(number) * scale + offset, "unit": other}
    expected, found = run(tool, **EXAMPLES[tool]), run(tool, **converted)
    assert found["summary"] == expected["summary"] and numbers(found) == approx(numbers(expected), rel=1e-4)
