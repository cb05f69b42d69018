"""Measures Guidewright beside a one-tool FastMCP echo server, over stdio: python tests/benchmarks/run.py

Prints the table in docs/benchmark.md, and exits with 1 if a ratio is over its limit.
"""

import random
import sys
import time
from pathlib import Path
from statistics import median

import psutil

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parent))
from support import GUIDEWRIGHT, StdioServer  # noqa: E402

ECHO = [sys.executable, str(HERE / "echo_server.py")]
SERVE = [*GUIDEWRIGHT, "serve"]
LARGE = [sys.executable, str(HERE / "large_server.py")]
STARTS, CALLS, SOAK = 9, 600, 10_000
chance = random.Random(1)


def some(low, high, unit):
    return f"{chance.uniform(low, high):.2f} {unit}"


def diameter(*sizes):
    return f"{chance.choice(sizes)} mm"


# Fresh arguments for every call, so that no cache can answer.
ARGUMENTS = {
    "echo": lambda: {"text": some(0, 1000, "mm")},
    "convert_units": lambda: {"value": some(1, 1000, "in"), "to": "mm"},
    "tape_cut_length": lambda: {"position": "piston", "diameter": some(55, 400, "mm"), "series": "25097"},
    "size_cylinder_guide": lambda: {
        "position": chance.choice(["piston", "rod"]),
        "diameter": diameter(40, 50, 63, 80, 100, 125, 160, 200),
        "lateral_force": some(0.5, 60, "kN"),
        "temperature": some(20, 90, "C"),
    },
    "size_guide_unit": lambda: {
        "stroke": f"{chance.randint(20, 500)} mm",
        "payload": some(0.5, 20, "kg"),
        "offset_x": some(0, 80, "mm"),
    },
    "size_bushing": lambda: {
        "shaft_diameter": diameter(10, 12, 16, 20, 25, 30, 40, 50, 80),
        "radial_force": some(50, 3000, "N"),
        "speed": some(1, 100, "rpm"),
        "ambient_temperature": some(10, 60, "C"),
    },
}
SIZING = [name for name in ARGUMENTS if name.startswith("size_")]
OURS = [name for name in ARGUMENTS if name != "echo"]


def start_up(command):
    began = time.perf_counter()
    with StdioServer(command) as server:
        server.request("tools/list")
        return time.perf_counter() - began


def call(server, tool):
    arguments = ARGUMENTS[tool]()
    began = time.perf_counter()
    result = server.call(tool, arguments)
    took = time.perf_counter() - began
    assert not result.get("isError"), result
    return 1000 * took


def medians(*measurements, rounds):
    """Taken in turns, so that a busy moment hits them all alike."""
    return [
        median(column) for column in zip(*([measure() for measure in measurements] for _ in range(rounds)), strict=True)
    ]


def megabytes(server):
    return psutil.Process(server.process.pid).memory_info().rss / 1e6


def measure():
    """Rows of name, our figure, the yardstick's, unit and the limit on their ratio."""
    yield (
        "Start-up to `tools/list`",
        *medians(lambda: start_up(SERVE), lambda: start_up(ECHO), rounds=STARTS),
        "s",
        1.25,
    )
    with StdioServer(ECHO) as echo, StdioServer(SERVE) as ours, StdioServer(LARGE) as large:
        for tool in OURS:
            times = medians(lambda tool=tool: call(ours, tool), lambda: call(echo, "echo"), rounds=CALLS)
            yield f"`{tool}`", *times, "ms", 4 if tool in SIZING else 1.5
        before = megabytes(ours)
        for number in range(SOAK):
            call(ours, OURS[number % len(OURS)])
        yield "Memory", megabytes(ours), megabytes(echo), "MB", 1.3
        yield f"Memory after {SOAK:,} more calls, against before", megabytes(ours), before, "MB", 1.02
        for tool in SIZING:
            times = medians(lambda tool=tool: call(large, tool), lambda tool=tool: call(ours, tool), rounds=CALLS // 3)
            yield f"`{tool}` on ten times the catalogue, against its own", *times, "ms", 10


def main():
    print("| Measure | Guidewright | Yardstick | Ratio | Limit |\n|---|---|---|---|---|")
    over = False
    for name, ours, yardstick, unit, limit in measure():
        print(
            f"| {name} | {ours:.3g} {unit} | {yardstick:.3g} {unit} | {ours / yardstick:.2f} | {limit:g} |", flush=True
        )
        over |= ours / yardstick > limit
    return int(over)


if __name__ == "__main__":
    sys.exit(main())
