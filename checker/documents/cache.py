"""Keeps what is slow to build from files, such as a checked rule pack, from one run to the next.

An entry is used only for the same input and the same code, and only from a folder that nobody else can write to.
"""

import contextlib
import hashlib
import marshal
import os
import pickle
import stat
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import pydantic
import yaml

_Kept = TypeVar("_Kept")

_PACKAGE = Path(__file__).resolve().parent.parent
_STARTED = time.time()


def kept(name: str, source: Any, build: Callable[[], _Kept]) -> _Kept:
    """What `build` gives. `source` is all that it reads, as texts, bytes and tuples; a name has one entry."""
    if not (code := _code()):
        return build()
    key, file = hashlib.sha256(code + marshal.dumps(source, 2)).digest(), hashlib.sha256(name.encode()).hexdigest()[:16]
    for folder in _folders():
        # Whatever is wrong with an entry, building it again is right.
        with contextlib.suppress(Exception):
            return cast(_Kept, _read(folder / file, key))
    value = build()
    content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    for folder in _folders():
        with contextlib.suppress(OSError):
            _write(folder / file, _seal(key, content) + content)
            break
    return value


def _folders() -> Iterator[Path]:
    if chosen := os.environ.get("NORMCHECK_CACHE_DIR"):
        yield Path(chosen)
        return
    yield _PACKAGE / "__pycache__" / "kept"
    with contextlib.suppress(RuntimeError):  # an account may have no home
        yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "normcheck"


@cache
def _code() -> bytes | None:
    """None if the sources have changed under this process, whose code they may then no longer be."""
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION} {yaml.__version__}".encode())
    try:
        for path in sorted(_PACKAGE.rglob("*.py")):
            digest.update(path.read_bytes() + b"\0")
            if path.stat().st_mtime > _STARTED:
                return None
    except OSError:
        return None
    return digest.digest()


def _seal(key: bytes, content: bytes) -> bytes:
    return hashlib.sha256(key + content).digest()


def _require_private(status: os.stat_result) -> None:
    """Unpickling runs code. Where the system names no owner, as on Windows, nothing is kept."""
    if not hasattr(os, "geteuid") or status.st_uid != os.geteuid() or status.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
        raise PermissionError


def _read(path: Path, key: bytes) -> object:
    _require_private(path.parent.stat())
    with path.open("rb") as stream:
        _require_private(os.fstat(stream.fileno()))
        seal, content = stream.read(hashlib.sha256().digest_size), stream.read()
    if seal != _seal(key, content):
        raise LookupError
    return pickle.loads(content)


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(0o700, parents=True, exist_ok=True)
    _require_private(path.parent.stat())
    handle, draft = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as stream:
            stream.write(content)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
