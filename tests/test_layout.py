import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def test_every_package_is_listed_for_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["packages"]
    found = {
        ".".join(("guidewright", *path.parent.relative_to(ROOT).parts))
        for folder in ("knowledge", "prompts", "server", "tools")
        for path in (ROOT / folder).rglob("*.py")
    }
    assert found == set(listed)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [("knowledge", "tools|server|prompts|fastmcp"), ("tools", "server|prompts|fastmcp"), ("prompts", "tools|server")],
)
def test_imports_run_one_way(folder, forbidden):
    for path in (ROOT / folder).rglob("*.py"):
        assert not re.search(rf"(?m)^\s*(from|import) \.*({forbidden})\b", path.read_text(encoding="utf-8")), path


def test_heavy_libraries_wait_for_their_first_use():
    script = "import sys, guidewright.server.app as app; app.build_server(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "fastmcp" in loaded
    assert not {"matplotlib", "pint", "numpy"} & set(loaded)


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"(?m)^python3 -m venv .*pytest.*$", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
