"""The part of docs/verification.md that the comparisons give."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from checker.report.coverage import markdown_table
from tests.verification.catalogue import AREAS, Case, Kind, cases, sources
from tests.verification.readings import Reading

PAGE = Path(__file__).parents[2] / "docs" / "verification.md"

KINDS: dict[Kind, str] = {
    "published": "A figure printed in a named work",
    "corrected": "A printed figure that is a misprint or a slip. The test holds our correction of it",
    "experiment": "A measurement",
    "program": "Another program's output, or a value in its tests",
    "recalled": "A published figure written from memory; the work was not opened",
    "closed form": "An exact solution, evaluated for the test's input",
    "own": "**Not published.** Calculated apart from the product's code, by a language model, from the same reading of "
    "the formulas. It shows that the code follows that reading, not that the reading is right",
}
# How many of a kind's cases the summary shows; of any other kind, one.
LARGEST: dict[Kind, int] = {"published": 3, "corrected": 3, "experiment": 4}
CASE_HEADS = ("Case", "Quantity", "Kind", "Reference", "Ours", "Difference", "Test holds")

OPENING = """\
# Verification

Written by `make verification` from the comparisons that the tests assert; do not edit.
Many are our own calculations and not outside evidence, so read the kind of each.
No pack was compared with the whole official text of its code: see [what rests on memory](#what-rests-on-memory) and
[what is out of scope](#out-of-scope).
"""
READING = """\
## Reading the tables

*Reference* is the source's figure, or the calculated one where the source has none. *Difference* is ours less the
reference. *Test holds* is the tolerance, after the value that the test expects if that is not the reference. Such a
value is our own recalculation of the source's example. A row marked “of n” stands for a series, or for all of a
case's own values, and shows the one that is furthest off for its tolerance. Measurements are shown in full.
"""


def comparisons_part(readings: dict[str, list[Reading]]) -> str:
    lines = [OPENING, *_summary(readings), "", READING]
    for area, title in AREAS.items():
        here = {name: case for name, case in cases().items() if case.area == area}
        rows = [row for name, case in here.items() for row in case_rows(case, readings[name])]
        lines += [f"## {title}", "", *markdown_table(CASE_HEADS, rows), ""]
        if notes := [note(case) for case in here.values() if case.why]:
            lines += [*notes, ""]
    return "\n".join([*lines, sources_part(), ""])


def note(case: Case) -> str:
    return f"- **{case.heading}.** {case.why}"


def sources_part() -> str:
    rows = [(source.name, source.work, source.seen) for source in sources().values()]
    return "\n".join(["## Sources", "", *markdown_table(("Name", "Work", "How it was seen"), rows)]) + "\n"


def anchor(heading: str) -> str:
    return "#" + "".join(letter for letter in heading.lower() if letter.isalnum() or letter in " -").replace(" ", "-")


def _summary(readings: dict[str, list[Reading]]) -> Iterator[str]:
    everything = [(cases()[name], each) for name, found in readings.items() for each in found]
    missed = [f"{case.heading} ({each.made.quantity})" for case, each in everything if not each.made.held]
    yield "## Summary\n"
    yield f"{len(readings)} cases compare {len(everything)} values. Values that miss their tolerance: {len(missed)}."
    if missed:
        yield f"They are kept as expected failures: {'; '.join(missed)}."

    def counted(title: str, areas: tuple[str, ...]) -> tuple[str, ...]:
        kinds = Counter(each.kind for case, each in everything if case.area in areas)
        return title, str(sum(case.area in areas for case in cases().values())), *(str(kinds[k] or "") for k in KINDS)

    yield "\nCases, and their values by the kind of reference:\n"
    counts = [counted(f"[{title}]({anchor(title)})", (area,)) for area, title in AREAS.items()]
    yield from markdown_table(("Area", "Cases", *KINDS), [*counts, counted("All", tuple(AREAS))])
    yield ""
    yield from markdown_table(("Kind", "The reference is"), KINDS.items())
    yield "\nThe largest relative differences of each kind, one for a case. The notes under each area say why."
    yield "Values that are judged in their own units, such as temperatures, are not ranked.\n"
    heads = ("Kind", "Case", "Quantity", "Reference", "Ours", "Difference")
    yield from markdown_table(heads, (row for kind in KINDS for row in _largest(kind, everything)))


def _largest(kind: Kind, everything: list[tuple[Case, Reading]]) -> list[tuple[str, ...]]:
    found = [(case, each) for case, each in everything if each.kind == kind and math.isfinite(each.share or math.nan)]
    rows: dict[str, tuple[str, ...]] = {}
    for case, each in sorted(found, key=lambda pair: -round(abs(pair[1].share), 4)):
        figures = _number(each.reference), _ours(each), _difference(each)
        link = f"[{case.heading}]({anchor(AREAS[case.area])})"
        rows.setdefault(case.heading, (kind, link, each.made.quantity, *figures))
    return list(rows.values())[: LARGEST.get(kind, 1)]


def case_rows(case: Case, readings: list[Reading]) -> Iterator[tuple[str, ...]]:
    groups = defaultdict(list)
    for each in readings:
        groups[each.kind, None if each.kind == "own" else each.made.quantity].append(each)
    for place, group in enumerate(sorted(groups.values(), key=lambda group: group[0].kind == "own")):
        worst = max(group, key=lambda each: (each.excess, round(abs(each.reference), 9)))
        shown = group if worst.kind == "experiment" else [worst]
        yield (
            "" if place else case.heading,
            worst.made.quantity + (f" (of {len(group)})" if len(shown) < len(group) else ""),
            worst.kind,
            ", ".join(_number(each.reference) for each in shown),
            ", ".join(_ours(each) for each in shown),
            _differences(shown),
            _held(shown),
        )


def _number(value: float, digits: int = 6) -> str:
    text = f"{value + 0.0:.{max(digits, len(f'{abs(value):.0f}')) if abs(value) < 1e6 else digits}g}"
    mantissa, _, power = text.partition("e")
    return (f"{mantissa}e{int(power)}" if power else text).replace("-", "−")


def _ours(reading: Reading) -> str:
    if math.isnan(reading.made.ours):
        return "not reached"
    return _number(round(reading.made.ours, 9), 3 if reading.kind == "experiment" else 5)


def _difference(reading: Reading) -> str:
    if math.isnan(reading.difference):
        return "none"
    if reading.share is None:
        value, unit = float(f"{round(reading.difference, 6):.{2 if abs(reading.difference) < 10 else 4}g}"), ""
    else:
        value, unit = round(100 * reading.share, 2 - (abs(reading.share) >= 0.01) - (abs(reading.share) >= 0.1)), " %"
    return "+" * (value > 0) + _number(value) + unit


def _differences(shown: list[Reading]) -> str:
    ends = (pick(shown, key=lambda each: each.share or 0) for pick in (min, max))
    return " to ".join(dict.fromkeys(map(_difference, ends)))


def _held(shown: list[Reading]) -> str:
    made = shown[0].made
    if between := made.tolerance.between:
        text = f"× {between[0]:g} to {between[1]:g}" if between[0] else f"× {between[1]:g} at most"
    elif made.tolerance.is_absolute(made.expected):
        text = f"± {_number(max(each.made.tolerance.abs or 0 for each in shown), 2)}"
    else:
        text = f"± {_number(100 * made.tolerance.rel)} %"
    if any(each.made.expected != each.reference for each in shown):
        text = f"{_number(made.expected) if len(shown) == 1 else 'own values'} {text}"
    return text if all(each.made.held for each in shown) else f"**misses** {text}"
