"""The service inside the test's own process, on SQLite. Steps run when the test says so."""

import io
import json
import os
import re
import zipfile
from functools import cache
from pathlib import Path

from fastapi.testclient import TestClient
from sqlalchemy import select

from checker.jobs import accounts, chunks, work
from checker.jobs.database import Database
from checker.jobs.records import Step
from checker.jobs.settings import Settings
from checker.jobs.upkeep import Keeper
from checker.web.app import create_app
from tests.models import COVERED, model, uls

PASSWORD = "a long password"
_PATHS = (str(Path(__file__).with_name("faults")), os.environ.get("PYTHONPATH"))
WITH_FAULTS = {"PYTHONPATH": os.pathsep.join(filter(None, _PATHS))}  # for the environment of real processes
ROLES = {"owner": "submitter", "other": "submitter", "reviewer": "reviewer", "admin": "admin"}


def building(*moments, name="Test", ids=()):
    """A beam for each moment; they fail above 274 kN·m."""
    data = model(project={"name": name, "scope": list(COVERED)})
    marks = ids or [f"B-{number}" for number in range(1, len(moments) + 1)]
    data["members"] = [
        data["members"][0] | {"id": i, "forces": [uls(My=m, Qz=50)]} for i, m in zip(marks, moments, strict=True)
    ]
    return data


def in_chunks(*ids):
    """A chunk for each member."""
    data = building(*(100 for _ in ids), ids=ids)
    for member in data["members"]:
        member["forces"] = [uls(My=row / 10, Qz=50) for row in range(chunks.LEAST_WORK)]
    return data


def as_file(data, name="model.json"):
    return name, json.dumps(data)


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def token_in(page):
    return re.search(r'name="csrf" value="(\w+)"', page.text)[1]


class Browser(TestClient):
    def send_form(self, address, files=None, **fields):
        return self.post(address, data=fields | {"csrf": token_in(self.get("/sign-in"))}, files=files)


class Office:
    def __init__(self, folder, **settings):
        self.database = Database(Settings(data=folder, database_url=None, broker_url=None, **settings)).upgrade()
        self.app = create_app(self.database, Keeper(self.database, None))
        self.api, self.browser = cache(self._api), cache(self._browser)
        with self.database.writing() as session:
            users = {name: accounts.add_user(session, None, name, role, PASSWORD) for name, role in ROLES.items()}
            self.tokens = {name: accounts.issue_token(session, user, "test") for name, user in users.items()}

    def _api(self, name="owner"):
        return TestClient(
            self.app, "http://testserver/api/v1", headers={"Authorization": f"Bearer {self.tokens[name]}"}
        )

    def _browser(self, name="owner"):
        browser = self.stranger()
        assert browser.send_form("/sign-in", name=name, password=PASSWORD).status_code == 303
        return browser

    def stranger(self):
        return Browser(self.app, headers={"Accept-Language": "en"}, follow_redirects=False)

    def queued(self):
        with self.database.reading() as session:
            return session.scalars(select(Step).where(Step.state == "queued").order_by(Step.id)).all()

    def work(self, until=None):
        while (waiting := self.queued()) and waiting[0].kind != until:
            work.perform(self.database, waiting[0].id)

    def send(self, data, user="owner", headers=None, **fields):
        return self.api(user).post(
            "/jobs", files={"model": as_file(data)}, data={"report": "false"} | fields, headers=headers
        )

    def checked(self, data, user="owner", **fields):
        job = self.send(data, user, **fields).raise_for_status().json()
        self.work()
        return self.api(user).get(f"/jobs/{job['id']}").json()
