"""What a run keeps for the next one, and what it does not load."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import checker
from checker.documents import cache
from checker.engine import packs
from checker.engine.expressions import ALWAYS
from checker.solver.compiling import NOTICE

ROOT = Path(__file__).parents[2]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_CACHE_DIR", str(tmp_path / "kept"))
    monkeypatch.setattr(cache, "_code", lambda: b"code")
    return tmp_path / "kept"


def python(code, cwd=ROOT, **environment):
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | environment
    command = [sys.executable, "-B", "-c", code]
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, check=True)


def test_an_entry_serves_only_the_same_input_and_code(folder, monkeypatch):
    assert cache.kept("pack", b"a", lambda: 1) == 1
    assert cache.kept("pack", b"a", lambda: 2) == 1
    assert cache.kept("pack", b"b", lambda: 3) == 3
    monkeypatch.setattr(cache, "_code", lambda: b"newer code")
    assert cache.kept("pack", b"b", lambda: 4) == 4
    assert len(list(folder.iterdir())) == 1


@pytest.mark.parametrize(
    "spoil",
    [
        lambda entry: entry.write_bytes(entry.read_bytes().replace(b"old", b"odd")),
        lambda entry: entry.write_bytes(b""),
        lambda entry: entry.chmod(0o664),
        lambda entry: entry.parent.chmod(0o777),
    ],
)
def test_an_entry_that_is_damaged_or_open_to_others_is_not_read(folder, spoil):
    cache.kept("pack", b"a", lambda: "old")
    spoil(next(folder.iterdir()))
    assert cache.kept("pack", b"a", lambda: "new") == "new"


def test_an_entry_of_another_account_is_not_read(folder, monkeypatch):
    cache.kept("pack", b"a", lambda: "old")
    monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    assert cache.kept("pack", b"a", lambda: "new") == "new"


def test_a_run_needs_no_folder_to_write_to(folder):
    folder.write_text("a file, in the folder's way")
    assert [cache.kept("pack", b"a", lambda n=n: n) for n in (1, 2)] == [1, 2]


def test_a_kept_pack_follows_an_edit_that_keeps_the_size_and_the_date(folder, tmp_path):
    (office := tmp_path / "office").mkdir()

    def load(title):
        (office / "pack.yaml").write_text(f"amend: true\ntitle: {{en: {title}}}\n")
        os.utime(office / "pack.yaml", (0, 0))
        packs._load.cache_clear()
        return packs.load_pack("snip-1984", office)

    built, again, edited = load("first"), load("first"), load("other")
    assert (again.head.title.en, edited.head.title.en) == ("first", "other")
    assert again.digest == built.digest != edited.digest
    assert [rule.applies is ALWAYS for rule in again.rules.values()] == [
        rule.applies is ALWAYS for rule in built.rules.values()
    ]


def test_only_a_run_that_compiles_says_so_and_a_change_in_an_imported_file_is_seen(tmp_path):
    (package := tmp_path / "kernels").mkdir()
    (package / "__init__.py").touch()
    head = "from checker.solver.compiling import compiled\n"
    (package / "inner.py").write_text(
        f"{head}from kernels.values import STEP\n@compiled\ndef step(x): return x + STEP\n"
    )
    (package / "outer.py").write_text(
        f"{head}from kernels import inner\n@compiled\ndef two(x): return 2 * inner.step(x)"
    )
    runs = []
    for step in (1, 1, 5):
        (package / "values.py").write_text(f"STEP = {step}\n")
        done = python("from kernels.outer import two; print(two(1))", cwd=tmp_path)
        runs.append((done.stdout.strip(), done.stderr.strip()))
    assert runs == [("4", NOTICE), ("4", ""), ("12", NOTICE)]


@pytest.mark.parametrize(
    ("module", "unwanted"),
    [
        ("checker.cli.main", {"numpy", "numba", "scipy", "sqlalchemy"}),
        ("checker.jobs.steps", {"scipy.linalg", "scipy.sparse", "scipy.special", "matplotlib", "sqlalchemy"}),
        ("checker.report.document", {"scipy.linalg", "scipy.sparse", "scipy.special", "sqlalchemy"}),
    ],
)
def test_slow_libraries_wait_until_they_are_needed(module, unwanted):
    assert not unwanted & set(python(f"import sys, {module}; print(*sys.modules)").stdout.split())


def test_a_warm_check_loads_neither_the_compiler_nor_the_solvers_of_scipy():
    code = "import sys, checker; checker.check('examples/beam.yaml'); print(*sys.modules)"
    checker.check(ROOT / "examples" / "beam.yaml")
    assert not {"numba.np.arrayobj", "scipy.linalg", "scipy.sparse", "scipy.spatial"} & set(python(code).stdout.split())
