"""Every route as a stranger and as another submitter; sessions, tokens, forms and users' text."""

import re

import pytest
from sqlalchemy import select

from checker.jobs import accounts
from checker.jobs.records import Token, User
from checker.web import operation
from checker.web.api import audits as audits_api
from checker.web.api import jobs as jobs_api
from checker.web.api import projects as projects_api
from checker.web.pages import accounts as accounts_pages
from checker.web.pages import audits, inspector, jobs, projects, rendering, rules, schedules
from tests.service.office import PASSWORD, as_file, building, token_in

OPEN_TO_ALL = {"/sign-in", "/healthz", "/static/{name}", "/language/{language}"}
SECRET = "Zamok"
NOTE = {"member": "B-1", "rule": "dbn-2009/strength/normal", "text": "A note of some length"}
SCHEDULE = {"name": SECRET, "time": "22:00", "zone": "UTC"}


def routes():
    pages = (operation, rendering, accounts_pages, projects, jobs, audits, rules, inspector, schedules)
    parts = [*(("/api/v1", part) for part in (jobs_api, projects_api, audits_api)), *(("", part) for part in pages)]
    return [
        (method, prefix + route.path)
        for prefix, part in parts
        for route in part.router.routes
        for method in route.methods
    ]


@pytest.fixture
def owned(office):
    """The owner's things, by the names that routes give them."""
    audit = office.api().post(
        "/audits", files={"models": as_file(building(300, name=SECRET))}, data={"name": SECRET, "report": "0"}
    )
    office.work()
    (job,) = office.api().get("/jobs").json()["items"]
    with office.database.reading() as session:
        token = session.scalar(select(Token).join(User).where(User.name == "owner"))
    return {
        "job_id": job["id"], "project_id": job["project"], "audit_id": audit.json()["id"], "file_id": 1, "position": 0,
        "schedule_id": office.api().post("/schedules", json=SCHEDULE).json()["id"], "token_id": token.id,
        "user_id": token.user_id, "code": "dbn-2009", "name": "strength/normal", "number": 1,
    }  # fmt: skip


def filled(path, owned):
    return path.replace(":path", "").format(**owned)


def test_the_list_of_routes_is_whole(office):
    documented = {(method.upper(), path) for path, item in office.app.openapi()["paths"].items() for method in item}
    assert documented < set(routes())
    assert len(routes()) > 50


def test_a_stranger_gets_nothing_on_any_route(office, owned):
    stranger = office.stranger()
    form = {"csrf": token_in(stranger.get("/sign-in"))}
    for method, path in (route for route in routes() if route[1] not in OPEN_TO_ALL):
        for headers in ({}, {"Authorization": "Bearer nc_wrong"}):
            answer = stranger.request(
                method, filled(path, owned), data=form if method != "GET" else None, headers=headers
            )
            if path.startswith(("/api/", "/metrics")):
                assert answer.status_code == 401, path
            else:
                assert answer.headers["location"].startswith("/sign-in"), path


def test_another_submitter_sees_and_changes_nothing_on_any_route(office, owned):
    before = [office.api().get(path).json() for path in ("/jobs", "/schedules", "/audits")]
    for method, path in (route for route in routes() if route[1] not in {*OPEN_TO_ALL, "/sign-out"}):
        address = "http://testserver" + filled(path, owned)
        if path.startswith(("/api/", "/metrics")):
            answer = office.api("other").request(method, address, json=NOTE if method == "POST" else None)
        else:
            browser = office.browser("other")
            answer = browser.get(address) if method == "GET" else browser.send_form(address, role="admin", **NOTE)
        assert answer.status_code < 500
        assert "Zamok" not in answer.text and owned["job_id"] not in answer.text.replace(filled(path, owned), ""), path
        if re.search(r"_id}|^/(users|log|metrics)", path) or (path.endswith("/rules") and method != "GET"):
            assert answer.status_code in (403, 404), (method, path)
    assert [office.api().get(path).json() for path in ("/jobs", "/schedules", "/audits")] == before


def test_nor_by_naming_the_owner_s_things_in_a_query_or_a_form(office, owned):
    own, api, browser = office.checked(building(100), "other")["id"], office.api("other"), office.browser("other")
    project, job = owned["project_id"], owned["job_id"]
    answers = [
        office.send(building(1), "other", project=project),
        api.get(f"/jobs/{own}/changes", params={"since": job}),
        api.post("/audits", data={"projects": [project]}),
        api.post("/schedules", json=SCHEDULE | {"projects": [project]}),
        browser.get("/compare", params={"earlier": job, "later": own}),
        browser.get("/upload", params={"project": project}),
        browser.send_form("/upload", {"model": ("m.yaml", "[")}, project=project),
        api.get(f"/projects/{api.get(f'/jobs/{own}').json()['project']}/files/{owned['file_id']}"),
    ]
    assert [answer.status_code for answer in answers] == [404] * len(answers)
    assert api.get("/jobs", params={"project": project}).json()["total"] == 0


