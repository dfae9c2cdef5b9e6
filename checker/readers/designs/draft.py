"""A design as model data, with the account of what went into it and what the user must add."""

import copy
import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from pydantic import ValidationError

from checker.documents.schema import adapter
from checker.engine.materials import class_names
from checker.engine.rule_files import Pack
from checker.model.fields import Size, Span, fold
from checker.model.section_faults import geometry_faults
from checker.model.sections import Section
from checker.readers.designs.parts import Design, Part, Remark, plain, remark
from checker.wording import number, say

_NAMES_IN_A_LINE = 100  # so that a line fits in a workbook's cell
_SIZES = ("shape", "b", "h", "d", "d_inner", "bf", "hf", "bf_bottom", "hf_bottom", "voids", "outline", "holes")


@dataclass(frozen=True)
class Note:
    text: str
    names: tuple[str, ...] = ()  # of the members or sections that it concerns

    def lines(self) -> list[str]:
        starts = range(0, len(self.names), _NAMES_IN_A_LINE)
        return [f"{self.text}: {', '.join(self.names[i : i + _NAMES_IN_A_LINE])}" for i in starts] or [self.text]

    def brief(self, most: int) -> str:
        rest = f", … (+{len(self.names) - most})" if len(self.names) > most else ""
        return f"{self.text}: {', '.join(self.names[:most])}{rest}" if self.names else self.text


@dataclass(frozen=True)
class Draft:
    data: dict[str, Any]  # format 1, lacking whatever the file lacks
    notes: tuple[Note, ...]
    language: str

    @property
    def is_empty(self) -> bool:
        return not self.data["members"]

    @property
    def lines(self) -> list[str]:
        return [line for note in self.notes for line in note.lines()]


def draft_of(design: Design, file: str, pack: Pack | None, language: str) -> Draft:
    parts, source = copy.deepcopy(design.parts), plain(PurePath(file).name)
    for part in parts:
        _vet(part)
    _name_apart(parts)
    taken = [part for part in parts if not part.left_out]
    sections, members = _shared(taken)
    project: dict[str, Any] = {"name": design.name or PurePath(source).stem}
    project |= ({"code": pack.name} if pack else {}) | {"language": language}
    if design.ignored_elements:
        project["ignored_elements"] = list(design.ignored_elements)

    def worded(each: Remark, *names: str) -> Note:
        values = {key: number(language, v) if isinstance(v, float) else v for key, v in each.values}
        return Note(say(language, f"drafts.{each.key}", **values), names)

    def grouped(remarks: Callable[[Part], list[Remark]], of: list[Part]) -> list[Note]:
        names = defaultdict(list)
        for part in of:
            for each in dict.fromkeys(remarks(part)):
                names[each].append(part.name)
        return [worded(each, *names[each]) for each in sorted(names, key=lambda each: each.key)]

    notes = [worded(remark("source", file=source)), *(worded(each) for each in _counts(parts, language))]
    if left_out := grouped(lambda part: [part.left_out] if part.left_out else [], parts):
        notes += [worded(remark("head.left_out")), *left_out]
    if taken:
        notes.append(worded(remark("head.complete")))
        notes += (worded(each, *names) for each, names in _gaps(sections, members, pack))
        notes += [worded(remark("head.verify")), *grouped(lambda part: part.remarks, taken)]
        notes += map(worded, [*design.remarks, *([remark("ignored")] if design.ignored_elements else [])])
    else:
        notes += (worded(each) for each in design.remarks if each.values)
        notes.append(worded(remark("none_taken" if any(p.concrete is not False for p in parts) else "nothing")))
    return Draft({"format": 1, "project": project, "sections": sections, "members": members}, tuple(notes), language)


def _valid(kind: Any, given: object) -> Any:
    try:
        return adapter(kind).validate_python(given)
    except ValidationError:
        return None


