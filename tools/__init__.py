"""One typed function per tool. Nothing here imports FastMCP."""
