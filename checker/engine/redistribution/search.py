"""The ultimate combinations that can govern a beam that yields. Each is a row of total and then long-term factors."""

from itertools import product

import numpy as np

from checker.engine.load_factors import Array, Factors
from checker.engine.redistribution.line import MY, QZ, Line
from checker.solver.frame.collapse import Collapse, PlasticBeam

# How much of a change in its elastic moment a support passes on: all while it is elastic, none once it yields.
_YIELDED = (0.0, 0.25, 0.5, 0.75, 1.0)
_NOISE = 1e-9


def candidates(line: Line, factors: Factors) -> Array:
    """Those that make a moment or a shear extreme, with either end of its span elastic, yielded or in between."""
    found = []
    for span, part in zip(line.spans, line.parts, strict=True):
        forces, ends = line.forces[:, part], line.moments[:, [part.start, part.stop - 1]]
        for shares in product(*(_YIELDED if end.any() else (0.0,) for end in span.ends)):
            freed = forces - np.tensordot((ends * shares) @ span.ends, line.residuals[:, part], 1)
            effects = np.vstack([freed[:, :, MY].T, freed[:, :, QZ].T])
            found.append(distinct(np.vstack([_worst(factors, sense * effects) for sense in (1, -1)])))
    return distinct(np.vstack(found))


def weakest(line: Line, beam: PlasticBeam, factors: Factors, starts: Array) -> tuple[Array, Collapse]:
    """The combination with the least collapse factor. Each mechanism found is tried under its own worst one."""
    cases = len(line.moments)
    pending, tried, best = list(starts), set(), None
    while pending:
        combination = pending.pop()
        if (key := combination[:cases].tobytes()) not in tried:
            tried.add(key)
            collapse = beam.collapse(combination[:cases] @ line.moments)
            pending += list(distinct(_worst(factors, (line.moments @ collapse.rotations)[None])))
            # Of equal ones, that with the fewest loads tells most.
            rank = round(collapse.factor, 7), np.count_nonzero(combination[:cases]), combination[:cases].sum()
            if best is None or rank < best[0]:
                best = rank, combination, collapse
    assert best
    return best[1:]


def distinct(combinations: Array) -> Array:
    return np.unique(np.round(combinations, 12) + 0.0, axis=0)


def _worst(factors: Factors, effects: Array) -> Array:
    """A load with no effect but rounding stays out."""
    return np.hstack(factors.worst(np.where(np.abs(effects) > _NOISE * np.abs(effects).max(), effects, 0.0)))
