"""Reads the data files that ship in this package."""

import csv
import tomllib
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent


def read_toml(path: str) -> dict[str, Any]:
    return tomllib.loads((ROOT / path).read_text(encoding="utf-8"))


def read_csv(path: str) -> list[dict[str, str]]:
    """The rows of a table. Its `#` lines name the source and explain the columns."""
    lines = (ROOT / path).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def read_each(name: str) -> dict[str, dict[str, Any]]:
    """The TOML file of this name from every folder that has one, by folder."""
    return {path.parent.name: read_toml(f"{path.parent.name}/{name}") for path in sorted(ROOT.glob(f"*/{name}"))}


def optional_number(cell: str) -> float | None:
    return float(cell) if cell else None
