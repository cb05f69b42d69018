import pytest

from guidewright.tools.core.trust import Finding, verdict_of


@pytest.mark.parametrize(
    ("checks", "verdict"),
    [
        ("pass/printed pass/user", "pass"),
        ("pass/printed pass/estimate", "likely_pass"),
        ("pass/estimate unknown/", "incomplete"),
        ("unknown/ fail/estimate", "likely_fail"),
        ("fail/estimate fail/user", "fail"),
        ("unknown/ fail/printed", "fail"),
    ],
)
def test_the_verdict_is_the_first_that_applies(checks, verdict):
    assert verdict_of(Finding("", *check.split("/")) for check in checks.split()) == verdict
