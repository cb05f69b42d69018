"""Every tool, by section and by name."""

from . import calculations, documents
from .core.tool import Tool

SECTIONS = calculations.SECTIONS | {"Documents": [Tool(function) for function in documents.TOOLS]}
TOOLS = {tool.name: tool for tools in SECTIONS.values() for tool in tools}
