"""Where a catalogue is wrong or contradicts itself: what it prints, and what we use."""

from dataclasses import dataclass
from functools import cache

from .data import read_each


@dataclass(frozen=True)
class Misprint:
    family: str
    title: str
    printed: str
    used: str
    source: str
    unusable: bool = False
    """The row that it marks is never recommended."""

    @property
    def text(self) -> str:
        return f"{self.printed} {self.used}"


@cache
def misprints() -> dict[str, Misprint]:
    return {
        key: Misprint(family=family, **entry)
        for family, entries in read_each("misprints.toml").items()
        for key, entry in entries.items()
    }
