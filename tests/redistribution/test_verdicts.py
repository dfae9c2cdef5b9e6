"""Redistribution through the whole job: what it lets pass, and what it must not."""

import json
from pathlib import Path

import pytest

from checker.engine.facts import MemberSource
from checker.engine.fire.member import FireMember
from checker.engine.items import Items
from checker.engine.result import Status
from checker.jobs import steps
from tests.models import check, request, rules_with, run, values
from tests.redistribution.beams import MATERIALS, beam, section

EXAMPLE = Path(__file__).parents[2] / "examples" / "redistribution.yaml"
LEAST = "limit_equilibrium"


def strength(data, **options):
    return run(data, only=("strength.normal",), **options)


@pytest.mark.parametrize("code", MATERIALS)
def test_a_beam_that_fails_on_elastic_forces_passes_on_redistributed_ones(code):
    loads = {"q": 25}, {"case": "p", "q": 22 if code == "snip-1984" else 27}
    assert strength(beam([6, 6], *loads, code=code)).verdict == "fail"
    for mode in (0.2, LEAST):
        result = strength(beam([6, 6], *loads, code=code, redistribution=mode))
        assert result.verdict == "pass"
        assert sum(rule.startswith("redistribution/") for rule in rules_with(result, Status.PASS)) >= 3


@pytest.mark.parametrize("code", MATERIALS)
def test_past_collapse_the_sections_fail_by_the_collapse_factor(code):
    result = strength(beam([6, 6], {"q": 80}, code=code, redistribution=LEAST))
    member = result.members[0]
    failed = [
        entry.utilisation for entry in member.checks if entry.status == Status.FAIL and "/strength/" in entry.rule
    ]
    assert max(failed) == pytest.approx(1 / member.analysis.limit_equilibrium.collapse.factor, rel=1e-3)
    assert check(result, "analysis/collapse").status == Status.FAIL


def test_the_depth_at_a_hinge_is_that_of_the_section_over_the_support():
    """4Ø25 at 416.7 MPa on 0.8·300·17 give x = 200.5 mm, and d is 537.5; k2 = 1.25·(0.6 + 0.0014/0.003)."""
    zones = [{"from": 0, "to": 5000, "section": "S"}, {"from": 5000, "to": 6000, "section": "T"}]
    members, sections = [{"id": "B-1", "kind": "beam", "zones": zones}], {"T": section(bottom=None, top=(4, 25))}
    result = strength(beam([6, 6], {"q": 30}, members=members, sections=sections, redistribution=0.1))
    entry = check(result, "redistribution/depth")
    assert (entry.status, entry.section) == (Status.FAIL, "T")
    assert values(entry)["delta_min"] == pytest.approx(0.44 + 4 / 3 * 200.5 / 537.5, rel=2e-3)


HEAVY = {"bottom": (2, 16), "top": (5, 32)}
LIGHT_TOP = {"bottom": (4, 22), "top": (2, 16)}


@pytest.mark.parametrize(
    ("code", "mode", "spans", "bars", "q", "rule"),
    [
        ("dbn-2009", 0.32, [6, 6], {}, 30, "share"),
        ("dbn-2009", 0.25, [6, 6], {"steel": "B500", "bottom": (5, 12), "top": (5, 12)}, 20, "share"),
        ("dbn-2009", 0.1, [6, 2.9], {}, 30, "spans"),
        ("dbn-2009", LEAST, [6, 6], {"steel": "B500", "bottom": (5, 12), "top": (5, 12)}, 33, "plastic-steel"),
        ("dbn-2009", LEAST, [6, 6], LIGHT_TOP, 60, "plastic-moments"),
        ("dbn-2009", LEAST, [6, 6], {"bottom": (5, 28), "top": (3, 25)}, 85, "plastic-depth"),
        ("sp63-2018", LEAST, [6, 6], LIGHT_TOP, 40, "share"),
        ("sp63-2018", 0.1, [6, 6], HEAVY, 20, "depth"),
        ("sp63-2018", 0.1, [6, 6], HEAVY, 20, "yielding"),
        ("sp63-2018", 0.1, [6, 6], {"steel": "Bp500", "bottom": (8, 5), "top": (8, 5)}, 5, "steel"),
        ("snip-1984", 0.35, [6, 6], {}, 30, "share"),
        ("snip-1984", 0.1, [6, 6], HEAVY, 20, "depth"),
        ("snip-1984", 0.1, [6, 6], {"steel": "A-V"}, 30, "steel"),
    ],
)
def test_a_beam_that_is_strong_enough_fails_for_want_of_ductility(code, mode, spans, bars, q, rule):
    result = strength(beam(spans, {"q": q}, code=code, sections={"S": section(code, **bars)}, redistribution=mode))
    failed = rules_with(result, Status.FAIL)
    assert f"redistribution/{rule}" in failed
    assert all(name.startswith("redistribution/") for name in failed)


