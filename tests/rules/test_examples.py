import pytest

from checker.engine.examples import mismatches
from checker.engine.packs import load_pack, pack_names

PACKS = [load_pack(name) for name in pack_names()]


@pytest.mark.parametrize(
    ("pack", "rule", "example"),
    [
        pytest.param(pack, rule, example, id=f"{rule_id}-{number}")
        for pack in PACKS
        for rule_id, rule in pack.rules.items()
        for number, example in enumerate(rule.examples, 1)
    ],
)
def test_example(pack, rule, example):
    assert mismatches(pack, rule, example) == []
