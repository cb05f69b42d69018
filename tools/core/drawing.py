"""What the drawings share. matplotlib is imported on first use: it would double start-up."""

import io
import re
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Painter = Callable[[Any, "Figure"], str]
"""Draws a result on a figure and returns a caption; raises NothingToDrawError if it holds too little."""

INK, METAL, PLASTIC, BLUE, RED, GREEN = "#222222", "#d5d9de", "#e0a040", "#2b6cb0", "#c53030", "#2f855a"
_STYLE: dict[Any, Any] = {
    "font.size": 10,
    "svg.fonttype": "none",
    "svg.hashsalt": "guidewright",
    "axes.formatter.useoffset": False,
}
_one_at_a_time = threading.Lock()


class NothingToDrawError(Exception):
    """Says what the result lacks, and how to supply it."""


def paint(painter: Painter, result: Any, image_format: str) -> tuple[bytes, str]:
    """The image and its caption."""
    with _one_at_a_time:  # matplotlib's settings are global
        import matplotlib
        from matplotlib.figure import Figure

        with matplotlib.rc_context(_STYLE):
            figure = Figure(figsize=(8, 4.6), dpi=110, layout="constrained")
            caption = painter(result, figure)
            if verdict := getattr(result, "verdict", None):  # a picture travels without its text
                colour = RED if "fail" in verdict else GREEN if verdict == "pass" else INK
                figure.supxlabel(
                    f"Verdict: {verdict.replace('_', ' ')}",
                    x=0.01,
                    ha="left",
                    color=colour,
                    fontweight="bold",
                    fontsize=10,
                )
            image = io.BytesIO()
            figure.savefig(image, format=image_format)
    return image.getvalue(), caption


def inline_svg(svg: bytes) -> str:
    """Short, and fit to stand inside an HTML page."""
    text = svg.decode()
    text = re.sub(
        r'(?s)<metadata>.*?</metadata>|<style.*?</style>| xmlns(:\w+)?="[^"]*"| id="[a-z0-9.]+_\d+"',
        "",
        text[text.index("<svg") :],
    )
    text = re.sub(r"'DejaVu Sans'[^;\"]*", "sans-serif", text)
    text = re.sub(r'(?<=[ "(])(-?\d+\.\d\d)\d+(?![^<]*</text>)', r"\1", text)
    return re.sub(r"> <", "><", " ".join(text.split()))


def dimension(
    axes: "Axes", start: tuple[float, float], end: tuple[float, float], label: str, shift: tuple[float, float]
) -> None:
    """A double arrow, labelled `shift` points from its middle."""
    axes.annotate("", start, end, arrowprops={"arrowstyle": "<->", "color": INK, "shrinkA": 0, "shrinkB": 0})
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    across = "left" if shift[0] > 0 else "right" if shift[0] < 0 else "center"
    axes.annotate(label, middle, shift, textcoords="offset points", ha=across, va="center")


def zone(axes: "Axes", x: float, low: float, high: float, colour: str, unit: str = "") -> None:
    """A bar from low to high, with both ends labelled."""
    axes.use_sticky_edges = False
    axes.bar(x, high - low, 0.5, low, color=colour, edgecolor=INK, zorder=2)
    for value, shift in ((high, 7), (low, -9)):
        text = f"{value + 0.0:+g}{unit}" if value else f"0{unit}"
        axes.annotate(
            text,
            (x, value),
            (0, shift),
            textcoords="offset points",
            ha="center",
            va="center",
            bbox={"fc": "white", "ec": "none", "pad": 0.5},
        )
