from math import pi

import pytest
from pytest import approx

from support import said


@pytest.mark.parametrize(
    ("diameter", "gap", "tolerance"),
    [
        (45, 1.8, 0.25),
        (45.1, 3.5, 0.4),
        (79.9, 3.5, 0.4),
        (100, 4.4, 0.6),
        (100.1, 5.6, 0.8),
        (330, 15.5, 1.8),
        (331, 19, 2),
    ],
)
def test_gap_bands(call, diameter, gap, tolerance):
    result = call("tape_cut_length", profile="F3", position="rod", diameter=f"{diameter} mm")
    assert (result["gap"], result["tolerance"]) == (gap, tolerance)
    assert result["length"] == approx(pi * (diameter + 2.5) - gap, abs=5e-4)


@pytest.mark.parametrize(
    ("profile", "diameter", "gap"), [("FC", 125, 3), ("FC", 126, 4), ("FK", 126, 3.5), ("FK", 62.5, 2.5)]
)
def test_fabric_gaps_round_up(call, profile, diameter, gap):
    assert call("tape_cut_length", profile=profile, position="piston", diameter=f"{diameter} mm")["gap"] == gap


def test_pieces_per_roll(call):
    tape = {"profile": "FC", "position": "piston", "width": "20 mm"}
    assert call("tape_cut_length", **tape, diameter="200 mm")["pieces_per_roll"] == 8  # 5500 / 616.5
    assert "only 5500 mm" in said(call("tape_cut_length", **tape, diameter="2 m"))


@pytest.mark.parametrize(
    ("arguments", "code", "warning"),
    [
        ({"diameter": '3 1/4"', "series": "25097", "cut": "step"}, "F3 0826 052 25097 Z", "state the cut length"),
        ({"diameter": "500 mm", "series": "25250"}, "F3 5000 052 25250 A", "430 mm"),
        ({"diameter": "1200 mm", "series": "25250"}, "F3 0000 052 25250 A", "by the metre"),
        ({"diameter": "90 mm", "width": "12 mm"}, None, "9.7, 15"),
        ({"diameter": "90 mm", "series": "15100"}, "F3 0900 052 15100 A", "up to 50 mm"),
    ],
)
def test_unusual_tapes_carry_a_warning(call, arguments, code, warning):
    result = call("tape_cut_length", profile="F3", position="piston", **arguments)
    assert result.get("order_code") == code and warning in said(result)


@pytest.mark.parametrize(
    ("arguments", "start"),
    [
        ({}, "profile: missing"),
        ({"series": "25097", "width": "15 mm"}, "width: series 25097 has width 9.7"),
        ({"profile": "FC", "compound": "Polon 052"}, "compound: FC does not come in"),
        ({"profile": "FR"}, "profile: FR is a"),
        ({"order_code": "FK A095 Q5038"}, "diameter: FK A095 Q5038 is for a 100 mm piston"),
        ({"profile": "F3", "diameter": "5 mm"}, "diameter: 5 mm is too small"),
    ],
)
def test_contradictions_are_refused(refusal, arguments, start):
    assert refusal("tape_cut_length", **{"position": "piston", "diameter": "90 mm"} | arguments).startswith(start)


def test_a_missing_ring_gets_its_neighbours(call):
    result = call("find_guide_elements", position="rod", diameter="56 mm", profile="FR")
    assert (result["parts"], result["nearest_diameters"]) == ([], [55, 57])


def test_misprinted_rings_are_never_listed(call):
    result = call("find_guide_elements", position="rod", diameter="280 mm", profile="FR", min_width="20 mm")
    assert [part["order_code"] for part in result["parts"]] == ["FR P024 Q5038", "FR P025 Q5038"]
    assert "P023" in said(result)


def test_pages_join_up(call):
    rod = {"position": "rod", "diameter": "63 mm"}
    whole = call("find_guide_elements", **rod, limit=100)
    assert whole["total"] == len(whole["parts"]) == 5 + 6 + 20
    assert call("find_guide_elements", **rod, limit=4, offset=3)["parts"] == whole["parts"][3:7]
