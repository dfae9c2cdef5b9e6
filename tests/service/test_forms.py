"""The upload and the inspector's form."""

import pytest
import yaml

from checker.web.inspection import model_file
from tests.models import run

COMMON = {
    "object": "School",
    "mark": "007",
    "degree": "II",
    "concrete": "C25/30",
    "steel": "A500C",
    "d": "12",
    "cover": "20",
}
FORMS = {
    "slab": {"role": "floor", "thickness": "0,16 м", "spacing": "200", "screed": "40"},
    "hollow_core": {
        "role": "roof",
        "b": "1190",
        "h": "220",
        "voids": "6",
        "void_d": "159",
        "void_spacing": "185",
        "bars": "7",
    },
    "beam": {"role": "floor", "b": "300", "h": "450", "bars": "3", "plaster": "15"},
    "column": {
        "role": "column",
        "b": "400",
        "h": "300",
        "height": "3000",
        "bars_b": "3",
        "bars_h": "3",
        "hold": "top_storey",
    },
    "wall": {"role": "partition", "thickness": "160", "height": "2800", "spacing": "200"},
}


def test_an_upload_s_faults_are_shown_with_their_lines(office):
    page = office.browser().send_form(
        "/upload", {"model": ("m.yaml", "format: 1\nproject: {name: A, code: <dbn>}\n")}, only="fire"
    )
    assert page.status_code == 422
    assert all(
        words in page.text for words in ("m.yaml, line 2", "project.code", "code: &lt;dbn&gt;}", 'value="fire" checked')
    )


@pytest.mark.parametrize(
    ("element", "required"),
    [("slab", "REI 45"), ("hollow_core", "RE 15"), ("beam", "R 45"), ("column", "R 120"), ("wall", "EI 15")],
)
def test_each_kind_of_element_gets_its_class(element, required):
    (member,) = run(model_file(element, "dbn-2009", "en", COMMON | FORMS[element]).decode()).members
    assert (member.id, member.fire.required) == ("007", required)
    assert member.verdict == ("fail" if element == "column" else "pass")


def test_a_column_s_bars_stand_where_the_form_says():
    data = yaml.safe_load(model_file("column", "dbn-2009", "en", COMMON | FORMS["column"]))
    assert [(row["n"], row["y"], row["z"]) for row in data["sections"]["1"]["bars"]] == [
        (n, [26, 374], z) for n, z in ((3, 26), (2, 150), (3, 274))
    ]
    assert data["members"][0]["fire"]["effective_length"] == pytest.approx(2100)


@pytest.mark.parametrize(
    ("change", "marked"),
    [({"b": "abc"}, "b"), ({"bars_b": "2.5"}, "bars_b"), ({"cover": "0"}, "cover"), ({"hold": ""}, "hold"),
     ({"height": "3"}, "height"), ({"concrete": "B25"}, "concrete"), ({"object": ""}, "object"),
     ({"bars_b": "60"}, None)],
)  # fmt: skip
def test_a_faulty_form_comes_back_filled_in_with_its_field_marked(office, change, marked):
    page = office.browser().send_form("/inspector?code=dbn-2009&element=column", **COMMON | FORMS["column"] | change)
    assert (page.status_code, 'value="007"' in page.text, office.queued()) == (422, True, [])
    assert f'name="{marked}" aria-invalid' in page.text if marked else "overlap" in page.text
