"""What each key of the model holds. It is taken from the model's types, so a new key needs nothing here."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from checker.documents.faults import Location
from checker.model.fields import fold
from checker.model.submission import Model
from checker.model.topics import SELECTORS

Kind = Literal["text", "number", "flag", "choice", "record", "list", "named"]


@dataclass(frozen=True, eq=False)
class Slot:
    path: tuple[str, ...]  # keys only: the items of a list share its path
    annotations: tuple[Any, ...]  # several where the shapes of a section, say, share a key

    @cached_property
    def _types(self) -> list[Any]:
        return [kind for annotation in self.annotations for kind in _alternatives(annotation)]

    @cached_property
    def models(self) -> list[type[BaseModel]]:
        return [kind for kind in self._types if isinstance(kind, type) and issubclass(kind, BaseModel)]

    @cached_property
    def options(self) -> tuple[str, ...]:
        if self.path == ("project", "scope") and str in self._types:
            return SELECTORS
        literals = (kind for kind in self._types if get_origin(kind) is Literal)
        return tuple(dict.fromkeys(str(option) for kind in literals for option in get_args(kind)))

    @cached_property
    def kind(self) -> Kind:
        if self.models:
            return "record"
        if self.options and float not in self._types:
            return "choice"
        origins = {get_origin(kind) or kind for kind in self._types}
        kinds: dict[type, Kind] = {tuple: "list", list: "list", dict: "named", bool: "flag", str: "text"}
        return next((kind for origin, kind in kinds.items() if origin in origins), "number")

    @cached_property
    def item(self) -> "Slot":
        """An entry of a list or of a mapping by name. Anything else stands for itself."""
        if self.kind not in ("list", "named"):
            return self
        entry = 1 if self.kind == "named" else 0
        return Slot(self.path, tuple(get_args(kind)[entry] for kind in self._types if get_args(kind)))

    @cached_property
    def children(self) -> dict[str, "Slot"]:
        found: dict[str, list[Any]] = {}
        for model in self.models:
            for name, field in model.model_fields.items():
                found.setdefault(field.alias or name, []).append(field.rebuild_annotation())
        return {key: Slot((*self.path, key), tuple(annotations)) for key, annotations in found.items()}

    @cached_property
    def is_numeric(self) -> bool:
        """Whether a unit can apply to all that it holds."""
        if self.kind == "record":
            return all(child.kind == "number" for child in self.children.values())
        return self.item.is_numeric if self.kind == "list" else self.kind == "number"

    def at(self, location: Location) -> "Slot | None":
        if not location:
            return self
        inner = self.item if isinstance(location[0], int) else self.children.get(location[0])
        return inner and inner.at(location[1:])

    def lacking(self, entry: Mapping[str, Any]) -> Iterator[tuple[str, ...]]:
        """The required keys that a record leaves out. Of an unknown shape, those that all shapes need."""
        models = [model for model in self.models if _is_variant(model, entry)] or self.models
        for key, child in self.children.items():
            if key not in entry and all(key in _required(model) for model in models):
                yield (key,)
            elif child.kind == "record" and isinstance(entry.get(key), Mapping):
                yield from ((key, *rest) for rest in child.lacking(entry[key]))


def _alternatives(annotation: Any) -> Iterator[Any]:
    if get_origin(annotation) is Annotated:
        yield from _alternatives(get_args(annotation)[0])
    elif get_origin(annotation) in (Union, UnionType):
        for option in get_args(annotation):
            yield from _alternatives(option)
    elif annotation is not NoneType:
        yield annotation


def _required(model: type[BaseModel]) -> set[str]:
    return {field.alias or name for name, field in model.model_fields.items() if field.is_required()}


def _is_variant(model: type[BaseModel], entry: Mapping[str, Any]) -> bool:
    return any(
        get_origin(field.annotation) is Literal and fold(str(entry.get(key))) == fold(str(*options))
        for key, field in model.model_fields.items()
        if len(options := get_args(field.annotation)) == 1
    )


MODEL = Slot((), (Model,))
