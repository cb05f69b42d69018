"""The `guidewright` command. Each subcommand imports only what it needs."""

import argparse
import gc
import sys


def main() -> int:
    options = _parser().parse_args()
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="replace")  # pyright: ignore[reportAttributeAccessIssue]
    return options.run(options)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="guidewright", description="Sizes cylinder guides, guide units and bushings.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    commands.add_parser("serve", help="run the MCP server").set_defaults(run=_serve)
    commands.add_parser("demo", help="answer sample questions through a real MCP client").set_defaults(run=_demo)
    return parser


def _serve(_options: argparse.Namespace) -> int:
    # Imports make objects that live for ever; collecting among them wastes a quarter of start-up.
    gc.disable()
    from .app import build_server

    server = build_server()
    gc.freeze()
    gc.enable()
    server.run(show_banner=False, log_level="WARNING")
    return 0


def _demo(_options: argparse.Namespace) -> int:
    from .demo import run_demo

    run_demo()
    return 0
