"""Compiles the hot loops with numba, and keeps the machine code between runs."""

import hashlib
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit
from numba.core.caching import CompileResultCacheImpl, FunctionCache
from numba.core.runtime import rtsys
from numba.extending import is_jitted

_Function = TypeVar("_Function", bound=Callable[..., object])

NOTICE = "Compiling the solver for this machine. This takes up to a minute, and later runs do without it."

_INNER = {"error_model": "numpy", "_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
_IMPORT = re.compile(r"^from ([\w.]+) import (\([^)]*\)|.*)", re.MULTILINE)


def compiled(function: _Function) -> _Function:
    dispatcher = njit(error_model="numpy", nogil=True, no_cfunc_wrapper=True)(function)
    if is_jitted(dispatcher):  # not under NUMBA_DISABLE_JIT
        dispatcher._cache = _Cache(function)
    return cast(_Function, dispatcher)


def inner(function: _Function) -> _Function:
    """For what only compiled code calls, and makes no array: counting references would take most of its time."""
    return cast(_Function, njit(**_INNER)(function))


def inlined(function: _Function) -> _Function:
    """As `inner`, and copied into each caller."""
    return cast(_Function, njit(forceinline=True, **_INNER)(function))


def summing(function: _Function) -> _Function:
    """As `inner`, but its sums may be taken in any order, so that a loop works on several terms at once."""
    return cast(_Function, njit(fastmath={"reassoc", "contract", "nsz"}, **_INNER)(function))


class _Payload(CompileResultCacheImpl):  # type: ignore[misc]
    def reduce(self, result: Any) -> Any:
        """Without the empty environments of numba's own functions: loading one imports its module, and even scipy."""
        *rest, environments = super().reduce(result)
        return *rest, tuple(e for e in environments if e.consts or not e.globals["__name__"].startswith("numba."))


class _Store(FunctionCache):  # type: ignore[misc]
    _impl_class = _Payload


class _Cache:
    """numba's cache, but opened on first use, quick to load, and aware of what a kernel takes from other files."""

    def __init__(self, function: Callable[..., object]) -> None:
        self._function = function
        self._store: Any = None
        self._stamp = _stamp(function.__module__)  # now, while the files are what was imported

    @property
    def cache_path(self) -> str | None:
        return self._store and self._store.cache_path  # type: ignore[no-any-return]

    def load_overload(self, signature: Any, context: Any) -> Any:
        self._store = self._store or self._opened()
        # numba would first set up its whole compiler, half a second's work. Finished code needs only the runtime.
        rtsys.initialize(context)
        if (found := self._store and self._store._load_overload(signature, context)) is None:
            _announce()
        return found

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            if self._store:
                self._store.save_overload(signature, result)
        except OSError:  # a full disk costs the next run time, and this one nothing
            self._store = None

    def _opened(self) -> Any:
        try:
            store = _Store(self._function)
        except RuntimeError:  # no folder can be written to
            return None
        store._cache_file._source_stamp = self._stamp
        return store


@cache
def _stamp(module: str) -> bytes:
    """Of the module and of all that it imports from its own package, however indirectly."""
    found, waiting, package = {module}, [module], module.partition(".")[0]
    while waiting:
        for home, names in _IMPORT.findall(_source(waiting.pop())):
            if home.partition(".")[0] == package:
                new = {home, *(f"{home}.{name}" for name in re.findall(r"\w+", names))} & sys.modules.keys() - found
                found |= new
                waiting += new
    return hashlib.sha256("\0".join(map(_source, sorted(found))).encode()).digest()


@cache
def _source(module: str) -> str:
    file = sys.modules[module].__file__
    return Path(file).read_text("utf-8") if file else ""


@cache
def _announce() -> None:
    print(NOTICE, file=sys.stderr, flush=True)
