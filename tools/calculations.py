"""The tools that a report or a drawing can be made of."""

from . import general
from .core.tool import Tool
from .families import FAMILIES

SECTIONS = {
    **{family.name: [Tool(function) for function in family.tools] for family in FAMILIES},
    "General": [Tool(function) for function in general.TOOLS],
}
PAINTERS = {
    result: painter
    for each in (general.PAINTERS, *(family.painters for family in FAMILIES))
    for result, painter in each.items()
}
