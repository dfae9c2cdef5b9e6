"""Members' results as compressed JSON. Ten thousand of them would take gigabytes as objects."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO, NamedTuple, overload

from checker.documents.files import decode
from checker.engine.result import MEMBERS_OPEN, MemberResult, Result, Status

_GRAVE = (Status.FAIL, Status.ERROR, Status.NOT_CHECKED)


class Packed(NamedTuple):
    whole: bytes
    abridged: bytes

    @classmethod
    def of(cls, member: MemberResult) -> "Packed":
        return cls(pack(member), pack(_abridged(member)))


def pack(member: MemberResult) -> bytes:
    return zlib.compress(member.to_json(), 1)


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
        return MemberResult.model_validate_json(zlib.decompress(self.packed[index].whole))


def json_of(result: Result) -> Iterator[bytes]:
    """The bytes of `to_json`, a member at a time and with none decoded."""
    if isinstance(members := result.members, PackedMembers):
        return result.around(zlib.decompress(member.whole) for member in members.packed)
    return result.around(member.to_json() for member in members)


def abridged(result: Result) -> Result:
    """Enough for the terminal's summary, and many times quicker to go through."""
    if not isinstance(result.members, PackedMembers):
        return result
    return _with_abridged(result, (member.abridged for member in result.members.packed))


def read_abridged(stream: BinaryIO, file: str) -> Result:
    """Raises `ValidationError`. A result as it was written is read a line at a time, and a reformatted one whole."""
    head = stream.readline()
    if not (head.startswith(b'{"format"') and head.rstrip().endswith(MEMBERS_OPEN) and _is_utf8(head)):
        return Result.model_validate_json(decode(head + stream.read(), file))
    members = []
    while (line := stream.readline()).startswith(b"{"):
        members.append(pack(_abridged(MemberResult.model_validate_json(line.rstrip().removesuffix(b",")))))
    return _with_abridged(Result.model_validate_json(head + line + stream.read()), members)


def _is_utf8(content: bytes) -> bool:
    return content.decode(errors="ignore").encode() == content


def _with_abridged(result: Result, members: Iterable[bytes]) -> Result:
    return result.model_copy(update={"members": PackedMembers([Packed(member, member) for member in members])})
