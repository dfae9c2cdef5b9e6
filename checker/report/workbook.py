"""The whole result as a workbook. Nothing is cut, and text is never a formula or a link."""

import io
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from checker.engine.result import Check, ForceAccount, MemberResult, Result, Status
from checker.report import findings, ratings
from checker.report.numbers import Style

MOST_ROWS = 1_000_000  # a spreadsheet holds few more, so the rest go on another sheet

_RED, _AMBER, _GREEN = "#f8d7d7", "#fdeec3", "#d9efdc"
_COLOURS = {
    "fail": _RED, "error": _RED, "incomplete": _AMBER, "not_checked": _AMBER, "pass": _GREEN, "advice": "#dde8f6",
    "not_applicable": "#eeeeee",
}  # fmt: skip
_MEMBER_COLUMNS = {
    "report.member": 14, "report.kind": 12, "report.sections": 18, "report.verdict": 22,
    "report.strength_utilisation": 16, "terms.status.fail": 14, "terms.status.not_checked": 14, "fire.required": 16,
    "fire.actual": 16,
}  # fmt: skip
_CHECK_COLUMNS = {
    "report.member": 14, "web.topic": 28, "report.check": 60, "web.status": 18, "report.utilisation": 15,
    "workbook.demand": 12, "workbook.capacity": 12, "workbook.unit": 10, "workbook.row": 22, "workbook.where": 28,
    "report.reason": 60, "workbook.cure": 40, "workbook.clause": 36, "workbook.evidence": 24, "report.assumptions": 40,
    "report.notes": 40, "workbook.rule": 36,
}  # fmt: skip
_SUMMARY_COLUMNS = {"report.annex": 44, "": 110}
_LINE_HEIGHT = 15

Coloured = tuple[str, str]  # a text, and the status that colours it


