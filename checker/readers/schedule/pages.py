"""Shares a model, which may be incomplete, among the sheets of a schedule."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.documents.faults import Location
from checker.model.fields import fold
from checker.readers.schedule import words
from checker.readers.schedule.cells import LONGEST_CELL, Cell, as_text, cell_of, cells_of
from checker.readers.schedule.drafting import drafted, drafted_links
from checker.readers.schedule.drawn import Entry
from checker.readers.schedule.slots import MODEL
from checker.readers.schedule.tables import DRAWN, NAME, Table, tables

# The sheets that every schedule has, with the columns that are there even if empty.
_USUAL = {
    "project": """project.name project.code project.language project.scope project.address project.customer
        project.designer project.reviewer project.design_life project.aggregate_size project.humidity
        project.consequence_class building.fire_degree building.use building.storeys building.height""",
    "sections": """shape b h concrete bottom_bars top_bars side_bars perimeter_bars cover row_gap links links.legs
        bottom_x bottom_y top_x top_y outer_layer""",
    "members": "id kind section length support exposure effective_length.y effective_length.z braced elements",
    "forces": "state name at N My Mz Qy Qz T long.N long.My",
    "fire": "role sides required supports",
    "bars": "steel d n y z prestress",
    "zones": "from to section",
    "materials": "type base strength modulus ultimate_strain",
    "load_cases": "id name kind values gamma_f long_share reversible exclusive",
}
_SIZES = ("bf", "hf", "bf_bottom", "hf_bottom", "d", "d_inner", "voids", "outline", "holes")
_FIRST_BARS = {"slab": "bottom_x", "circle": "perimeter_bars", "ring": "perimeter_bars"}


@dataclass
class Line:
    cells: dict[Location, Cell]
    lacking: list[Location]


@dataclass
class Page:
    table: Table
    lines: list[Line] = field(default_factory=list)

    def paths(self) -> list[Location]:
        """The usual columns and those in use. A rare one follows the others of its record, and a size follows `h`."""
        usual: list[Location] = [tuple(path.split(".")) for path in _USUAL.get(self.table.key, "").split()]
        paths = usual if self.table.is_pairs else list(dict.fromkeys([self.table.key_column, *usual]))
        for path in dict.fromkeys(path for line in self.lines for path in (*line.cells, *line.lacking)):
            if path not in paths:
                kin = {path[0], *(("h", *_SIZES) if path[0] in _SIZES and self.table.key == "sections" else ())}
                kin |= {"cover"} if path[0] in ("top_cover", "side_cover") else set()
                paths.insert(max((i + 1 for i, old in enumerate(paths) if old[0] in kin), default=len(paths)), path)
        return paths


def pages_of(data: Mapping[str, Any], language: str) -> list[Page]:
    pages = {key: Page(tables()[key]) for key in _USUAL}
    model = {"project": {}} | as_text(data, MODEL)
    if model.get("format") == "1":
        del model["format"]
    for key, table in tables().items():
        entries = model.get(key) if not table.owner and not table.is_pairs else None
        if isinstance(entries, dict) and table.slot.kind == "named" and _are_records([*entries.values()]):
            named = list(model.pop(key).items())
        elif table.slot.kind == "list" and _are_records(entries):
            named = [(entry.get("id", ""), entry) for entry in model.pop(key)]
        else:
            continue
        uses = Counter(fold(str(name)) for name, _ in named)
        for name, entry in named:
            # Rows on other sheets find their owner by name.
            _add(pages, table, name, entry, language, bool(name) and uses[fold(str(name))] == 1)
    stated = {key: value for key, value in model.items() if value not in ({}, [])}
    lacking: list[Location] = [path for path in MODEL.lacking(model) if path != ("format",)]
    pages["project"].lines.append(Line(dict(cells_of(stated, MODEL, language)) if stated else {}, lacking))
    return list(pages.values())


def _are_records(entries: Any) -> bool:
    return isinstance(entries, list) and bool(entries) and all(isinstance(entry, dict) and entry for entry in entries)


def _add(pages: dict[str, Page], table: Table, name: str, entry: Entry, language: str, owns: bool = False) -> None:
    slot, entry = table.slot.item, dict(entry)
    line = Line({NAME: name} if table.key_column == NAME else {}, list(slot.lacking(entry)))
    pages.setdefault(table.key, Page(table)).lines.append(line)
    if table.key == "sections":
        _draft(line, entry, language)
    elif table.key == "members" and not (entry.get("section") or entry.get("zones")):
        line.lacking.append(("section",))
    for key, value in list(entry.items()) if owns else ():
        inner = tables().get(key)
        if inner and inner.owner == table.key and (rows := _rows(inner, value, language)):
            del entry[key]
            line.lacking = [path for path in line.lacking if path[0] != key]
            for row in rows:
                _add(pages, inner, name, row, language)
    line.cells |= cells_of(entry, slot, language) if entry else ()


def _rows(table: Table, value: Any, language: str) -> list[Entry]:
    """What goes on a sheet of its own, and not in its owner's row."""
    if table.slot.kind == "record":
        return [value] if table.key in _USUAL and _are_records([value]) else []
    if table.key == "elements" and isinstance(value, list):
        cell = str(cell_of(value, table.slot, language))
        if not cell.startswith("[") and len(cell) <= LONGEST_CELL:
            return []
        value = [item if isinstance(item, dict) else {"id": item} for item in value]
    return value if _are_records(value) else []


def _draft(line: Line, section: Entry, language: str) -> None:
    step, slot = words.word("step", language), MODEL.children["sections"].item.children["links"]
    if not section.get("bars") and not section.get("layers"):
        line.lacking += [(_FIRST_BARS.get(section.get("shape", ""), "bottom_bars"),), ("cover",)]
        section.pop("bars", None)
        section.pop("layers", None)
    for key in ("bars", "layers"):
        if key in section and (columns := drafted(section, key, step)):
            del section[key]
            line.cells |= cells_of(columns, DRAWN, language)
    if links := drafted_links(section.get("links"), slot, step):
        line.cells["links",], rest = links
        line.cells |= cells_of(rest, slot, language, ("links",)) if rest else ()
        del section["links"]
