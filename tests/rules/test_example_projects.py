from pathlib import Path

import pytest

from tests.models import run

EXAMPLES = Path(__file__).parents[2] / "examples"
TOPICS = ("strength", "stress", "crack", "deflection", "durability", "detailing")


@pytest.mark.parametrize(
    ("name", "faults"),
    [("dbn-office", {}), ("sp63-parking", {}), ("snip-precast", {("Р-2", "snip-1984/strength/bending"): "fail"})],
)
def test_nothing_is_left_open_and_only_the_intended_fault_fails(name, faults):
    result = run((EXAMPLES / f"{name}.yaml").read_text("utf-8"), only=TOPICS)
    unsettled = ("fail", "not_checked", "error")
    assert {(m.id, c.rule): c.status for m in result.members for c in m.checks if c.status in unsettled} == faults
    assert {c.topic.partition(".")[0] for m in result.members for c in m.checks if c.status == "pass"} == set(TOPICS)
