"""The arguments that the guide unit tools share."""

from dataclasses import dataclass
from typing import Annotated

from ...knowledge import guide_unit as festo
from ..core.arguments import Chosen, CycleRate, Group, Measured, RequiredLife, Text
from .codes import Unit, read_unit

GuideUnit = Annotated[Unit, Text("e.g. FENG-32-200-KF, or a part number", read_unit)]
Stroke = Annotated[float, Measured("", "200 mm", "mm", 0.1, 1e5)]
Acceleration = Annotated[float, Measured("", "2 m/s2", "m/s²", -1000, 1000)]
Force = Annotated[float, Measured("", "50 N", "N", -1e7, 1e7)]
Moment = Annotated[float, Measured("", "5 Nm", "N·m", -1e6, 1e6)]


@dataclass(frozen=True)
class Service(Group):
    """What is carried, how, and for how long."""

    payload: Annotated[float, Measured("", "5 kg", "kg", 0, 1e5)]
    offset_x: Annotated[float, Measured("Payload centre ahead of the yoke", "50 mm", "mm", -1e4, 1e4)] | None = None
    offset_y: Annotated[float, Measured("Sideways, from rod to rod", "20 mm", "mm", -1e4, 1e4)] | None = None
    offset_z: Annotated[float, Measured("Out of the rods' plane", "20 mm", "mm", -1e4, 1e4)] | None = None
    acceleration_x: Acceleration | None = None
    acceleration_y: Acceleration | None = None
    acceleration_z: Acceleration | None = None
    mounting: Annotated[str, Chosen("Gravity along z (default), y, x", festo.MOUNTING_NAMES)] | None = None
    required_life: RequiredLife | None = None
    cycle_rate: CycleRate | None = None
    temperature: Annotated[float, Measured("", "40 C", "°C", -273, 1000)] | None = None
