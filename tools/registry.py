"""Every tool, by name."""

from . import general
from .core.tool import Tool
from .families import FAMILIES

SECTIONS = {
    **{family.name: [Tool(function) for function in family.tools] for family in FAMILIES},
    "General": [Tool(function) for function in general.TOOLS],
}
TOOLS = {tool.name: tool for tools in SECTIONS.values() for tool in tools}
