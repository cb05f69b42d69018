"""Runs the calculation that a document is made of."""

from typing import Annotated, Any

from ...knowledge.names import quote
from ..calculations import PAINTERS, SECTIONS
from ..core.arguments import Mapped, RefusalError, Text
from ..core.drawing import Painter
from ..core.repair import nearest
from ..core.results import Result
from ..core.tool import Tool

CALCULATIONS = {tool.name: tool for tools in SECTIONS.values() for tool in tools if tool.name != "search_guidance"}


def read_tool(name: str) -> Tool:
    if name not in CALCULATIONS:
        raise ValueError(
            f"{quote(name)} is not a calculation.{nearest(name, CALCULATIONS)} Valid: {', '.join(CALCULATIONS)}."
        )
    return CALCULATIONS[name]


ToolName = Annotated[Tool, Text("e.g. check_bushing", read_tool)]
ToolArguments = Annotated[dict[str, Any], Mapped("That tool's arguments, as an object")]


def rerun(tool: Tool, arguments: dict[str, Any]) -> Result:
    try:
        return tool.call(arguments)
    except RefusalError as refusal:
        raise RefusalError("\n".join(f"arguments.{line}" for line in str(refusal).splitlines())) from None


def painter_for(tool: Tool) -> Painter | None:
    return next((PAINTERS[kind] for kind in tool.result_type.__mro__ if kind in PAINTERS), None)
