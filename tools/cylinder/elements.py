"""A guide element on a given diameter: its gap, cut length, groove and order code."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...knowledge import cylinder as parker
from ...knowledge.names import listing
from ..core.family import Part
from ..core.results import Millimetres, Model
from ..core.sheet import Sheet
from . import formulas

LARGEST_CODED_DIAMETER = 999.9
"""An F3 code has four digits for ten times the diameter."""


class Groove(Model):
    diameter: Millimetres
    width: Millimetres
    width_tolerance: Millimetres | None = None
    gap_e: Millimetres | None = None
    shoulder_diameter: Millimetres | None = None


class GuidePart(Part):
    profile: str
    compound: str
    position: str | None = None
    diameter: Millimetres | None = None
    thickness: Millimetres
    width: Millimetres
    groove: Groove | None = None
    gap: Millimetres | None = None
    cut_length: Millimetres | None = None


@dataclass(frozen=True)
class Element:
    profile: str
    compound: parker.Compound
    position: str
    diameter: float
    thickness: float
    width: float = 0
    """Zero while it is still to be chosen."""
    series: parker.Series | None = None
    ring: parker.Ring | None = None
    cut: str = "A"

    @property
    def is_ring(self) -> bool:
        return self.profile in parker.RING_PROFILE.values()

    @property
    def groove_diameter(self) -> float:
        if self.ring:
            return self.ring.groove_diameter
        return formulas.groove_diameter(self.position, self.diameter, self.thickness)

    @property
    def inner_diameter(self) -> float:
        return min(self.diameter, self.groove_diameter)

    @property
    def gap(self) -> float:
        if self.compound.is_ptfe:
            return parker.gap_band(self.diameter).gap
        return formulas.fabric_gap(self.diameter, 0.5 if self.is_ring else 1)

    @property
    def length(self) -> float:
        return formulas.stretched_length(self.position, self.diameter, self.thickness, self.gap)

    @cached_property
    def bearing_length(self) -> float:
        return formulas.ptfe_bearing_length(self.inner_diameter, self.gap) if self.compound.is_ptfe else self.diameter

    @property
    def is_possible(self) -> bool:
        return self.inner_diameter > 0 and self.bearing_length > 0

    @property
    def outruns_roll(self) -> bool:
        return self.profile == "FC" and self.length > parker.FC["roll_length"]

    @property
    def coded_diameter(self) -> float:
        """An F3 code carries the groove's outer diameter."""
        return max(self.diameter, self.groove_diameter)

    @property
    def bulk_code(self) -> str | None:
        return tape_code(self.profile, 0, self.compound, self.series, self.cut) if self.series else None

    @property
    def order_code(self) -> str | None:
        if self.ring:
            return f"{self.profile} {self.ring.code} {self.compound.code}"
        if self.series:
            coded = self.coded_diameter if self.coded_diameter <= LARGEST_CODED_DIAMETER else 0
            return tape_code(self.profile, coded, self.compound, self.series, self.cut)
        if self.profile == "FC" and parker.same_size(self.thickness, parker.FC["thickness"]):
            for code, width in parker.FC["codes"].items():
                if parker.same_size(width, self.width):
                    return f"FC {code} {self.compound.code}"
        return None

    @property
    def groove(self) -> Groove:
        return Groove(
            diameter=self.groove_diameter,
            width=self.width,
            width_tolerance=self.series.width_plus if self.series else None,
            gap_e=self.series.gap_e if self.series else None,
            shoulder_diameter=self.ring.shoulder if self.ring else None,
        )

    @property
    def label(self) -> str:
        return self.order_code or f"{self.profile} in {self.compound.name}, made to order"

    def standard_sizes(self, *, any_thickness: bool = False) -> list["Element"]:
        """This element in each catalogue width, narrowest first."""
        if self.compound.is_ptfe:
            sizes = [(each.thickness, each.width, each, None) for each in parker.all_series().values()]
        elif self.is_ring:
            sizes = [
                (each.thickness, each.width, None, each) for each in parker.stock_rings(self.profile, self.diameter)
            ]
        else:
            sizes = [(parker.FC["thickness"], width, None, None) for width in parker.FC["codes"].values()]
        found = [
            Element(self.profile, self.compound, self.position, self.diameter, *size, self.cut)
            for size in sizes
            if any_thickness or parker.same_size(size[0], self.thickness)
        ]
        usual = parker.FC["thickness"]
        return sorted(
            (each for each in found if each.is_possible), key=lambda each: (each.width, each.thickness != usual)
        )

    def made_to_order(self) -> list["Element"]:
        """Parker machines rings to any diameter. We propose the widths of its standard tapes."""
        widths = parker.FC["codes"].values() if self.is_ring and self.is_possible else ()
        return [
            Element(self.profile, self.compound, self.position, self.diameter, self.thickness, each) for each in widths
        ]

    def fields(self) -> dict[str, Any]:
        """Those of a GuidePart."""
        dimensions = f"{self.diameter:g} × {self.groove_diameter:g} × {self.width:g} mm"
        return {
            "order_code": self.order_code,
            "description": f"{parker.PROFILES[self.profile].description}, {dimensions}"
            + ("" if self.order_code else ", made to order"),
            "profile": self.profile,
            "compound": self.compound.name,
            "thickness": self.thickness,
            "width": self.width,
            "groove": self.groove,
            "gap": self.gap,
            "cut_length": None if self.is_ring else formulas.ordered_length(self.length),
        }

    def part(self) -> GuidePart:
        return GuidePart(**self.fields(), position=self.position, diameter=self.diameter)

    def warn_of_gap(self, sheet: Sheet) -> None:
        if self.compound.is_ptfe and self.diameter == 80:
            sheet.misprint("gap_at_80")
        if self.compound.is_ptfe and self.diameter > parker.PTFE["last_gap_covers_up_to"]:
            sheet.misprint("open_band")

    def warn_before_ordering(self, sheet: Sheet) -> None:
        self.warn_of_gap(sheet)
        if (row := self.ring or self.series) and row.misprint:
            sheet.misprint(row.misprint)
        if self.ring:
            self._warn_of_twins(self.ring, sheet)
        elif self.series:
            self._warn_of_tape(self.series, sheet)
        elif self.is_ring:
            sheet.warn("A made-to-order ring has no catalogue code: send Parker its dimensions and compound.")
        elif self.outruns_roll:
            sheet.warn(f"An FC roll holds only {parker.FC['roll_length']} mm: use F3 tape or a made-to-order ring.")
        elif self.profile == "FC" and self.diameter <= (edge := parker.FC["rings_preferred_up_to"]):
            sheet.warn(f"Up to {edge} mm Parker recommends FR or FK rings rather than FC tape.")

    def _warn_of_twins(self, ring: parker.Ring, sheet: Sheet) -> None:
        twins = [
            f"{each.profile} {each.code}"
            for each in parker.stock_rings(ring.profile, ring.diameter)
            if (each.groove_diameter, each.width) == (ring.groove_diameter, ring.width)
        ]
        if len(twins) > 1:
            sheet.warn(f"{listing(twins, 'and')} are printed for the same size: ask Parker which is current.")

    def _warn_of_tape(self, series: parker.Series, sheet: Sheet) -> None:
        if not series.suits(self.diameter):
            span = f"above {series.over:g}" if series.over else f"up to {series.up_to:g}"
            sheet.warn(f"Parker recommends series {series.number} for diameters {span} mm.")
        if self.coded_diameter > LARGEST_CODED_DIAMETER:
            sheet.warn("The diameter does not fit the code's four digits: order tape by the metre and cut it.")
        elif abs(self.coded_diameter - round(self.coded_diameter, 1)) > 1e-6:
            sheet.warn("The tape's code holds the diameter only to 0.1 mm: state the cut length when you order.")


def tape_code(profile: str, outer_diameter: float, compound: parker.Compound, series: parker.Series, cut: str) -> str:
    return f"{profile} {int(outer_diameter * 10 + 0.5 + 1e-6):04d} {compound.code} {series.number} {cut}"


def elements_for(position: str, diameter: float, profile: str | None) -> list[Element]:
    """One element of open width for each profile and compound. FW is F3's twin, so only on request."""
    profiles = [profile] if profile else [parker.RING_PROFILE[position], "FC", "F3"]
    return [
        Element(name, parker.COMPOUNDS[compound], position, diameter, parker.FC["thickness"])
        for name in profiles
        for compound in parker.PROFILES[name].compounds
    ]
