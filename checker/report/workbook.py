"""The whole result as a workbook. Nothing is cut."""

import io
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from checker.engine.result import Check, MemberResult, Result, Status
from checker.engine.table_results import ForceAccount
from checker.report import findings, ratings, volumes
from checker.report.numbers import Style
from checker.report.worksheet import Worksheet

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
_LARGE_COLUMNS = {"report.volume": 8, "workbook.idle_list": 22}
_IDLE_COLUMNS = {
    "workbook.idle_list": 22, "web.topic": 28, "report.check": 60, "report.reason": 60, "workbook.clause": 36,
    "report.assumptions": 40, "workbook.rule": 36,
}  # fmt: skip
_NAMES_IN_A_CELL = 50

Notes = Mapping[tuple[str, str], Sequence[findings.Remark]]  # by member and rule


class _IdleLists:
    """Most checks do not apply, and like members share the list of them, so a large project has each list once."""

    def __init__(self, sheet: Worksheet, result: Result, style: Style) -> None:
        self.sheet, self._result, self._style = sheet, result, style
        self._numbers: dict[tuple[object, ...], int] = {}

    def number_of(self, checks: Sequence[Check]) -> int | None:
        key = tuple((check.rule, check.reason, check.assumptions) for check in checks)
        if checks and key not in self._numbers:
            number = self._numbers[key] = len(self._numbers) + 1
            for check in checks:
                topic, rule = self._style.say(f"topics.{check.topic}"), self._result.rules[check.rule]
                clause = self._style.citation(rule.document, check.clause, rule.clause_recalled)
                self.sheet.add(number, topic, rule.title, check.reason, clause, " ".join(check.assumptions), check.rule)
        return self._numbers.get(key)


def render_workbook(result: Result, notes: Sequence[findings.Remark] = ()) -> bytes:
    stream, style = io.BytesIO(), Style(result.language)
    noted = defaultdict(list)
    for note in notes:
        noted[note.member, note.rule].append(note)
    with xlsxwriter.Workbook(stream, {"constant_memory": True, "use_zip64": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same result gives the same bytes
        _summary(Worksheet(book, style, "workbook.summary", _SUMMARY_COLUMNS, filtered=False), result, style)
        _members(book, result, style, noted)
        if result.forces:
            _account(book, result.forces, style)
    return stream.getvalue()


def _members(book: Any, result: Result, style: Style, notes: Notes) -> None:
    large, not_applicable = volumes.is_large(len(result.members)), Status.NOT_APPLICABLE
    listed = Worksheet(book, style, "report.members", _MEMBER_COLUMNS | (_LARGE_COLUMNS if large else {}))
    checks = Worksheet(book, style, "report.checks", _CHECK_COLUMNS)
    lists = _IdleLists(Worksheet(book, style, "workbook.idle", _IDLE_COLUMNS), result, style) if large else None
    for position, member in enumerate(result.members):
        own: list[Check] = []
        idle: list[Check] = []
        for check in member.checks:
            shared = large and check.status is not_applicable and (member.id, check.rule) not in notes
            (idle if shared else own).append(check)
        more = (volumes.volume_of(position), lists.number_of(idle)) if lists else ()
        listed.add(*_member(member, own, style), *more)
        for check in own:
            checks.add(member.id, *_check(check, result, style, notes.get((member.id, check.rule), ())))
    for sheet in (listed, checks, *([lists.sheet] if lists else ())):
        sheet.finish()


def _summary(sheet: Worksheet, result: Result, style: Style) -> None:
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
    if volumes.is_large(len(result.members)):
        sheet.add(say("workbook.idle"), say("workbook.idle_note"))
    if result.fire:
        sheet.add(say("fire.required_degree"), result.fire.required or say("fire.not_given"))
        sheet.add(say("fire.actual_degree"), ratings.actual_degree(result.fire, style))
        for key in ("holding_down", "undecided"):
            for names in _in_cells(getattr(result.fire, key)):
                sheet.add(say(f"fire.{key}", degree=result.fire.next_degree), names)
        for check in filter(findings.is_finding, result.fire.checks):
            sheet.add(result.rules[check.rule].title, check.reason)
    sheet.add(say("report.codes"), "; ".join(designation for designation, _ in result.pack.documents))
    sheet.add(say("report.assumptions"), " ".join(result.assumptions))
    sheet.add(say("report.input_hash"), result.input_hash)
    overlaid = f" {say('report.overlaid')}" if result.pack.overlaid else ""
    sheet.add(say("report.rules_hash", pack=result.pack.name), result.pack.hash + overlaid)
    sheet.add(say("report.program"), f"normcheck {result.version}")


def _member(member: MemberResult, checks: Sequence[Check], style: Style) -> list[Any]:
    strength, statuses, fire = findings.governing_strength(checks), [check.status for check in checks], member.fire
    return [
        member.id,
        style.say(f"terms.kind.{member.kind}"),
        ", ".join(dict.fromkeys(zone.section for zone in member.zones)),
        (style.say(f"terms.verdict.{member.verdict}"), member.verdict),
        strength and _utilisation(strength, style),
        statuses.count(Status.FAIL),
        sum(map(statuses.count, findings.OPEN)),
        fire and ratings.class_name(fire.required, "none", style),
        ratings.class_name(fire.actual, "below", style) if fire and fire.minutes else None,
    ]


def _utilisation(check: Check, style: Style) -> float | str | None:
    """Rounded up as in the report, so that a failure never reads 1.00."""
    text = style.utilisation(check)
    return None if text == "—" else text if check.utilisation is None else float(text.replace(",", "."))


def _check(check: Check, result: Result, style: Style, notes: Sequence[findings.Remark]) -> list[Any]:
    say, rule = style.say, result.rules[check.rule]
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
        " ".join(f"{say(f'report.{note.kind}')} ({note.author}): {note.text}" for note in notes),
        check.rule,
    ]


def _account(book: Any, account: ForceAccount, style: Style) -> None:
    columns = {"forces.file": 44, "forces.read": 13, "forces.used": 13, "forces.rejected": 13, "report.reason": 90}
    sheet = Worksheet(book, style, "workbook.forces", columns, filtered=False)
    for table in account.tables:
        name = " ".join(filter(None, (table.file, f"({table.program})", table.state)))
        sheet.add(name, table.read, table.used, table.rejected, " ".join(table.notes))
        for rows in table.reasons:
            text = findings.rejection(rows, style)
            sheet.add(None, None, None, rows.count, text if rows.harmless else (text, "incomplete"))
    for key, names in account.lists.items():
        for listed in _in_cells(names):
            sheet.add(style.say(f"forces.{key}"), None, None, None, listed)


def _in_cells(names: Sequence[str]) -> list[str]:
    """A cell holds only so much text."""
    return [", ".join(names[start : start + _NAMES_IN_A_CELL]) for start in range(0, len(names), _NAMES_IN_A_CELL)]
