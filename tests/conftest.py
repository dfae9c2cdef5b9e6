import gc
import subprocess

import pytest

from scripts.servers import NORMCHECK
from tests.verification.comparisons import COMPARER, Comparer


def pytest_configure(config):
    config.addinivalue_line("markers", "verification: uses `compare`, and so stands in docs/verification.md")
    config.stash[COMPARER] = Comparer()
    gc.set_threshold(50_000)  # as in the command; thousands of collected tests make each search for cycles slow


def pytest_itemcollected(item):
    if "compare" in item.fixturenames:
        item.add_marker("verification")


@pytest.fixture
def compare(pytestconfig):
    """Asserts a case of tests/verification/cases, and keeps it for the verification page."""
    return pytestconfig.stash[COMPARER]


@pytest.fixture
def normcheck(tmp_path):
    """Runs the installed command in a scratch folder."""

    def call(*arguments, environment=None):
        command = [NORMCHECK, *map(str, arguments)]
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", timeout=600
        )
        assert "Traceback" not in done.stderr
        return done

    return call


def pytest_collection_modifyitems(items):
    """The few long tests that start servers go first, so that they do not keep one worker busy at the end."""
    items.sort(key=lambda item: not item.nodeid.startswith(("tests/service/", "tests/test_install")))