def _vet(part: Part) -> None:
    """The model's own limits decide what is a size."""
    if part.left_out:
        return
    sizes = {key: value for key, value in part.section.items() if key in _SIZES}
    if sizes["shape"] == "slab" and not _valid(Size, sizes["h"]):
        part.left_out = remark("out.thickness", h=sizes["h"])
    elif not (section := _valid(Section, sizes | {"concrete": "?"})) or any(geometry_faults(section)):
        part.left_out = remark("out.sizes")
    elif "length" in part.member and not _valid(Span, part.member["length"]):
        part.left_out = remark("out.length", length=part.member["length"])


def _name_apart(parts: list[Part]) -> None:
    """Every bearer of a repeated name is renamed, so that no forces go to the wrong one."""
    counts = Counter(fold(part.name) for part in parts if part.group != "ribs")
    taken = set(counts)
    for part in parts:
        if part.group != "ribs" and (not part.name or counts[fold(part.name)] > 1):
            part.name = f"{part.name or part.member['kind']} #{part.tag}"
            while fold(part.name) in taken:
                part.name += "'"
            taken.add(fold(part.name))
            part.note("renamed")


def _shared(parts: list[Part]) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    names: dict[str, str] = {}
    labels: Counter[str] = Counter()
    sections, members = {}, []
    for part in parts:
        # Two materials with no class may yet turn out to differ.
        key = json.dumps([part.section, "concrete" in part.section or part.material], sort_keys=True)
        if key not in names:
            labels[label := _label(part.section)] += 1
            names[key] = label if labels[label] == 1 else f"{label}-{labels[label]}"
            sections[names[key]] = part.section
        head = {"id": part.name} | ({"kind": part.member["kind"]} if "kind" in part.member else {})
        ordered = {key: part.member[key] for key in ("length", "exposure", "fire") if key in part.member}
        members.append(head | {"section": names[key]} | ordered)
    return sections, members


def _label(section: dict[str, Any]) -> str:
    if outline := section.get("outline"):
        sizes = [max(values) for values in zip(*outline, strict=True)]
    else:
        sizes = [section[key] for key in ("b", "h", "d") if key in section]
    letters = {"slab": "H", "circle": "D", "ring": "O", "hollow_core": "HC"}.get(section["shape"])
    return (letters or section["shape"][0].upper()) + "x".join(f"{size:.0f}" for size in sizes)


def _counts(parts: list[Part], language: str) -> Iterator[Remark]:
    for group in dict.fromkeys(part.group for part in parts):
        own = [part for part in parts if part.group == group]
        left_out = sum(bool(part.left_out) for part in own)
        yield remark(
            "count",
            group=say(language, f"drafts.group.{group}"),
            read=len(own),
            concrete=sum(bool(part.concrete) for part in own),
            taken=len(own) - left_out,
            left_out=left_out,
        )


def _gaps(
    sections: dict[str, Any], members: list[dict[str, Any]], pack: Pack | None
) -> Iterator[tuple[Remark, list[str]]]:
    """What is missing, with the sections or members that miss it."""
    if not pack:
        yield remark("add.code"), []
    gaps = defaultdict(list)
    known = {kind: class_names(pack, kind) for kind in ("concrete", "steel")} if pack else {}
    for name, section in sections.items():
        needed = ("concrete", "layers") if section["shape"] == "slab" else ("concrete", "bars", "links")
        own = [remark(f"add.{key}") for key in needed if key not in section]
        steels = [group.get("steel") for group in (*section.get("bars", ()), section.get("links")) if group]
        own += [remark("add.steel")] if None in steels else []
        for kind, grade in (("concrete", section.get("concrete")), *(("steel", steel) for steel in steels)):
            if pack and grade and fold(grade) not in known[kind]:
                own.append(remark("add.class", grade=grade, code=pack.name))
        for each in dict.fromkeys(own):
            gaps[each].append(name)
    for member in members:
        buckles = member.get("kind") in ("column", "wall")
        for key in ("kind", "length", "exposure", *(["effective_length"] if buckles else [])):
            if key not in member:
                gaps[remark(f"add.{key}")].append(member["id"])
    yield from gaps.items()
    yield from ((remark(f"add.{key}"), []) for key in ("support", "fire", "forces"))
