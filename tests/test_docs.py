"""The manual's own samples work."""

import re
from pathlib import Path

import pytest
import yaml

from checker.engine.examples import mismatches
from checker.engine.packs import load_pack, pack_names
from checker.report.coverage import coverage_page
from tests.models import check, model, run, uls, write_yaml

DOCS = Path(__file__).parents[1] / "docs"


def samples(page):
    return re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def test_the_rule_and_the_table(tmp_path):
    for name, text in zip(("own", "tables/own"), samples("rules.md"), strict=True):
        write_yaml(tmp_path / "dbn-2009" / f"{name}.yaml", text)
    pack = load_pack("dbn-2009", tmp_path)
    rule = pack.rules["dbn-2009/own"]
    assert [mismatches(pack, rule, example) for example in rule.examples] == [[], []]


def test_confirmations_and_a_correction(tmp_path):
    for text in samples("overlays.md"):
        write_yaml(tmp_path / text.splitlines()[0].removeprefix("# DIR/"), text)
    options = {"overlay": tmp_path, "only": ("strength.shear",)}
    assert check(model(), "shear/links", **options).evidence == "secondary"
    unlinked = model(section={"links": None})
    original = check(unlinked, "shear/no-links", only=("strength.shear",))
    assert check(unlinked, "shear/no-links", **options).capacity == pytest.approx(original.capacity * 1.3 / 1.5)


@pytest.mark.parametrize("name", pack_names())
def test_the_coverage_page_is_current(name):
    """`make docs` writes it."""
    assert (DOCS / "coverage" / f"{name}.md").read_text("utf-8") == coverage_page(load_pack(name))


def test_links_between_pages_lead_somewhere():
    for page in (*DOCS.rglob("*.md"), DOCS.parent / "README.md"):
        for target, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings], page.name


def test_the_bars_and_the_materials():
    bars, materials = map(yaml.safe_load, (*samples("model.md"), samples("materials.md")[0]))
    for group, concrete in zip(bars["bars"], ("surveyed", "law-1", "C25/30"), strict=True):
        section = {"concrete": concrete, "bars": [group | {"steel": "bar-1"}]}
        assert check(model(uls(My=100), section=section, **materials), "strength/normal").status == "pass"


@pytest.mark.parametrize("concrete", ["curved", "cored", "loaded", "warm"])
def test_the_curved_diagrams(concrete):
    section = {"concrete": concrete, "bars": [{"steel": "rolled", "d": 20, "n": 4, "face": "bottom", "cover": 25}]}
    data = model(
        uls(My=100), section=section, project={"code": "sp63-2018"}, **yaml.safe_load(samples("materials.md")[1])
    )
    assert check(data, "strength/normal", only=("strength.normal",)).status == "pass"


def test_the_fire_model():
    result = run(samples("fire.md")[0])
    assert [(member.fire.required, member.verdict) for member in result.members] == [
        ("REI 45", "pass"),
        ("R 120", "fail"),
    ]
