"""The syntax of a text model: documents `( N/ record/ record/ )`, repeats and continuations."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple, TypeVar

from checker.documents.faults import Fault, InputError, refusal
from checker.documents.files import decode

MOST_RECORDS = 3_000_000  # in a document, once its repeats are written out
_MOST_ALIKE = 10  # faults of one kind

_OPENING = r"\(\s*([0-9]{1,4})\s*[/;]"
_FIRST = re.compile(rf"(?:^|[\r\n])[ \t]*{_OPENING}")
_SWALLOWED = re.compile(rf"[/\n][ \t]*{_OPENING}")  # a document that starts inside another
_NEXT = re.compile(rf"\s*(?:{_OPENING}|(\{{\s*[0-9]+\s*/[^}}]*\}})|\Z)")
# A name may hold a bracket, so one closes a document only before the next document or the end.
_CLOSING = re.compile(rf"\)(?=\s*(?:{_OPENING}|\{{\s*[0-9]+\s*/|\Z))")
_RECORD = re.compile(r'[^/\s](?:"[^"\n]*"|[^/])*')
_FIELD = re.compile(r'(?:"[^"\n]*"|\S)+')
_CONTINUATIONS = {1: 2, 3: 1, 7: 1}  # the zeros that start one, by document

_Read = TypeVar("_Read")


class Record(NamedTuple):
    document: int
    offset: int
    fields: list[str]


def is_text_model(content: bytes, file: str) -> bool:
    """By its first documents. Without zeros and byte-order marks they read the same in every encoding."""
    start = content[:8000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    return not file.casefold().endswith((".yaml", ".yml", ".json")) and bool(_FIRST.search(start))


def number(field: str) -> float:
    with suppress(ValueError):
        if math.isfinite(value := float(field)) and "_" not in field:
            return value
    raise ValueError(f"{field[:20]!r} is not a number{'; write a decimal point' if ',' in field else ''}")


def whole_numbers(fields: Sequence[str]) -> list[int]:
    if not "".join(fields).isdecimal():
        raise ValueError(f"{' '.join(fields)[:40]!r} is not a list of whole numbers, so its layout is not known")
    return list(map(int, fields))


class TextModel:
    """Gathers the faults of all who read it."""

    def __init__(self, content: bytes, file: str) -> None:
        self.file, self.text = file, decode(content, file)
        self.faults: list[Fault] = []
        self.documents: dict[int, tuple[int, int]] = {}
        self._alike: Counter[tuple[int, str]] = Counter()
        position = 0
        while (found := _NEXT.match(self.text, position)) and found.lastindex:
            position = found.end()
            if found[1]:  # otherwise a block in braces, which only describes sections
                position = self._note_document(int(found[1]), position)
        if not found:
            stray = len(self.text) - len(self.text[position:].lstrip())
            raise refusal(file, "holds text outside the documents `( N/ … )`; remove it", self._line(stray))

    def refuse(self, record: Record, message: str) -> None:
        kind = record.document, re.sub(r"'.*'|[\d.]+", "", message)
        self._alike[kind] += 1
        if self._alike[kind] <= _MOST_ALIKE:
            more = " (more of this kind are not listed)" if self._alike[kind] == _MOST_ALIKE else ""
            self.faults.append(
                Fault(self.file, self._line(record.offset), f"document {record.document}", message + more)
            )

    def lacks(self, document: int, what: str) -> None:
        self.faults.append(Fault(self.file, None, f"document {document}", f"is missing or empty; it holds {what}"))

    def read(self, document: int, reader: Callable[[list[str]], _Read]) -> Iterator[tuple[int, Record, _Read]]:
        """The position from 1, the record and its meaning. A ValueError becomes the record's fault."""
        for position, record in enumerate(self.records(document), 1):
            try:
                yield position, record, reader(record.fields)
            except ValueError as error:
                self.refuse(record, str(error))

    def records(self, document: int) -> list[Record]:
        """With repeats written out, and each continuation joined to its record."""
        found = _RECORD.finditer(self.text, *self.documents.get(document, (0, 0)))
        stated = (Record(document, m.start(), _FIELD.findall(m[0]) if '"' in m[0] else m[0].split()) for m in found)
        zeros, records = ["0"] * _CONTINUATIONS.get(document, 0), list[Record]()
        for record in self._repeated(stated, zeros):
            if zeros and records and record.fields[: len(zeros)] == zeros:
                records[-1] = records[-1]._replace(fields=records[-1].fields + record.fields[len(zeros) :])
            else:
                records.append(record)
        return records

    def _repeated(self, stated: Iterator[Record], zeros: list[str]) -> list[Record]:
        """`R n k [from]/ steps/` repeats n records k times. One that is misread would shift every later number."""
        records: list[Record] = []
        for record in stated:
            if record.fields[0] not in ("R", "r"):
                records.append(record)
                continue
            try:
                following = next(stated, None)
                if following is None or len(record.fields) not in (3, 4):
                    raise ValueError("a repeat is `R records times [from]/ steps/`")
                count, times, *start = whole_numbers(record.fields[1:])
                first = start[0] - 1 if start else len(records) - count
                if not 0 <= first < first + count <= len(records):
                    raise ValueError(f"the repeat asks for records that are not there; {len(records)} come before it")
                if len(records) + count * times > MOST_RECORDS:
                    raise ValueError(f"the repeat makes more than {MOST_RECORDS} records")
                steps, block = list(map(number, following.fields)), records[first : first + count]
                records += [
                    record._replace(fields=_stepped(each.fields, steps, time, zeros))
                    for time in range(1, times + 1)
                    for each in block
                ]
            except ValueError as error:
                self.refuse(record, str(error))
                raise InputError(self.faults) from None
        return records

    def _note_document(self, document: int, start: int) -> int:
        closing = _CLOSING.search(self.text, start)
        if not closing or _SWALLOWED.search(self.text, start, closing.start()):
            message = f"document {document} is not closed by `)`, or text follows it; the file may be cut short"
            raise refusal(self.file, message, self._line(start))
        if document in self.documents:
            raise refusal(self.file, f"document {document} is given twice; keep one", self._line(start))
        self.documents[document] = start, closing.start()
        return closing.end()

    def _line(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1


def _stepped(fields: list[str], steps: list[float], times: int, zeros: list[str]) -> list[str]:
    stepped, fixed = list(fields), len(zeros) if fields[: len(zeros)] == zeros else 0
    for column, step in enumerate(steps):
        if step and column >= fixed:
            stepped += ["0"] * (column + 1 - len(stepped))
            stepped[column] = f"{number(stepped[column]) + times * step:.12g}"
    return stepped
