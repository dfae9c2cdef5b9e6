"""Whole models under dbn-2009. Expected values are published, or worked by hand beside them."""

from pathlib import Path

import pytest
import shapely

from checker.engine.packs import load_pack
from tests.models import BEAM_SECTION, COLUMN, COVERED, check, model, rules_with, run, uls, values

EXAMPLES = Path(__file__).parents[2] / "examples"
BEAM = (EXAMPLES / "beam.yaml").read_text("utf-8")
LINKS = BEAM_SECTION["links"]


def bars(d, n, face, **more):
    return {"steel": "A500C", "d": d, "n": n, "face": face, "cover": 25, **more}


def column(*rows, member=None, **section):
    usual = {"b": 400, "h": 500, "bars": [bars(20, 2, "bottom"), bars(20, 2, "top")]}
    rows = rows or [uls(N=-1500, My=60, Qz=30)]
    return model(*rows, section=usual | section, **COLUMN | (member or {}))


def test_the_published_beam_carries_506_and_not_520(compare):
    entry = check(BEAM, "strength/normal")
    assert (entry.status, entry.demand, entry.unit, entry.row) == ("pass", 506, "kNm", "1")
    compare("bambura-ex1-as-stated", {"M_u from a model file, kN·m": (entry.capacity, 510.8)}, rel=0.003)
    assert check(BEAM.replace("My: 506", "My: 520"), "strength/normal").status == "fail"


@pytest.mark.parametrize(("moment", "inside"), [(510, True), (512, False)])
def test_the_drawn_curve_agrees_with_the_verdict(moment, inside):
    diagram = run(BEAM.replace("My: 506", f"My: {moment}")).members[0].zones[0].diagram
    assert shapely.Polygon(diagram.curve).contains(shapely.Point(diagram.governing)) == inside
    assert diagram.strains.at_limit != inside


def test_the_published_beam_fails_in_shear_and_top_cover_only():
    result = run(BEAM)
    assert rules_with(result, "fail") == {"shear/links", "cover/links"}
    assert check(result, "shear/links").capacity == pytest.approx(100.53 / 150 * 0.9 * 527 * 170 * 2.5 / 1e3, rel=1e-4)
    assert (check(result, "cover/links").demand, check(result, "cover/links").capacity) == (15 + 10, 35 - 6 - 8)


def test_the_published_prestressed_beam(compare):
    tendons = {"steel": "A800", "d": 25, "n": 4, "y": [45, 255], "z": 47.5, "prestress": 400}
    section = {"bars": [tendons, {"steel": "A500C", "d": 12, "n": 2, "y": [41, 259], "z": 565}]}
    result = run(model(uls(My=506), section=section))
    moment = check(result, "strength/normal").capacity
    compare("bambura-ex2-stated-steel", {"M_u from a model file, kN·m": (moment, 553.5)}, rel=0.003)
    assert check(result, "cover/bars").demand == 2.5 * 25 + 10
    assert {"cracks/width", "stress/bars"} <= rules_with(result, "not_checked")


@pytest.mark.parametrize("concrete", load_pack("dbn-2009").tables["concrete"].rows)
@pytest.mark.parametrize("diagram", ["polynomial", "rational", "bilinear"])
def test_a_lightly_reinforced_beam_agrees_with_the_rectangular_block(concrete, diagram):
    materials = {"own": {"type": "concrete", "base": concrete, "diagram": diagram}}
    result = run(model(section={"concrete": "own", "bars": [bars(16, 3, "bottom")]}, materials=materials))
    force, strength = 603.19 * 500 / 1.15, result.materials[0].strength
    block = force * (559 - force / (300 * strength) / 2) / 1e6
    assert check(result, "strength/normal").capacity == pytest.approx(block, rel=0.01)


def test_surveyed_strength_is_final_and_pulls_the_other_strengths_down():
    surveyed = {"old": {"type": "concrete", "base": "C20/25", "strength": 12.8}}
    result = run(model(section={"concrete": "old"}, materials=surveyed, exposure="XC3"))
    shear = values(check(result, "shear/links"))
    assert (shear["f_cd"], shear["f_ck"]) == pytest.approx((12.8, 18.5 * 12.8 / 14.5))
    assert check(result, "durability/concrete-class").status == "fail"


def test_shear_takes_the_bars_on_the_stretched_side():
    def depth_and_steel(*rows, **member):
        found = values(check(model(*rows, section={"links": None}, **member), "shear/no-links"))
        return found["d"], round(found["A_sl"])

    assert depth_and_steel(uls(My=10, Qz=10)) == (565, 1257)
    assert depth_and_steel(uls(My=-10, Qz=-10)) == (569, 226)
    assert depth_and_steel(uls(Qz=10), support="cantilever") == (569, 226)
    assert depth_and_steel(uls(My=10), uls(My=-10), uls(Qz=10), support="continuous") == (569, 226)


def test_shear_sideways_turns_the_section():
    entry = check(column(uls(N=-10, Mz=10, Qy=200)), "shear/links")
    assert (values(entry)["b_w"], values(entry)["d"], entry.status) == (500, 357, "fail")


