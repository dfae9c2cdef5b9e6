"""Force tables and workbooks through the API, the pages and audits."""

import io
import json
from pathlib import Path

import openpyxl
import pytest

import checker
from tests.forces.tables import sample
from tests.service.office import zipped

EXAMPLE = Path(__file__).parents[2] / "examples" / "tables"
MODEL, TABLE = ((name, (EXAMPLE / name).read_bytes()) for name in ("schedule.yaml", "schedule.cases.csv"))


@pytest.mark.parametrize("field", ["forces", "forces.cases"])
def test_the_api_gives_what_the_command_line_does(office, field):
    api = office.api()
    job = api.post("/jobs", files={"model": MODEL, field: TABLE}, data={"report": "false"}).raise_for_status().json()
    office.work()
    table = ("cases=" if "." in field else "") + str(EXAMPLE / TABLE[0])
    result = json.loads(api.get(f"/jobs/{job['id']}/result.json").content)
    assert result == checker.check(EXAMPLE / MODEL[0], forces=[table])
    book = openpyxl.load_workbook(io.BytesIO(api.get(f"/jobs/{job['id']}/report.xlsx").content))
    assert book.worksheets[2].max_row == 1 + sum(len(member["checks"]) for member in result["members"])


def test_the_upload_page_shows_a_bad_cell_and_then_the_account(office):
    browser, spoilt = office.browser(), (TABLE[0], TABLE[1].replace(b"7,5", b"***", 1))
    refused = browser.send_form("/upload", files={"model": MODEL, "forces.cases": spoilt})
    assert refused.status_code == 422
    assert "row 5, column E (My (т*м))" in refused.text
    sent = browser.send_form("/upload", files={"model": MODEL, "forces.cases": TABLE})
    office.work(until="report")
    assert "project.ignored_elements — rows 8, 15, 22" in browser.get(sent.headers["location"]).text


def test_an_audit_gives_each_model_its_tables(office):
    archive = zipped({f"a/{MODEL[0]}": MODEL[1], f"a/{TABLE[0]}": TABLE[1], f"b/{TABLE[0]}": TABLE[1]})
    audit = office.api().post("/audits", files={"models": ("all.zip", archive)}, data={"report": "false"}).json()
    office.work()
    jobs = [entry["job"] for entry in office.api().get(f"/audits/{audit['id']}").json()["projects"]]
    assert [job["state"] for job in jobs] == ["failed", "done"]
    assert office.api().get(f"/jobs/{jobs[1]['id']}/result.json").json()["forces"]["tables"][0]["used"] == 18


def test_the_template_from_the_page_is_a_model(office):
    browser = office.browser()
    sent = browser.send_form("/upload", files={"model": ("m.xlsx", browser.get("/template.xlsx").content)})
    office.work(until="report")
    assert browser.get(f"{sent.headers['location']}/state").json()["verdict"] == "pass"


def test_a_design_becomes_a_schedule_on_the_page(office):
    browser = office.browser()
    made = browser.send_form("/import", files={"design": ("house.xlsx", sample("saf-2.2-house.xlsx"))})
    assert "house-schedule.xlsx" in made.headers["content-disposition"]
    book = openpyxl.load_workbook(io.BytesIO(made.content))
    assert any("B43" in row for sheet in book for row in sheet.values)
    assert browser.send_form("/import", files={"design": ("a.ifc", b"nothing")}).status_code == 422
