import pytest

from checker import InputError
from checker.engine.packs import load_pack
from tests.models import COLUMN, check, model, office_rule, run, uls, write_yaml

RULE = """\
topic: strength.shear
document: dstu-156
clause: 4.10
evidence: secondary
title: {uk: Зріз, ru: Срез, en: Shear}
applies: kind in ("beam", "slab")
rows: uls
let:
  v: {is: "0.1 * sqrt(f_ck)", unit: MPa}
  V_lim: {is: "v * b_w * d", unit: kN}
require: V_Ed <= V_lim
examples:
  - {given: {kind: beam, f_ck: 25, b_w: 200, d: 500, V_Ed: 40000}, expect: {V_lim: 50 kN, status: pass}}
  - {given: {kind: beam, f_ck: 25, b_w: 200, d: 500, V_Ed: 60000}, expect: {status: fail}}
"""


@pytest.mark.parametrize("folder", ["dbn-2009/office", "office"])
def test_an_office_rule_runs_and_changes_the_hash(tmp_path, folder):
    write_yaml(tmp_path / folder / "shear.yaml", RULE)
    result = run(model(), overlay=tmp_path)
    entry = check(result, "office/shear")
    assert (entry.status, entry.clause, entry.unit) == ("fail", "4.10", "kN")
    assert entry.capacity == pytest.approx(0.1 * 22**0.5 * 300 * 557 / 1000)
    assert result.pack.overlaid
    assert result.pack.hash != run(model()).pack.hash


@pytest.mark.parametrize(
    ("old", "new", "line", "complaint"),
    [
        ("b_w * d", "bw * d", 10, "unknown name 'bw'; did you mean 'b_w'?"),
        ("sqrt(f_ck)", "cbrt(f_ck)", 9, "unknown function"),
        ("sqrt(f_ck)", "sqrt(f_ck, 2)", 9, "takes 1"),
        ("sqrt(f_ck)", "f_ck.real", 9, "not allowed"),
        ("sqrt(f_ck)", "sqrt(f_ck", 9, "cannot read the formula"),
        ("sqrt(f_ck)", "V_lim", 9, "through itself"),
        ("sqrt(f_ck)", "v(f_ck=1)", 9, "through itself"),
        ("ru: Срез, ", "", 5, "is required"),
        ('"slab")', '"slub")', 6, "did you mean 'slab'?"),
        ("strength.shear", "strength.sheer", 1, "did you mean 'strength.shear'?"),
        ("dstu-156", "dstu-157", 2, "not in pack.yaml"),
        ("secondary", "sure", 4, "'text', 'secondary' or 'recalled'"),
        ("unit: kN}", "unit: tonne}", 10, "no unit"),
        ("rows: uls\n", "", 1, "say which"),
        ("status: fail", "status: pass", 12, "a passing and a failing example"),
        ("V_Ed: 60000", "V: 60000", 14, "unknown name"),
        ("  v: {", "  pi: 5\n  v: {", 9, "already a fact"),
        ("require:", "requires:", 11, "did you mean 'require'?"),
        ("unit: MPa}", "unit: MPa, default: 1}", 9, "needs an `assumption`"),
        ("rows: uls", "rows: [uls", 8, "not valid YAML"),
    ],
)
def test_a_broken_rule_names_its_file_and_line(tmp_path, old, new, line, complaint):
    path = write_yaml(tmp_path / "dbn-2009" / "office" / "shear.yaml", RULE.replace(old, new))
    with pytest.raises(InputError) as caught:
        load_pack("dbn-2009", tmp_path)
    assert any((f.file, f.line) == (str(path), line) and complaint in f.message for f in caught.value.faults)


def test_rules_that_would_be_passed_over_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"holds no \.yaml"):
        load_pack("dbn-2009", tmp_path)
    write_yaml(tmp_path / "dbn-2009" / "shear" / "link.yaml", {"amend": True, "evidence": "text"})
    with pytest.raises(InputError, match="did you mean 'shear/links'"):
        load_pack("dbn-2009", tmp_path)
    write_yaml(tmp_path / "stray.yaml", RULE)
    with pytest.raises(InputError, match="belongs to no pack"):
        load_pack("dbn-2009", tmp_path)


def test_a_check_has_its_weakest_mark_and_a_confirmation_lifts_it(tmp_path):
    entry = check(model(), "shear/links")
    assert (entry.evidence, entry.recalled, entry.status) == ("recalled", ("steel.f_ywd",), "pass")
    assert check(model(), "shear/links", strict=True).status == "not_checked"
    assert check(model(), "strength/normal", strict=True).status == "pass"
    write_yaml(tmp_path / "tables" / "steel.yaml", {"amend": True, "column_evidence": {"f_ywd": "text"}})
    entry = check(model(), "shear/links", strict=True, overlay=tmp_path)
    assert (entry.evidence, entry.status) == ("secondary", "pass")


