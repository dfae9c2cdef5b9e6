"""Input that contradicts itself, or plainly lacks the governing row, must not pass in any pack."""

import pytest

from tests.analysis.frames import bar, frame
from tests.analysis.reinforced import ONCE, section
from tests.faults.seeding import PACKS, Fault, planted
from tests.models import run, uls

LONG, SHORT = 7200, 3600  # twice the column's height, and its height
ABOUT_Y, ABOUT_Z, AXIAL = {"My": 60}, {"Mz": 60}, {}


def normal_strength(data):
    member = run(data, only=("strength.normal",)).members[0]
    return member.verdict, " ".join(check.reason for check in member.checks if check.status == "not_checked")


@pytest.mark.parametrize("pack", PACKS)
@pytest.mark.parametrize(
    ("moments", "y", "z", "braced", "passes"),
    [
        (ABOUT_Y, LONG, LONG, False, True),
        (ABOUT_Y, LONG, SHORT, False, True),
        (ABOUT_Y, SHORT, SHORT, True, False),
        (ABOUT_Y, SHORT, LONG, True, False),
        (ABOUT_Z, LONG, SHORT, True, False),
        (ABOUT_Z, SHORT, LONG, False, True),
        ({"My": 40, "Mz": 30}, LONG, SHORT, False, False),
        ({"My": 40, "Mz": 30}, LONG, SHORT, True, True),
        (AXIAL, LONG, SHORT, False, False),
        (AXIAL, LONG, SHORT, True, True),
    ],
)
def test_a_cantilever_is_doubled_in_the_plane_in_which_it_bends(pack, moments, y, z, braced, passes):
    edits = {"support": "cantilever", "effective_length": {"y": y, "z": z}, "braced": braced}
    data = planted(Fault(pack, "column", "", member=edits | {"forces": [uls(N=-500, **moments)]}))
    verdict, reasons = normal_strength(data)
    assert (verdict, "twice its length" in reasons) == (("pass", False) if passes else ("incomplete", True))


@pytest.mark.parametrize("pack", PACKS)
@pytest.mark.parametrize(
    ("support", "end_moment", "passes"),
    [("continuous", 0, False), ("fixed", 0, False), ("continuous", -30, True), ("continuous", 30, True)],
)
def test_a_held_beam_needs_its_support_moment(pack, support, end_moment, passes):
    edits = {"support": support, "forces.1.My": end_moment}
    verdict, reasons = normal_strength(planted(Fault(pack, "beam", "", member=edits)))
    assert (verdict, "no support moment" in reasons) == (("pass", False) if passes else ("incomplete", True))


@pytest.mark.parametrize(("factor", "passes"), [(1.05, False), (1.5, False), (2.33, True)])
def test_a_sway_column_passes_only_on_the_length_that_its_frame_gives(factor, passes):
    """A pinned portal of equal bars buckles at l0 = 2.33·l. It drifts by H·l³/(2·EI), which gives π/√2·l = 13.33 m."""
    stated = {"kind": "column", "effective_length": {"y": factor * 6000, "z": 1500}}
    nodes, columns = {"A": (0, 0), "B": (0, 6), "C": (6, 6), "D": (6, 0)}, [bar(n, **stated) for n in ("AB", "DC")]
    supports, load = {"A": "pinned", "D": "pinned"}, {"nodes": ["B", "C"], "P": 900}
    data = frame(nodes, [*columns, "BC"], supports, load, sections=section(25, 25, steel="A500C"), cases=ONCE)
    data["project"]["creep"] = 1
    verdict, reasons = normal_strength(data)
    assert (verdict, "effective_length.y ≥ 13400" in reasons) == (("pass", False) if passes else ("incomplete", True))
