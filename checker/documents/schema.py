"""The base of every input type, and pydantic's errors reworded as faults."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    TypeAdapter,
    ValidationError,
    model_validator,
)
from pydantic_core import CoreSchema, ErrorDetails, core_schema

from checker.documents.faults import Fault, Location, suggestion
from checker.documents.tree import Document, key_like

# Union members are tagged with this prefix, so that the tags can be told from keys in an error's location.
TAG = "\0"

_Model = TypeVar("_Model", bound=BaseModel)
_set = object.__setattr__

_WORDING = {
    "missing": "is required; add it",
    "tuple_type": "must be a list, such as [a, b]",
    "list_type": "must be a list, such as [a, b]",
    "model_type": "must be a mapping of `key: value` entries",
    "dict_type": "must be a mapping of `key: value` entries",
    "string_type": "must be text",
    "bool_parsing": "must be true or false",
}


class _Stray:
    """Stands in for the value of an unknown key, to carry the hint to pydantic's error."""

    def __init__(self, hint: str) -> None:
        self.hint = hint


class Vetted:
    """A value that its reader has validated in bulk."""


@dataclass(frozen=True)
class Reading:
    """As `BeforeValidator`, which describes its input for JSON Schema in every run, and so delays the start."""

    func: Callable[[Any], Any]
    accepted: Callable[[], Any] | None = None  # gives the type of the input, if that is not the field's own

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.func, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        described = self.accepted and handler.mode == "validation" and TypeAdapter(self.accepted()).core_schema
        return handler(described or schema)


class Strict(BaseModel):
    """Frozen, with keys in any letter case and no unknown ones."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, given: Any) -> Any:
        known, by_case = _keys(cls)
        if not isinstance(given, dict) or given.keys() <= known:
            return given
        matched = {}
        for key, value in given.items():
            name = key if key in known else by_case.get(key.casefold())
            if name is None:
                decimal = value is None and key[:1].isdigit()
                advice = "inside { }, write a decimal point or put the number in quotes"
                matched[key] = _Stray(f"unknown key; {advice if decimal else suggestion(key, by_case.values())}")
            elif name != key and (name in given or name in matched):
                matched[key] = _Stray(f"duplicate of the key {name!r}; keep one of them")
            else:
                matched[name] = value
        return matched


@cache
def _keys(cls: type[BaseModel]) -> tuple[frozenset[str], dict[str, str]]:
    names = [field.alias or name for name, field in cls.model_fields.items()]
    return frozenset(names), {name.casefold(): name for name in names}


def unvalidated(kind: type[_Model], fields: dict[str, Any]) -> _Model:
    """As `model_construct`, at a tenth of its cost, for a type with no aliases and no default factories."""
    made = object.__new__(kind)
    _set(made, "__dict__", _defaults(kind) | fields)
    _set(made, "__pydantic_fields_set__", set(fields))
    _set(made, "__pydantic_extra__", None)
    _set(made, "__pydantic_private__", None)
    return made


@cache
def _defaults(kind: type[BaseModel]) -> dict[str, Any]:
    return {name: field.default for name, field in kind.model_fields.items()}


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        kind.model_rebuild()  # or the adapter would build a schema for itself, and the class another
    return TypeAdapter(kind)


def validate(
    kind: Any, data: Any, document: Document, at: Location = (), context: Any = None
) -> tuple[Any, list[Fault]]:
    """The value of the type `kind`, or None with its faults."""
    try:
        return adapter(kind).validate_python(data, context=context), []
    except ValidationError as error:
        return None, [document.fault((*at, *_location(e)), _message(e)) for e in _causes(error)]


def salvage(kind: Any, data: Any, stand_ins: Mapping[str, Any]) -> tuple[Any, set[Location]]:
    """The value without its faulty entries, so that checks on the rest of it still run, and where those were.

    A faulty item of a list named in `stand_ins` is replaced instead, and the others keep their positions.
    """
    patched: set[Location] = set()
    for _ in range(3):
        try:
            return adapter(kind).validate_python(data), patched
        except ValidationError as error:
            for cause in _causes(error):
                at = _location(cause)
                if cause["type"] == "extra_forbidden":
                    data = _patch(data, at, None)
                elif at:
                    stand_in = stand_ins.get(str(at[0])) if len(at) > 1 else None
                    at = at[: 2 if stand_in else 1]
                    data = _patch(data, at, stand_in)
                    patched.add(at)
    return None, patched


def _patch(node: Any, location: Location, stand_in: Any) -> Any:
    if not location:
        return stand_in
    head, rest = location[0], location[1:]
    if isinstance(node, list):
        return [_patch(item, rest, stand_in) if i == head else item for i, item in enumerate(node)]
    if not isinstance(node, dict) or (key := key_like(node, str(head))) is None:
        return node
    return node | {key: _patch(node[key], rest, stand_in)} if rest else {k: v for k, v in node.items() if k != key}


def _causes(error: ValidationError) -> Iterator[ErrorDetails]:
    """Pydantic also calls a list too short when its items are at fault."""
    errors = error.errors()
    parents = {e["loc"][:depth] for e in errors for depth in range(len(e["loc"]))}
    return (e for e in errors if not (e["type"] == "too_short" and e["loc"] in parents))


def _location(error: ErrorDetails) -> Location:
    parts = tuple(part for part in error["loc"] if not str(part).startswith(TAG))
    return parts[:-1] if parts[-1:] == ("[key]",) and error["type"] != "extra_forbidden" else parts


def _message(error: ErrorDetails) -> str:
    given = error["input"]
    if isinstance(given, _Stray):
        return given.hint
    if given is None:
        return "is empty; give a value or remove the key"
    if error["type"] in _WORDING:
        return _WORDING[error["type"]]
    if error["type"] == "value_error":
        return error["msg"].removeprefix("Value error, ")
    text = error["msg"].replace("Input should", "must").replace("Tuple should", "must").replace(" after validation", "")
    return f"{text}, not {given[:40]!r}" if isinstance(given, str) else text
