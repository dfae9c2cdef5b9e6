"""Force tables as the programs lay them out, and shortcuts to join them to a model."""

import io
from pathlib import Path

import pytest
import xlwt

from checker import InputError
from checker.engine.supply import field_of
from checker.jobs import steps
from checker.readers.forces.labels import TOTALS
from checker.readers.forces.tables import TableFile
from tests.models import model, request
from tests.readers.schedule.books import book

TONNE = 9.80665
SAMPLES = Path(__file__).parents[3] / "shared" / "formats" / "samples"
LIRA_FORCES = ["N\n(т)", "Mk\n(т*м)", "My\n(т*м)", "Qz\n(т)", "Mz\n(т*м)", "Qy\n(т)"]
SLAB = {
    "shape": "slab", "h": 200, "b": None, "bars": None, "links": None,
    "layers": [{"steel": "A500C", "d": 12, "spacing": 200, "z": 31, "direction": "x"}],
}  # fmt: skip


def sample(name):
    if not (SAMPLES / name).exists():
        pytest.skip("the samples are not here")
    return (SAMPLES / name).read_bytes()


def xlsx(sheets, merges=()):
    return book(sheets, [f"{name}!{cells}" for name in sheets for cells in merges])


def xls(sheets):
    workbook = xlwt.Workbook("cp1251")
    for name, rows in sheets.items():
        sheet = workbook.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                sheet.write(number, column, value)
    workbook.save(stream := io.BytesIO())
    return stream.getvalue()


def schedule(cases=(), **changes):
    """The sound beam of the other tests, as element 12 and with no forces of its own."""
    return model(**{"forces": [], "elements": [12]} | changes) | {"load_cases": list(cases)}


def job(data, *tables, **options):
    """A table is its content, or a pair of its state and content."""
    pairs = (table if isinstance(table, tuple) else (None, table) for table in tables)
    files = (TableFile(f"t{n}", t.encode() if isinstance(t, str) else t, state) for n, (state, t) in enumerate(pairs))
    return request(data, tables=tuple(files), **options)


def rows(*tables, data=None):
    member = steps.plan(job(data or schedule(), *tables)).member(0)
    plate = field_of(member)
    return [row for state in TOTALS for row in plate.rows(state, None).stated] if plate else member.forces


def forces(row, keys="N My Mz Qy Qz T"):
    return [getattr(row, key) for key in keys.split()]


def checked(data, *tables, only=("strength",), **options):
    return steps.run(job(data, *tables, only=only, **options))


def reasons(result):
    return {rows.reason: rows.count for table in result.forces.tables for rows in table.reasons}


def complaint(*tables, data=None):
    with pytest.raises(InputError) as error:
        steps.plan(job(data or schedule(), *tables))
    return str(error.value)
