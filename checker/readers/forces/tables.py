"""Finds the tables of forces in a file, among its titles and its other sheets."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from checker.documents.faults import MOST_FAULTS, Fault, InputError, refusal
from checker.model.fields import fold
from checker.model.force_tables import ForceTables
from checker.readers.forces.blocks import Block, BlockReader, Pools
from checker.readers.forces.headings import Namer
from checker.readers.forces.preamble import Preamble
from checker.readers.forces.scan import Scan
from checker.readers.forces.vocabulary import key_of
from checker.readers.sheets import read_sheets
from checker.readers.sheets.cells import Row, Sheet, shown

_SAF_SETTINGS = {key_of("LCS of cross-section"): "ZYX", key_of("System of units"): "Metric"}


@dataclass(frozen=True)
class TableFile:
    name: str
    content: bytes
    state: str | None = None

    @property
    def field(self) -> str:
        """Of an upload."""
        return f"forces.{self.state}" if self.state else "forces"


@dataclass
class Table:
    name: str
    state: str | None
    digest: str
    blocks: list[Block] = field(default_factory=list)
    other_sheets: list[str] = field(default_factory=list)
    filters: list[str] = field(default_factory=list)


def read_table(position: int, file: TableFile, settings: ForceTables, pools: Pools) -> Table:
    table, faults = Table(file.name, file.state, hashlib.sha256(file.content).hexdigest()), list[Fault]()
    namer, above, after_table = Namer(settings), Preamble(), False
    categories: dict[str, str] = {}
    saf_faults: list[Fault] = []
    of_mesh = False
    for found in _results_last(read_sheets(file.content, file.name)):
        if (sheet := found if _is_of_saf(found) else pools.mesh.take(found)) is None:
            of_mesh = True
            continue
        name, count = fold(sheet.name or ""), len(table.blocks)
        if name == fold("StructuralLoadCombination"):
            categories |= _saf_categories(sheet)
        elif not _is_of_saf(sheet):
            rows = _vetted_saf_model(sheet, saf_faults) if name == fold("Model") else sheet.rows
            above = above.next_sheet(sheet.name or "", after_table)
            scan = Scan(replace(sheet, rows=rows), namer, above)
            reader = BlockReader(position, sheet, file.state, categories, pools)
            try:
                for batch in scan.batches(reader.numbers.decimal_mark):
                    try:
                        table.blocks.append(reader.read(batch))
                    except InputError as error:
                        faults += error.faults
                    if len(faults) >= MOST_FAULTS:
                        break
            except InputError as error:
                faults += error.faults
            after_table = scan.has_numbers
            if sheet.name is not None and scan.has_content and len(table.blocks) == count:
                table.other_sheets.append(sheet.name)
    faults += saf_faults if any(block.columns.program == "saf" for block in table.blocks) else ()
    if faults:
        raise InputError(faults)
    if not table.blocks and not of_mesh:
        seen = f" (it has {', '.join(map(repr, table.other_sheets[:10]))})" if table.other_sheets else ""
        advice = "export the forces of elements, with headings such as `element`, `N` and `My`"
        raise refusal(file.name, f"holds no member forces{seen}; {advice}, or name yours in `project.force_tables`")
    table.filters = list(dict.fromkeys(above.filters))
    return table


def _is_of_saf(sheet: Sheet) -> bool:
    """One of its sheets that describe the structure."""
    return fold(sheet.name or "").startswith((fold("Structural"), fold("RelConnects")))


def _results_last(sheets: Iterator[Sheet]) -> Iterator[Sheet]:
    """SAF's results refer to its other sheets, which may come in any order."""
    waiting = []
    for sheet in sheets:
        if fold(sheet.name or "").startswith(fold("ResultInternal")):
            waiting.append(sheet)
        else:
            yield sheet
    yield from waiting


def _saf_categories(sheet: Sheet) -> dict[str, str]:
    rows = [[fold(shown(cell)) for cell in row] for _, row in sheet.rows]
    records = (dict(zip(rows[0], row, strict=False)) for row in rows[1:])
    return {record.get("NAME", ""): record.get("CATEGORY", "")[:3] for record in records}


def _vetted_saf_model(sheet: Sheet, faults: list[Fault]) -> Iterator[tuple[int, Row]]:
    for line, row in sheet.rows:
        wanted = _SAF_SETTINGS.get(key_of(shown(row[0]))) if len(row) > 1 else None
        if wanted and fold(shown(row[1])) != fold(wanted):
            faults.append(sheet.fault(line, 1, f"only {wanted} is read; export with that", shown(row[0])))
        yield line, row
