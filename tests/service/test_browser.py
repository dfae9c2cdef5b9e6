"""Chromium on the real service. With NORMCHECK_SCREENSHOTS set to a folder, each page is also saved there."""

import os
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from scripts.servers import service
from tests.models import write_yaml

BEAM = Path(__file__).parents[2] / "examples" / "beam.yaml"
expect.set_options(timeout=120_000)


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with service(tmp_path_factory.mktemp("service"), distributed=False, workers=1) as found:
        found.password = found.add_user("reviewer", "admin")[0]
        yield found


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--no-proxy-server"])


@pytest.fixture
def page(running, browser):
    """Signed in by keyboard alone. Anything that the content policy refuses is an error."""
    with browser.new_context(base_url=running.url, locale="en") as context:
        page, errors = context.new_page(), []
        page.set_default_timeout(120_000)
        page.on(
            "console", lambda line: line.type == "error" and "status of 4" not in line.text and errors.append(line.text)
        )
        page.on("pageerror", lambda error: errors.append(error))
        page.goto("/")
        look(page, "sign-in")
        for typed, key in (("reviewer", "Tab"), (running.password, "Enter")):
            page.keyboard.type(typed)
            page.keyboard.press(key)
        expect(page.get_by_role("heading", name="Projects")).to_be_visible()
        yield page
        assert errors == []


def look(page, name):
    """No page is wider than a phone."""
    page.wait_for_load_state()
    for width in (375, 1100):
        page.set_viewport_size({"width": width, "height": 760})
        assert page.locator("html").bounding_box()["width"] == width
        assert page.locator("html").evaluate("root => root.scrollWidth") <= width, name
        if folder := os.environ.get("NORMCHECK_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}-{width}.png", full_page=True)


def upload(page, path):
    page.get_by_role("link", name="New check").first.click()
    page.get_by_label("Model (XLSX, YAML or JSON)").set_input_files(path)
    page.get_by_label("Language of the report").select_option("en")
    page.get_by_role("button", name="Check").click()


def report_text(page):
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF report").click()
    return " ".join(" ".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages).split())


def test_from_signing_in_through_a_finding_to_the_pdf(page, tmp_path):
    text = BEAM.read_text("utf-8")
    upload(page, write_yaml(tmp_path / "beam.yaml", text.replace("C25/30", "C25/31")))
    expect(page.get_by_text("did you mean 'C25/30'")).to_be_visible()
    look(page, "upload")
    upload(page, BEAM)
    expect(page.get_by_text("Does not comply").first).to_be_visible()
    look(page, "job")
    page.get_by_label("Status").select_option("fail")
    page.select_option("[name=topic]", "strength.shear")
    page.get_by_role("button", name="Show").click()
    page.wait_for_url(re.compile("status=fail"))
    page.locator("table").last.get_by_role("link").first.click()
    expect(page.locator(".check.fail:target")).to_contain_text("kN")
    expect(page.locator("figure svg").first).to_be_visible()
    page.get_by_text("Add a note or a waiver").click()
    page.get_by_label("Kind").select_option("waiver")
    page.get_by_label("Text").fill("Links are closer on the drawing")
    page.get_by_role("button", name="Add").click()
    expect(page.locator(".remark")).to_contain_text("Reasoned waiver (reviewer")
    look(page, "member")
    page.get_by_role("link", name="Revision 1").click()
    assert "Links are closer on the drawing" in report_text(page)

    upload(page, write_yaml(tmp_path / "beam.yaml", text.replace("spacing: 150", "spacing: 80")))
    page.get_by_role("link", name="Compare with the last").click()
    expect(page.locator("#fixed")).to_have_text("Fixed breaches: 1")
    look(page, "compare")
    page.get_by_role("link", name="Корпус 2").click()
    look(page, "project")
    page.get_by_role("link", name="Revision 2").click()
    page.get_by_role("link", name="Members (1)").click()
    look(page, "members")


def test_the_inspector_s_form(page):
    page.get_by_role("link", name="Inspector's form").click()
    page.get_by_role("link", name="Column").click()
    chosen = {"degree": "II", "concrete": "C25/30", "steel": "A500C", "hold": "top_storey"}
    for name, value in chosen.items():
        page.select_option(f"[name={name}]", value)
    typed = {
        "object": "School",
        "mark": "К-2",
        "b": 300,
        "h": 300,
        "height": 3,
        "bars_b": 2,
        "bars_h": 2,
        "d": 20,
        "cover": 30,
    }
    for name, value in typed.items():
        page.fill(f"input[name={name}]", str(value))
    page.keyboard.press("Enter")
    expect(page.locator("[name=height]")).to_have_attribute("aria-invalid", "true")
    look(page, "inspector")
    page.fill("[name=height]", "3 m")
    page.keyboard.press("Enter")
    expect(page.locator("#classes")).to_contain_text(re.compile(r"R\s120\s*R\s60"))
    look(page, "class")
    assert "Isotherms after 120 min" in report_text(page)


def test_a_schedule_with_its_table_gives_the_account_and_the_workbook(page):
    page.get_by_role("link", name="New check").first.click()
    page.get_by_label("Model (XLSX, YAML or JSON)").set_input_files(BEAM.parent / "tables" / "schedule.yaml")
    for summary in ("Force tables", "No model yet?"):
        page.get_by_text(summary).click()
    page.get_by_label("Load cases").set_input_files(BEAM.parent / "tables" / "schedule.cases.csv")
    look(page, "upload-tables")
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#force-tables")).to_contain_text("schedule.cases.csv")
    look(page, "account-of-rows")
    with page.expect_download() as download:
        page.get_by_role("link", name="Workbook").click()
    assert download.value.suggested_filename.endswith(".xlsx")


def test_the_other_pages(page):
    """It comes last, since it leaves a long job running."""
    page.goto("/language/uk?next=/audits")
    page.get_by_text("Перевірити багато моделей").click()
    page.get_by_label("Моделі або zip").set_input_files([BEAM, BEAM.parents[1] / "README.md"])
    page.get_by_role("button", name="Почати").first.click()
    digest = page.wait_for_url(re.compile("audits/")) or page.url
    page.goto("/audits")
    page.get_by_text("Запланувати аудит").click()
    page.locator("[action='/schedules'] [name=name]").fill("Щоночі")
    page.get_by_role("button", name="Додати").click()
    expect(page.get_by_text("22:00 Europe/Kyiv")).to_be_visible()
    look(page, "audits")
    for address in (
        "/",
        "/rules?topic=strength.shear",
        "/rules/dbn-2009/cover/bars",
        "/users",
        "/account",
        "/log",
        "/nowhere",
    ):
        page.goto(address)
        look(page, re.sub(r"\W+", "-", address).strip("-") or "projects")
    page.goto(digest)
    expect(page.get_by_text("Збій: 1")).to_be_visible()
    look(page, "digest")

    page.goto("/upload")
    page.locator("[name=model]").set_input_files(BEAM.with_name("frame.yaml"))
    page.get_by_role("button", name="Перевірити").click()
    expect(page.locator("progress")).to_be_visible()
    look(page, "progress")
