"""Members' results as compressed JSON. Ten thousand of them would take gigabytes as objects."""

import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby
from typing import Any, BinaryIO, NamedTuple, overload

from checker.documents.files import decode
from checker.engine.result import MEMBERS_OPEN, Check, MemberResult, Result, Status

_GRAVE = (Status.FAIL, Status.ERROR, Status.NOT_CHECKED)
_CHECKS_OPEN = b'"checks":['
# Most of a member's entries. No text can pass for one, since its quotes would be escaped.
_IDLE_COLD = re.compile(rb'\{"rule":"[^"]*+","topic":"(?!fire)[^{}]*?"status":"not_applicable"[^{}]*?"reason":null\},')


class Packed(NamedTuple):
    """Most of a member's JSON is runs of rules that do not apply, the same for many members."""

    own: bytes  # compressed: a line for what lies before each run, and one for the rest
    runs: tuple[bytes, ...]
    abridged: bytes | None  # unless it passes, and in fire too if it is rated
    rated: bool  # in fire

    def json(self) -> bytes:
        return _joined(zlib.decompress(self.own).split(b"\n"), self.runs)


class Packer:
    """For the members of one chunk, whose entries of the rules that do not apply are the same objects."""

    def __init__(self) -> None:
        self._runs: dict[tuple[int, ...], tuple[bytes, tuple[Check, ...]]] = {}  # held, so that no id is used again

    def packed(self, member: MemberResult) -> Packed:
        own, runs = self._parts(member)
        return Packed(_compressed(b"\n".join(own)), runs, _if_notable(member), bool(member.fire))

    def whole(self, member: MemberResult) -> bytes:
        """Its JSON, compressed."""
        return _compressed(_joined(*self._parts(member)))

    def _parts(self, member: MemberResult) -> tuple[list[bytes], tuple[bytes, ...]]:
        before, opening, after = member.model_copy(update={"checks": ()}).to_json().partition(_CHECKS_OPEN)
        own, runs, idle = [before + opening], [], Status.NOT_APPLICABLE
        for number, (is_idle, checks) in enumerate(groupby(member.checks, lambda check: check.status is idle)):
            own[-1] += b"," * bool(number)
            if is_idle:
                runs.append(self._run(tuple(checks)))
                own.append(b"")
            else:
                own[-1] += _listed(checks)
        own[-1] += after
        return own, tuple(runs)

    def _run(self, checks: tuple[Check, ...]) -> bytes:
        if (found := self._runs.get(key := tuple(map(id, checks)))) is None:
            found = self._runs[key] = _listed(checks), checks
        return found[0]


def _listed(checks: Iterable[Check]) -> bytes:
    return b",".join(map(Check.to_json, checks))


def _joined(own: Sequence[bytes], runs: Sequence[bytes]) -> bytes:
    return b"".join(chain.from_iterable(zip(own, (*runs, b""), strict=True)))


def _compressed(content: bytes) -> bytes:
    return zlib.compress(content, 1)


def _decoded(content: bytes) -> MemberResult:
    return MemberResult.model_validate_json(content)


def _if_notable(member: MemberResult) -> bytes | None:
    in_fire = (check.status is Status.PASS and check.topic.startswith("fire.") for check in reversed(member.checks))
    passes = member.verdict == "pass" and (not member.fire or any(in_fire))
    return None if passes else _compressed(_abridged(member).to_json())


def _abridged(member: MemberResult) -> MemberResult:
    """With its failed and open checks, and one that tells whether it passes in fire."""
    in_fire = [check for check in member.checks if check.topic.startswith("fire.")]
    telling = [check for check in in_fire if check.status is Status.PASS] or in_fire
    kept = [check for check in member.checks if check.status in _GRAVE]
    kept += [check for check in telling[:1] if check.status not in _GRAVE]
    return MemberResult(
        **{key: getattr(member, key) for key in ("id", "verdict", "kind", "length", "exposure")},
        zones=tuple(zone.model_copy(update={"diagram": None}) for zone in member.zones),
        checks=tuple(check.model_copy(update={"steps": (), "assumptions": ()}) for check in kept),
        fire=member.fire and member.fire.model_copy(update={"picture": None}),
    )


class PackedMembers(Sequence[MemberResult]):
    """Decodes a member at each access."""

    def __init__(self, members: Sequence[Packed]) -> None:
        self.packed = members

    def __len__(self) -> int:
        return len(self.packed)

    @overload
    def __getitem__(self, index: int) -> MemberResult: ...
    @overload
    def __getitem__(self, index: slice) -> "PackedMembers": ...
    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return PackedMembers(self.packed[index])
        return _decoded(self.packed[index].json())


def json_of(result: Result) -> Iterator[bytes]:
    """The bytes of `to_json`, a member at a time and with none decoded."""
    if isinstance(members := result.members, PackedMembers):
        return result.around(member.json() for member in members.packed)
    return result.around(member.to_json() for member in members)


def notable(members: Sequence[MemberResult], most_rated: int) -> Iterator[tuple[int, MemberResult]]:
    """Enough for the terminal's summary, by position: those that do not pass, and so many that pass in fire."""
    if not isinstance(members, PackedMembers):
        yield from enumerate(members)
        return
    for position, member in enumerate(members.packed):
        if member.abridged:
            yield position, _decoded(zlib.decompress(member.abridged))
        elif member.rated and most_rated:
            most_rated -= 1
            yield position, members[position]


def count_rated(members: Sequence[MemberResult]) -> int:
    """In fire."""
    if isinstance(members, PackedMembers):
        return sum(member.rated for member in members.packed)
    return sum(bool(member.fire) for member in members)


def read_abridged(stream: BinaryIO, file: str) -> Result:
    """Raises `ValidationError`. A result as it was written is read a line at a time, and a reformatted one whole."""
    head = stream.readline()
    if not (head.startswith(b'{"format"') and head.rstrip().endswith(MEMBERS_OPEN) and _is_utf8(head)):
        return Result.model_validate_json(decode(head + stream.read(), file))
    members, packer = [], Packer()
    while (line := stream.readline()).startswith(b"{"):
        members.append(packer.packed(_abridged(_decoded(_IDLE_COLD.sub(b"", line.rstrip().removesuffix(b","))))))
    result = Result.model_validate_json(head + line + stream.read())
    return result.model_copy(update={"members": PackedMembers(members)})


def _is_utf8(content: bytes) -> bool:
    return content.decode(errors="ignore").encode() == content
