"""What became of every row of the tables."""

from collections.abc import Iterator
from pathlib import PurePath

import numpy as np

from checker.engine.table_results import ForceAccount, RejectedRows, TableAccount
from checker.model.fields import fold
from checker.readers.forces.join import Joined
from checker.readers.forces.rows import HARMLESS, REASONS, TableRows
from checker.wording import say

_MOST_LINES = 10


def account(joined: Joined, language: str) -> ForceAccount:
    rows, members = joined.rows, joined.model.members
    orphans = np.unique(rows.element[rows.reason == REASONS.index("no_member")])
    coverages = [joined.coverage(at) for at in range(len(members))]
    absent = (number for coverage in coverages for each in coverage.absent_elements().values() for number in each)
    on_plans = {fold(column.joint or "") for m in members if m.plan for column in m.plan.columns}
    return ForceAccount(
        tables=tuple(_table(rows, position, language) for position in range(len(rows.tables))),
        elements_without_member=tuple(dict.fromkeys(rows.owners.names[code] for code in orphans)),
        elements_without_forces=tuple(dict.fromkeys(absent)),
        members_without_forces=tuple(
            m.id
            for at, m in enumerate(members)
            if not (m.forces or m.nodes or m.plan or fold(m.id) in on_plans or len(coverages[at].used))
        ),
        beams_without_midspan=tuple(m.id for at, m in enumerate(members) if "uls" in coverages[at].without_midspan()),
        both_signs_of_mz=tuple(m.id for at, m in enumerate(members) if joined.takes_both_signs(m, coverages[at].used)),
    )


def _table(rows: TableRows, position: int, language: str) -> TableAccount:
    table, own = rows.tables[position], rows.table == position
    unread = dict.fromkeys(heading for block in table.blocks for heading in block.columns.unread)
    notes = {"other_sheets": table.other_sheets, "unread_columns": unread, "filtered": table.filters}
    read, used = int(own.sum()), int((own & rows.used).sum())
    return TableAccount(
        file=PurePath(table.name).name,
        sha256=table.digest,
        state=table.state,
        program=", ".join(dict.fromkeys(block.columns.dialect.title for block in table.blocks)),
        read=read,
        used=used,
        rejected=read - used,
        reasons=tuple(_rejections(rows, np.flatnonzero(own & ~rows.used), language)),
        notes=tuple(say(language, f"forces.{key}", names="; ".join(names)) for key, names in notes.items() if names),
    )


def _rejections(rows: TableRows, rejected: np.ndarray, language: str) -> Iterator[RejectedRows]:
    for code in np.unique(rows.reason[rejected])[::-1]:
        reason, own = REASONS[code], rejected[rows.reason[rejected] == code]
        text = say(language, f"forces.{reason}")
        if reason == "unknown_case":
            text += f" ({', '.join(rows.labels[label].name for label in np.unique(rows.label[own])[:_MOST_LINES])})"
        if reason == "missing_case":
            given = set(rows.case[rows.point == rows.point[own[0]]].tolist())
            cases = enumerate(rows.model.load_cases)
            text += f" ({', '.join(case.id for at, case in cases if at not in given and case.kind != 'ignored')})"
        sheets = (rows.blocks[rows.block[row]].sheet.name for row in own)
        places = (
            f"{sheet}!{rows.line[row]}" if sheet else str(rows.line[row])
            for sheet, row in zip(sheets, own[:_MOST_LINES], strict=False)
        )
        yield RejectedRows(reason=reason, text=text, count=len(own), harmless=reason in HARMLESS, first=tuple(places))
