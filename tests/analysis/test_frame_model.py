"""What the frame tells of its members, its stations and patterns, and faults in the model."""

import copy
import re
from pathlib import Path

import numpy as np
import pytest
import yaml

from checker import InputError
from checker.engine.analysis import linear
from checker.readers.model_file import read_model
from tests.analysis.frames import DEAD, LIVE, MY, QZ, analyse, bar, beam, force, frame, read

ROOT = Path(__file__).parents[2]
LINE = {"A": (0, 0), "B": (6, 0)}
PORTAL = LINE | {"C": (0, 3), "D": (6, 3)}
PINS, FIXED = ({"A": kind, "B": kind} for kind in ("pinned", "fixed"))
WEIGHT = {"self_weight": True}


def simple(*loads, member=None, **more):
    return frame(LINE, [bar("AB", **member or {})], PINS, *loads or [WEIGHT], **more)


def test_a_continuous_beam_becomes_members():
    own = [{"id": "B-2", "kind": "beam", "section": "S", "exposure": "XC3"}]
    members = read(beam([5, 6, 7], WEIGHT, overhangs={"left": "1.5 m"}, exposure="XC1", members=own))[0].members
    assert [(m.id, m.length, m.support, m.span_position, *m.exposure) for m in members] == [
        ("B-left", 1500, "cantilever", None, "XC1"),
        ("B-1", 5000, "continuous", None, "XC1"),
        ("B-2", 6000, "continuous", "interior", "XC3"),
        ("B-3", 7000, "continuous", None, "XC1"),
    ]


@pytest.mark.parametrize(
    ("data", "supports"),
    [
        (simple(), ["simple"]),
        (beam([6], WEIGHT, overhangs={"right": 2000}), ["simple", "cantilever"]),
        (beam([6], WEIGHT, supports=["fixed", "fixed"]), ["fixed"]),
        (beam([6], WEIGHT, supports=["fixed", "pinned"]), ["continuous"]),
        (beam([6], WEIGHT, supports=["fixed", "free"]), ["cantilever"]),
        (frame({"A": (0, 0), "B": (0, 3)}, ["AB"], {"A": "fixed"}, WEIGHT), ["cantilever"]),
        (frame(PORTAL, ["CD", "AC", "BD"], FIXED, WEIGHT), ["continuous", None, None]),
        (frame(PORTAL, ["CD", "AC", "BD"], PINS, WEIGHT), ["continuous", None, None]),
        (frame(PORTAL, [bar("CD", releases="both"), "AC", "BD"], FIXED, WEIGHT), ["simple", None, None]),
        # Determinate, though its joints are rigid.
        (frame(PORTAL, ["CD", "AC", "BD"], {"A": "pinned", "B": "roller"}, WEIGHT), [None, None, None]),
        # Pieces of one span or cantilever, whose lengths are not the span.
        (beam([3, 3], WEIGHT, supports=["pinned", "free", "pinned"]), [None, None]),
        (beam([3, 3], WEIGHT, supports=["fixed", "free", "free"]), [None, None]),
        (beam([3, 3], WEIGHT, supports=["pinned", {"spring": 10}, "pinned"]), [None, None]),
        (frame({"A": (0, 0), "B": (0, 3), "C": (0, 6)}, ["AB", "BC"], {"A": "fixed"}, WEIGHT), [None, None]),
        # A suspended span restrains nothing.
        (
            frame(
                LINE | {"C": (8, 0), "D": (12, 0)},
                ["AB", "BC", bar("CD", releases="start")],
                PINS | {"D": "roller"},
                WEIGHT,
            ),
            [None, None, "simple"],
        ),
    ],
)
def test_a_support_is_filled_in_only_where_it_is_sure(data, supports):
    assert [member.support for member in read(data)[0].members] == supports


def test_stations():
    loads = [{"q": 10}, {"case": "w", "P": 20, "at": 1000}, {"case": "w", "q": 6, "from": 4400}]
    zones = [{"from": 0, "to": 1300, "section": "S"}, {"from": 1300, "to": 6000, "section": "S"}]
    data = beam([6], *loads, supports=["pinned", "fixed"], cases=[DEAD, DEAD | {"id": "w"}])
    data["members"] = [{"id": "B-1", "kind": "beam", "zones": zones}]
    member = analyse(data).member("b-1")
    assert member.stations.tolist() == sorted([*range(0, 6001, 600), 1000, 1000, 1300, 2250, 4400])
    assert member.forces.shape == (2, 16, 6)
    assert member.deflections.shape == (2, 16, 2)
    assert member.forces[0, :, MY].max() == pytest.approx(9 * 10 * 36 / 128)
    assert np.diff(member.forces[1, member.stations == 1000, QZ]) == pytest.approx([-20])
    assert (member.forces_at(member.stations) == member.forces).all()
    with pytest.raises(ValueError, match="between 0 and 6000"):
        member.forces_at([6100])


