"""`guidewright serve`."""

import gc
from argparse import Namespace
from typing import TYPE_CHECKING

from . import refuse

if TYPE_CHECKING:
    from fastmcp import FastMCP

_HTTP_OPTIONS = ("host", "port", "workers", "allow_host", "allow_origin")


def run(options: Namespace) -> int:
    if options.http:
        from ..http import serve

        return serve(options)
    if stray := [name for name in _HTTP_OPTIONS if getattr(options, name) is not None]:
        return refuse(f"--{stray[0].replace('_', '-')} is for HTTP. Add --http, or leave it out.")
    start(options.charts).run(transport="stdio", show_banner=False, log_level="WARNING")
    return 0


def start(charts: str | None) -> "FastMCP":
    # Imports make objects that live for ever; collecting among them only slows start-up.
    gc.disable()
    from ...tools.charts.folder import use_folder
    from ..app import build_server

    use_folder(charts)
    server = build_server()
    gc.freeze()
    gc.enable()
    return server
