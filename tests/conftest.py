import gc
import io
import subprocess
from contextlib import chdir, redirect_stderr, redirect_stdout

import pytest

from checker.cli.main import execute
from checker.jobs.garbage import collect_seldom
from scripts.servers import NORMCHECK
from tests.verification.comparisons import COMPARER, Comparer


def pytest_configure(config):
    config.addinivalue_line("markers", "verification: uses `compare`, and so stands in docs/verification.md")
    config.stash[COMPARER] = Comparer()
    collect_seldom()


def pytest_collection_finish():
    gc.freeze()  # or each search for cycles would go through thousands of tests and all that they import


def pytest_itemcollected(item):
    if "compare" in item.fixturenames:
        item.add_marker("verification")


@pytest.fixture
def compare(pytestconfig):
    """Asserts a case of tests/verification/cases, and keeps it for the verification page."""
    return pytestconfig.stash[COMPARER]


@pytest.fixture
def without_cures(monkeypatch):
    """The search for a cure costs more than the checks, and has its own tests."""
    for search in ("checker.engine.checks.cures", "checker.engine.examiner.fire_cures"):
        monkeypatch.setattr(search, lambda *_: ())


@pytest.fixture
def normcheck(tmp_path):
    """Runs a command in a scratch folder: in this process, or the installed one if `apart` or given an environment."""

    def call(*arguments, apart=False, environment=None):
        words = list(map(str, arguments))
        if apart or environment:
            done = subprocess.run(
                [NORMCHECK, *words], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", timeout=600
            )
        else:
            with chdir(tmp_path):
                done = _in_this_process(words)
        assert "Traceback" not in done.stderr
        return done

    return call


def _in_this_process(words):
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2)]
    with redirect_stdout(streams[0]), redirect_stderr(streams[1]), pytest.raises(SystemExit) as ended:
        execute(words)
    gc.enable()  # `analyse` leaves it off, since its process would end here
    return subprocess.CompletedProcess(words, ended.value.code, *(each.buffer.getvalue().decode() for each in streams))


def pytest_collection_modifyitems(items):
    """The few long tests that start servers go first, so that they do not keep one worker busy at the end."""
    items.sort(key=lambda item: not item.nodeid.startswith(("tests/service/", "tests/test_install")))
