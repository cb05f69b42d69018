"""Every tool, by section and by name."""

from ..knowledge.names import quote
from . import calculations, documents
from .core.repair import nearest
from .core.tool import Tool

SECTIONS = calculations.SECTIONS | {"Documents": [Tool(function) for function in documents.TOOLS]}
TOOLS = {tool.name: tool for tools in SECTIONS.values() for tool in tools}


def unknown_tool(name: str) -> str:
    return f"{quote(name)} is not a tool.{nearest(name[:60], TOOLS)} Valid: {', '.join(TOOLS)}."
