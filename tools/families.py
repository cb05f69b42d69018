"""The product families. A new one is registered here, and nowhere else."""

from . import cylinder

FAMILIES = (cylinder.FAMILY,)
