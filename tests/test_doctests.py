"""Runs the examples in docstrings. pytest's own collector cannot follow the package mapping."""

import doctest
import importlib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
WITH_EXAMPLES = sorted(
    ".".join(("guidewright", *path.relative_to(ROOT).with_suffix("").parts)).removesuffix(".__init__")
    for folder in ("knowledge", "tools")
    for path in (ROOT / folder).rglob("*.py")
    if "    >>> " in path.read_text(encoding="utf-8")
)


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_examples_hold(name):
    failed, attempted = doctest.testmod(importlib.import_module(name))
    assert attempted and not failed
