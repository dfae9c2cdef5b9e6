"""Members that must not pass, and stray forces that must not change a verdict. Expected values are worked by hand."""

import pytest
from pytest import approx

from tests.models import model, run, uls, worked

NOISE = [{"Mz": 0.01}, {"N": 0.01}, {"N": -0.01}, {"T": 0.01}, {"Mz": -0.01, "N": 0.01, "Qy": 0.01, "T": 0.01}]
COLUMN = {"kind": "column", "length": 3000, "effective_length": 1200, "support": "continuous", "precast": True}
TEE = {"shape": "tee", "b": 250, "bf": 1500, "hf": 50}
ROLLED = {"rolled": {"type": "steel", "strength": 230, "modulus": 210000, "ultimate_strain": 0.025}}
PROFILE = {"steel": "rolled", "h": 300, "bf": 135, "tf": 10, "tw": 6.5, "z": 300}


def bars(n, d, face):
    return {"steel": "A-III", "d": d, "n": n, "face": face, "cover": 25}


def snip(*rows, section=None, **member):
    usual = {
        "concrete": "B25",
        "bars": [bars(4, 20, "bottom"), bars(2, 12, "top")],
        "links": {"steel": "A-I", "d": 8, "legs": 2, "spacing": 150},
    }
    return model(*rows, section=usual | (section or {}), project={"code": "snip-1984"}, materials=ROLLED, **member)


def verdict(data, topic="strength"):
    return run(data, only=(topic,)).verdict


@pytest.mark.parametrize("noise", NOISE, ids=str)
@pytest.mark.parametrize(
    ("section", "kind"),
    [({}, "beam"), ({}, "slab"), (TEE, "beam"), ({"bars": [bars(4, 20, "bottom")]}, "beam")],
    ids=["rectangle", "slab", "wide flange", "bottom bars only"],
)
def test_stray_forces_leave_a_sound_member_passing(section, kind, noise):
    """458.7 kN of steel on an arm of over 500 mm carries 229 kN·m, and the web alone carries over 80 kN."""
    rows = uls(My=150, at=3000, **noise), uls(Qz=70, at=0, **noise)
    assert verdict(snip(*rows, section=section, kind=kind)) == "pass"


@pytest.mark.parametrize("noise", NOISE[:3], ids=str)
def test_stray_forces_leave_the_profile_counted(noise):
    """The bars alone carry under 458.7 · 0.565 = 259 kN·m, and the profile's own plastic moment is 119 kN·m."""
    data = snip(uls(My=280, **noise), uls(Qz=70, **noise), section={"profile": PROFILE})
    assert verdict(data, "strength.normal") == "pass"


@pytest.mark.parametrize(("torque", "expected"), [(0.5, "pass"), (0.6, "incomplete")])
def test_torque_on_a_tee_counts_from_a_twentieth_of_cracking(torque, expected):
    """0.05 · 1.05 · 212 500² / 4200 = 0.564 kN·m."""
    assert verdict(snip(uls(My=100, Qz=50, T=torque), section=TEE)) == expected


@pytest.mark.parametrize(("torque", "expected"), [(0.9, "pass"), (1.0, "fail")])
def test_open_links_fail_only_under_a_real_torque(torque, expected):
    """0.05 · 1.05 · 180 000² / 1800 = 0.945 kN·m."""
    links = {"steel": "A-I", "d": 8, "legs": 2, "spacing": 150, "closed": False}
    data = snip(uls(My=100, Qz=50, T=torque), section={"links": links})
    assert verdict(data, "strength.torsion") == verdict(data, "detailing.links") == expected


@pytest.mark.parametrize(("moment", "expected"), [(0.45, "pass"), (0.5, "not_applicable")])
def test_sideways_moment_counts_from_a_twentieth_of_cracking(moment, expected):
    """0.05 · 1.05 · 600 · 300² / 6 = 0.4725 kN·m."""
    assert worked(snip(uls(My=100, Mz=moment)), "strength/bending")[0].status == expected


