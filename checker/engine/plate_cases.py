"""From a plate's load cases to the combinations that can govern each of its places."""

from collections.abc import Sequence

import numpy as np

from checker.engine.load_cases import formula
from checker.engine.load_factors import Factors
from checker.engine.plate_rows import Array, PlateRows
from checker.engine.supply import CaseForces

_TURNS = np.radians(np.arange(0, 180, 15))
_BATCH = 2_000_000  # effects at a time


def _directions(thickness: float) -> Array:
    """On sections at every 15°, either way: the moment, the force, the force in each skin, and the shear."""
    cos, sin, lever = np.cos(_TURNS), np.sin(_TURNS), 0.35 * thickness
    normal, none = np.column_stack([cos**2, sin**2, 2 * sin * cos]), np.zeros((len(_TURNS), 2))
    weights = ((1, 0), (0, 1), (1, lever), (-1, lever))
    rows = [np.hstack([moment * normal, force * normal, none]) for moment, force in weights]
    rows.append(np.column_stack([0 * normal, 0 * normal, cos, sin]))
    return np.round(np.vstack([*rows, *(-row for row in rows)]), 12)


def plate_combinations(forces: CaseForces, factors: Factors, state: str, gamma_n: float, thickness: float) -> PlateRows:
    """`thickness` is in metres."""
    values, directions = forces.values, _directions(thickness)
    directions = np.unique(directions * np.abs(values).any(axis=(0, 1)), axis=0)
    directions = directions[directions.any(axis=1)] if values.any() else directions
    step, tags, pairs = max(_BATCH // (len(directions) * len(values)), 1), dict[bytes, int](), []
    for start in range(0, values.shape[1], step):
        effects = np.einsum("dk,cpk->pdc", directions, values[:, start : start + step]).reshape(-1, len(values))
        for long_term in (False, True) if state == "sls" else (False,):
            found = np.round(np.hstack(factors.worst(effects, long_term)), 12) + 0.0
            distinct, which = np.unique(found.view(f"V{found.shape[1] * 8}").ravel(), return_inverse=True)
            numbers = np.array([tags.setdefault(tag.tobytes(), len(tags)) for tag in distinct])
            pairs.append((start + np.arange(len(found)) // len(directions)) * 2**32 + numbers[which])
    place, name = np.divmod(np.unique(np.concatenate(pairs)), 2**32)
    both = np.array([np.frombuffer(tag) for tag in tags]).reshape(len(tags), 2, -1)
    total, long = (gamma_n * _summed(both[:, part], name, values, place) for part in (0, 1))
    names: Sequence[str] = [formula(forces.cases, each, gamma_n) for each in both[:, 0]]
    return PlateRows(state, names, name, place if forces.places is None else forces.places[place], total, long)


def _summed(factors: Array, name: np.ndarray, values: Array, place: np.ndarray) -> Array:
    total = np.zeros((len(place), values.shape[2]))
    for case, own in enumerate(values):
        total += factors[name, case, None] * own[place]
    return total
