"""JSON schemas in the plain form that every MCP client accepts: no $ref, no anyOf, no null.

Written straight from the annotations, because pydantic would first build every model's validator,
which costs a sixth of start-up. An absent value is simply left out.
"""

from functools import cache
from types import NoneType
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel

Schema = dict[str, Any]
_PLAIN: dict[Any, str] = {str: "string", bool: "boolean", int: "integer", float: "number"}


def object_schema(fields: dict[str, tuple[Any, bool]]) -> Schema:
    """From each field's annotation, and whether it must be given."""
    required = [name for name, (kind, needed) in fields.items() if needed and NoneType not in get_args(kind)]
    properties = {name: schema_of(kind) for name, (kind, _) in fields.items()}
    # No additionalProperties: a client that enforced it would hide our better message on a misspelt name.
    return {"type": "object", "properties": properties} | ({"required": required} if required else {})


@cache
def _model_schema(model: type[BaseModel]) -> Schema:
    fields = model.model_fields.items()
    return object_schema(
        {name: (each.rebuild_annotation(), each.is_required()) for name, each in fields if not each.exclude}
    )


def schema_of(kind: Any) -> Schema:
    origin, parts = get_origin(kind), get_args(kind)
    if origin is Annotated:
        return next((each.json_schema() for each in parts if hasattr(each, "json_schema")), None) or schema_of(parts[0])
    if NoneType in parts:
        (present,) = (each for each in parts if each is not NoneType)
        return schema_of(present)
    if origin is Literal:
        return {"enum": list(parts), "type": "string"}
    if origin is list:
        return {"type": "array", "items": schema_of(parts[0])}
    if origin is dict:
        return {"type": "object", "additionalProperties": schema_of(parts[1])}
    if kind is Any:
        return {"description": "A quantity (value, unit), or a plain number"}
    return {"type": _PLAIN[kind]} if kind in _PLAIN else _model_schema(kind)
