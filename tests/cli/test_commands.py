import json
import os
from pathlib import Path

import pytest

import checker
from tests.models import NEUTRAL_MATERIALS, SECTION_A, model, office_rule, uls, write_yaml

BEAM = Path(__file__).parents[2] / "examples" / "beam.yaml"


@pytest.mark.parametrize(
    ("only", "code"), [("strength.normal,durability", 0), ("strength", 1), ("deflection", 3), ("x", 2)]
)
def test_exit_codes(normcheck, only, code):
    assert normcheck("check", BEAM, "--only", only, apart=True).returncode == code


def test_standard_output_holds_only_the_json_and_never_changes(normcheck):
    runs = [normcheck("check", BEAM, "--json", "-", environment=os.environ | {"PYTHONHASHSEED": s}) for s in "12"]
    assert runs[0].stdout == runs[1].stdout
    assert json.loads(runs[0].stdout) == checker.check(BEAM)
    assert "Не відповідає" in runs[0].stderr


def test_the_summary_keeps_users_text_and_shows_what_was_excluded(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", model(uls(My=900, Qz=1), id="[red]K[/x]"))
    summary = normcheck("check", "m.yaml", "--only", "strength").stdout
    assert "[red]K[/x]" in summary
    assert "crack.width" in summary


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["check", "absent.yaml"], "absent.yaml: cannot be read"),
        (["check", "bad.yaml"], "bad.yaml:23: members[0].length"),
        (["check", "m.yaml", "--report", "r.docx"], "must end in .pdf or .html"),
        (["check", "m.yaml", "--json", "m.yaml"], "would be overwritten"),
        (["check", "m.yaml", "--rules", "absent"], "not a folder"),
        (["section", "m.yaml", "B2", "--plot", "p.png"], "there is no section"),
        (["init", "m.yaml"], "already exists"),
        (["rules", "show", "dbn-2009/shear/link"], "did you mean"),
    ],
)
def test_bad_input_exits_2_and_loses_nothing(normcheck, tmp_path, arguments, complaint):
    text = BEAM.read_text("utf-8")
    write_yaml(tmp_path / "m.yaml", text)
    write_yaml(tmp_path / "bad.yaml", "\n" * 3 + text.replace("9000", "9"))
    done = normcheck(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert complaint in done.stderr
    assert (tmp_path / "m.yaml").read_text("utf-8") == text


def test_without_pango_html_and_json_are_written_and_pdf_says_what_to_install(normcheck, tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('notice'); raise OSError('cannot load library libpango-1.0-0')")
    outputs = "--report", "r.pdf", "--report", "r.html", "--json", "-"
    paths = os.pathsep.join([str(tmp_path), str(BEAM.parents[1])])
    done = normcheck("check", BEAM, *outputs, environment=os.environ | {"PYTHONPATH": paths})
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (2, "fail")
    assert "apt install libpango-1.0-0" in done.stderr
    assert [path.name for path in tmp_path.glob("r.*")] == ["r.html"]


def test_section(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", model(section=SECTION_A, materials=NEUTRAL_MATERIALS) | {"members": []})
    (tmp_path / "f.csv").write_text("N,My,Mz\n-1000,170,170\n0,240,0\n-4000,0,0\n0,0,0\n")
    done = normcheck("section", "m.yaml", "S", "--forces", "f.csv", "--csv", "-", "--plot", "p.svg", apart=True)
    header, *rows = (line.split(",") for line in done.stdout.splitlines())
    assert (done.returncode, header, rows[0][:3]) == (0, ["N", "My", "Mz", "utilisation"], ["-1000", "170", "170"])
    assert [float(row[3]) for row in rows] == pytest.approx([1.205, 240 / 219.7, 4000 / 3914, 0], rel=0.005)
    assert "Moment–curvature" in (tmp_path / "p.svg").read_text("utf-8")


@pytest.mark.parametrize("name", ["new.yaml", "new.json"])
def test_init_writes_a_model_that_passes(normcheck, name):
    assert normcheck("init", name, "--lang", "en").returncode == 0
    done = normcheck("check", name)
    assert (done.returncode, "Complies" in done.stdout) == (0, True)


def test_schema(normcheck):
    assert json.loads(normcheck("schema", apart=True).stdout)["required"] == ["format", "project"]


def test_rules_commands(normcheck, tmp_path):
    assert "dbn-2009/shear/no-links" in normcheck("rules", "list").stdout
    assert "# shared: V_Rd_c = " in normcheck("rules", "show", "dbn-2009/shear/no-links").stdout
    assert "positive in compression" in normcheck("rules", "facts").stdout
    assert normcheck("rules", "test").returncode == 0
    examples = [{"given": {"h": 600}, "expect": {"status": status}} for status in ("pass", "fail")]
    done = normcheck("rules", "test", "--rules", office_rule(tmp_path, require="h >= 500", examples=examples))
    assert (done.returncode, "own.yaml: example 2: status is pass, expected fail" in done.stdout) == (1, True)


def test_material(normcheck):
    done = normcheck("material", BEAM, "A500C", "--csv", "-", apart=True)
    assert (done.returncode, done.stdout.splitlines()[0]) == (0, "curve,strain,stress")