class _Sheet:
    def __init__(self, book: Any, style: Style, title: str, columns: dict[str, int], filtered: bool = True) -> None:
        self._book, self._title, self._filtered = book, style.say(title), filtered
        self._columns = [(key and style.say(key), width) for key, width in columns.items()]
        self._fills = {name: book.add_format({"bg_color": colour}) for name, colour in _COLOURS.items()}
        self._text = book.add_format({"text_wrap": not filtered, "valign": "top" if not filtered else "bottom"})
        self._parts = 0
        self._begin()

    def _begin(self) -> None:
        self._parts, self._row = self._parts + 1, 0
        self._sheet = self._book.add_worksheet(self._title + (f" {self._parts}" if self._parts > 1 else ""))
        bold = self._book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"})
        self._sheet.set_row(0, _LINE_HEIGHT * (1 + self._filtered))
        for column, (heading, width) in enumerate(self._columns):
            self._sheet.set_column(column, column, width)
            self._sheet.write_string(0, column, heading, bold)
        self._sheet.freeze_panes(1, int(self._filtered))
        self._sheet.set_landscape()
        self._sheet.fit_to_pages(1, 0)

    def add(self, *cells: str | float | Coloured | None) -> None:
        if self._row == MOST_ROWS:
            self.finish()
            self._begin()
        self._row += 1
        if not self._filtered:  # its text is wrapped, and not every spreadsheet makes room for that
            texts = (cell[0] if isinstance(cell, tuple) else str(cell) for cell in cells)
            lines = (-(-len(text) * 1.15 // width) for text, (_, width) in zip(texts, self._columns, strict=False))
            self._sheet.set_row(self._row, _LINE_HEIGHT * max(lines))
        for column, cell in enumerate(cells):
            if isinstance(cell, int | float):
                self._sheet.write_number(self._row, column, cell)
            elif cell:
                text, look = (cell, self._text) if isinstance(cell, str) else (cell[0], self._fills[cell[1]])
                # The library takes text within <r> tags for markup of its own.
                self._sheet.write_string(self._row, column, " " * text.startswith("<r>") + text, look)

    def finish(self) -> None:
        if self._filtered:
            self._sheet.autofilter(0, 0, self._row, len(self._columns) - 1)


def render_workbook(
    result: Result, members: Iterable[MemberResult] | None = None, notes: Sequence[findings.Remark] = ()
) -> bytes:
    """`members` stands in for the result's own, so that a large project need not be in memory at once."""
    stream, style = io.BytesIO(), Style(result.language)
    with xlsxwriter.Workbook(stream, {"constant_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same result gives the same bytes
        _summary(_Sheet(book, style, "workbook.summary", _SUMMARY_COLUMNS, filtered=False), result, style)
        listed = _Sheet(book, style, "report.members", _MEMBER_COLUMNS)
        checks = _Sheet(book, style, "report.checks", _CHECK_COLUMNS)
        for member in result.members if members is None else members:
            listed.add(*_member(member, style))
            own = [note for note in notes if note.member == member.id]
            for check in member.checks:
                checks.add(member.id, *_check(check, result, style, own))
        listed.finish()
        checks.finish()
        if result.forces:
            _account(book, result.forces, style)
    return stream.getvalue()


def _summary(sheet: _Sheet, result: Result, style: Style) -> None:
    say = style.say
    sheet.add(say("report.object"), result.project.name)
    sheet.add(say("report.verdict"), (say(f"terms.verdict.{result.verdict}"), result.verdict))
    if result.forces and not result.forces.is_whole:
        sheet.add(None, say("forces.incomplete"))
    excluded = "; ".join(say(f"topics.{topic}") for topic in result.excluded)
    sheet.add(*((say("report.excluded"), excluded) if excluded else (say("report.scope"), say("report.scope_all"))))
    if result.strict:
        sheet.add(None, say("report.strict"))
    for status, count in result.counts.items():
        sheet.add(say(f"terms.status.{status}"), str(count))
    if result.fire:
        sheet.add(say("fire.required_degree"), result.fire.required or say("fire.not_given"))
        sheet.add(say("fire.actual_degree"), ratings.actual_degree(result.fire, style))
        for check in filter(findings.is_finding, result.fire.checks):
            sheet.add(result.rules[check.rule].title, check.reason)
    sheet.add(say("report.codes"), "; ".join(designation for designation, _ in result.pack.documents))
    sheet.add(say("report.assumptions"), " ".join(result.assumptions))
    sheet.add(say("report.input_hash"), result.input_hash)
    overlaid = f" {say('report.overlaid')}" if result.pack.overlaid else ""
    sheet.add(say("report.rules_hash", pack=result.pack.name), result.pack.hash + overlaid)
    sheet.add(say("report.program"), f"normcheck {result.version}")


def _member(member: MemberResult, style: Style) -> list[Any]:
    strength, statuses, fire = findings.governing_strength(member), [c.status for c in member.checks], member.fire
    return [
        member.id,
        style.say(f"terms.kind.{member.kind}"),
        ", ".join(dict.fromkeys(zone.section for zone in member.zones)),
        (style.say(f"terms.verdict.{member.verdict}"), member.verdict),
        strength and _utilisation(strength, style),
        statuses.count(Status.FAIL),
        statuses.count(Status.NOT_CHECKED) + statuses.count(Status.ERROR),
        fire and ratings.class_name(fire.required, "none", style),
        ratings.class_name(fire.actual, "below", style) if fire and fire.minutes else None,
    ]


def _utilisation(check: Check, style: Style) -> float | str | None:
    """Rounded up as in the report, so that a failure never reads 1.00."""
    text = style.utilisation(check)
    return None if text == "—" else text if check.utilisation is None else float(text.replace(",", "."))


def _check(check: Check, result: Result, style: Style, notes: Sequence[findings.Remark]) -> list[Any]:
    say, rule = style.say, result.rules[check.rule]
    own = (note for note in notes if note.rule == check.rule)
    return [
        say(f"topics.{check.topic}"),
        rule.title,
        (say(f"terms.status.{check.status}"), check.status),
        _utilisation(check, style),
        check.demand,
        check.capacity,
        check.unit and say(f"units.{check.unit}"),
        check.row,
        check.where,
        check.reason,
        " ".join(cure.text for cure in check.cures),
        style.citation(rule.document, check.clause, rule.clause_recalled),
        check.evidence and say(f"terms.evidence.{check.evidence}"),
        " ".join(check.assumptions),
        " ".join(f"{say(f'report.{note.kind}')} ({note.author}): {note.text}" for note in own),
        check.rule,
    ]


def _account(book: Any, account: ForceAccount, style: Style) -> None:
    columns = {"forces.file": 44, "forces.read": 13, "forces.used": 13, "forces.rejected": 13, "report.reason": 90}
    sheet = _Sheet(book, style, "workbook.forces", columns, filtered=False)
    for table in account.tables:
        name = " ".join(filter(None, (table.file, f"({table.program})", table.state)))
        sheet.add(name, table.read, table.used, table.rejected, " ".join(table.notes))
        for rows in table.reasons:
            text = findings.rejection(rows, style)
            sheet.add(None, None, None, rows.count, text if rows.harmless else (text, "incomplete"))
    for key, names in account.lists.items():
        for start in range(0, len(names), 50):
            sheet.add(style.say(f"forces.{key}"), None, None, None, ", ".join(names[start : start + 50]))