def test_a_sloping_member_keeps_its_stated_length():
    loads = {"members": "AB", "P": 10, "at": 5831}, {"members": "AB", "q": 1}
    analysis = analyse(frame({"A": (0, 0), "B": (5, 3)}, [bar("AB", length=5831)], {"A": "fixed"}, *loads))
    assert analysis.member("AB").stations[-1] == 5831
    assert force(analysis, "AB", QZ, 5.831) == pytest.approx([10 * 5 / 34**0.5])


def test_a_pattern_is_split_by_span():
    analysis = analyse(beam([6, 6], {"q": 1}, {"case": "p", "q": 16}, cases=[LIVE, DEAD, DEAD | {"id": "unused"}]))
    assert [(case.id, case.source, case.gamma_f) for case in analysis.cases] == [
        ("p/B-1", "p", 1.2),
        ("p/B-2", "p", 1.2),
        ("g", None, 1.1),
    ]
    assert analysis.member("B-1").forces_at([3000, 6000])[:2, :, MY] == pytest.approx(np.array([[54, -36], [-18, -36]]))


def test_named_parts_bound_a_pattern():
    with pytest.raises(InputError, match=r"the pattern of 'p' has 501 parts.*`part`"):
        analyse(beam([6] * 501, {"case": "p", "q": 1}, cases=[LIVE]))
    loads = [{"case": "p", "q": 1, "part": part, "spans": spans} for part, spans in (("odd", [1, 3]), ("even", 2))]
    analysis = analyse(beam([6] * 3, *loads, cases=[LIVE]))
    assert [case.id for case in analysis.cases] == ["p/odd", "p/even"]
    assert force(analysis, "B-1", MY, 6) == pytest.approx([-36 / 20])


STEEL = {"id": "T", "nodes": ["A", "B"], "E": 2e5, "A": 500, "Iy": 1e5}
ON = {"members": "AB"}


