"""The product families. A new one is registered here, and nowhere else."""

from . import bushing, cylinder, guide_unit

FAMILIES = (cylinder.FAMILY, guide_unit.FAMILY, bushing.FAMILY)
