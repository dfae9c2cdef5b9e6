"""What must hold in every pack, on members drawn at random."""

import copy
import math
from itertools import pairwise

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from checker.documents.faults import InputError
from tests.engine.formulas import area
from tests.models import check, model, run, sls, uls, worked

# Concrete classes, main steel, link steel, and the rule for bending by limit forces.
PACKS = {
    "dbn-2009": (["C16/20", "C25/30", "C35/45"], "A500C", "A240C", "strength/block"),
    "sp63-2018": (["B15", "B25", "B45"], "A500", "A240", "strength/limit-bending"),
    "snip-1984": (["B15", "B25", "B45"], "A-III", "A-I", "strength/bending"),
}
RANK = {"pass": 0, "not_checked": 1, "fail": 2}
TOPICS = ("strength", "stress", "crack", "deflection", "durability", "detailing")

each_pack = pytest.mark.parametrize("code", PACKS)


def cases(count):
    return settings(max_examples=count, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))


@st.composite
def sections(draw, code, both_faces=False):
    concretes, steel, link_steel, _ = PACKS[code]
    bottom = {"steel": steel, "d": draw(st.sampled_from([12, 16, 20, 25])), "n": draw(st.integers(2, 4))}
    top = bottom if both_faces else {"steel": steel, "d": 12, "n": 2}
    section = {
        "b": draw(st.sampled_from([250, 300, 400])),
        "h": draw(st.sampled_from([350, 500, 800])),
        "concrete": draw(st.sampled_from(concretes)),
        "bars": [bottom | {"face": "bottom", "cover": 25}, top | {"face": "top", "cover": 25}],
        "links": {"steel": link_steel, "d": draw(st.sampled_from([6, 10])), "legs": 2, "closed": True}
        | {"spacing": draw(st.sampled_from([100, 200, 350]))},
    }
    if not both_faces and draw(st.booleans()):
        section |= {"shape": "tee", "bf": section["b"] + 400, "hf": 80}
        section["bars"][1] = top | {"y": [240, section["b"] + 160], "z": section["h"] - 40}
    return section


def yield_moment(section):
    bars = section["bars"][0]
    return area(bars["d"], bars["n"]) * 400 * 0.85 * section["h"] / 1e6


def largest_utilisation(result, topic):
    """What is not checked, or fails with no ratio, counts as past any limit."""
    entries = [c for c in result.members[0].checks if c.topic == topic and c.status in RANK]
    return max((math.inf if c.status != "pass" else c.utilisation or 0 for c in entries), default=0)


def never_improves(results, topics):
    """Neither a rule's status nor, where it stays decided, the largest utilisation of a topic."""
    for before, after in pairwise(results):
        for old, new in zip(*(sorted(r.members[0].checks, key=lambda c: c.rule) for r in (before, after)), strict=True):
            assert "error" not in (old.status, new.status), new
            assert old.status != "fail" or new.status == "fail", new.rule
        assert RANK[{"incomplete": "not_checked"}.get(after.verdict, after.verdict)] >= RANK.get(before.verdict, 1)
        for topic in topics:
            assert largest_utilisation(after, topic) >= largest_utilisation(before, topic) * (1 - 1e-6), topic


@each_pack
@cases(12)
@given(data=st.data(), axial=st.sampled_from([0, -100, 60]), load=st.sampled_from([None, 30]))
def test_more_shear_never_improves_a_result(code, data, axial, load):
    section = data.draw(sections(code))
    unit = section["b"] * section["h"] / 1000
    rows = [
        uls(My=20, N=axial, Qz=share * unit) | ({"q": load} if load else {}) for share in (0.2, 0.45, 0.8, 1.3, 2, 4)
    ]
    results = [run(model(row, section=section, project={"code": code}), only=("strength.shear",)) for row in rows]
    never_improves(results, ["strength.shear"])


@each_pack
@cases(10)
@given(data=st.data(), axial=st.sampled_from([0, 0, -150, 50]), long=st.sampled_from([0.4, 1]))
def test_more_service_moment_never_improves_a_result(code, data, axial, long):
    section = data.draw(sections(code))
    moments = [share * yield_moment(section) for share in (0.1, 0.25, 0.4, 0.6, 0.8, 1.4)]
    members = [
        model(
            sls(My=moment, N=axial, Qz=10, long={"My": long * moment}), section=section, project={"code": code}, creep=2
        )
        for moment in moments
    ]
    never_improves(
        [run(member, only=("stress", "crack", "deflection")) for member in members], ["crack.width", "deflection"]
    )


