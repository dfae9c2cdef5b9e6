"""What another process needs to do a part of a job, so that only one ever reads the model and analyses its frame."""

import copyreg
import io
import pickle
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from checker.documents.schema import Strict
from checker.engine.examiner import Examiner, Settings
from checker.engine.loading import Supplied
from checker.engine.packs import load_pack
from checker.model.members import Member
from checker.model.submission import Model

_Sent = TypeVar("_Sent")

_OURS = ("checker.model.", "checker.engine.", __name__)
_OF_ARRAYS = {"dtype", "ndarray", "scalar", "_frombuffer", "_reconstruct"}


@dataclass(frozen=True)
class Basis:
    """What all chunks share. Of the members, its model has only those that pass a fire class down to others."""

    model: Model
    settings: Settings
    pack: str
    digest: str  # of the pack

    @classmethod
    def of(cls, examiner: Examiner) -> "Basis":
        above = (member for member in examiner.model.members if member.fire and member.fire.supports)
        model = examiner.model.model_copy(update={"members": tuple(map(without_rows, above))})
        return cls(model, examiner.settings, examiner.pack.name, examiner.pack.digest)

    def examiner(self, overlay: Path | None) -> Examiner:
        """All parts of one result must come from one set of rules."""
        if (pack := load_pack(self.pack, overlay)).digest != self.digest:
            raise RuntimeError(
                f"the job was begun with the rules {self.digest}, and this worker has {pack.digest}; send it again"
            )
        return Examiner(self.model, pack, self.settings)


@dataclass(frozen=True)
class Parcel:
    """One chunk."""

    members: dict[int, Supplied]  # by position
    planned: tuple[Member, ...]  # the plans that they need analysed, and all the joints of those


def without_rows(member: Member) -> Member:
    return member.model_copy(update={"forces": ()})


class _Writer(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A part of the model goes without what it has cached."""
        if not isinstance(value, Strict) or len(vars(value)) == len(fields := type(value).__pydantic_fields__):
            return NotImplemented
        state = value.__getstate__() | {"__dict__": {name: vars(value)[name] for name in fields}}
        return copyreg.__newobj__, (type(value),), state  # type: ignore[attr-defined]


class _Reader(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        """Parcels wait in the database, so one may name only arrays and our own types of data."""
        if module.partition(".")[0] == "numpy" and name in _OF_ARRAYS:
            return super().find_class(module, name)
        found = super().find_class(module, name) if module.startswith(_OURS) and name.isidentifier() else None
        if isinstance(found, type) and found.__module__ == module and not name.startswith("_"):
            return found
        raise pickle.UnpicklingError(f"a parcel may not hold {module}.{name}")


def wrap(sent: object, compressed: bool = True) -> bytes:
    stream = io.BytesIO()
    _Writer(stream, pickle.HIGHEST_PROTOCOL).dump(sent)
    return zlib.compress(stream.getbuffer(), int(compressed))


def unwrap(kind: type[_Sent], content: bytes) -> _Sent:
    if not isinstance(found := _Reader(io.BytesIO(zlib.decompress(content))).load(), kind):
        raise pickle.UnpicklingError(f"this is no {kind.__name__}")
    return found
