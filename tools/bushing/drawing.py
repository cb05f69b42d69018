"""Draws a bushing's clearance, cold and hot."""

from typing import TYPE_CHECKING

from ..core.drawing import BLUE, INK, PLASTIC, RED, NothingToDrawError, zone
from ..core.numbers import show
from .clearance import INSTALLED_AT, Clearance
from .sizing import BushingChoice

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def draw_clearance(result: Clearance, figure: "Figure") -> str:
    axes = figure.subplots()
    states = [(f"installed, {show(INSTALLED_AT, '°C')}", result.min_clearance, result.max_clearance, BLUE)]
    if result.min_operating_clearance is not None and result.max_operating_clearance is not None:
        label = f"running, {show(result.bearing_temperature, '°C')}"
        states.append((label, result.min_operating_clearance, result.max_operating_clearance, PLASTIC))
    for x, (_, least, most, colour) in enumerate(states):
        zone(axes, x, round(1000 * least), round(1000 * most), colour, " µm")
    axes.axhline(0, color=INK, linewidth=1)
    axes.margins(y=0.18)
    bottom, top = axes.get_ylim()
    axes.axhspan(bottom, 0, color=RED, alpha=0.12, label="no clearance: the bushing grips the shaft")
    axes.set(xlim=(-0.7, 1.7), ylim=(bottom, top), ylabel="clearance on the diameter in µm")
    axes.set_xticks(range(len(states)), [state[0] for state in states])
    axes.set_title(
        f"Clearance of a bushing with a bore of {result.bore_min:.3f} to {result.bore_max:.3f} mm", fontweight="bold"
    )
    figure.legend(loc="outside lower center", frameon=False)
    return (
        "Bushing clearance: "
        + "; ".join(f"{label}: {show(least, 'mm')} to {show(most, 'mm')}" for label, least, most, _ in states)
        + "."
    )


def draw_choice(result: BushingChoice, figure: "Figure") -> str:
    if result.clearance is None:
        raise NothingToDrawError("no bushing holds, so there is none to draw. Draw check_bushing for one that fails.")
    return draw_clearance(result.clearance, figure)
