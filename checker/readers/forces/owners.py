"""Which member each of the tables' elements belongs to, and where on it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.documents.faults import Problems
from checker.model.fields import fold
from checker.model.force_tables import element_numbers
from checker.model.members import Element, Member
from checker.model.submission import Model
from checker.readers.forces.vocabulary import whole_number

NO_MEMBER, IGNORED = -1, -2


def length_of(member: Member) -> float:
    return np.nan if member.known_length is None else member.known_length


def listed(member: Member) -> Iterator[tuple[str, int, Element]]:
    for index, element in enumerate(member.elements):
        yield from ((number, index, element) for number in element_numbers(element.id))


def _ignored(model: Model) -> set[str]:
    return {fold(number) for entry in model.project.ignored_elements for number in element_numbers(entry)}


class Owners:
    """Arrays by the element's code. `start` and `end` are NaN where its place on the member is not known."""

    def __init__(self, model: Model, names: Sequence[tuple[str, str]]) -> None:
        ids = {fold(member.id): position for position, member in enumerate(model.members)}
        claims = {fold(number): (position, e) for position, m in enumerate(model.members) for number, _, e in listed(m)}
        counts = np.bincount([position for position, _ in claims.values()], minlength=len(model.members))
        ignored = _ignored(model)
        shared = Counter(fold(mark) for name, mark in names if name and mark)
        keys, found = dict[tuple[int, str], int](), []
        for name, mark in names:
            key, marked = (
                each if each in claims or each in ids or each in ignored else whole_number(each)
                for each in (fold(name or mark), fold(mark))
            )
            position, element = claims.get(key, (NO_MEMBER, None))
            if marked in ids and (position != ids[marked] or not name) and not (name and key in ignored):
                position, element = ids[marked], None
            elif key in ids and element is None and not counts[ids[key]] and key not in ignored:
                position = ids[key]
            place = _Place(IGNORED if position < 0 and ignored & {key, marked} else position)
            if position >= 0:
                whole = counts[position] == 1 if element else not name or shared[fold(mark)] < 2
                place = _place(position, model.members[position], element, whole)
            found.append((keys.setdefault((position if element is None else NO_MEMBER, key), len(keys)), *place))
        columns = np.array(found, dtype=float).reshape(-1, 5).T
        self.names = [name or mark for name, mark in names]
        self.is_mark = np.array([not name for name, _ in names])
        self.identity, self.member = columns[:2].astype(np.int64)  # two spellings of one name have one identity
        self.start, self.end, self.angle = columns[2:]


@dataclass(frozen=True)
class _Place:
    position: int
    start: float = np.nan
    end: float = np.nan
    angle: float = np.nan

    def __iter__(self) -> Iterator[float]:
        return iter((self.position, self.start, self.end, self.angle))


def _place(position: int, member: Member, element: Element | None, whole: bool) -> _Place:
    angle = element.angle if element and element.angle is not None else 0.0 if member.axes_aligned else np.nan
    if element and element.start is not None and element.end is not None:
        return _Place(position, element.start, element.end, angle)
    return _Place(position, 0.0, length_of(member), angle) if whole else _Place(position, angle=angle)


def element_faults(model: Model) -> Problems:
    owners: dict[str, str] = {}
    ignored = _ignored(model)
    for position, member in enumerate(model.members):
        told = set()
        for number, index, element in listed(member):
            ends = element.start or 0.0, element.end or 0.0
            if fold(number) in owners or fold(number) in ignored:
                holder = owners.get(fold(number), "`project.ignored_elements`")
                message = f"element {number} is already listed by {holder}; list it once"
            elif max(ends) > length_of(member) + 1 or 0 < max(ends) < 10:
                message = f"runs to {max(ends):g} mm; `from` and `to` are millimetres along the member"
            elif element.start is not None and number != element.id:
                message = "a range has no one place; give each element its `from` and `to`"
            elif ends[0] > ends[1] and element.angle is None and member.kind in ("column", "wall"):
                message = "runs backwards, which may turn its z over; give `angle: 0` if not, and 180 if so"
            else:
                owners[fold(number)] = repr(member.id)
                continue
            if index not in told:
                told.add(index)
                yield ("members", position, "elements", index), message
