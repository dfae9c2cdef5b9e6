"""`normcheck check` in several processes, with things going wrong."""

import json
import os
import signal
import subprocess
import time
from functools import partial
from pathlib import Path

import pytest

from checker.jobs import steps
from scripts.servers import NORMCHECK, wait_for
from tests.jobs.test_steps import generated
from tests.service.office import WITH_FAULTS, in_chunks

FAULTY = os.environ | WITH_FAULTS


def written(folder, *ids):
    (folder / "model.json").write_text(json.dumps(in_chunks(*ids)))
    return folder / "model.json"


def test_several_processes_give_the_bytes_of_one(normcheck, tmp_path):
    request = generated(tmp_path, 16, only=("detailing.cover", "strength.shear"))
    tables = (part for table in request.tables for part in ("--forces", table.name))
    done = normcheck(
        "check", request.file, *tables, "--only", ",".join(request.only), "--jobs", 2, "--json", "-", apart=True
    )
    assert len(steps.plan(request).chunks) > 2
    assert done.stdout == steps.run(request).to_json()


def test_a_chunk_that_always_kills_its_process_is_an_error_on_its_members(normcheck, tmp_path):
    model = written(tmp_path, "doomed", "b")
    done = normcheck("check", model, "--only", "durability", "--jobs", 2, "--json", "-", environment=FAULTY)
    doomed, other = json.loads(done.stdout)["members"]
    assert (done.returncode, doomed["verdict"], other["verdict"]) == (3, "incomplete", "pass")
    assert "died 3 times" in doomed["checks"][0]["reason"]


@pytest.mark.parametrize(("stop", "code"), [(signal.SIGINT, 130), (signal.SIGKILL, -signal.SIGKILL)])
def test_a_stopped_run_leaves_no_process_and_no_file(tmp_path, stop, code):
    command = [NORMCHECK, "check", written(tmp_path, "endless", "b"), "--jobs", "2", "--json", "r.json"]
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a job in the background inherits that it is not
    run = subprocess.Popen(
        command, cwd=tmp_path, env=FAULTY, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=heeding
    )
    try:
        children = Path(f"/proc/{run.pid}/task/{run.pid}/children")
        wait_for(lambda: len(children.read_text().split()) > 2, "the workers")  # and the resource tracker
        time.sleep(0.2)
        (os.killpg if stop == signal.SIGINT else os.kill)(run.pid, stop)  # a terminal signals the whole group
        said = run.communicate(timeout=120)[1]  # this ends only when all who share the pipe have
    finally:
        run.kill()
    assert (run.returncode, b"Traceback" in said, [each.name for each in tmp_path.iterdir()]) == (
        code,
        False,
        ["model.json"],
    )


def test_a_closed_pipe_loses_neither_the_files_nor_the_exit_code(tmp_path):
    command = [NORMCHECK, "check", written(tmp_path, "a"), "--only", "durability", "--json", "r.json"]
    with subprocess.Popen([*command, "--report", "r.xlsx"], cwd=tmp_path, stdout=subprocess.PIPE) as run:
        run.stdout.close()
    assert (run.returncode, json.loads((tmp_path / "r.json").read_text())["verdict"]) == (0, "pass")
    assert (tmp_path / "r.xlsx").exists()
