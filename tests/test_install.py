"""The project installs outside the checkout, from a wheel and from a git address, and does its main job there."""

import json
import os
import shutil
import site
import subprocess
import sys
from pathlib import Path

import pytest

import checker

ROOT = Path(__file__).parents[1]
SHIPPED = ["checker", "workers", "rules", "templates", "pyproject.toml", "README.md"]


def call(*command, cwd, check=True):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHONPATH", "GIT_"))}
    return subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, check=check, capture_output=True, text=True
    )


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


def lend_kernels(packages):
    """Machine code serves only the very sources that it was made from, and compiling it again takes half a minute."""
    for kernel in (ROOT / "checker").rglob("*.nb[ic]"):
        (copy := packages / kernel.relative_to(ROOT)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(kernel, copy)


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_install(tmp_path, route):
    source, home = tmp_path / "source", tmp_path / "home"
    source.mkdir()
    for name in SHIPPED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, source)
    if route == "wheel":
        call(sys.executable, "-m", "build", "--no-isolation", cwd=source)
        (address,) = source.glob("dist/*.whl")
    else:
        call("git", "init", cwd=source)
        call("git", "add", ".", cwd=source)
        call("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "all", cwd=source)
        address = f"git+{source.as_uri()}"

    # The dependencies are borrowed, so that the test needs no network; the checkout itself is not on the path.
    call(sys.executable, "-m", "venv", "--without-pip", home, cwd=tmp_path)
    (packages,) = home.glob("lib/python*/site-packages")
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    python = home / "bin" / "python"
    call(python, "-m", "pip", "install", "--no-index", "--no-build-isolation", "--no-deps", "-I", address, cwd=tmp_path)
    shutil.rmtree(source)

    assert call(python, "-c", "import checker; print(checker.__file__)", cwd=home).stdout.startswith(str(home))
    for folder in ("rules", "templates"):
        assert files_in(packages / "checker" / folder) == files_in(ROOT / folder)
    assert "dbn-2009" in call(home / "bin" / "normcheck", "rules", "list", "dbn-2009", cwd=home).stdout
    if route == "git":  # pip builds the same wheel from it
        return
    beam = ROOT / "examples" / "beam.yaml"
    expected = checker.check(beam)
    lend_kernels(packages)
    done = call(home / "bin" / "normcheck", "check", beam, "--json", "-", "--report", "r.pdf", cwd=home, check=False)
    assert (done.returncode, json.loads(done.stdout)) == (1, expected)
    assert (home / "r.pdf").read_bytes().startswith(b"%PDF")
