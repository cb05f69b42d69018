"""Tools that run another tool again, and set its result out as a sheet or a picture."""

from .picture import draw
from .report import calculation_report

TOOLS = (calculation_report, draw)
