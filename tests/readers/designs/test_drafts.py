import gzip
import io
import json
import zipfile

import openpyxl
import pytest
import yaml

from checker.documents.faults import InputError
from checker.jobs.drafts import make_draft, render_draft
from checker.readers import designs
from checker.readers.model_file import read_model
from tests.models import BEAM_SECTION, COVERED, run, uls
from tests.readers.designs.files import Ifc, bar, cross_section, drafted, hoop, saf, surface

STEEL = [cross_section(material="S235")]


def zipped(name):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr(name, Ifc().text())
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "file", "complaint"),
    [
        (b" \n", "a.ifc", "is empty"),
        (zipped("model.IFC"), "a.ifczip", "unpack it"),
        (zipped("model.ifc"), "a.xlsx", "unpack it"),
        (gzip.compress(b"ISO-10303-21;", mtime=0), "a.ifc.gz", "unpack it"),
        (zipped("model.ifc")[:200], "a.ifc", "holds no IFC model"),
        (zipped("other.txt"), "a.xlsx", "not a workbook"),
        (b'<?xml version="1.0"?><ifcXML/>', "a.ifcxml", "ifcXML"),
        (b"N;My\n1;2\n", "a.csv", "neither a SAF workbook"),
        (b"\1\2", "a.lir", "binary LIRA"),
    ],
    ids=range(9),
)
def test_other_files_are_told_apart(content, file, complaint):
    with pytest.raises(InputError, match=f"{file}: .*{complaint}"):
        make_draft(content, file)


def test_without_the_ifc_library(monkeypatch):
    monkeypatch.setattr(designs, "find_spec", lambda name: None)
    with pytest.raises(InputError, match="`ifc` extra"):
        drafted(Ifc())


@pytest.mark.parametrize("ending", [".yaml", ".json", ".xlsx"])
def test_marks_survive_the_schedule(ending):
    names = ["007", "1.10", "1e3", "null", "no", "a: b # c", "Б-1", "1-2"]
    draft = drafted(saf(*map(bar, names), bar("x\u2028members: []\n", Arbitrary_definition="AD")))
    model, _ = read_model(render_draft(draft, ending), f"schedule{ending}")
    assert [member.id for member in model.members] == names


@pytest.mark.parametrize("language", ["uk", "ru", "en"])
def test_yaml_keeps_every_note(language):
    names = [f"Steel-{number}" for number in range(250)]
    content = saf(*map(bar, names), sections=STEEL, SurfaceMember=[surface()])
    draft = make_draft(content, "model.xlsx", language=language)
    text = render_draft(draft, ".yaml").decode()
    comments = " ".join(line[1:] for line in text.splitlines() if line.startswith("#"))
    assert comments.split() == " ".join(draft.lines).split()
    assert set(names) < set(comments.replace(",", " ").split())
    assert yaml.safe_load(text) == draft.data


def test_the_workbook_holds_the_same_model_and_the_notes():
    ifc = Ifc()
    beam = ifc.element("Beam", "=1+1", ifc.lying(), material="Concrete C25/30")
    ifc.properties("Pset_BeamCommon", beam, FireRating="R 90")
    ifc.properties("Pset_ConcreteElementGeneral", beam, ExposureClass="XC3, XF1")
    ifc.bars(20, [(0, 0, -250), (6000, 0, -250)], [(0, y, 0) for y in (-100, 0, 100)])
    ifc.bars(8, hoop(), [(x, 0, 0) for x in range(75, 6000, 150)])
    for shape in (ifc.profile("RectangleHollow", 400, 600, 80, None, None), ifc.profile("CircleHollow", 400, 120)):
        ifc.element("Column", None, ifc.solid(shape, 3000, at=(0, 5000, 0)), material="Concrete C25/30")
    ifc.element("Slab", "P", ifc.solid(ifc.profile("Rectangle", 5000, 4000), 200), material="Concrete C25/30")
    draft = drafted(ifc)
    workbook, text = (read_model(render_draft(draft, ending), f"s{ending}")[0] for ending in (".xlsx", ".yaml"))
    assert workbook == text
    assert (workbook.members[0].id, len(workbook.sections), workbook.sections["R300x600"].links.d) == ("=1+1", 4, 8)
    sheets = openpyxl.load_workbook(io.BytesIO(render_draft(draft, ".xlsx")))
    assert [cell.value for cell in sheets["Notes"]["A"][1:]] == draft.lines


def test_the_default_schedule_is_a_workbook_that_asks_for_the_class(normcheck, tmp_path):
    ifc = Ifc()
    ifc.element("Beam", "B", ifc.lying())
    (tmp_path / "frame.ifc").write_text(ifc.text(), "utf-8")
    assert normcheck("import", "frame.ifc", "--code", "dbn-2009", "--lang", "en").returncode == 0
    with pytest.raises(InputError, match=r"(?i)row 2.*concrete"):
        read_model((tmp_path / "frame-schedule.xlsx").read_bytes(), "frame-schedule.xlsx")


def test_a_schedule_passes_only_when_it_is_completed():
    content = saf(bar())
    with pytest.raises(InputError, match=r"project\.code"):
        run(drafted(content, code=None).data)
    data = drafted(content).data
    assert run(data).verdict == "incomplete"
    data["members"][0]["forces"] = [uls(at=3000, My=195), uls(at=0, Qz=130)]
    assert "pass" not in (run(data).verdict, run(data, only=("strength",)).verdict)
    data["project"]["aggregate_size"] = 20
    data["members"][0] |= {"support": "simple", "exposure": "XC1"}
    data["sections"]["R300x600"] |= {key: BEAM_SECTION[key] for key in ("bars", "links")}
    assert run(data, only=COVERED).verdict == "pass"


def test_the_command(normcheck, tmp_path):
    (tmp_path / "house.xlsx").write_bytes(saf(bar("[red]B1")))
    done = normcheck("import", "house.xlsx", "--to", "s.json", "--code", "SP63-2018", "--lang", "en")
    assert (done.returncode, done.stderr) == (0, "")
    assert "sp63-2018 has no class C25/30" in done.stdout
    assert "[red]B1" in done.stdout
    written = json.loads((tmp_path / "s.json").read_bytes())
    piped = normcheck("import", "house.xlsx", "--to", "-", "--code", "sp63-2018", "--lang", "en")
    assert yaml.safe_load(piped.stdout) == written
    assert "1 imported" in piped.stderr


def test_steel_alone_is_nothing_to_check(normcheck, tmp_path):
    (tmp_path / "truss.xlsx").write_bytes(saf(bar(), sections=STEEL))
    done = normcheck("import", "truss.xlsx", apart=True)
    assert done.returncode == 3
    assert "Перевіряти нічого" in done.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["truss.xlsx"]


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ([], "house-schedule.xlsx: already exists"),
        (["--to", "s.csv"], "must end in"),
        (["--to", "s.yaml", "--code", "dbn-2008"], "did you mean 'dbn-2009'"),
    ],
)
def test_bad_options_exit_2_and_lose_nothing(normcheck, tmp_path, options, complaint):
    (tmp_path / "house.xlsx").write_bytes(saf(bar()))
    (tmp_path / "house-schedule.xlsx").write_text("mine")
    done = normcheck("import", "house.xlsx", *options)
    assert (done.returncode, (tmp_path / "house-schedule.xlsx").read_text()) == (2, "mine")
    assert complaint in done.stderr
