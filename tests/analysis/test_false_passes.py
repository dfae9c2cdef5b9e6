"""Frames that a hand calculation fails. With 3Ø16 on each face the plastic moment is about 603·400·0.525 = 127 kN·m."""

import pytest
from pytest import approx

from checker import InputError
from checker.engine.facts import MemberSource
from checker.engine.fire.member import FireMember
from checker.engine.items import Items
from checker.jobs import steps
from checker.report.document import render_html
from tests.analysis.frames import analyse, bar, beam, frame
from tests.analysis.reinforced import ONCE, nonlinear, section, study_of
from tests.analysis.test_checked_frames import two_spans
from tests.models import check, request, run, uls

PLASTIC = 127
STRENGTH = {"only": ("strength.normal",)}
SHORT = {"effective_length": {"y": 3000, "z": 1500}}


def fixed(*loads, cases=ONCE, **options):
    return nonlinear(beam([6], *loads, sections=section(), cases=cases, supports=["fixed"] * 2, **SHORT), **options)


def either(*names, **more):
    return [{"id": name, "kind": "short_term", "gamma_f": 1, "exclusive": "one"} | more for name in names]


def test_a_fixed_beam_is_no_arch_beside_another_or_along_y():
    pair = fixed({"q": 70})
    pair["analysis"]["beams"].append(pair["analysis"]["beams"][0] | {"id": "C"})
    nodes, supports = {"A": (0, 0, 0), "B": (0, 6, 0)}, {"A": "fixed", "B": "fixed"}
    across = frame(nodes, ["AB"], supports, {"members": "AB", "q": 70}, sections=section(), cases=ONCE)
    for data in (pair, nonlinear(across)):
        assert study_of(data).runs("uls", 1.0).solved[0].outcome.factor == approx(16 * PLASTIC / 36 / 70, rel=0.02)


def test_thrust_that_cannot_be_let_go_does_not_carry_a_beam():
    assert run(fixed({"q": 70}, {"temperature": 1}), **STRENGTH).verdict == "fail"


def test_shear_does_not_pass_alone_in_a_frame_that_collapses():
    data = fixed({"q": 70})
    data["sections"]["S"]["links"] = {"steel": "A400C", "d": 10, "legs": 2, "spacing": 100}
    assert "has not shown" in check(data, "shear/links", only=("strength.shear",)).reason


def test_the_load_that_makes_a_mechanism_is_run_though_it_gives_no_elastic_extreme():
    """Over the chord, at the ends, in the span, and shear: 255, 128, 128, 85; 248, 165, 83, 165; 264, 158, 106, 110."""
    pair = ({"case": "c", "P": 110, "at": at} for at in (2400, 3600))
    loads = {"case": "a", "P": 170, "at": 3000}, {"case": "b", "q": 55}, *pair
    chosen = study_of(fixed(*loads, cases=either("a", "b", "c"))).choices["uls"].combinations
    assert [0, 0, 1] in [each.factors.tolist() for each in chosen]


def test_the_greatest_long_term_load_is_run_though_another_is_greater_in_all():
    cases = [*either("a", long_share=0), *either("b", long_share=1)]
    chosen = study_of(fixed({"case": "a", "q": 20}, {"case": "b", "q": 19}, cases=cases)).choices["sls"].combinations
    assert sorted(each.lasting.tolist() for each in chosen) == [[0, 0], [0, 1]]


def test_no_member_sheds_onto_one_whose_worst_combination_was_not_run():
    loads = {"case": "a", "spans": 1, "q": 20}, {"case": "b", "spans": 2, "q": 20}
    released = [{"id": "B-2", "kind": "beam", "section": "S", "releases": "start"}]
    data = beam([6, 6], *loads, sections=section(), cases=either("a", "b"), members=released)
    data = nonlinear(data, combinations=[{"name": "a", "state": "uls", "factors": {"a": 1}}])
    assert study_of(data).choices["uls"].uncovered == {"B-2"}
    assert steps.plan(request(data)).member(0).analysis.nonlinear.linear_states == ("uls",)


def test_the_fire_tables_see_what_a_nonlinear_beam_shed():
    """The elastic moment is 40·6²/8, and 4Ø14 carry about 616·417·0.545 = 140 kN·m."""
    data = two_spans(top=14, fire={"required": "R60", "redistribution": 0.1})
    data["load_cases"][1]["pattern"], data["analysis"]["nonlinear"] = False, True
    plan = steps.plan(request(data))
    zone = FireMember(plan.examiner.fires, plan.member(0)).zones[0]
    assert MemberSource(Items(zone, None, (), {})).fact("redistribution").at(0) == approx(1 - 140 / 180, abs=0.03)


@pytest.mark.parametrize(("holds", "status"), [({}, "not_checked"), ({"C": ["x"]}, "pass")])
def test_a_column_that_sways_does_not_pass_as_a_braced_one(holds, status):
    """The pinned portal buckles at about π²·EI/(2.33·6)² = 8200 kN a column even uncracked."""
    lengths = {"kind": "column", "braced": True, "effective_length": {"y": 4200, "z": 1500}}
    nodes, members = {"A": (0, 0), "B": (0, 6), "C": (6, 6), "D": (6, 0)}, [bar(n, **lengths) for n in ("AB", "DC")]
    supports, load = {"A": "pinned", "D": "pinned"} | holds, {"nodes": ["B", "C"], "P": 2500}
    data = nonlinear(frame(nodes, [*members, "BC"], supports, load, sections=section(20, 20), cases=ONCE))
    data["project"]["creep"], data["analysis"]["nonlinear"] = 2, False
    assert check(data, "strength/compression", **STRENGTH).status == status


@pytest.mark.parametrize("lengths", [{"braced": True}, {"fire": {"effective_length": 3000}}])
def test_a_column_that_sways_does_not_pass_in_fire_on_a_braced_length(lengths):
    own = {"kind": "column"} | lengths | {"fire": {"required": "R15"} | lengths.get("fire", {})}
    nodes, members = {"A": (0, 0), "B": (0, 6), "C": (6, 6), "D": (6, 0)}, [bar(n, **own) for n in ("AB", "DC")]
    supports, load = {"A": "pinned", "D": "pinned"}, {"nodes": ["B", "C"], "P": 700}
    data = nonlinear(frame(nodes, [*members, "BC"], supports, load, sections=section(20, 20), cases=ONCE))
    data["analysis"]["nonlinear"] = False
    entry = check(data, "fire/resistance/numerical", only=("fire.R",))
    assert entry.status == "not_checked" and "fire.effective_length ≥" in entry.reason


def test_a_gap_at_the_lesser_end_is_not_hidden_by_the_greater():
    """Both ends of a fixed beam have 40·6²/12 = 120 kN·m."""
    given = uls(at=0, My=-120, Qz=120), uls(at=3000, My=60), uls(at=6000, My=-60, Qz=-120)
    result = run(two_spans(*given, spans=[6000], supports=["fixed"] * 2), **STRENGTH)
    compared = check(result, "analysis/cross-check")
    assert (compared.status, compared.demand) == ("advice", approx(50))
    assert "(uls), x, m: 6" in render_html(result)


def test_an_ignored_case_does_not_load_the_frame():
    cases = [*ONCE, {"id": "off", "kind": "ignored"}]
    assert [case.id for case in analyse(beam([6], {"q": 3}, {"case": "off", "q": 3}, cases=cases)).cases] == ["g"]
    with pytest.raises(InputError, match="is `ignored`"):
        analyse(beam([6], {"case": "off", "q": 3}, cases=cases))
