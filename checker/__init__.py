"""normcheck. The names in `__all__` are the whole public Python API; the submodules are internal."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from checker.documents.faults import InputError
from checker.version import __version__

__all__ = ["InputError", "__version__", "check"]


def check(
    model: str | PathLike[str],
    *,
    forces: Sequence[str | PathLike[str]] = (),
    rules: str | PathLike[str] | None = None,
    only: Sequence[str] | None = None,
    language: Literal["uk", "ru", "en"] | None = None,
    strict: bool = False,
    full: bool = False,
) -> dict[str, Any]:
    """Checks a model file and returns the data of the JSON result. Raises `InputError` with every fault found."""
    import json

    from checker.documents.files import read_bytes
    from checker.jobs.packed import json_of
    from checker.jobs.steps import Request, run, table_at

    topics = (only,) if isinstance(only, str) else tuple(only or ())
    tables = tuple(table_at(str(each)) for each in ([forces] if isinstance(forces, str | PathLike) else forces))
    overlay = Path(rules) if rules else None
    request = Request(str(model), read_bytes(Path(model)), overlay, topics, language, strict, tables, full)
    data: dict[str, Any] = json.loads(b"".join(json_of(run(request))))
    return data
