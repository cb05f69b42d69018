"""Starts the server, connects to it as an MCP client and asks one question per family."""

import asyncio
import json
import sys
import textwrap
from argparse import Namespace
from typing import Any

from fastmcp import Client
from fastmcp.client.transports import StdioTransport

from ...tools.core.markdown import inline
from ...tools.families import FAMILIES


def run(_options: Namespace) -> int:
    asyncio.run(_ask_each_family())
    return 0


async def _ask_each_family() -> None:
    transport = StdioTransport(sys.executable, ["-m", "guidewright.server", "serve"], keep_alive=False)
    async with Client(transport) as client:
        print(f"Connected to `guidewright serve` over stdio: {len(await client.list_tools())} tools.")
        for family in FAMILIES:
            question, tool, arguments = family.example
            print()
            _say("Question", question)
            _say("Tool call", f"{tool} {json.dumps(arguments, ensure_ascii=False)}")
            answer: dict[str, Any] = (await client.call_tool(tool, arguments)).structured_content or {}
            _say("Answer", answer["summary"])
            for check in answer["checks"]:
                against = f" {inline(check['value'])}, limit {inline(check['limit'])}" if "limit" in check else ""
                _say(f"  {check['status']}", check["name"] + against)
            for warning in answer["warnings"]:
                _say("  warning", warning)


def _say(label: str, text: str) -> None:
    print(
        textwrap.fill(
            text, 100, initial_indent=f"{label + ':':<11}", subsequent_indent=" " * 11, break_on_hyphens=False
        )
    )
