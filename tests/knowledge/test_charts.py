import pytest

from guidewright.knowledge.charts import Curve, charts


@pytest.mark.parametrize(
    ("key", "x", "curve", "value", "basis"),
    [
        ("pv_nominal", 0.46, "ZX-324V2T", 27.5, "printed"),
        ("pv_nominal", 0.44, "ZX-324V2T", None, None),
        ("pv_nominal", 0.5, "ZX-100K", None, None),
        ("k_ambient", 24, "ZX-100K", 1, "printed"),
        ("k_ambient", 0, "ZX-100K", 1, "estimate"),
        ("k_ambient", 40, "ZX-100K", None, None),
        ("k_ambient", 40, "ZX-324V2T", 0.6, "estimate"),
        ("k_ambient", 70, "ZX-324V2T", 0.6, "printed"),
        ("k_ambient", 71, "ZX-324V2T", None, None),
        ("k_width", 0.5, "", 0.75, "estimate"),
        ("k_width", 1.2, "", None, None),
        ("k_clearance", 0.5, "coarse", 1, "estimate"),
        ("k_clearance", 0.5, "fine", None, None),
        ("k_lubrication", 30, "oil", 1, "estimate"),
        ("max_run_time", 3, "", 6000, "estimate"),
        ("max_run_time", 0.5, "", None, None),
    ],
)
def test_a_printed_reading_holds_near_its_point_and_on_its_safe_side(key, x, curve, value, basis):
    reading = charts()[key].read(None, x, curve)
    assert (reading.value, reading.basis) == (value, basis)


def test_curves_interpolate_on_their_own_axes_and_never_extrapolate():
    linear, logarithmic = Curve("", (1, 100), (100, 1)), Curve("", (1, 100), (100, 1), log_x=True, log_y=True)
    assert linear.at(10) == pytest.approx(91)
    assert logarithmic.at(10) == pytest.approx(10)
    assert [linear.at(x) for x in (0.99, 1, 100, 100.01)] == [None, 100, 1, None]
