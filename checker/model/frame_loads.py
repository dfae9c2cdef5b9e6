"""Loads on a frame. A load is a magnitude and acts down, unless it names another direction."""

import re
from typing import Annotated, NamedTuple, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import FORCE_LIMIT, Text, fold, one_or_more, quantity, whole, zero_or_length

NO_SIGN = "give its magnitude: a load acts down, unless `direction` says otherwise, such as up or -x"
_BY_AXIS = "give its magnitude, and its sense under `about`, such as -y"
_DIRECTION = re.compile(r"(LOCAL)?([+-])([XYZ])")

# What each kind of load may have beside its case, its place and its part.
_OPTIONS = {
    "q": {"direction", "start", "end", "projected"},
    "P": {"direction", "at"},
    "M": {"about", "at"},
    "torque": {"about", "start", "end"},
    "self_weight": set(),
    "settlement": {"direction"},
    "rotation": {"about"},
    "temperature": set(),
    "top_warmer": set(),
    "right_warmer": set(),
}
_THERMAL = {"temperature", "top_warmer", "right_warmer"}


class Direction(NamedTuple):
    axis: int
    sign: int
    local: bool


def _direction(given: object) -> str:
    text = fold(str(given)).replace("−", "-")
    if not (match := _DIRECTION.fullmatch({"DOWN": "-Z", "UP": "+Z"}.get(text, text))):
        raise ValueError(f"{str(given)[:40]!r} is not known; use down, up, or an axis with its sign: +x, -y, local -z")
    return f"{'local ' if match[1] else ''}{match[2]}{match[3].lower()}"


_Intensity = Annotated[float, quantity(units.LINE_FORCE, 0, FORCE_LIMIT, if_negative=NO_SIGN)]
Sense = Annotated[str, BeforeValidator(_direction)]
_Place = Annotated[float, zero_or_length(20)]
_Warming = Annotated[float, quantity(units.TEMPERATURE, -300, 300)]
_Names = Annotated[tuple[Text, ...], Field(min_length=1), one_or_more(Text)]
_Ordinal = Annotated[int, whole(1, 1000)]


class Action(Strict):
    """A load without its place."""

    case: Text
    part: Text | None = None
    q: Annotated[tuple[_Intensity, ...], Field(min_length=1, max_length=2), one_or_more(_Intensity)] | None = None
    P: Annotated[float, quantity(units.FORCE, 0, FORCE_LIMIT, if_negative=NO_SIGN)] | None = None
    M: Annotated[float, quantity(units.MOMENT, 0, FORCE_LIMIT, if_negative=_BY_AXIS)] | None = None
    torque: Annotated[float, quantity(units.LINE_MOMENT, 0, FORCE_LIMIT, if_negative=_BY_AXIS)] | None = None
    self_weight: bool | None = None
    settlement: Annotated[float, quantity(units.LENGTH, 0.1, 2000, "bare numbers are mm", NO_SIGN)] | None = None
    rotation: Annotated[float, quantity(units.ROTATION, 0, 0.1, "bare numbers are radians", _BY_AXIS)] | None = None
    temperature: _Warming | None = None
    top_warmer: _Warming | None = None
    right_warmer: _Warming | None = None
    direction: Sense | None = None
    about: Sense | None = None
    at: _Place | None = None
    start: _Place | None = Field(None, alias="from")
    end: _Place | None = Field(None, alias="to")
    projected: bool | None = None

    @property
    def sense(self) -> Direction:
        text = self.about or self.direction or "-z"
        return Direction("xyz".index(text[-1]), -1 if text[-2] == "-" else 1, text.startswith("local"))

    @property
    def freedom(self) -> int:
        return self.sense.axis + (3 if self.about else 0)

    @property
    def moves_support(self) -> bool:
        return self.settlement is not None or self.rotation is not None

    def _suits(self, on_nodes: bool, on_bars: bool, nodes: str, bars: str) -> None:
        """`nodes` and `bars` are the keys that name the load's place."""
        given = {key for key in self.model_fields_set if getattr(self, key) is not None}
        kinds = given & _OPTIONS.keys()
        if (len(kinds) != 1 and not (kinds and kinds <= _THERMAL)) or self.self_weight is False:
            raise ValueError(f"give one of {', '.join(f'`{kind}`' for kind in _OPTIONS)}; each load is an entry")
        kind = min(kinds)
        if strays := given & set().union(*_OPTIONS.values()) - _OPTIONS[kind]:
            key = Action.model_fields[min(strays)].alias or min(strays)
            raise ValueError(f"`{key}` does not go with `{kind}`; remove it or correct the kind of load")
        if "about" in _OPTIONS[kind] and not self.about:
            raise ValueError("give the axis `about`, such as +y; the sense follows the right-hand rule")
        if self.torque is not None and not (self.sense.local and self.sense.axis == 0):
            raise ValueError("a `torque` is about `local +x` or `local -x`")
        if on_nodes and (
            on_bars or self.at is not None or self.sense.local or not (kinds & {"P", "M"} or self.moves_support)
        ):
            raise ValueError(f"`{nodes}` take P, M, settlement or rotation in global axes, without `at` or `{bars}`")
        if not on_nodes and (self.moves_support or not (on_bars or self.self_weight)):
            raise ValueError(f"say where it acts, by `{nodes if self.moves_support else bars}`")
        if not on_nodes and kinds & {"P", "M"} and self.at is None:
            raise ValueError(f"give the place `at`, or put it on `{nodes}`; a load per metre is `q`")
        if self.end is not None and self.end <= (self.start or 0):
            raise ValueError("`to` must be greater than `from`")
        if self.projected and self.sense.local:
            raise ValueError("`projected` goes with a global direction")


class Load(Action):
    members: _Names | None = None
    nodes: _Names | None = None

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        self._suits(bool(self.nodes), bool(self.members), "nodes", "members")
        return self


def _span(given: object) -> str:
    if not re.fullmatch("left|right|[1-9][0-9]{0,2}", text := str(given).strip().casefold()):
        raise ValueError(f"{text[:40]!r} is not a span; give its number from 1, or left or right for an overhang")
    return text


_SpanName = Annotated[str, BeforeValidator(_span, json_schema_input_type=int | str)]


class BeamLoad(Action):
    """On every span and overhang of its beam, unless it names some."""

    spans: Annotated[tuple[_SpanName, ...], Field(min_length=1), one_or_more(_SpanName)] | None = None
    supports: Annotated[tuple[_Ordinal, ...], Field(min_length=1), one_or_more(_Ordinal)] | None = None

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        self._suits(bool(self.supports), bool(self.spans) or not self.supports, "supports", "spans")
        return self