@pytest.mark.parametrize(
    ("data", "fault"),
    [
        (simple(ON | {"q": -10}), r"loads\[0\].q\[0\]: .*a load acts down"),
        (simple(ON | {"q": 10, "direction": "z"}), "an axis with its sign"),
        (simple(ON | {"q": 10, "direction": "+y"}), "out of the frame's plane"),
        (simple(ON | {"q": 10, "direction": "local -z"}, member={"angle": 90}), "out of the frame's plane"),
        (simple({"nodes": "A", "M": 10, "about": "+z"}), "out of the frame's plane"),
        (simple(ON | {"P": 10}), "give the place `at`"),
        (simple(ON | {"P": 10, "at": 2}), "bare numbers are millimetres"),
        (simple(ON | {"P": 10, "at": "7 m"}), "past the end of AB"),
        (simple(ON | {"q": 10, "at": 2000}), "`at` does not go with `q`"),
        (simple(ON | {"q": 10, "P": 10}), "each load is an entry"),
        (simple(ON | {"q": 10, "from": 3000, "to": 2000}), "must be greater"),
        (simple(ON | {"M": 10, "at": 2000}), "give the axis `about`"),
        (simple({"q": 10}), "say where it acts"),
        (simple({"nodes": "A", "q": 10}), "`nodes` take P, M"),
        (simple({"members": "AC", "q": 10}), "no member of the frame 'AC'"),
        (simple({"members": ["AB", "ab"], "q": 10}), "double the load"),
        (simple(ON | {"q": 10, "case": "gg"}), "no load case 'gg'; did you mean 'g'"),
        (simple(ON | {"q": 10, "part": "a"}), "`pattern: true`"),
        (simple(WEIGHT, WEIGHT | ON), "own weight a second time"),
        (simple({"nodes": "A", "rotation": 0.01, "about": "+y"}), "no support or spring in ry"),
        (simple({"nodes": "A", "settlement": 0.02}), "bare numbers are mm"),
        (simple(member={"length": 6500}), r"members\[0\].length: is 6500 mm, but its nodes are 6000 mm apart"),
        (simple(member={"support": "fixed"}), "contradicts the frame, where it is `simple`"),
        (simple(member={"nodes": ["A", "Z"]}), "no node 'Z'"),
        (simple(member={"zones": [{"from": 0, "to": 5000, "section": "S"}]}), "must cover the member's length"),
        (simple(springs={"A": {"z": 100}}), "held rigidly"),
        (simple(bars=[STEEL]), "the bar T has no `weight`"),
        (simple(bars=[STEEL | {"id": "ab"}]), "duplicate id"),
        (simple(bars=[STEEL | {"angle": 30}]), "give `Iz` and `J`"),
        (simple(cases=[DEAD | {"pattern": True}]), "`pattern` is for long-term and short-term"),
        (simple(sections={"S": {"shape": "slab", "h": 200, "concrete": "c"}}, member={"kind": "slab"}), "is not a bar"),
        (frame({"A": (0, 0), "B": (0.006, 0)}, ["AB"], PINS, WEIGHT), "write 6 m"),
        (frame({"A": (0, 0), "B": (6, 0, 0)}, ["AB"], PINS, WEIGHT), r"all nodes as \[x, z\]"),
        (frame(LINE | {"C": (3, 0), "D": (3, 3)}, ["AB", "CD"], PINS, WEIGHT), "passes through the node 'C'"),
        (frame(LINE | {"C": (6, 0), "D": (9, 0)}, ["AB", "CD"], PINS, WEIGHT), "the same place as 'B'"),
        (frame(PORTAL, ["AB"], PINS, WEIGHT), "nodes.C: no member or bar ends here"),
        (frame(LINE, ["AB"], {"A": "hinged"}, WEIGHT), "fixed, pinned, roller"),
        (frame(LINE, ["AB"], PINS), "has no `loads`"),
        (simple() | {"analysis": None}, "need an `analysis` block"),
        (beam([6, 6], WEIGHT, supports=["fixed", "pinned"]), "give 3 `supports`"),
        (beam([6], {"q": 1, "spans": 2}), r"beams\[0\].loads\[0\].spans: the beam has no span 2"),
        (beam([6], {"supports": 3, "settlement": 5}), "numbered from 1 to 2"),
        (beam([6], WEIGHT, length=6000), "belongs to one span"),
        (beam([6], WEIGHT, section=None), r"beams\[0\].section: give either"),
        (beam([6], WEIGHT, fire={"supports": ["K"]}), r"beams\[0\].fire.supports\[0\]: there is no member 'K'"),
        (beam([6, 6], {"case": "p", "q": 1}, cases=[LIVE, DEAD | {"id": "p/B-1"}]), "the name of another case"),
    ],
)
def test_faults(data, fault):
    with pytest.raises(InputError, match=fault):
        analyse(data)


def _places(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield (*path, key)
        yield from _places(value, (*path, key))


@pytest.mark.parametrize("name", ["portal", "continuous-beam"])
def test_any_one_spoilt_value_gives_a_fault_or_a_balanced_answer(name):
    sound = yaml.safe_load((ROOT / "examples" / f"{name}.yaml").read_bytes())
    junk, refused = [None, "x", -1, 0, 1e-9, 11, [], {}, True], 0
    places = [path for path in _places(sound) if path[0] in ("analysis", "members")]
    for number, (*parents, key) in enumerate(places * 2):
        node = data = copy.deepcopy(sound)
        for parent in parents:
            node = node[parent]
        node[key] = junk[(number + number // len(places)) % len(junk)]
        try:
            assert analyse(data).imbalance < 1e-9
        except InputError:
            refused += 1
    assert len(places) < refused < 2 * len(places)


def test_the_manuals_samples():
    samples = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "analysis.md").read_text("utf-8"), re.DOTALL)
    head = "format: 1\nproject: {name: x, code: dbn-2009, consequence_class: CC2}\n"
    head += "sections: {S: {shape: circle, d: 500, concrete: C25/30}}\n"
    cases = samples[0].partition("analysis:")[0]
    found = [linear(*read_model((head + text).encode(), "m.yaml")) for text in (samples[0], cases + samples[1])]
    assert [case.id for case in found[0].cases] == ["dead", "live/B-1", "live/B-2", "live/B-right"]
    assert "tie" in found[1]
