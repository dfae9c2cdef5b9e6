"""The manual's own samples work."""

import re
from pathlib import Path

import yaml

from checker.engine.examples import mismatches
from checker.engine.packs import load_pack
from tests.models import check, model, uls, write_yaml

DOCS = Path(__file__).parents[1] / "docs"


def samples(page):
    return re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def test_the_rule_the_table_and_the_confirmation(tmp_path):
    for name, text in zip(("own", "tables/own", "tables/steel"), samples("rules.md"), strict=True):
        write_yaml(tmp_path / "dbn-2009" / f"{name}.yaml", text)
    pack = load_pack("dbn-2009", tmp_path)
    rule = pack.rules["dbn-2009/own"]
    assert [mismatches(pack, rule, example) for example in rule.examples] == [[], []]
    assert check(model(), "shear/links", overlay=tmp_path).evidence == "secondary"


def test_the_bars_and_the_materials():
    bars, materials = map(yaml.safe_load, samples("model.md"))
    for group, concrete in zip(bars["bars"], ("surveyed", "law-1", "C25/30"), strict=True):
        section = {"concrete": concrete, "bars": [group | {"steel": "bar-1"}]}
        assert check(model(uls(My=100), section=section, **materials), "strength/normal").status == "pass"