def test_r13_packs_in_one_process_do_not_mix(tmp_path):
    write_yaml(tmp_path / "definitions.yaml", {"amend": True, "let": {"gamma_c": "1.5"}})
    beam = model(uls(My=50, Qz=50), section={"links": None})
    alone = run(beam).to_json()
    changed = run(beam, overlay=tmp_path)
    assert run(beam).to_json() == alone
    assert check(changed, "shear/no-links").capacity == pytest.approx(
        check(beam, "shear/no-links").capacity * 1.3 / 1.5
    )


def needed_topic(folder, **rule):
    """Makes a beam need a topic in which the pack has no rule for it."""
    write_yaml(folder / "dbn-2009" / "pack.yaml", {"amend": True, "topics": {"strength.plate": "true"}})
    return {"only": ("strength.plate",), "overlay": office_rule(folder, topic="strength.plate", **rule)}


def statuses(result):
    return [entry.status for entry in result.members[0].checks if entry.status != "not_applicable"]


def test_an_office_rule_fills_a_topic_but_advice_does_not(tmp_path):
    assert run(model(), **needed_topic(tmp_path, require="h >= 500")).verdict == "pass"
    result = run(model(), **needed_topic(tmp_path, require="h >= 700", severity="advice"))
    assert statuses(result) == ["not_checked", "advice"]


def test_an_amended_formula_keeps_its_mark_until_it_is_confirmed(tmp_path):
    column = model(uls(N=-500), **COLUMN | {"effective_length": 1000})
    for change, evidence in (("20", "recalled"), ({"is": "20"}, "recalled"), ({"evidence": "text"}, "secondary")):
        write_yaml(tmp_path / "strength" / "compression.yaml", {"amend": True, "let": {"e_0": change}})
        assert check(column, "strength/compression", overlay=tmp_path).evidence == evidence


@pytest.mark.parametrize(
    ("name", "content", "complaint"),
    [
        ("definitions", {"let": {"gama_c": "1.5"}}, "did you mean 'gamma_c'"),
        ("dbn2009/definitions", {}, "did you mean 'dbn-2009'"),
        ("tables/gamma-s", {"rows": {"A500C": [0, 0, 0]}}, "A500C: strength must be a positive number"),
        ("tables/gamma-s", {"rows": {"A500C": [1, "x", 1]}}, r"rows\.A500C\[1\]: 'x' is not a number"),
        ("materials", {"families": {"concrete": {"values": {"strength": "name + 1"}}}}, "check its formulas"),
    ],
)
def test_corrections_that_would_miss_or_break_are_refused(tmp_path, name, content, complaint):
    write_yaml(tmp_path / f"{name}.yaml", {"amend": True} | content)
    with pytest.raises(InputError, match=complaint):
        load_pack("dbn-2009", tmp_path)


def test_no_shear_rule_passes_a_member_that_is_given_no_shear(tmp_path):
    write_yaml(tmp_path / "shear" / "no-links.yaml", RULE)
    assert (
        check(model(uls(My=200), section={"links": None}), "shear/no-links", overlay=tmp_path).status == "not_checked"
    )


def test_a_rule_covers_its_topic_only_in_the_zones_where_it_applies(tmp_path):
    data = model(zones=[{"from": 0, "to": 3000, "section": "S"}, {"from": 3000, "to": 6000, "section": "deep"}])
    data["sections"]["deep"] = data["sections"][data["members"][0].pop("section")] | {"h": 800}
    result = run(data, **needed_topic(tmp_path, applies="h < 700", require="b >= 200"))
    assert statuses(result) == ["pass", "not_checked"]


@pytest.mark.parametrize(("require", "status"), [("T <= 0", "pass"), ("sigma_cp >= -2", "pass"), ("My <= 0", "fail")])
def test_a_limit_of_zero_or_less_is_a_yes_or_no_check(tmp_path, require, status):
    entry = check(model(), "office/own", overlay=office_rule(tmp_path, rows="uls", require=require), only=("stress",))
    assert (entry.status, entry.capacity) == (status, None)


def test_the_rational_laws_factor_comes_from_the_pack(tmp_path):
    law = {"type": "concrete", "diagram": "rational", "strength": 17, "modulus": 25000}
    law |= {"peak_strain": 0.00169, "ultimate_strain": 0.00328}

    def carried(overlay=None, **stated):
        data = model(section={"concrete": "own"}, materials={"own": law | stated})
        return check(data, "strength/normal", overlay=overlay).capacity

    changed = {"amend": True, "families": {"concrete": {"defaults": {"modulus_factor": 1.5}}}}
    write_yaml(tmp_path / "materials.yaml", changed)
    assert carried() == carried(modulus_factor=1.05) != carried(modulus_factor=1.5) == carried(tmp_path)
