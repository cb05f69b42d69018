"""What is left of Wolf's dimension lists."""

from functools import cache
from typing import NamedTuple

from ..data import optional_number, read_csv
from . import DATA

SHAPE_LETTERS = {"cylindrical": "Z", "collar": "B"}
SHAPES = {letter: shape for shape, letter in SHAPE_LETTERS.items()}


class Size(NamedTuple):
    shape: str
    d1: float
    d2: float
    width: float
    collar_diameter: float | None = None
    collar_width: float | None = None
    din: str = ""
    size_basis: str = "proposed"
    """printed, inferred, or proposed by us where the list has nothing."""
    number: str = ""
    number_basis: str = ""

    @property
    def wall(self) -> float:
        return (self.d2 - self.d1) / 2

    @property
    def wall_class(self) -> str | None:
        return DATA["wall_classes"].get(self.din)

    @property
    def is_listed(self) -> bool:
        return self.size_basis != "proposed"

    def __str__(self) -> str:
        return f"{self.d1:g} × {self.d2:g} × {self.width:g} mm"


@cache
def sizes() -> dict[float, list[Size]]:
    """By d1."""
    found: dict[float, list[Size]] = {}
    for row in read_csv("bushing/sizes.csv"):
        size = Size(
            SHAPES[row["shape"]],
            float(row["d1"]),
            float(row["d2"]),
            float(row["width"]),
            optional_number(row["collar_diameter"]),
            optional_number(row["collar_width"]),
            *(row[key] for key in ("din", "size_basis", "number", "number_basis")),
        )
        found.setdefault(size.d1, []).append(size)
    return found


def listed(d1: float, shape: str | None = None, d2: float | None = None, width: float | None = None) -> list[Size]:
    return [
        size
        for size in sizes().get(round(d1, 3), [])
        if shape in (None, size.shape)
        and (d2 is None or abs(size.d2 - d2) < 1e-3)
        and (width is None or abs(size.width - width) < 1e-3)
    ]


def has_thick_wall(size: Size) -> bool:
    """Table 5 classes walls by standard, and one wall can stand under several."""
    return any(each.wall_class == "thick" for each in listed(size.d1, size.shape, size.d2))


@cache
def articles() -> dict[tuple[str, int], dict[int, list[str]]]:
    """Running numbers by shape and d1, then by d2."""
    found: dict[tuple[str, int], dict[int, list[str]]] = {}
    for row in read_csv("bushing/articles.csv"):
        found.setdefault((SHAPES[row["shape"]], int(row["d1"])), {})[int(row["d2"])] = row["numbers"].split()
    return found


def proven_outer_diameters(shape: str, d1: float) -> list[int]:
    """Those that a printed article number shows to exist for this d1."""
    return list(articles().get((shape, int(d1)), ())) if float(d1).is_integer() else []
