"""The table that `normcheck material --history` takes: `age` and `stress`, or `strain` alone."""

from checker.documents.faults import InputError, refusal
from checker.engine.diagram_method.histories import History
from checker.model import units
from checker.model.material_parts import DAYS, LONGEST
from checker.readers.sheets import read_sheets
from checker.readers.sheets.cells import Row, Sheet, shown, text_of

MOST_ROWS = 2000

_COLUMNS = {"age": DAYS, "time": DAYS, "stress": units.STRESS, "strain": units.STRAIN}
_HEADINGS = "start it with the line age,stress for creep, or strain for unloading and reloading"
_MOST_STRAIN = 0.25


def read_history(content: bytes, file: str) -> History:
    """A heading may carry a unit, as in `strain (‰)`. `time` is another name for the age."""
    tables = [
        (sheet, [(n, row) for n, row in sheet.rows if any(map(shown, row))]) for sheet in read_sheets(content, file)
    ]
    if len(tables := [table for table in tables if table[1]]) != 1:
        raise refusal(file, f"must hold one table; {_HEADINGS}")
    sheet, ((first, headings), *rows) = tables[0]
    columns = _columns(sheet, first, headings)
    if not 0 < len(rows) <= MOST_ROWS:
        raise refusal(file, f"has {len(rows)} rows under its headings; give 1 to {MOST_ROWS}", first)
    found: dict[str, list[float]] = {name: [] for name in columns}
    faults = []
    for line, cells in rows:
        if any(map(shown, cells[len(columns) :])):
            faults.append(sheet.fault(line, None, "has more cells than headings; with decimal commas, separate by `;`"))
            continue
        for position, (name, factor) in enumerate(columns.items()):
            try:
                text = text_of(cells[position]) if position < len(cells) else ""
                dimension = _COLUMNS[name] if factor == 1 else units.NUMBER
                found[name].append(_vetted(name, factor * dimension.read(text, sheet.delimiter == ";"), found[name]))
            except ValueError as error:
                faults.append(sheet.fault(line, position, str(error), name))
    if faults:
        raise InputError(faults)
    values = found.get("stress") or found["strain"]
    return History(tuple(line for line, _ in rows), tuple(values), tuple(found.get("age", ())))


def _columns(sheet: Sheet, line: int, headings: Row) -> dict[str, float]:
    """Each column's factor, in their order."""
    texts = list(map(shown, headings))
    while not texts[-1]:
        texts.pop()
    columns = {}
    for position, text in enumerate(texts):
        match = units.HEADING.fullmatch(text)
        if not match or (name := match[1].strip().casefold()) not in _COLUMNS:
            raise InputError([sheet.fault(line, position, f"{text[:40]!r} is not a known heading; {_HEADINGS}")])
        try:
            columns["age" if name == "time" else name] = _COLUMNS[name].read(f"1 {match[2]}")
        except ValueError as error:
            raise InputError([sheet.fault(line, position, str(error), name)]) from None
    if len(columns) < len(texts) or set(columns) not in ({"age", "stress"}, {"strain"}):
        raise InputError([sheet.fault(line, None, f"these headings make no history; {_HEADINGS}")])
    return columns


def _vetted(name: str, value: float, earlier: list[float]) -> float:
    if name == "age" and not 0 <= value <= LONGEST:
        raise ValueError(f"{value:g} is outside 0 to {LONGEST} days")
    if name == "age" and earlier and value < earlier[-1]:
        raise ValueError(f"{value:g} days comes after {earlier[-1]:g}; put the rows in order of age")
    if name == "strain" and abs(value) > _MOST_STRAIN:
        raise ValueError(f"{value:g} is too large; a strain is a ratio, unless its heading is `strain (‰)`")
    return value
