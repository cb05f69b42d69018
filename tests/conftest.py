import os
from functools import partial

import pytest
from anyio.from_thread import start_blocking_portal
from hypothesis import HealthCheck, settings

import guidewright.server  # noqa: F401  (keeps FastMCP from reading .env)
from guidewright.tools.charts.folder import use_folder
from support import plain

# A longer hunt: EXAMPLES=5000 pytest tests/properties
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=int(os.environ.get("EXAMPLES", "60")),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
for variable in [name for name in os.environ if name.startswith("GUIDEWRIGHT_")]:
    del os.environ[variable]


@pytest.fixture(scope="session")
def mcp():
    """Calls a method of a real MCP client, which checks each result against the tool's output schema."""
    from fastmcp import Client

    from guidewright.server.app import build_server

    with start_blocking_portal() as portal, portal.wrap_async_context_manager(Client(build_server())) as client:
        yield lambda method, *args, **options: portal.call(partial(getattr(client, method), *args, **options))


@pytest.fixture(scope="session")
def call(mcp):
    return lambda tool, /, **arguments: plain(mcp("call_tool", tool, arguments).structured_content)


@pytest.fixture(scope="session")
def refusal(mcp):
    def message(tool, /, **arguments):
        result = mcp("call_tool", tool, arguments, raise_on_error=False)
        assert result.is_error, result.content[0].text
        return result.content[0].text

    return message


@pytest.fixture
def chart_folder(tmp_path):
    """An empty folder that the tools read their charts from."""
    use_folder(str(tmp_path))
    yield tmp_path
    use_folder(None)
