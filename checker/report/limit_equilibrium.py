"""A continuous beam's limit equilibrium in words and rows, for the report and the terminal."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.engine.redistribution.results import LimitEquilibrium
from checker.report.numbers import Style

Table = list[tuple[str, ...]]  # the headings first; empty if there are no rows


class LimitSheet:
    def __init__(self, found: LimitEquilibrium, style: Style) -> None:
        self._found, self._style = found, style
        self._hinges = found.collapse.hinges if found.collapse else ()
        self.title = self._say("title", beam=found.beam)

    def _say(self, key: str, **values: object) -> str:
        return self._style.say(f"hinges.{key}", **values)

    def _place(self, member: str, at: float) -> str:
        return self._say("place", member=member, at=self._style.number(round(at / 1000, 2)))

    def statements(self) -> Iterator[str]:
        found, number = self._found, self._style.number
        if found.collapse:
            # Rounded down, so that a beam that falls short never reads 1.
            factor = number(math.floor(round(found.collapse.factor * 1000, 6)) / 1000, 6)
            yield self._say("collapse", factor=factor, combination=found.collapse.combination)
        else:
            yield self._say("unrated", member=found.unrated) if found.unrated else self._say("no_mechanism")
        if isinstance(found.redistribution, float):
            yield self._say("stated", share=number(100 * found.redistribution))
        else:
            yield self._say("least" if found.redistribution and found.collapse else "elastic")

    def hinges(self) -> Table:
        fits = ["cracking", "mailyan", *["andriichuk"] * self._found.steel_fibre]
        fits = fits if any(hinge.estimate for hinge in self._hinges) else []
        rows = [
            (
                self._place(hinge.member, hinge.at),
                *map(self._style.number, (hinge.capacity, hinge.elastic)),
                *(
                    self._style.number(math.copysign(getattr(hinge.estimate, fit), hinge.capacity))
                    if hinge.estimate
                    else "—"
                    for fit in fits
                ),
            )
            for hinge in self._hinges
        ]
        return [tuple(map(self._say, ("hinge", "capacity", "elastic_moment", *fits))), *rows] if rows else []

    def shifts(self, member: str) -> Table:
        rows = [
            (
                self._place(member, shift.at),
                *map(self._style.number, (shift.elastic, shift.redistributed, round(100 * shift.share, 1))),
            )
            for shift in self._found.shifts
        ]
        return [tuple(map(self._say, ("shift", "elastic_moment", "redistributed", "share"))), *rows] if rows else []

    def limits(self) -> Iterator[str]:
        if any(hinge.estimate for hinge in self._hinges):
            yield self._say("mailyan_limits")
            if self._found.steel_fibre:
                yield self._say("andriichuk_limits")
        if not all(hinge.estimate for hinge in self._hinges):
            yield self._say("no_estimate")


def summary(spans: Sequence[tuple[str, LimitEquilibrium]], style: Style) -> Iterator[str]:
    """Lines of plain text, beam by beam."""
    for _, group in groupby(spans, key=lambda span: span[1].beam):
        sheets = {member: LimitSheet(found, style) for member, found in group}
        whole, tables = next(iter(sheets.values())), [sheet.shifts(member) for member, sheet in sheets.items()]
        yield from ("", whole.title, *whole.statements())
        yield from _aligned(whole.hinges())
        yield from _aligned(list(dict.fromkeys(row for table in tables for row in table)))
        yield from (*whole.limits(), "")


def _aligned(table: Table) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for first, *rest in table:
        yield "  ".join([f" {first:<{widths[0]}}", *map(str.rjust, rest, widths[1:])])
