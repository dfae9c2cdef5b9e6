"""LIRA and SCAD text models. Expected values are in tonnes and metres."""

from pathlib import Path

import numpy as np
import pytest

from checker import InputError
from checker.jobs.analysis import analysed_forces
from checker.jobs.steps import Request
from tests.analysis.frames import MY, MZ, QZ, N, T, force

SAMPLE = Path(__file__).parents[3] / "shared" / "formats" / "samples" / "lira-portal-frame.txt"
TONNE = 9.80665
# A beam of 8 m, fixed at both ends, under 3 t/m.
BEAM = {
    0: "1; Балка/ 2; 5/ 33; M 1 CM 100 T 1 C 1/",
    1: "10 1 1 2/",
    3: "1 S0 3e6 30 50/",
    4: "0 0 0/ 8 0 0/",
    5: "1 1 2 3 4 5 6/ 2 1 2 3 4 5 6/",
    6: "1 16 3 1 1/",
    7: "1 3/",
}
EI = 3e6 * 0.3 * 0.5**3 / 12
CANTILEVER = {5: "1 1 2 3 4 5 6/"}
# 6 × 3 m of 400 × 600 with fixed feet, under 10 t/m.
PORTAL = {
    1: "10 1 1 3/ 10 1 2 4/ 10 1 3 4/",
    3: "1 S0 3e6 40 60/",
    4: "0/ 6/ 0 0 3/ 6 0 3/",
    6: "3 16 3 1 1/",
    7: "1 10/",
}


def text(changes=None):
    documents = sorted((BEAM | (changes or {})).items())
    return "".join(f"( {number}/ {body} )\n" for number, body in documents if body is not None)


def analysed(content):
    if isinstance(content, dict):
        content = text(content)
    return analysed_forces(Request("m.txt", content.encode() if isinstance(content, str) else content)).analysis


def tonnes(analysis, member, component, *metres, case=0):
    return force(analysis, member, component, *metres, case=case) / TONNE


@pytest.mark.skipif(not SAMPLE.exists(), reason="the samples are not here")
def test_the_file_that_lira_solved_is_that_portal():
    sample, portal = analysed(SAMPLE.read_bytes()), analysed(PORTAL)
    for member in "123":
        assert sample.member(member).forces == pytest.approx(portal.member(member).forces, abs=1e-8)


def test_the_portal_gives_what_lira_gives(compare):
    analysis = analysed(PORTAL)
    moments = tonnes(analysis, "3", MY, 0, 3, 6)
    compare("lira-portal", {"M in the beam, t·m": (moments, [-23.858, 21.142, -23.858])}, abs=5e-4)
    for column in "12":
        compare("lira-portal", {"M at the feet, t·m": (abs(tonnes(analysis, column, MY, 0)), 11.575)}, abs=5e-4)
        compare("lira-portal", {"N in the columns, t": (tonnes(analysis, column, N, 0), -30)}, rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "component", "start", "end"),
    [
        ({}, MY, -16, -16),
        ({0: None}, MY, -16, -16),
        ({0: "2; 2/", 1: "2 1 1 2/", 3: "1 450000 9375/", 5: "1 1 3 5/ 2 1 3 5/"}, MY, -16, -16),
        ({0: "2; 3/", 1: "3 1 1 2/", 5: "1 3 4 5/ 2 3 4 5/"}, MY, -16, -16),
        ({0: "33; MM 1000 MM 1000 KN 9.81 C 1/", 4: "0/ 8000/", 7: f"1 {3 * TONNE / 1000}/"}, MY, -16, -16),
        ({0: "33; CM 100 CM 100 KG 1000 C 1/", 4: "0/ 800/", 7: "1 30/"}, MY, -16, -16),
        ({2: "1 2 5 0/"}, MY, -24, 0),
        ({2: "1 1 5/"}, MY, 0, -24),
        ({2: "1 1 4 5 6 0/ 1 2 4 5 6 0/"}, QZ, 12, -12),
        ({6: "1 15 3 1 1/", 7: "1 16 2 0 0/"}, MY, -18, -6),
        ({6: "1 17 3 1 1/", 7: "1 0 0/ 0 15 8/"}, MY, -32, -48),
        ({6: "1 7 3 1 1/", 7: "1 3 0 3 4/"}, MY, -11, -5),
        ({6: "1 16 3 1 1/ 1 6 3 1/"}, MY, -32, -32),
        ({6: "1 16 2 1 1/"}, MZ, -16, -16),
        ({17: "1 90/"}, MZ, -16, -16),
        ({17: "1 90/", 6: "1 6 3 1 1/"}, MY, -16, -16),
        # Positive values act against the axes, and moments clockwise.
        (CANTILEVER | {6: "2 0 1 1 1/"}, N, -3, -3),
        (CANTILEVER | {6: "2 0 4 1 1/"}, T, -3, -3),
        (CANTILEVER | {6: "2 0 5 1 1/"}, MY, 3, 3),
        (CANTILEVER | {6: "1 15 5 1 1/", 7: "1 3 4/"}, MY, 3, 0),
    ],
)
def test_end_forces(changes, component, start, end):
    assert tonnes(analysed(changes), "1", component, 0, 8) == pytest.approx([start, end], abs=1e-8)