@pytest.mark.parametrize("language", ["uk", "ru", "en"])
def test_an_administrator_opens_every_page_in_every_language(office, owned, language):
    browser = office.browser("admin")
    browser.get(f"/language/{language}")
    for path in (path for method, path in routes() if method == "GET" and path not in OPEN_TO_ALL):
        if not path.startswith(("/api/", "/metrics")) and not path.endswith(
            (".pdf", ".json", ".xlsx", "/state", "{file_id}")
        ):
            page = browser.get(filled(path, owned), params={"earlier": owned["job_id"], "later": owned["job_id"]})
            assert (page.status_code, f'<html lang="{language}">' in page.text) == (200, True), path
            assert "default-src 'none'" in page.headers["content-security-policy"]
            assert not re.search(r'(src|href)="(https?:)?//| style="', page.text), path


def test_no_form_works_without_its_token_or_from_another_site(office, owned):
    browser = office.browser("admin")
    foreign, own = token_in(office.browser("other").get("/")), token_in(browser.get("/"))
    for path in (path for method, path in routes() if method == "POST" and not path.startswith("/api/")):
        for form, headers in (({}, {}), ({"csrf": foreign}, {}), ({"csrf": own}, {"Sec-Fetch-Site": "cross-site"})):
            assert browser.post(filled(path, owned), data=form, headers=headers).status_code == 403, path


def test_a_cookie_is_no_token_and_a_token_no_cookie(office):
    browser = office.browser()
    assert browser.get("/api/v1/jobs").status_code == 401
    assert (
        browser.get(
            "/api/v1/jobs", headers={"Authorization": f"Bearer {browser.cookies['normcheck_session']}"}
        ).status_code
        == 401
    )
    assert (
        office.stranger().get("/", headers={"Cookie": f"normcheck_session={office.tokens['owner']}"}).status_code == 303
    )


def test_secrets_are_stored_only_as_hashes_and_a_token_can_be_revoked(office, tmp_path):
    secret = re.search(r'id="secret">(.*)<', office.browser().send_form("/tokens", label="script").text)[1]
    stored = b"".join(path.read_bytes() for path in (tmp_path / "data").iterdir())
    assert b"$argon2id$" in stored and secret.encode() not in stored and PASSWORD.encode() not in stored
    bearer = {"Authorization": f"Bearer {secret}"}
    assert office.api().get("/jobs", headers=bearer).status_code == 200
    office.browser().send_form(re.findall(r"/tokens/\w+/revoke", office.browser().get("/account").text)[-1])
    assert office.api().get("/jobs", headers=bearer).status_code == 401


def test_signing_out_a_new_password_and_disabling_each_end_access(office):
    cookie = {"Cookie": f"normcheck_session={office.browser().cookies['normcheck_session']}"}
    office.browser().send_form("/sign-out")
    assert office.stranger().get("/", headers=cookie).status_code == 303

    other = office.browser("other")
    assert other.send_form("/account/password", current="wrong", password="another long one").status_code == 401
    assert other.send_form("/account/password", current=PASSWORD, password="short").status_code == 422
    other.send_form("/account/password", current=PASSWORD, password="another long one")
    assert other.get("/").status_code == 303
    assert other.send_form("/sign-in", name="OTHER", password="another long one").status_code == 303

    office.browser("admin").send_form("/users/2", role="submitter")
    assert (other.get("/").status_code, office.api("other").get("/jobs").status_code) == (303, 401)
    assert office.browser("admin").send_form("/users/4", role="submitter").status_code == 409


def test_signing_in_is_throttled_until_the_time_has_passed(office, monkeypatch):
    stranger = office.stranger()
    tries = [stranger.send_form("/sign-in", name="owner", password=word) for word in (*"abcde", PASSWORD)]
    assert [answer.status_code for answer in tries] == [401] * 5 + [429]
    assert stranger.send_form("/sign-in", name="other", password=PASSWORD).status_code == 303
    later = accounts.now() + accounts.THROTTLE
    monkeypatch.setattr(accounts, "now", lambda: later)
    assert stranger.send_form("/sign-in", name="owner", password=PASSWORD).status_code == 303


@pytest.mark.parametrize("target", ["//example.invalid", "/\\example.invalid", "https://example.invalid", "/\r\nX: 1"])
def test_signing_in_leads_only_to_this_site(office, target):
    assert (
        office.stranger().send_form("/sign-in", name="owner", password=PASSWORD, next=target).headers["location"] == "/"
    )


def test_users_text_stays_text_in_pages_and_headers(office):
    text = '<img src=x>"{{7*7}}'
    file = as_file(building(300, name=text, ids=[text]), '../../Ї"<img src=x>;.json')
    job = office.api().post("/jobs", files={"model": file}, data={"report": "false"}).json()
    office.work()
    office.api("reviewer").post(
        f"/jobs/{job['id']}/notes", json=NOTE | {"member": text, "text": text}
    ).raise_for_status()
    for path in (
        "/",
        "/audits",
        "/log",
        f"/projects/{job['project']}",
        *(f"/jobs/{job['id']}{p}" for p in ("", "/members", "/members/0")),
    ):
        page = office.browser("admin").get(path).text
        assert ("<img" in page, "&lt;img" in page) == (False, True), path
    for path in (f"/projects/{job['project']}/files/1", f"/jobs/{job['id']}/result.json"):
        header = office.api().get(path).headers["content-disposition"]
        assert re.fullmatch(r"attachment; filename=\"[\w.-]+\"; filename\*=UTF-8''[\w.%-]+", header)
