"""Mends what clients do to arguments, and turns validation errors into a sentence per argument."""

import json
from collections.abc import Collection
from typing import Any

from pydantic_core import ErrorDetails
from rapidfuzz import fuzz, process

from ...knowledge.names import listing, quote
from .arguments import InputError

MAX_TEXT = 500
MAX_JSON_TEXT = 8000
MAX_ITEMS = 50
MAX_DEPTH = 4
MAX_NUMBER = 1e100

_HYPHENS = str.maketrans("\u2010\u2011", "--")  # word processors put these into part numbers
_ABSENT = ("", "null", "undefined")


def repair(arguments: dict[str, Any]) -> dict[str, Any]:
    """Objects that were sent as strings become objects, and "" becomes None."""
    return _repair(arguments, "", 0)


def _repair(value: Any, path: str, depth: int) -> Any:
    where = path or "arguments"
    if isinstance(value, str):
        value = _decoded(value.strip(), where)
    if isinstance(value, dict | list):
        if depth >= MAX_DEPTH:
            raise InputError(where, f"nested more than {MAX_DEPTH} levels deep. Flatten it.")
        if len(value) > MAX_ITEMS:
            raise InputError(where, f"has {len(value)} entries. Send at most {MAX_ITEMS}.")
        if isinstance(value, list):
            return [item for raw in value if (item := _repair(raw, path, depth + 1)) is not None]
        if bad := [key for key in value if len(key) > 60 or not key.isprintable()]:
            raise InputError(where, f"{quote(bad[0])} is not an argument's name. Use the names in the schema.")
        return {key: _repair(item, f"{path}.{key}" if path else key, depth + 1) for key, item in value.items()}
    if isinstance(value, int | float) and not abs(value) < MAX_NUMBER:
        raise InputError(where, "is not a finite number of a sensible size. Give the real value.")
    return value


def _decoded(text: str, where: str) -> Any:
    if text in _ABSENT:
        return None
    if text[0] + text[-1] in ("{}", "[]") and len(text) <= MAX_JSON_TEXT:
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            pass  # then it is ordinary text, for its argument to judge
    if len(text) > MAX_TEXT:
        raise InputError(where, f"is {len(text)} characters long. Send at most {MAX_TEXT}.")
    if not text.isascii() and any("\ud800" <= char <= "\udfff" for char in text):
        raise InputError(where, "holds a broken Unicode character. Send it again as UTF-8.")
    return text.translate(_HYPHENS)


def present(arguments: dict[str, Any], known: Collection[str]) -> dict[str, Any]:
    """Without the absent arguments. An unknown name stays, even if empty, so that it is refused."""
    return {name: value for name, value in arguments.items() if value is not None or name not in known}


def nearest(name: str, known: Collection[str]) -> str:
    found = process.extractOne(name.casefold(), list(known), scorer=fuzz.WRatio, score_cutoff=70)
    return f" Did you mean {found[0]}?" if found else ""


def explain(error: ErrorDetails, schema: dict[str, Any]) -> str:
    """One sentence on one bad argument. `schema` is the tool's input schema."""
    *parents, name = map(str, error["loc"])
    for parent in parents:
        schema = schema["properties"][parent]
    known = schema["properties"]
    match error["type"]:
        case "missing":
            choices = known[name].get("enum")
            problem = f"missing. Give {listing(choices) if choices else 'it: ' + known[name]['description']}."
        case "extra_forbidden":
            problem = f"no such argument.{nearest(name, known)} Valid: {', '.join(known)}."
        case "value_error":
            problem = str(error.get("ctx", {})["error"])
        case "model_type":
            problem = f"must be an object with any of {', '.join(known[name]['properties'])}."
        case "bool_parsing" | "bool_type":
            problem = f"{quote(error['input'])} is neither true nor false. Give one of them."
        case _:
            problem = f"{error['msg']}."
    return f"{'.'.join([*parents, name])}: {problem}"
