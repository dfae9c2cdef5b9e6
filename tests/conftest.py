import subprocess

import pytest

from scripts.servers import NORMCHECK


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
