from collections.abc import Callable
from typing import TypeVar, cast

from numba import njit

_Function = TypeVar("_Function", bound=Callable[..., object])


def compiled(function: _Function) -> _Function:
    return cast(_Function, njit(cache=True, error_model="numpy", nogil=True)(function))


def inner(function: _Function) -> _Function:
    """For what only compiled code calls, and makes no array: counting references would take most of its time."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(_Function, njit(error_model="numpy", **options)(function))


def summing(function: _Function) -> _Function:
    """As `inner`, but its sums may be taken in any order, so that a loop works on several terms at once."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(_Function, njit(error_model="numpy", fastmath={"reassoc", "contract", "nsz"}, **options)(function))
