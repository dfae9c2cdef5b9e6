"""Reads a YAML or JSON model and reports all of its faults at once."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from checker.documents.faults import InputError, Location, Problems, refusal
from checker.documents.schema import salvage, validate
from checker.documents.tree import Document, child, parse
from checker.engine.materials import Materials, class_names
from checker.engine.packs import load_pack, pack_names
from checker.engine.rule_files import Pack
from checker.model.fields import Names, fold, repeats
from checker.model.framing import framed
from checker.model.materials import Material
from checker.model.member_faults import load_path_faults, member_faults
from checker.model.members import Member
from checker.model.plan_faults import plan_faults
from checker.model.section_faults import geometry_faults
from checker.model.sections import BarSection, Section
from checker.model.submission import Model
from checker.readers.forces.owners import element_faults
from checker.readers.many_rows import AS_COLUMNS
from checker.readers.sheets import refuse_binary
from checker.readers.sheets.workbooks import is_workbook

_KINDS = ("concrete", "steel")
_STAND_INS = {"bars": {"steel": "?", "area": 3, "z": 0}, "forces": {"state": "uls"}}
_SIZES = ("bf_bottom", "hf_bottom")
_NOT_MODELS = {
    "csv": "a table of forces goes after `--forces`",
    "ifc": "`normcheck import` makes a workbook of this file for you to complete",
    **dict.fromkeys(("pdf", "docx", "doc", "zip"), "`normcheck init` writes one to start from"),
}


def read_document(content: bytes, file: str) -> Document:
    refuse_binary(content, file)
    ending = file.rpartition(".")[2].casefold()
    if ending in _NOT_MODELS:
        raise refusal(file, f"a model is a YAML or JSON file or a workbook; {_NOT_MODELS[ending]}")
    if ending in ("xlsx", "xls", "ods") or is_workbook(content):
        from checker.readers.schedule.reader import read_schedule

        return read_schedule(content, file)
    return parse(content, file, AS_COLUMNS)


def read_model(content: bytes, file: str, overlay: Path | None = None) -> tuple[Model, Pack]:
    """The model and the pack it names. `file` labels the faults, and its ending tells JSON from YAML."""
    document = read_document(content, file)
    data = document.data
    packs = {fold(name): name for name in pack_names(overlay)}
    pack_name = packs.get(fold(str(child(child(data, "project"), "code"))))
    pack = load_pack(pack_name, overlay) if pack_name else None

    model, faults = validate(Model, data, document, context=_names(data, packs, pack))
    patched: set[Location] = set()
    if model:
        materials, sections, members = model.materials, model.sections, dict(enumerate(model.members))
    else:
        # What is sound in itself still goes through the remaining checks.
        materials = _sound(Material, "materials", _entries(data, "materials"), patched)
        sections = _sound(Section, "sections", _entries(data, "sections"), patched)
        members = _sound(Member, "members", dict(enumerate(_items(data, "members"))), patched)
    problems = list(_layout_problems(sections, members))
    ids = [str(child(member, "id")) for member in _items(data, "members")]
    if model:
        problems += plan_faults(model)
        model, frame_problems = framed(model)
        problems, ids = problems + frame_problems, [member.id for member in model.members]
    problems += ((("members", *at), message) for at, message in load_path_faults(members, ids))
    if pack:
        problems += _material_problems(pack, materials, sections)
    if pack and model:
        problems += (*_gamma_n_problems(pack, model), *_load_case_problems(pack, model), *element_faults(model))
    # A fault that only follows from a patched entry is not the user's.
    patched |= {(*at[:2], "section") for at in patched if at[2] == "zones"}
    patched |= {at[:2] for at in patched if at[0] == "materials" or (at[0] == "sections" and at[2] in _SIZES)}
    problems = [(at, message) for at, message in problems if patched.isdisjoint(at[:n] for n in (2, 3, 4))]
    faults += (document.fault(at, message) for at, message in (*_repeated_names(data), *problems))
    if document.faults or faults or model is None or pack is None:
        raise InputError([*document.faults, *faults])
    return model, pack


def _entries(data: Any, key: str) -> dict[str, Any]:
    return found if isinstance(found := child(data, key), dict) else {}


def _items(data: Any, key: str) -> list[Any]:
    return found if isinstance(found := child(data, key), list) else []


def _sound(kind: Any, key: str, parts: Mapping[Any, Any], patched: set[Location]) -> dict[Any, Any]:
    sound = {}
    for name, part in parts.items():
        value, places = salvage(kind, part, _STAND_INS)
        patched.update((key, name, *at) for at in places)
        if value:
            sound[name] = value
    return sound


def _names(data: Any, packs: dict[str, str], pack: Pack | None) -> Names:
    known = {"code": packs, "section": {fold(name): name for name in _entries(data, "sections")}}
    for kind in _KINDS if pack else ():
        # A material with a faulty `type` counts as both kinds, so that its users are not blamed as well.
        other = _KINDS[kind == "concrete"]
        own = [name for name, m in _entries(data, "materials").items() if fold(str(child(m, "type"))) != fold(other)]
        known[f"{kind} class"] = class_names(pack, kind) if pack else {}
        known[kind] = known[f"{kind} class"] | {fold(name): name for name in own}
    return Names(known)


def _repeated_names(data: Any) -> Problems:
    note = "letter case, spaces and Cyrillic look-alikes do not tell names apart"
    for key in ("materials", "sections"):
        for name, earlier in repeats(_entries(data, key)):
            yield (key, name), f"duplicate of {earlier!r} ({note}); rename one"
    first: dict[str, int] = {}
    for index, member in enumerate(_items(data, "members")):
        if isinstance(mark := child(member, "id"), str) and first.setdefault(fold(mark), index) != index:
            yield (
                ("members", index, "id"),
                f"duplicate id {mark!r}, as members[{first[fold(mark)]}] ({note}); rename one",
            )


def _layout_problems(sections: Mapping[str, Section], members: Mapping[int, Member]) -> Problems:
    for name, section in sections.items():
        yield from ((("sections", name, *at), message) for at, message in geometry_faults(section))
    by_folded_name = {fold(name): section for name, section in sections.items()}
    for index, member in members.items():
        yield from ((("members", index, *at), message) for at, message in member_faults(member, by_folded_name))


def _material_problems(pack: Pack, own: Mapping[str, Material], sections: Mapping[str, Section]) -> Problems:
    classes = {kind: class_names(pack, kind) for kind in _KINDS}
    own = {name: entry for name, entry in own.items() if not entry.base or fold(entry.base) in classes[entry.type]}
    materials = Materials(pack, own)
    for name, entry in own.items():
        yield from ((("materials", name), message) for message in materials.problems(name, entry.type))
    steels = classes["steel"].keys() | {fold(name) for name, entry in own.items() if entry.type == "steel"}
    for name, index, group in _bar_groups(sections):
        if group.prestress and fold(group.steel) in steels:
            values = materials.steel(group.steel, group.d).values
            strengths = (values.get(key) for key in ("strength", "characteristic_strength", "ultimate_strength"))
            most = max((strength for strength in strengths if isinstance(strength, float)), default=group.prestress)
            if group.prestress > most:
                message = f"exceeds the steel's strength of {most:.0f} MPa; give the stress after losses"
                yield ("sections", name, "bars", index, "prestress"), message


def _gamma_n_problems(pack: Pack, model: Model) -> Problems:
    asked = model.project.apply_gamma_n
    classed = model.project.consequence_class or all(member.consequence_class for member in model.members)
    if asked and not pack.head.gamma_n:
        yield ("project", "apply_gamma_n"), f"{pack.name} has no table of γn; give forces that include it"
    elif asked and not classed:
        yield ("project", "apply_gamma_n"), "γn follows the consequence class; give `consequence_class`, such as CC2"
    elif asked is None and model.load_cases and pack.head.gamma_n and not classed:
        advice = "give `project.consequence_class`, or `apply_gamma_n: false` if the loads already include it"
        yield ("load_cases",), f"their combinations take γn; {advice}"


def _load_case_problems(pack: Pack, model: Model) -> Problems:
    if model.load_cases and not pack.head.combinations:
        yield ("load_cases",), f"{pack.name} has no `combinations`; give combined forces"
    first: dict[tuple[str, str], int] = {}
    for index, case in enumerate(model.load_cases):
        for key in ("id", "exclusive", "source"):
            earlier = first.setdefault((key, fold(name)), index) if (name := getattr(case, key)) else index
            if key == "id" and earlier != index:
                yield ("load_cases", index, key), f"duplicate id {name!r}; rename one"
            elif model.load_cases[earlier].kind != case.kind:
                yield ("load_cases", index, key), f"the cases of {name!r} must be of one `kind`"


def _bar_groups(sections: Mapping[str, Section]) -> Iterator[tuple[str, int, Any]]:
    for name, section in sections.items():
        if isinstance(section, BarSection):
            yield from ((name, index, group) for index, group in enumerate(section.bars))
