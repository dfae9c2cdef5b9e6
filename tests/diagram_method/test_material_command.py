"""`normcheck material`, with its histories against values worked by hand."""

import json
import math

import pytest
from typer.testing import CliRunner

from checker.cli.main import app
from checker.documents.faults import InputError
from tests.diagram_method.cases import CLIMATE, CURVED_STEEL, KARPENKO, beam

AGELESS = KARPENKO | CLIMATE | {"modulus": 32500}
# B30 at 0.7 of its normative strength, and the strain left after unloading from there, in ‰.
TURN, LEFT = -15.4 / (32.5 * 0.67595), -0.15211


@pytest.fixture
def material(tmp_path):
    def call(*arguments, history=None, name="c", **entries):
        (tmp_path / "m.json").write_text(json.dumps(beam(**entries)))
        if history:
            (tmp_path / "h.csv").write_text(history, "utf-8")
            arguments += ("--history", tmp_path / "h.csv")
        command = ["material", tmp_path / "m.json", name, *arguments]
        return CliRunner().invoke(app, list(map(str, command)), catch_exceptions=False)

    return call


@pytest.fixture
def sheet(material):
    return lambda *arguments, **entries: json.loads(material("--json", "-", *arguments, **entries).stdout)


@pytest.fixture
def path(sheet):
    def follow(*strains, **entries):
        found = sheet("--normative", history="strain (‰)\n" + "\n".join(map(str, strains)), **entries)
        return [stress for _, stress in found["history"]["rows"]], " ".join(found["reasons"])

    return follow


def test_the_diagram_and_its_values(material, sheet, tmp_path):
    entry = AGELESS | {"long_term": {"age": 28, "duration": 100}, "shrinkage": {"cured_until": 28, "age": 128}}
    found = sheet("--normative", "--plot", tmp_path / "c.svg", concrete=entry)
    expected = {"strength": 19.309, "peak_ratio": 0.17476, "creep_characteristic": 1.4245, "creep_measure": 43.832e-6}
    expected["shrinkage"] = 226.62e-6 / 1.14
    assert {key: found["values"][key] for key in expected} == pytest.approx(expected, rel=1e-4)
    assert list(found["curves"]) == ["compression", "short_term", "tension", "creep_measure"]
    assert min(stress for _, stress in found["curves"]["compression"]) == pytest.approx(-19.309, rel=1e-4)
    assert "by the creep measure" in (tmp_path / "c.svg").read_text("utf-8")
    done = material("--csv", "-", name="в25")
    lines = done.stdout.splitlines()
    assert (done.exit_code, lines[0], lines[-1]) == (0, "curve,strain,stress", "compression,-0.0035,-14.5")
    assert "two-linear" in done.stderr


def test_steel_between_cracks(sheet):
    steel = CURVED_STEEL | {"between_cracks": {"stress": 80, "load": "short"}}
    curve = sheet("--normative", name="bar", steel=steel)["curves"]["between_cracks"]
    assert [*curve[1], *curve[2]] == pytest.approx([1e-4, 80, (425 - 60) / 2e5, 425])


def test_what_is_refused_is_named_and_the_rest_is_given(material):
    done = material("--json", "-", concrete=KARPENKO | {"temperature": 100, "peak_strain": 0.0022})
    found = json.loads(done.stdout)
    assert (done.exit_code, list(found["curves"])) == (3, ["compression"])
    assert "formula 3.80" in found["reasons"][0]
    whole = material(concrete=KARPENKO | {"temperature": 100, "peak_strain": 0.0022, "tensile_peak_strain": 1e-4})
    assert whole.exit_code == 0


def test_creep_under_load_and_after_it(sheet, tmp_path):
    history = "time (days);stress\n28;-8\n128;0\n1128,0;0\n"
    found = sheet("--plot", tmp_path / "h.png", history=history, concrete=AGELESS)["history"]
    rows = [dict(zip(found["columns"], row, strict=True)) for row in found["rows"]]

    def measure(age, now):
        growth = 1 - 0.2 * math.exp(-0.6 * (now - age)) - 0.8 * math.exp(-0.006 * (now - age))
        return 84e-6 * 0.93 * (0.5 + 0.7 * math.exp(-0.012 * age)) * growth

    assert rows[0]["linear"] == pytest.approx(-8 / 32500)
    assert rows[1]["linear"] == pytest.approx(-8 * measure(28, 128))
    assert rows[2]["linear"] == pytest.approx(-8 * (measure(28, 1128) - measure(128, 1128)))
    gained = -8 * 0.97 * (8 / 22) ** 4 * measure(28, 128)
    assert rows[1]["nonlinear"] == rows[2]["nonlinear"] == pytest.approx(rows[0]["nonlinear"] + gained)
    assert (tmp_path / "h.png").read_bytes().startswith(b"\x89PNG")


