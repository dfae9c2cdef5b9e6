import math

import pytest

from checker import InputError
from tests.analysis.frames import MY, N, analyse, bar, beam, force, frame

LINE = {"A": (0, 0), "B": (6, 0)}
IN_SPACE = {"A": (0, 0, 0), "B": (6, 0, 0)}
PORTAL = {"A": (0, 0), "B": (6, 0), "C": (0, 3), "D": (6, 3)}
PINS = {"A": "pinned", "B": "pinned"}
TRIANGLE = {"A": (0, 0), "B": (8, 0), "C": (4, 3)}
ON_AB, ON_C = {"members": "AB", "q": 10}, {"nodes": "C", "P": 60}
TRUSS = [bar(name, releases="both") for name in ("AB", "AC", "CB")]


def shallow(rise):
    return frame(LINE | {"C": (3, rise)}, [bar("AC", releases="end"), "CB"], PINS, ON_C)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (frame(LINE, ["AB"], {"A": "roller", "B": "roller"}, ON_AB), "node A can move along X"),
        (frame(LINE, ["AB"], {"A": "pinned"}, ON_AB), "node B can move along Z"),
        (frame(LINE, ["AB"], {}, ON_AB), "node [AB] can move along [XZ]"),
        (frame(IN_SPACE, ["AB"], PINS, ON_AB), "node A can turn about X"),
        (frame(PORTAL, ["AC", "BD", bar("CD", releases="both")], PINS, ON_C), "node C can move along X"),
        (frame(LINE, [bar("AB", releases="start")], {"A": "fixed"}, ON_AB), "node B can move along Z"),
        (shallow(0), "node C can move along Z"),
        (shallow(1e-9), "node C can move along Z"),
        (shallow(0.0005), "load case g: node C can move along Z"),
        (frame(TRIANGLE, TRUSS, PINS, {"nodes": "C", "M": 1, "about": "+y"}), "load case g: node C can turn about Y"),
        (
            frame(
                LINE,
                ["AB"],
                {},
                ON_AB,
                {"nodes": "B", "P": 10, "direction": "+x"},
                springs={"A": {"x": 0.001, "z": 1e5}, "B": {"z": 1e5}},
            ),
            "can move along X",
        ),
        (
            frame(LINE, [bar("AB", releases={"start": "N", "end": "N"})], PINS, ON_AB),
            "AB leave it loose in N at node A",
        ),
        (
            frame(LINE, [bar("AB", releases={"start": ["Qz", "My"], "end": "My"})], PINS, ON_AB),
            "AB leave it loose in Qz",
        ),
        (
            frame(
                IN_SPACE,
                [bar("AB", releases={"start": "T", "end": "T"})],
                PINS,
                {"members": "AB", "torque": 1, "about": "local +x"},
            ),
            "load case g: the releases of member AB leave it loose in T",
        ),
        (beam([6], {"q": 1}, supports=["pinned", "free"]), "node B/2 can move along [YZ]"),
    ],
)
def test_a_mechanism_is_named(data, message):
    with pytest.raises(InputError, match=f"the frame is a mechanism.*{message}"):
        analyse(data)


def test_a_loose_part_of_a_sound_frame_is_found_though_it_has_no_load():
    data = frame(PORTAL | {"E": (9, 3)}, ["AC", "BD", "CD", bar("DE", releases="start")], PINS, ON_C)
    data["analysis"]["nodes"]["F"] = [9000, 5000]
    data["members"].append(bar("EF"))
    with pytest.raises(InputError, match=r"node [EF] can move along Z"):
        analyse(data)


def test_a_plane_truss():
    analysis = analyse(frame(TRIANGLE, TRUSS, {"A": "pinned", "B": "roller"}, ON_C))
    assert [force(analysis, name, N, 1)[0] for name in ("AB", "AC", "CB")] == pytest.approx([40, -50, -50])


@pytest.mark.parametrize("releases", ["both", {"start": ["T", "My", "Mz"], "end": ["T", "My", "Mz"]}])
def test_a_truss_in_a_skew_plane_of_space_stands_until_it_is_pushed_out_of_it(releases):
    cos, sin = math.cos(0.6), math.sin(0.6)
    nodes = {name: (x * cos, x * sin, z) for name, (x, z) in TRIANGLE.items()}
    members = [bar(name, releases=releases) for name in ("AC", "CB")]
    assert force(analyse(frame(nodes, members, PINS, ON_C)), "AC", N, 1) == pytest.approx([-50])
    with pytest.raises(InputError, match="node C can move along Y"):
        analyse(frame(nodes, members, PINS, ON_C | {"direction": "+x"}))


def test_a_three_hinged_arch_with_the_hinge_given_on_both_bars():
    members = [bar("AC", releases="end"), bar("CB", releases="start")]
    analysis = analyse(frame(TRIANGLE, members, PINS, {"members": ["AC", "CB"], "q": 10, "projected": True}))
    assert analysis.reactions["A"][0, [0, 2]] == pytest.approx([10 * 64 / (8 * 3), 40])
    assert force(analysis, "AC", MY, 2.5) == pytest.approx([10 * 16 / 8])
