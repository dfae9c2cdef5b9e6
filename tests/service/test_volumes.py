import io

import openpyxl
import pytest
from pypdf import PdfReader

from checker.documents.faults import refusal
from checker.jobs import steps, work
from checker.report import volumes
from checker.web import downloads
from tests.service.office import building


@pytest.fixture
def address(office, monkeypatch):
    """Of a brief job of three members, in two volumes."""
    monkeypatch.setattr(volumes, "MOST_IN_ONE", 2)
    monkeypatch.setattr(volumes, "VOLUME_SIZE", 2)
    monkeypatch.setattr(steps, "MOST_FULL_MEMBERS", 2)
    monkeypatch.setattr(downloads, "_REPORT_WAIT", 0)
    return "/jobs/" + office.checked(building(100, 300, 200), only="strength.normal")["id"]


def made(office, address):
    waiting = office.api().get(address)
    assert (waiting.status_code, "retry-after" in waiting.headers) == (409, True)
    office.api().get(address)
    assert len(office.queued()) == 1
    office.work()
    return office.api().get(address)


def text_of(answer):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(answer.content)).pages).split())


def test_a_volume_is_made_once_and_again_after_a_note_on_one_of_its_members(office, address):
    assert office.api().get(f"{address}/volumes").json() == {"1": ["B-1", "B-2"], "2": ["B-3"]}
    browser, volume = office.browser(), f"{address}/volumes/2.pdf"
    assert f'href="{address}/volumes"' in browser.get(address).text
    assert all(f'href="{volume}"' in browser.get(f"{address}/{page}").text for page in ("volumes", "members/2"))
    assert "Does not comply</span> B-2<" in browser.get(f"{address}/volumes").text
    assert [office.api().get(f"{address}/volumes/{number}.pdf").status_code for number in (0, 3)] == [404, 404]

    first = made(office, volume)
    assert all(words in text_of(first) for words in ("Volume 2 of 2", "B-3", "N–M domain"))
    note = {"rule": "dbn-2009/strength/normal", "text": "Seen on site"}
    office.api("reviewer").post(f"{address}/notes", json=note | {"member": "B-1"}).raise_for_status()
    assert browser.get(volume).content == first.content
    office.api("reviewer").post(f"{address}/notes", json=note | {"member": "B-3"}).raise_for_status()
    assert "Seen on site" in text_of(made(office, volume))


def test_a_failed_volume_says_why_leaves_the_job_done_and_is_tried_again(office, address, monkeypatch):
    monkeypatch.setattr(work, "write_report", lambda *_: 1 / 0)
    assert "ZeroDivisionError" in made(office, f"{address}/volumes/1.pdf").json()["detail"]
    assert office.api().get(address).json()["state"] == "done"
    monkeypatch.setattr(work, "write_report", lambda *_: b"%PDF")
    assert made(office, f"{address}/volumes/1.pdf").content == b"%PDF"


def test_a_large_workbook_is_made_by_a_worker_and_kept_until_a_note(office, address):
    def cells(answer):
        book = openpyxl.load_workbook(io.BytesIO(answer.content))
        return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)

    assert office.browser().get(f"{address}/report.xlsx").headers["refresh"]
    first = made(office, f"{address}/report.xlsx")
    assert "B-3" in cells(first) and first.headers["content-disposition"].endswith(".xlsx")
    assert office.browser().get(f"{address}/report.xlsx").content == first.content and not office.queued()
    note = {"member": "B-1", "rule": "dbn-2009/strength/normal", "text": "Seen on site"}
    office.api("reviewer").post(f"{address}/notes", json=note).raise_for_status()
    assert "Seen on site" in cells(made(office, f"{address}/report.xlsx"))


def test_a_model_that_can_no_longer_be_read_still_has_its_stored_sheets(office, address, monkeypatch):
    def refuse(_):
        raise refusal("model.json", "a later release does not take it")

    monkeypatch.setattr(steps, "plan", refuse)
    assert "was not examined again" in text_of(made(office, f"{address}/volumes/2.pdf"))


def test_a_brief_member_page_says_how_to_get_the_figures(office, address):
    assert "are in volume 2" in office.browser().get(f"{address}/members/2").text


def test_wherever_a_verdict_is_shown_so_is_a_limited_scope(office, address):
    job, audit = office.api().get(address).json(), office.api().post("/audits").json()
    office.work()
    assert "fire.R" in job["excluded"] and "strength.normal" not in job["excluded"]
    pages = "/", f"/projects/{job['project']}", f"/audits/{audit['id']}", f"{address}/members", f"{address}/members/0"
    assert [page for page in pages if "Fire" not in office.browser().get(page).text] == []
