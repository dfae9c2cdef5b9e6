"""From the forces of load cases to the rows of the combinations that can govern."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import get_args

import numpy as np

from checker.engine.load_factors import Array, Factors
from checker.engine.rows import PlacedRow
from checker.engine.rule_files import Combinations
from checker.engine.sources import Ledger
from checker.engine.supply import CaseForces
from checker.engine.values import Gap
from checker.model.load_cases import LoadCase
from checker.model.members import Member, State
from checker.solver.envelope import corners

# No combination lies further than this share of the member's largest forces outside those that are kept.
TOLERANCE = 0.002

# The forces that act together in some check. Every corner of their envelope is kept.
_TOGETHER = {
    "uls": (("N", "My", "Mz"), ("N", "Qz"), ("N", "Qy"), ("My", "Qz"), ("T", "Qy", "Qz"), ("T", "My")),
    "sls": (("N", "My", "Mz"), ("Qz",), ("Qy",)),
    "fire": (("N", "My", "Mz"),),
}
_LEAST_SCALE = 0.02  # of the largest force in the group, so that noise in the others adds no corners
_FEW_ROWS = 1000


def combined(
    member: Member, forces: CaseForces, code: Combinations, gamma_n: Mapping[str, float], lever: float
) -> Iterator[tuple[State, list[PlacedRow], Ledger]]:
    """`lever`, in metres, makes forces comparable with moments."""
    for state in get_args(State):
        factors = Factors(forces.cases, code, state)
        if state in forces.without:
            yield state, [], combination_premises(forces.cases, factors)
            continue
        found: dict[bytes, tuple[Array, set[int]]] = {}
        for stations, tags in governing(forces, factors, state, lever):
            for tag in np.round(tags, 12) + 0.0:
                found.setdefault(tag.tobytes(), (tag, set()))[1].update(stations)
        few = len(found) * len(forces.stations) <= _FEW_ROWS
        spanning = state != "uls" and member.kind in ("beam", "slab")
        rows = []
        for tag, own in found.values():
            total, long = tag.reshape(2, -1)
            name = formula(forces.cases, total, gamma_n.get(state, 1.0)) + forces.suffix
            whole, lasting = (gamma_n.get(state, 1.0) * np.tensordot(part, forces.values, 1) for part in (total, long))
            for station in _shown_at(forces, own, whole, few or spanning):
                at = None if np.isnan(forces.stations[station]) else float(forces.stations[station])
                parts = _named(forces.keys, whole[station]), _named(forces.keys, lasting[station])
                rows.append(PlacedRow.of(*parts, state=state, name=name, at=at, origin=forces.origins[station]))
        yield state, rows, combination_premises(forces.cases, factors)


def _named(keys: Sequence[str], values: Array) -> dict[str, float]:
    return dict(zip(keys, (values + 0.0).tolist(), strict=True))


def governing(forces: CaseForces, factors: Factors, state: str, lever: float) -> Iterator[tuple[list[int], Array]]:
    """The stations that some combinations govern at, each combination as its total and long-term factors."""
    keys, values, count = list(forces.keys), forces.values, len(forces.stations)
    acting = [state == "uls" or case.kind != "accidental" for case in forces.cases]
    reach = np.abs(values[acting]).sum(axis=0).max(axis=0)
    weights = np.array([1.0 if key[0] in "MT" else lever for key in keys])
    points = [([station], values[:, station]) for station in range(count)]
    if count > 1 and not np.isnan(forces.stations).any():
        # Deflection and second-order moments follow the whole diagram, and most of all its middle.
        share = (forces.stations - forces.stations.min()) / (np.ptp(forces.stations) or 1.0)
        middle = 0.01 + np.minimum(share, 1 - share)
        points.append((list(range(count)), np.tensordot(middle / middle.sum(), values, (0, 1))))
    for group, (own, point) in product(_TOGETHER[state], points):
        columns = [keys.index(key) for key in group]
        scale = np.maximum(reach[columns], _LEAST_SCALE * (reach * weights)[columns].max() / weights[columns])
        if scale.all() and (len(own) == 1 or "Mz" in group):
            for long_term in (False, True) if "Mz" in group and state != "fire" else (False,):
                yield own, _corners(factors, point[:, columns] / scale, long_term)


def _corners(factors: Factors, effects: Array, long_term: bool) -> Array:
    def extreme(directions: Array) -> tuple[Array, Array]:
        parts = factors.worst(directions @ effects.T, long_term)
        return parts[long_term] @ effects, np.hstack(parts)

    return corners(extreme, effects.shape[1], TOLERANCE)


def _shown_at(forces: CaseForces, own: set[int], whole: Array, everywhere: bool) -> list[int]:
    """Beside its own stations, a combination is given at its ends and peaks, which second-order checks need."""
    if everywhere:
        return list(range(len(forces.stations)))
    ends = np.argsort(forces.stations)[[0, -1]]
    return sorted({*own, *ends.tolist(), *np.abs(whole[:, 1:3]).argmax(axis=0).tolist()})


def formula(cases: Sequence[LoadCase], factors: Array, gamma_n: float = 1.0) -> str:
    """As in `1.1×[1, 2] + 1.2×[3] − 1.26×[4]`."""
    groups = defaultdict(list)
    for case, factor in zip(cases, factors.tolist(), strict=True):
        if factor:
            groups[f"{'+' if factor > 0 else '−'} {abs(factor):.4g}"].append(case.id)
    text = " ".join(f"{factor}×[{', '.join(ids)}]" for factor, ids in groups.items()).removeprefix("+ ") or "0"
    return text if gamma_n == 1 else f"{gamma_n:g}×({text})"


def combination_premises(cases: Sequence[LoadCase], factors: Factors) -> Ledger:
    ledger = Ledger()
    for scheme in factors.schemes:
        ledger.marks.add((scheme.evidence, "combinations"))
        ledger.assume(scheme.says)
    unstated = {
        "characteristic_cases": [case.id for case in cases if "values" not in case.model_fields_set],
        "lasting_cases": [case.id for case in cases if case.kind == "short_term" and case.long_share is None],
    }
    for key, ids in unstated.items():
        if ids:
            ledger.assume(Gap(key, ", ".join(dict.fromkeys(name.partition("/")[0] for name in ids))))
    return ledger
