"""A result on the terminal."""

from collections.abc import Sequence

from rich.console import Console
from rich.table import Table

from checker.engine.result import BuildingFire, MemberResult, Result
from checker.engine.table_results import ForceAccount
from checker.jobs import packed
from checker.report import findings, ratings
from checker.report.numbers import Style
from checker.report.synopsis import Synopsis

_MOST_LINES = 20
_COLOURS = {"pass": "green", "fail": "red", "incomplete": "yellow"}


def print_summary(result: Result, console: Console) -> None:
    style = Style(result.language)
    say, synopsis = style.say, Synopsis(result, packed.notable(result.members, _MOST_LINES), grouped=False)
    console.print(f"{result.project.name} ({result.pack.name})", style="bold")

    if result.fire:
        _print_fire(synopsis, result.members, result.fire, console, style)

    if breaches := [(group.member, group.check) for group in synopsis.breaches()]:
        table = _table(say("report.breaches"), say("report.member"), say("report.check"), "", say("report.utilisation"))
        for member, check in breaches[:_MOST_LINES]:
            title = result.rules[check.rule].title + (" †" if check.evidence == "recalled" else "")
            title = "\n".join([title, *(f"→ {cure.text}" for cure in check.cures)])
            table.add_row(member.id, title, style.comparison(check), style.utilisation(check))
        _print(console, table, len(breaches), style)
        if any(check.evidence == "recalled" for _, check in breaches[:_MOST_LINES]):
            console.print(f"† {say('terms.evidence.recalled')}")

    if groups := [group for row in synopsis.unchecked() for group in row]:
        table = _table(say("report.unchecked"), say("report.check"), say("report.reason"), say("report.members"))
        for group in groups[:_MOST_LINES]:
            members = findings.roll(group.members, len(result.members), style, most=4)
            table.add_row(result.rules[group.check.rule].title, group.check.reason, members)
        _print(console, table, len(groups), style)

    if result.forces:
        _print_account(result.forces, console, style)

    console.print()
    if not result.members:
        console.print(say("report.no_members"))
    console.print(" · ".join(f"{say(f'terms.status.{status}')}: {count}" for status, count in result.counts.items()))
    if result.excluded:
        console.print(f"{say('report.excluded')}: {', '.join(result.excluded)}")
    verdict = f"{say('report.verdict')}: {say(f'terms.verdict.{result.verdict}')} ({result.verdict})"
    console.print(verdict, style=f"bold {_COLOURS[result.verdict]}")


def _print_account(account: ForceAccount, console: Console, style: Style) -> None:
    console.print()
    console.print(style.say("forces.title"), style="bold")
    for table in account.tables:
        counts = (f"{style.say(f'forces.{key}')}: {getattr(table, key)}" for key in ("read", "used", "rejected"))
        console.print(f"{table.file} ({table.program}). {' · '.join(counts)}", soft_wrap=True)
        for line in (*(f"{rows.count}: {findings.rejection(rows, style)}" for rows in table.reasons), *table.notes):
            console.print(f"  {line}", soft_wrap=True)
    for key, names in account.lists.items():
        console.print(f"{style.say(f'forces.{key}')}: {findings.some(names, style, most=10)}", soft_wrap=True)


def _print_fire(
    synopsis: Synopsis, everyone: Sequence[MemberResult], building: BuildingFire, console: Console, style: Style
) -> None:
    say = style.say
    rated = sorted((line for line in synopsis.lines if line.fire), key=lambda line: line.fire_verdict)
    table = _table(
        *(say(key) for key in ("fire.title", "report.member", "fire.required", "fire.actual", "fire.minutes"))
    )
    for member in rated[:_MOST_LINES]:
        if rating := member.fire:
            required = ratings.class_name(rating.required, "none", style)
            actual = ratings.class_name(rating.actual, "below", style) if rating.minutes else "—"
            table.add_row(member.id, required, actual, ratings.times(rating), style=_COLOURS[member.fire_verdict])
    _print(console, table, packed.count_rated(everyone), style)
    console.print(f"{say('fire.required_degree')}: {building.required or say('fire.not_given')}")
    console.print(f"{say('fire.actual_degree')}: {ratings.actual_degree(building, style)}")
    for key, members in (("holding_down", building.holding_down), ("undecided", building.undecided)):
        if members:
            named = findings.roll(members, len(everyone), style, most=8)
            console.print(f"{say(f'fire.{key}', degree=building.next_degree)}: {named}")


def _table(title: str, *headings: str) -> Table:
    table = Table(title=title, title_justify="left", title_style="bold", box=None, header_style="dim", pad_edge=False)
    for heading in headings:
        table.add_column(heading, overflow="fold")
    return table


def _print(console: Console, table: Table, total: int, style: Style) -> None:
    console.print()
    console.print(table)
    if total > _MOST_LINES:
        console.print(style.say("report.cut", shown=_MOST_LINES, total=total))
