from collections import Counter

from guidewright.knowledge import cylinder as parker
from guidewright.knowledge.misprints import misprints


def test_tables_are_whole():
    assert Counter(ring.profile for ring in parker.rings()) == {"FR": 246, "FK": 141}
    assert len(parker.all_series()) == 20
    assert len(parker.FC["codes"]) * len(parker.PROFILES["FC"].compounds) == 12
    assert {name for profile in parker.PROFILES.values() for name in profile.compounds} == set(parker.COMPOUNDS)


def test_a_series_number_spells_its_section():
    for series in parker.all_series().values():
        assert series.number == f"{int(series.thickness * 10 + 0.6)}{round(series.width * 10):03d}"


def test_only_the_flagged_rings_have_impossible_geometry():
    def is_sound(ring):
        outwards = 1 if ring.profile == "FR" else -1
        return (
            0 < outwards * (ring.shoulder - ring.diameter) <= 1.01 < outwards * (ring.groove_diameter - ring.diameter)
        )

    unsound = {ring.code for ring in parker.rings() if not is_sound(ring)}
    assert unsound == {ring.code for ring in parker.rings() if not ring.usable} == {"P023", "L050"}


def test_one_code_has_two_sizes_and_three_sizes_have_two_codes():
    codes = Counter((ring.profile, ring.code) for ring in parker.rings())
    sizes = Counter((ring.profile, ring.diameter, ring.groove_diameter, ring.width) for ring in parker.rings())
    assert [code for code, count in codes.items() if count > 1] == [("FR", "6368")]
    assert sum(count > 1 for count in sizes.values()) == 3


def test_gaps_and_tolerances_grow_with_the_diameter():
    for column in ("over", "gap", "tolerance"):
        values = [getattr(band, column) for band in parker.gap_bands()]
        assert values == sorted(set(values))


def test_flagged_rows_name_a_misprint():
    flags = {row.misprint for row in (*parker.rings(), *parker.all_series().values())} - {""}
    assert len(flags) == 5 and flags <= misprints().keys()