@pytest.mark.parametrize("code", MATERIALS)
def test_steel_of_unknown_ductility_cannot_pass(code):
    data = beam([6, 6], {"q": 30}, code=code, sections={"S": section(code, steel="own")}, redistribution=0.1)
    own = {"strength": 400, "characteristic_strength": 480, "modulus": 200000, "ultimate_strain": 0.025}
    result = strength(data | {"materials": {"own": {"type": "steel"} | own}})
    assert {member.verdict for member in result.members} == {"incomplete"}
    assert rules_with(result, Status.NOT_CHECKED) <= {"redistribution/share", "redistribution/steel"}


def test_a_prestressed_beam_cannot_pass():
    stressed = section()
    stressed["bars"][0] |= {"steel": "A800", "prestress": 400}
    entry = check(
        strength(beam([6, 6], {"q": 30}, sections={"S": stressed}, redistribution=0.1)), "redistribution/depth"
    )
    assert entry.status == Status.NOT_CHECKED
    assert "prestress" in entry.reason


def test_shear_cannot_pass_with_ductility_out_of_scope():
    assert run(beam([6, 6], {"q": 30}), only=("strength.shear",)).verdict == "pass"
    result = run(beam([6, 6], {"q": 30}, redistribution=0.2), only=("strength.shear",))
    assert result.verdict == "incomplete"
    assert any("ductility" in (entry.reason or "") for entry in result.members[0].checks)


@pytest.mark.parametrize(
    ("stated", "share"), [({}, 0.25), ({"redistribution": 0.1}, 0.25), ({"redistribution": 0.3}, 0.3)]
)
def test_the_fire_tables_see_at_least_the_share_that_the_analysis_took(stated, share):
    plan = steps.plan(request(beam([6, 6], {"q": 30}, fire={"required": "R60"} | stated, redistribution=0.25)))
    zone = FireMember(plan.examiner.fires, plan.member(0)).zones[0]
    assert MemberSource(Items(zone, None, (), {})).fact("redistribution").at(0) == pytest.approx(share)


def test_the_example_is_summarised_and_reported(normcheck, tmp_path):
    summary = normcheck("analyse", EXAMPLE, "--lang", "en")
    assert "becomes a mechanism at a factor of 1.26" in summary.stdout
    assert "−240.3" in summary.stdout  # 1.1·(1.1·24.5 + 1.2·18)·6²/8
    report, result = tmp_path / "report.html", tmp_path / "result.json"
    normcheck("check", EXAMPLE, "--lang", "en", "--report", report, "--json", result)
    assert "Limit equilibrium of the beam Б" in report.read_text()
    written = json.loads(result.read_text())
    assert written["verdict"] == "pass"
    assert written["members"][0]["analysis"]["limit_equilibrium"]["shifts"][0]["share"] == pytest.approx(0.2)


def test_settlement_alone_makes_no_mechanism_and_still_needs_ductility():
    result = strength(beam([6, 6], {"settlement": 60, "supports": 2}, redistribution=LEAST))
    assert check(result, "analysis/collapse").status == Status.PASS
    assert result.members[0].analysis.limit_equilibrium.collapse is None
    assert result.verdict == "fail"
