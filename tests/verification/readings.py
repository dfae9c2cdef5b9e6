"""Joins what the tests compared to what the sources print."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tests.verification.catalogue import Case, Figures, Kind
from tests.verification.comparisons import Comparison


@dataclass(frozen=True)
class Reading:
    made: Comparison
    kind: Kind
    reference: float  # the source's figure where it has one, else what the test expects

    @property
    def difference(self) -> float:
        return self.made.ours - self.reference

    @property
    def share(self) -> float | None:
        """The relative difference, unless the test judges in the quantity's units. An experiment always has one."""
        absolute = self.made.tolerance.is_absolute(self.made.expected) and self.kind != "experiment"
        return None if absolute or not self.reference else self.difference / self.reference

    @property
    def excess(self) -> float:
        """The difference in tolerances, rounded so that noise does not choose what the page shows."""
        if math.isnan(self.difference):
            return math.inf
        return round(abs(self.difference) / (self.made.tolerance.width(self.made.expected) or 1), 3)


def read(cases: dict[str, Case], comparisons: Iterable[Comparison]) -> dict[str, list[Reading]]:
    """Each case's readings. Raises where the catalogue and the tests do not match."""
    made: dict[str, dict[str, list[Comparison]]] = {name: defaultdict(list) for name in cases}
    for each in comparisons:
        made[each.case][each.quantity].append(each)
    found = {}
    for name, case in cases.items():
        if not made[name]:
            raise ValueError(f"{name}: no test compared it")
        if unused := (case.printed | case.misprinted).keys() - made[name].keys():
            raise ValueError(f"{name}: no test compared {sorted(unused)}")
        found[name] = [reading for series in made[name].values() for reading in _series(case, series)]
        if not case.why and any(_needs_a_reason(reading) for reading in found[name]):
            raise ValueError(f"{name}: it differs from its source by more than the tolerance, so say `why`")
    return found


def _needs_a_reason(reading: Reading) -> bool:
    return reading.kind == "corrected" or not reading.made.tolerance.holds(reading.made.ours, reading.reference)


def _series(case: Case, series: list[Comparison]) -> Iterator[Reading]:
    kind = case.source.kind if case.source else "own"
    for each, right, wrong in zip(
        series, _figures(case.printed, series), _figures(case.misprinted, series), strict=True
    ):
        if wrong is not None:
            yield Reading(each, "corrected", wrong)
        elif right is not None:
            yield Reading(each, kind, right)
        else:
            yield Reading(each, kind if case.direct else "own", each.expected)


def _figures(figures: Figures, series: list[Comparison]) -> list[float | None]:
    found = figures.get(series[0].quantity)
    if not isinstance(found, list):
        return [found] * len(series)
    if len(found) != len(series):
        raise ValueError(f"{series[0].case}: {series[0].quantity} has {len(found)} figures for {len(series)} values")
    return found