@pytest.mark.parametrize("noise", [{}, *NOISE[:3]], ids=str)
def test_stray_forces_do_not_waive_the_spare_steel(noise):
    """With h0 = 563 and x = 9.1 mm, 35.69 kN carries 35.69 · 0.5584 = 19.93 kN·m, under 1.15 · 19 = 21.85."""
    data = snip(uls(My=19, **noise), section={"bars": [bars(2, 8, "bottom")]})
    entry, _ = worked(data, "strength/lightly-reinforced")
    assert (entry.status, entry.demand, entry.capacity) == ("fail", approx(21.85), approx(19.93, rel=0.002))


@pytest.mark.parametrize(("count", "expected"), [({}, "pass"), ({"count": 37}, "pass"), ({"count": 4}, "fail")])
def test_meshes_at_an_end_do_not_confine_the_whole_column(count, expected):
    """Unconfined, it carries under 13.05 · 160 000 + 365 · 1257 = 2547 kN."""
    meshes = {"steel": "A-III", "d": 10, "nx": 6, "ny": 6, "lx": 360, "ly": 360, "spacing": 80} | count
    section = {"b": 400, "h": 400, "bars": [bars(2, 20, "bottom"), bars(2, 20, "top")], "meshes": meshes}
    assert verdict(snip(uls(N=-2900), section=section, **COLUMN), "strength.normal") == expected


@pytest.mark.parametrize("axial", [0, -1, 1])
def test_prestress_that_breaks_the_top_fails_under_a_small_moment(axial):
    """Ten strands lie 60 mm above the soffit, and the 2Ø6 on top hold only 20 kN.

    Even at the 500 MPa of shortening that the SNiP allows, 1415 mm² keep (1100 − 500) · 1415 = 849 kN,
    and the 120 mm of concrete centred on them carry 13.05 · 200 · 120 = 313 kN.
    """
    strands = [{"steel": "K-7", "d": 15, "n": 5, "y": [30, 170], "z": z, "prestress": 1100} for z in (40, 80)]
    section = {"b": 200, "h": 400, "bars": [*strands, bars(2, 6, "top")]}
    assert worked(snip(uls(My=5, N=axial), section=section), "strength/normal")[0].status == "fail"


@pytest.mark.parametrize(("rule", "extra"), [("compression", {}), ("encased", {"profile": PROFILE})])
def test_a_trace_of_moment_the_other_way_keeps_the_magnifier(rule, extra):
    """The weak top governs, under the accidental eccentricity that η magnifies."""
    section = {"b": 500, "bars": [bars(6, 32, "bottom"), bars(2, 12, "top")]} | extra
    column = COLUMN | {"length": 12000, "effective_length": {"y": 12000, "z": 1500}, "support": "simple"}
    plain, traced = (
        worked(snip(uls(N=-3000, My=moment), section=section, **column), f"strength/{rule}")[0].utilisation
        for moment in (0, -0.001)
    )
    assert traced == approx(plain, rel=0.001)


def test_tendons_in_the_compressed_chord_do_not_lend_their_lever_arm_to_bars():
    """Hogging, with h0 = 555. The tendons keep 500 − 1.1 · 500 = −50 MPa, or −49.1 kN, at a depth of 45 mm.

    The bars at 110 mm carry 358.3 kN, and the top bars 880.7 kN, so x = 571.4 / (19.8 · 300) = 96.2 mm:
    571.4 · 0.5069 + 358.3 · 0.445 − 49.1 · 0.510 = 424.1 kN·m. Both at their centroid would give 437.4.
    Without either, x = 148.3 mm and the section carries 423.5 kN·m.
    """
    pair = {"d": 25, "n": 2, "y": [45, 255]}
    rows = [
        pair | {"steel": "A-V", "z": 45, "prestress": 500},
        pair | {"steel": "A-III", "z": 110},
        {"steel": "A-III", "d": 32, "n": 3, "y": [50, 250], "z": 555},
    ]
    entry, _ = worked(snip(uls(My=-430), section={"concrete": "B40", "bars": rows}), "strength/bending")
    assert (entry.status, entry.capacity) == ("fail", approx(424.1, rel=0.001))
