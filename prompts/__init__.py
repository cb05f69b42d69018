"""The server's instructions and MCP prompts, kept as Markdown beside this file."""

from pathlib import Path

FOLDER = Path(__file__).parent


def instructions() -> str:
    return (FOLDER / "instructions.md").read_text(encoding="utf-8")