def test_high_shear_both_ways_is_not_passed():
    one_way = [check(column(uls(My=1, Mz=1, **{key: 80})), "shear/links").status for key in ("Qz", "Qy")]
    assert one_way == ["pass", "pass"]
    assert check(column(uls(My=1, Mz=1, Qz=80, Qy=80)), "shear/links").status == "not_checked"


def test_a_stocky_column_is_checked_with_its_imperfection():
    result = run(column(), only=COVERED)
    found = values(check(result, "strength/compression"))
    assert result.verdict == "pass"
    assert found["M_Ed_y"] == pytest.approx(60 + 1500 * 0.5 / 30)
    assert found["over_limit_y.slenderness"] == pytest.approx(2100 / (500 / 12**0.5))


def test_the_imperfection_can_fail_what_the_bare_section_carries():
    row = uls(N=-3800)  # the squash load is about 17·200 000 + 1257·435 = 3946 kN
    short = {"effective_length": 900}
    assert check(column(row, member=short), "strength/compression").status == "fail"
    assert check(column(row, member={"effective_length": None}), "strength/normal").status == "not_checked"


@pytest.mark.parametrize("kind", ["column", "beam", "wall", "tie"])
@pytest.mark.parametrize(
    ("lengths", "verdict"), [({"y": 24000, "z": 1000}, "fail"), ({"y": 1000, "z": 24000}, "fail"), (None, "incomplete")]
)
def test_a_compressed_member_never_passes_without_second_order_effects(kind, lengths, verdict):
    result = run(column(member={"kind": kind, "effective_length": lengths}), only=("strength.normal",))
    assert (result.verdict, result.counts["pass"]) == (verdict, 0)


def test_a_beam_may_carry_a_little_compression():
    assert check(model(uls(N=-152, My=100)), "strength/normal").status == "pass"  # 0.05·17·180 000 = 153 kN
    assert check(model(uls(N=-154, My=100)), "strength/normal").status == "not_checked"


def test_every_exposure_class_of_a_member_counts():
    result = run(model(exposure=["XC1", "XD2", "XF1"]))
    assert check(result, "cover/links").demand == 40 + 10
    assert check(result, "durability/concrete-class").demand == 35
    assert "durability/frost" in rules_with(result, "not_checked")
    assert check(model(exposure=["XC1", "XF1"]), "cover/bars").status == "pass"
    assert check(model(exposure="XF1"), "cover/bars").status == "not_checked"


def test_hanger_bars_need_restraint_only_if_the_moment_needs_them():
    sparse = BEAM.replace("spacing: 150", "spacing: 200")
    assert check(sparse, "links/compressed-bars").status == "fail"
    assert check(sparse.replace("My: 506", "My: 300"), "links/compressed-bars").status == "not_applicable"


@pytest.mark.parametrize(
    ("data", "rule"),
    [
        (model(uls(My=300, Qz=10)), "strength/normal"),
        (model(uls(My=10, Qz=150)), "shear/links"),
        (model(section={"concrete": "C8/10"}, exposure="XC1", forces=[uls(My=10, Qz=10)]), "durability/concrete-class"),
        (model(section={"bars": [bars(28, 2, "bottom")]}), "cover/bars"),
        (model(section={"bars": [bars(20, 6, "bottom")]}), "spacing/clear-gap"),
        (model(uls(My=10, Qz=10), section={"bars": [bars(10, 2, "bottom")]}), "ratio/beam-least"),
        (model(uls(My=10, Qz=10), section={"links": LINKS | {"spacing": 250}}), "links/beam-ratio"),
        (model(uls(My=10, Qz=10), section={"links": LINKS | {"d": 12, "spacing": 420}}), "links/beam-spacing"),
        (model(uls(My=10, Qz=10), section={"b": 600, "links": LINKS | {"d": 10}}), "links/beam-legs"),
        (
            model(uls(My=10, Qz=10), section={"links": None, "without_links": True, "bars": [bars(12, 4, "bottom")]}),
            "links/present",
        ),
        (column(bars=[bars(10, 2, "bottom"), bars(10, 2, "top")]), "ratio/column-least"),
        (column(links=LINKS | {"spacing": 410}), "links/column-tie-spacing"),
        (column(links=LINKS | {"d": 5}), "links/column-tie-size"),
        (
            column(bars=[bars(20, 3, "bottom"), bars(20, 3, "top")], links=LINKS | {"tied": "corners"}),
            "links/column-restraint",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_fault_fails_its_own_rule(data, rule):
    assert rules_with(run(data), "fail") == {rule}


def test_a_stretched_face_with_no_bars_has_too_little_steel():
    data = model(uls(My=100, Qz=10), uls(My=-1), section={"bars": [bars(20, 4, "bottom")]})
    assert rules_with(run(data), "fail") == {"ratio/beam-least", "ratio/crack-steel"}


def test_the_frame_fails_just_where_it_was_made_wrong():
    result = run((EXAMPLES / "frame.yaml").read_text("utf-8"), only=COVERED)
    assert len(result.members) >= 30
    assert {member.id: member.verdict for member in result.members if member.verdict != "pass"} == {
        **dict.fromkeys(["Р-8", "Р-9", "Б-2", "Б-3", "К-16"], "fail"),
        **dict.fromkeys(["К-6", "К-19"], "incomplete"),
    }