@pytest.mark.parametrize(
    ("bar", "rigidity"),
    [
        ("1 S0 3e6 30 50/ 0 RO 0.375/ 0 Mu 0.2/", EI),
        ("1 450000 4000 1000 900 0 0/ 0 RO 0.375/ 0 S0 3e6 30 50/", 4000),
        ("1 S6 3e6 50 20/", 3e6 * np.pi * (0.5**4 - 0.2**4) / 64),
    ],
)
@pytest.mark.parametrize("spring", [("51", "3 100"), ("56", "0 0 100 0 0 0")])
def test_stiffnesses_and_a_spring_that_takes_an_elements_number(bar, rigidity, spring):
    analysis = analysed(CANTILEVER | {1: f"{spring[0]} 2 2/ 10 1 1 2/", 3: f"{bar} 2 {spring[1]}/", 6: "2 16 3 1 1/"})
    assert analysis.scheme.bars == ("2",)
    expected = 3 * 8**4 / (8 * rigidity) / (8**3 / (3 * rigidity) + 1 / 100)
    assert analysis.reactions["2"][0, 2] / TONNE == pytest.approx(expected)


def test_repeats():
    changes = {1: "10 1 1 2/ R 1 1/ 0 0 1 1/ R 2 1 1/ 0 0 2 2/", 4: "0/ R 1 4/ 2/", 6: "1 16 3 1 7/ R 1 3/ 1/"}
    analysis = analysed(changes | {5: "1 1 2 3 4 5 6/ R 1 1/ 4/"})
    assert [case.id for case in analysis.cases] == ["7"]
    assert [tonnes(analysis, name, MY, 0)[0] for name in "1234"] == pytest.approx([-16, 2, 8, 2])


@pytest.mark.parametrize(("scheme", "kind", "stiffness"), [(1, 1, "1e5"), (1, 10, "S0 3e6 20 20"), (5, 4, "1e5")])
def test_a_truss(scheme, kind, stiffness):
    changes = {0: f"2; {scheme}/", 1: f"{kind} 1 1 3/ {kind} 1 2 3/", 3: f"1 {stiffness}/", 4: "0/ 8/ 4 0 3/"}
    analysis = analysed(changes | {5: "1 1 2 3/ 2 1 2 3/", 6: "3 0 3 1 1/"})
    assert analysis.member("1").forces[0] / TONNE == pytest.approx(np.tile([-2.5, 0, 0, 0, 0, 0], (3, 1)))


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8-sig", "utf-16"])
def test_names_encodings_and_what_has_no_effect(encoding):
    header = "1; Рама (1/2)/ 2; 5/\n8; 1 /\n28; 0 1 0  0 0 1  1 0 0; /\n39;\n1: ВЕТЕР (ПО X) 5 м/с ;\n /\n57; 9.81054 /"
    content = (
        text({0: header + "33;M 1 CM 100 T 1 C 1 /", 8: "0 0 0 1.10 1.00/", 14: ""}) + "{13/\n[1]\nShape = |30М|\n}\n"
    )
    analysis = analysed(content.replace("\n", "\r\n").encode(encoding))
    assert analysis.cases[0].name == "ВЕТЕР (ПО X) 5 м/с"
    assert tonnes(analysis, "1", MY, 4) == pytest.approx([8])


