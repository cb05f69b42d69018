"""Tools that serve every family."""

from .conversion import convert_units
from .fits import iso_fit
from .lookup import decode_part_number, get_material, resolve_name

TOOLS = (resolve_name, get_material, decode_part_number, convert_units, iso_fit)
