import re

import pytest
from mcp.shared.exceptions import MCPError
from mcp.types import PromptReference, ResourceTemplateReference

from guidewright.prompts import instructions
from guidewright.tools.registry import TOOLS


def test_prompts_name_only_real_tools_and_quote_the_user(mcp):
    prompts = mcp("list_prompts")
    assert len(prompts) == 4
    texts = [
        mcp("get_prompt", each.name, {"application": "a hinge\n# {x}"}).messages[0].content.text for each in prompts
    ]
    assert all(text.endswith("> a hinge\n> # {x}") for text in texts)
    for text in (*texts, instructions()):
        assert set(re.findall(r"\b[a-z]+(?:_[a-z]+)+\b", text)) - {"likely_pass", "likely_fail"} <= TOOLS.keys()


def test_a_misspelt_prompt_argument_is_refused(mcp):
    with pytest.raises(MCPError, match="application"):
        mcp("get_prompt", "size_bushing", {"aplication": "a hinge"})


def test_everything_in_an_index_can_be_read(mcp):
    indexes = {each.name: mcp("read_resource", each.uri)[0].text for each in mcp("list_resources")}
    assert indexes.keys() == {"materials", "tables", "methods", "misprints"}
    for index in indexes.values():
        uris = re.findall(r"guidewright://\S+", index)
        assert len(uris) >= 3 and all(len(mcp("read_resource", uri)[0].text) > 200 for uri in uris)


@pytest.mark.parametrize(
    ("uri", "words"),
    [
        ("materials/polon%2052", "40 % bronze"),
        ("tables/cylinder-rings", "FR,6370,63,68,9.7"),
        ("methods/bushing", "[9] p = F / (b d)"),
        ("misprints/cylinder", "FR P023"),
    ],
)
def test_resources_hold_their_subject(mcp, uri, words):
    assert words in mcp("read_resource", f"guidewright://{uri}")[0].text


def test_an_unknown_resource_gets_the_choices(mcp):
    with pytest.raises(MCPError, match="cylinder-rings"):
        mcp("read_resource", "guidewright://tables/rings")


def test_names_complete(mcp):
    template = ResourceTemplateReference(uri="guidewright://materials/{name}")
    assert mcp("complete", template, {"name": "name", "value": "zedex 5"}).values == ["ZX-530", "ZX-550"]
    assert mcp("complete", PromptReference(name="size_cylinder_guide"), {"name": "fluid", "value": "hf"}).values == [
        "HFA",
        "HFB",
        "HFC",
    ]