def test_the_scad_dialect():
    stiffness = '1  S0 3e+06 30 50 NU 0.2 RO 0.9 TMP 1.2e-05 Material="{1-0}"  Name "Ригель 1/2 (верх)"/'
    body = text({0: None, 3: stiffness, 47: 'Name="Балки" 2  : 1/'}).replace("( ", "(").replace(" )\n", ")")
    analysis = analysed(('(0;Version=21;SubVersion=1/1;"Рама";/)' + body).encode("cp1251"))
    assert tonnes(analysis, "1", MY, 4) == pytest.approx([8])
    assert "analysis.text_units" in analysis.ledger.assumptions


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (
            {1: "10 1 1 2/ 44 1 1 2 1 2/ 44 1 1 2 1 2/"},
            r"m.txt:2: document 1: elements of type 44 \(shells\).*2 of them",
        ),
        ({1: "55 1 1 2/"}, "type 55"),
        ({1: "10 2 1 2/"}, "stiffness 2, which document 3 lacks"),
        ({1: "10 1 1 3/"}, "of the nodes 1 to 2"),
        ({1: "10 1 1 1/"}, "has no length"),
        ({1: None}, "document 1: is missing"),
        ({5: "1 1 2 3 4 5 6/ 2/"}, "coupling"),
        ({5: "1 2 3 4 5 6 : 1 2/"}, "layout is not known"),
        ({5: "1 7/"}, "no direction 7"),
        ({14: "1 0.2 0 0 0 0 0/"}, "rigid inserts"),
        ({19: "1 0.3 500/"}, "elastic foundation"),
        ({25: "1 2 -1/"}, "rigid bodies"),
        ({31: "1 2/"}, "document 31: holds data of an unknown kind"),
        ({2: "1 1 5 30/"}, "elastic hinge"),
        ({2: "2 1 5 0/"}, "no bar 2"),
        ({17: "1 0 1 0 5/"}, "`element angle`"),
        ({3: "1 S1 3e6 30 50 90 10/"}, r"'S1' \(a shape\)"),
        ({3: "1 S0 3e6 30 50 Shift 1 2 3/"}, "shear deformation"),
        ({3: "1 450000 9375 3375 3500 150000 150000/"}, "shear deformation"),
        ({3: "1 S0 3e6 30 0/"}, "not possible"),
        ({3: "1 S0 3e6 30 50/ 1 S0 3e6 30 60/"}, "given twice"),
        ({6: "1 8 1 1 1/"}, r"kind 8 \(temperature\)"),
        ({6: "1 26 3 1 1/"}, r"kind 26 \(not known\)"),
        ({6: "1 16 4 1 1/"}, "distributed moments"),
        ({6: "1 16 3 2 1/"}, "no row 2"),
        ({6: None}, "document 6: is missing"),
        ({7: "1 3 0.5/"}, "takes `q` in document 7, and nothing more"),
        ({7: "1 3,5/"}, "write a decimal point"),
        ({7: "1 nan/"}, "not a number"),
        ({6: "1 15 3 1 1/", 7: "1 3 9/"}, "off its bar"),
        ({0: "2; 2/", 6: "1 6 2 1 1/"}, "a direction that the scheme's type does not have"),
        ({0: "2; 2/", 4: "0/ 8 1/"}, "leaves the plane"),
        ({0: "2; 6/"}, "scheme type '6'"),
        ({0: "33; M 1 CM 100 KN 1 C 1/"}, "contradicts its factor"),
        ({0: "15; 1 2/"}, "entry 15 is not known"),
        ({4: "0/ R 2 1/ 8/"}, "records that are not there"),
        ({4: "0/ R 1 99999999/ 8/"}, "more than 3000000"),
        ({4: "0/ 8/ R 1 1/"}, "a repeat is"),
        ({5: "1 3/ 2 3/"}, r"mechanism: node \d can"),
        (text()[:-6], "document 7 is not closed"),
        (text().replace("30 50/ )", "30 50/"), "document 3 is not closed"),
        (text() + "( 7/ 1 4/ )", "document 7 is given twice"),
        ("Рама\n" + text(), "m.txt:1: holds text outside"),
    ],
)
def test_what_cannot_be_represented_is_refused_by_name(content, fault):
    with pytest.raises(InputError, match=fault):
        analysed(content)
