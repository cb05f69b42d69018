"""The yardstick: a FastMCP server with one tool."""

from fastmcp import FastMCP

server = FastMCP("echo")


@server.tool
def echo(text: str) -> str:
    return text


server.run(show_banner=False)