def test_a_moment_without_load_leaves_creep_as_it_was(sheet):
    def last(history):
        return sheet(history="age,stress\n" + history, concrete=AGELESS)["history"]["rows"][-1][2]

    assert last("28,-14\n100,0\n100,-14\n400,-14") == pytest.approx(last("28,-14\n400,-14"), rel=1e-6)


@pytest.mark.parametrize(("history", "rows"), [("28,-8\n60,-23", 1), ("28,-21\n400,-21", 1), ("7,-16", 0), ("28,8", 0)])
def test_creep_stops_where_the_concrete_would_fail(sheet, history, rows):
    found = sheet(history="age,stress\n" + history, concrete=AGELESS)
    assert len(found["history"]["rows"]) == rows and f"line {rows + 2}: the stress exceeds" in found["reasons"][0]


def test_reloading_is_refused_until_its_shape_is_given(path):
    strains = TURN, LEFT - 1e-5, LEFT - 0.90289 * 2.035
    stresses, reason = path(*strains)
    assert stresses == pytest.approx([-15.4, 0], abs=2e-3) and "line 4" in reason and "reload_omega" in reason
    for omega in ("plain", 0.5):
        stresses, reason = path(*strains, concrete=KARPENKO | {"reload_omega": omega})
        assert (stresses[2], reason) == (pytest.approx(-22 * 1.0861, rel=1e-4), "")


def test_curved_unloading_ends_at_the_same_point_and_reloading_starts_where_it_stopped(path):
    middle = (TURN + LEFT) / 2
    stresses, _ = path(TURN, middle, LEFT - 1e-5, concrete=KARPENKO | {"unloading": "curved"})
    assert -7.7 < stresses[1] < -5 and stresses[2] == pytest.approx(0, abs=2e-3)
    stresses, _ = path(TURN, middle, middle - 1e-4, concrete=KARPENKO | {"reload_omega": "plain"})
    assert stresses[1:] == pytest.approx([-7.7, -7.7], abs=5e-3)


def test_tension_after_compression_is_weaker_and_a_crack_ends_the_path(path):
    alpha = 0.48557
    stresses, reason = path(TURN, LEFT + 1.75 / (32.5 * 0.655) * (1 + 0.2 * alpha), 0.5)
    assert stresses[1:] == pytest.approx([1.75 * (1 - 0.55 * alpha + 0.1 * alpha**2)], rel=1e-4)
    assert "end of the diagram" in reason
    assert "passed its peak" in path(-2.5, -2.4, -2.6, concrete=KARPENKO | {"reload_omega": "plain"})[1]


def test_steel_returns_to_its_curve(path):
    stresses, reason = path(6, 5, 6, 10, 30, name="bar", steel=CURVED_STEEL | {"beyond_code": "hardening"})
    assert stresses == pytest.approx([520.48, 320.48, 520.48, 562.77], abs=0.3) and "line 6" in reason


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"name": "B33"}, "did you mean"),
        ({"history": "day,stress\n28,-5"}, "'day' is not a known heading"),
        ({"history": "age,stress,strain\n28,-5,0"}, "make no history"),
        ({"history": "age,stress\n"}, "has 0 rows"),
        ({"history": "age,stress\n28,-5,5"}, "more cells than headings"),
        ({"history": "age,stress\n28,"}, "row 2, column B"),
        ({"history": "age,stress\n60,-5\n28,-6"}, "in order of age"),
        ({"history": "strain\n-2"}, "a strain is a ratio"),
        ({"history": "age,stress\n28,-5"}, "needs `humidity`"),
        ({"history": "age,stress\n3,-5", "concrete": AGELESS}, "from an age of 7"),
        ({"history": "age,stress\n28,-5\n60,1", "concrete": AGELESS}, "one sign"),
        ({"history": "age,stress\n28,100", "name": "bar"}, "no creep of steel"),
        ({"history": "strain\n-0.001", "name": "B25"}, "needs `diagram: karpenko`"),
    ],
)
def test_bad_input(material, options, complaint):
    with pytest.raises(InputError, match=complaint):
        material(**options)
