"""The tool that searches the design advice."""

from typing import Annotated

from ...knowledge import guidance
from ..core.arguments import Limit, Offset, Text
from ..core.results import Model, Result, page


class Note(Model):
    title: str
    text: str
    source: str


class Guidance(Result):
    total: int
    notes: list[Note]


def search_guidance(query: Annotated[str, Text("A few keywords")], limit: Limit = 4, offset: Offset = 0) -> Guidance:
    """Search design advice.

    The catalogues' advice and known misprints: cuts, seals, fluids, fitting, wall thickness, shafts,
    lubricants, dirt, chemicals, sensors, GF against KF. English, German or Spanish.
    """
    found = guidance.search(query)
    shown = page(found, limit, offset)
    summary = (
        f"{len(found)} notes match; the best is: {found[0].title}."
        if found
        else "No note covers this. The notes are on Parker cylinder guides, Festo guide units and Wolf bushings: "
        "if that is your subject, try two or three keywords."
    )
    return Guidance(
        summary=summary,
        total=len(found),
        notes=[Note(title=each.title, text=each.text, source=each.source) for each in shown],
    )