@each_pack
@cases(25)
@given(data=st.data())
def test_limit_forces_agree_with_the_deformation_method(code, data):
    section = data.draw(sections(code))
    section["bars"] = section["bars"][: data.draw(st.integers(1, 2))]
    beam = model(uls(My=50), section=section, project={"code": code})
    result = run(beam, only=("strength.normal",))
    (limit, found), general = worked(result, PACKS[code][3]), check(result, "strength/normal")
    depths = [value for name, value in found.items() if name and name.split(".")[-1] in ("x", "x_block")]
    assume(max(depths, default=0) <= 0.3 * (section["h"] - 45))
    assume(len(section["bars"]) == 1 or min(depths, default=0) > 40)  # top bars below the axis are a second layer
    assert limit.capacity == pytest.approx(general.capacity, rel=0.03)


@st.composite
def described_members(draw, code):
    """A beam or column with every optional input at a favourable value, loaded to about its limit."""
    column = draw(st.booleans())
    section = draw(sections(code, both_faces=column))
    section["links"] |= {"welded": True, "tied": "all", "legs_y": 2}
    moment = draw(st.sampled_from([0.6, 0.95, 1.15])) * yield_moment(section)
    unit = section["b"] * section["h"] / 1000
    shear, axial = draw(st.sampled_from([0.5, 1.3])) * unit, -draw(st.sampled_from([5, 11])) * unit * column
    long = {"My": moment / 2, "N": axial / 2, "Qz": shear / 2}
    bar = {"steel": PACKS[code][1], "d": 16, "length": draw(st.sampled_from([250, 450]))}
    bar |= {"stress": "compression", "bond": "good", "used": 0.6, "cover": 40}
    member = {
        "exposure": "XC1", "environment": "indoor", "humidity": 80, "precast": True, "curing": "natural", "creep": 1,
        "anchorages": [bar], "laps": [bar | {"share": 0.25, "gap": 0, "stagger": 600}],
        "bearings": [{"force": 900, "a1": 150, "a2": 150, "edge1": 80, "edge2": 80, "uniform": True, "depth": 300}],
    }  # fmt: skip
    if column:
        member |= {"kind": "column", "support": "continuous", "effective_length": 5000, "braced": True}
    else:
        member |= {"loading": "uniform", "room_height": 8000, "length": draw(st.sampled_from([5000, 9000]))}
        member |= {
            "end_support": {"embedment": 250, "width": 300, "bottom_share": 1, "top_share": 0.3, "top_length": 1500}
        }
    rows = [
        uls(My=moment, N=axial, Qz=shear, q=20, shear_span=900, long=long),
        sls(My=0.8 * moment, N=0.8 * axial, Qz=0.8 * shear, long=long),
    ]
    return model(*rows, section=section, project={"code": code}, **member)


# Leaving out a list of details or a force removes what was to be checked; `kind` and the like are required.
NOT_INPUTS = {"bearings", "anchorages", "laps", "forces", "My", "N", "Qz", "section", "bars"}


def without_one_input(data):
    member = data["members"][0]
    owners = [data["project"], member, member["forces"][0], member["forces"][1], data["sections"]["S"]]
    owners += [data["sections"]["S"]["links"], member.get("end_support", {})]
    owners += [member[key][0] for key in ("anchorages", "laps", "bearings")]
    for owner in owners:
        for key in [key for key in owner if key not in NOT_INPUTS]:
            value = owner.pop(key)
            yield key, copy.deepcopy(data)
            owner[key] = value


def verdicts(result):
    ranks = {}
    for entry in result.members[0].checks:
        ranks[entry.topic] = max(ranks.get(entry.topic, 0), RANK.get(entry.status, int(entry.status == "error")))
    return ranks


@pytest.mark.usefixtures("without_cures")
@each_pack
@cases(3)
@given(data=st.data())
def test_a_missing_input_never_turns_a_fail_into_a_pass(code, data):
    member = data.draw(described_members(code))
    failed = tuple(topic for topic, rank in verdicts(run(member, only=TOPICS)).items() if rank == RANK["fail"])
    assume(failed)
    for key, lesser in without_one_input(member):
        try:
            found = verdicts(run(lesser, only=failed))
        except InputError:
            continue
        assert [topic for topic in failed if found[topic] == RANK["pass"]] == [], key


@each_pack
@pytest.mark.parametrize("stations", [(3000,), (1500, 3000, 4500)])
@pytest.mark.parametrize("member", [{}, {"loading": "uniform"}])
def test_a_larger_total_does_not_hide_another_row_s_long_term_part(code, stations, member):
    def sag(*rows):
        section = {"concrete": PACKS[code][0][1], "links": None}
        section["bars"] = [{"steel": PACKS[code][1], "d": 20, "n": 4, "face": "bottom", "cover": 25}]
        forces = [row | {"at": at} for at in stations for row in rows]
        beam = model(*forces, section=section, project={"code": code}, creep=2, **member)
        return worked(beam, "deflection/appearance")[0].demand

    lasting = sls(My=149)
    assert sag(sls(My=150, long={"My": 15}), lasting) >= 0.999 * sag(lasting)
    assert sag(sls(My=-10, long={"My": 149})) >= 0.999 * sag(lasting)
