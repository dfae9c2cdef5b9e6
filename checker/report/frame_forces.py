"""A frame's forces and reactions as CSV, and its summary in words."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from checker.engine.analysis import Analysis
from checker.engine.sources import Ledger
from checker.report.numbers import Style
from checker.wording import first_few

_BLOCK = 50_000  # rows at a time
SIX = ",%.8g" * 6 + "\n"


def forces_csv(analysis: Analysis, shared: bool = False) -> bytes:
    table, parts = analysis.table(shared), [b"member,at,case,N,My,Mz,Qy,Qz,T\n"]
    bars, cases = cells(analysis.scheme.bars), cells([case.id for case in analysis.cases])
    for rows in (slice(first, first + _BLOCK) for first in range(0, len(table.at), _BLOCK)):
        columns = (
            bars[table.bar[rows]],
            table.at[rows].round(2),
            cases[table.case[rows]],
            table.forces[rows].round(6) + 0.0,
        )
        block = np.column_stack(columns)
        parts.append(((f"%s,%.8g,%s{SIX}" * len(block)) % tuple(block.ravel().tolist())).encode())
    return b"".join(parts)


def reactions_csv(analysis: Analysis) -> bytes:
    cases = cells([case.id for case in analysis.cases])
    lines = (
        f"%s,%s{SIX}" % (node, case, *row)
        for node, forces in zip(cells(list(analysis.reactions)), analysis.reactions.values(), strict=True)
        for case, row in zip(cases, (forces.round(6) + 0.0).tolist(), strict=True)
    )
    return ("node,case,X,Y,Z,MX,MY,MZ\n" + "".join(lines)).encode()


def case_rows(analysis: Analysis, style: Style) -> Iterator[tuple[str, ...]]:
    """Each case's name, the sums of its reactions along X, Y and Z, and its largest movement of a node."""
    totals = sum((forces[:, :3] for forces in analysis.reactions.values()), np.zeros((len(analysis.cases), 3)))
    for case, sums, moved in zip(analysis.cases, totals.round(3), analysis.largest_movements.round(3), strict=True):
        yield f"{case.id} ({case.name})" if case.name else case.id, *map(style.number, (*sums + 0.0, moved))


def notes(
    imbalance: float | None, ledger: Ledger, style: Style, outside: Sequence[str], unloaded: Sequence[str]
) -> Iterator[str]:
    if imbalance is not None:
        yield style.say("analysis.balanced", share=f"{max(imbalance, 1e-16):.0e}")
    for key, names in (("outside", outside), ("unloaded", unloaded)):
        if names:
            yield style.say(f"analysis.{key}", names=first_few(names))
    for assumption in ledger.assumptions:
        yield style.say(assumption) if isinstance(assumption, str) else assumption.describe(style.language)


def cells(names: Sequence[str]) -> NDArray[np.object_]:
    """A spreadsheet would run a name that starts like a formula."""
    texts = (f"'{name}" if name[0] in "=+-@" else name for name in names)
    quoted = ['"' + text.replace('"', '""') + '"' if set(text) & set(',";') else text for text in texts]
    return np.array(quoted, dtype=object)
