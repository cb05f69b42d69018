"""The sizes worth trying on a shaft, in the order that Wolf's advice prefers them."""

import math

from ...knowledge import bushing as wolf
from ...knowledge.bushing.sizes import SHAPE_LETTERS, Size, articles, listed, proven_outer_diameters

NARROWEST, WIDEST = wolf.DATA["usual_width_ratio"]
BEYOND_USUAL = (1.5, 2.0)
"""Width ratios to fall back on."""


def is_usual(size: Size) -> bool:
    return NARROWEST - 1e-9 <= size.width / size.d1 <= WIDEST + 1e-9


def shortlist(d1: float, shape: str, d2: float | None, max_width: float | None, *, thick: bool) -> list[Size]:
    """Listed sizes, then sizes of our own for where the list has gaps."""
    known = listed(d1, shape, d2)
    walls = {size.d2 for size in known if size.wall_class == "thick"}
    widths = {
        math.ceil(NARROWEST * d1 - 1e-9),
        round(d1),
        *(math.floor(ratio * d1 + 1e-9) for ratio in (WIDEST, *BEYOND_USUAL)),
    }
    if max_width:
        widths = {min(width, max_width) for width in widths}
    taken = {(size.d2, size.width) for size in known}
    proposed = [
        Size(shape, d1, float(outer), float(width))
        for outer in ([d2] if d2 else _outer_diameters(d1, shape))
        for width in widths
        if (outer, width) not in taken
    ]

    def preference(size: Size) -> tuple[float, ...]:
        ratio = size.width / d1
        # The thinnest of the thick class; failing that, the thickest there is.
        wall = (0, size.wall) if not thick or size.d2 in walls else (1, -size.wall)
        unsure = not size.number, thick and size.wall_class != "thick"
        return not size.is_listed, max(NARROWEST - ratio - 1e-9, ratio - WIDEST - 1e-9, 0), *wall, size.width, *unsure

    return sorted((size for size in known + proposed if size.width <= (max_width or math.inf) + 1e-9), key=preference)


def _outer_diameters(d1: float, shape: str) -> list[float]:
    """Those that Wolf pairs with this shaft; else the walls that it gives the shafts on either side."""
    for each in (shape, *SHAPE_LETTERS):
        if known := {size.d2 for size in listed(d1, each)} | set(proven_outer_diameters(each, d1)):
            return sorted(known)
    bores = [bore for each, bore in articles() if each == shape]
    sides = [bore for bore in bores if bore <= d1], [bore for bore in bores if bore > d1]
    neighbours = [min(side, key=lambda bore: abs(bore - d1)) for side in sides if side]
    return sorted({math.ceil(d1 + outer - bore) for bore in neighbours for outer in articles()[shape, bore]})
