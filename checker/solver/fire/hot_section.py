"""Whether a hot section, or a model column made of it, finds a stable shape under its load.

The strain at (y, z) from the centroid is p[0] − p[1]·z − p[2]·y, positive in tension. The search goes downhill in the
potential energy. Only a point that it reaches counts as carried, so a search that gives up errs on the safe side.
"""

import math
from collections.abc import Sequence
from dataclasses import astuple, dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver.compiling import compiled
from checker.solver.fire.heat import STEP, TEMPERATURES
from checker.solver.fire.mesh import Array, Mesh

_ITERATIONS = 150
_RESIDUAL = 1e-4  # of the load
_FIRST_STEP, _MOST_STRAIN = 5e-4, 0.3
_HALVINGS = 11


@dataclass(frozen=True)
class HotConcrete:
    """At `TEMPERATURES`. The stress rises to `strength`, holds to `plateau_strain` and falls straight to nothing."""

    strength: Array
    peak_strain: Array
    plateau_strain: Array
    ultimate_strain: Array
    thermal_strain: Array
    curved: Array  # 1 for the rise 3r/(2 + r³), 0 for a straight one


@dataclass(frozen=True)
class HotSteel:
    """At `TEMPERATURES`. Elastic to `elastic_limit`, an ellipse to `strength`, a plateau, and a straight fall."""

    strength: Array
    elastic_limit: Array
    modulus: Array
    yield_strain: Array
    plateau_strain: Array
    ultimate_strain: Array
    compressive_strength: Array
    thermal_strain: Array


@dataclass(frozen=True)
class HotBar:
    y: float
    z: float
    area: float
    steel: HotSteel
    initial_strain: float = 0.0


class HotSection:
    """Loads are rows of N, My and Mz about `centroid`, and the deflection for a unit curvature under My and Mz."""

    def __init__(
        self, mesh: Mesh, concrete: HotConcrete, bars: Sequence[HotBar], centroid: ArrayLike, strip: bool = False
    ) -> None:
        own = mesh.cell_material == 0
        self._nodes, self._strip = mesh.cell_node[own], strip
        self._cells = np.column_stack([mesh.cell_centre[own] - centroid, mesh.cell_area[own]])
        places = np.reshape([(bar.y, bar.z) for bar in bars], (-1, 2))
        self._bar_nodes, self._bar_weights = mesh.weights_at(places)
        self._bars = np.column_stack([places - centroid, [bar.area for bar in bars]])
        self._concrete = np.column_stack(astuple(concrete))[None]
        steels = [np.column_stack(astuple(bar.steel)) - bar.initial_strain * (np.arange(8) == 7) for bar in bars]
        self._steels = np.reshape(steels, (-1, len(TEMPERATURES), 8))

    def carries(self, field: Array, loads: ArrayLike) -> NDArray[np.bool_]:
        cells, bars = self._heated(field)
        return np.array([_carries(cells, bars, load, self._strip) for load in _as_loads(loads)], dtype=bool)

    def load_factor(self, field: Array, load: ArrayLike) -> float:
        """The largest multiple of one load that was seen to be carried."""
        return float(_load_factor(*self._heated(field), _as_loads(load)[0], self._strip))

    def _heated(self, field: Array) -> tuple[Array, Array]:
        bars = (field[self._bar_nodes] * self._bar_weights).sum(axis=1)
        return _with_laws(self._cells, field[self._nodes], self._concrete), _with_laws(self._bars, bars, self._steels)


def _as_loads(loads: ArrayLike) -> Array:
    return np.ascontiguousarray(np.reshape(np.asarray(loads, dtype=float), (-1, 5)))


@compiled
def _with_laws(places: Array, temperatures: Array, laws: Array) -> Array:
    """Each fibre's y, z and area, and then its law's values. There is one law for all, or one for each."""
    fibres = np.empty((len(places), 3 + laws.shape[2]))
    for fibre in range(len(places)):
        position = min(max(temperatures[fibre] / STEP, 0.0), laws.shape[1] - 1.000001)
        row, law = int(position), min(fibre, len(laws) - 1)
        for column in range(3):
            fibres[fibre, column] = places[fibre, column]
        for column in range(laws.shape[2]):
            low = laws[law, row, column]
            fibres[fibre, 3 + column] = low + (position - row) * (laws[law, row + 1, column] - low)
    return fibres


@compiled
def concrete_stress(
    strain: float, strength: float, peak: float, plateau: float, ultimate: float, curved: float
) -> tuple[float, float]:
    """Stress and tangent modulus at a mechanical strain, with tension positive."""
    if strain > 0 or -strain >= ultimate:
        return 0.0, 0.0
    ratio = -strain / peak
    if ratio < 1:
        if not curved:
            return -strength * ratio, strength / peak
        inverse = 1 / (2 + ratio**3)
        return -3 * strength * ratio * inverse, 6 * strength * (1 - ratio**3) * inverse**2 / peak
    if -strain <= plateau:
        return -strength, 0.0
    slope = strength / (ultimate - plateau)
    return -slope * (ultimate + strain), -slope


@compiled
def steel_stress(strain: float, law: Array) -> tuple[float, float]:
    """As `concrete_stress`. `law` holds the values of `HotSteel` in their order."""
    strength, limit, modulus, yields, plateau, ultimate, in_compression = law[:7]
    size = abs(strain)
    if modulus <= 0 or size >= ultimate:
        return 0.0, 0.0
    span, rise = yields - limit / modulus, strength - limit
    if size * modulus <= limit:
        stress, tangent = size * modulus, modulus
    elif size < yields and rise > 0 and span * modulus > 2 * rise:
        c = rise**2 / (span * modulus - 2 * rise)
        ratio = math.sqrt((c * span * modulus + c**2) / (span * (span + c / modulus)))
        root = math.sqrt(span * (span + c / modulus) - (yields - size) ** 2)
        stress, tangent = limit - c + ratio * root, ratio * (yields - size) / root
    elif size <= plateau:
        stress, tangent = strength if size >= yields else limit, 0.0
    else:
        tangent = -strength / (ultimate - plateau)
        stress = tangent * (size - ultimate)
    if strain < 0 and stress > in_compression:
        stress, tangent = in_compression, 0.0
    return math.copysign(stress, strain), tangent


@compiled
def _imbalance(cells: Array, bars: Array, plane: Array, load: Array, strip: bool) -> tuple[Array, Array]:
    """The gradient of the potential energy, and its matrix of second derivatives."""
    n = my = mz = k00 = k01 = k02 = k11 = k12 = k22 = 0.0
    for fibre in range(len(cells) + len(bars)):
        if fibre < len(cells):
            y, z, area = cells[fibre, 0], cells[fibre, 1], cells[fibre, 2]
            strain = plane[0] - plane[1] * z - plane[2] * y - cells[fibre, 7]
            if strain > 0:
                continue
            stress, tangent = concrete_stress(
                strain, cells[fibre, 3], cells[fibre, 4], cells[fibre, 5], cells[fibre, 6], cells[fibre, 8]
            )
        else:
            bar = bars[fibre - len(cells)]
            y, z, area = bar[0], bar[1], bar[2]
            stress, tangent = steel_stress(plane[0] - plane[1] * z - plane[2] * y - bar[10], bar[3:])
        force, spring = stress * area, tangent * area
        n, my, mz = n + force, my - force * z, mz - force * y
        k00, k01, k02 = k00 + spring, k01 - spring * z, k02 - spring * y
        k11, k12, k22 = k11 + spring * z * z, k12 + spring * y * z, k22 + spring * y * y
    sway_y, sway_z = max(-load[0], 0.0) * load[3], max(-load[0], 0.0) * load[4]
    residual = np.array([n - load[0], my - load[1] - sway_y * plane[1], mz - load[2] - sway_z * plane[2]])
    if strip:  # its neighbours keep it from bending sideways
        residual[2], k02, k12, k22, sway_z = 0.0, 0.0, 0.0, 1e30, 0.0
    return residual, np.array([[k00, k01, k02], [k01, k11 - sway_y, k12], [k02, k12, k22 - sway_z]])


@compiled
def _downhill(matrix: Array, residual: Array) -> tuple[Array, bool]:
    """Newton's step, and whether the matrix is positive definite. If not, the step means nothing."""
    a, b, c, d, e, f = matrix[0, 0], matrix[0, 1], matrix[0, 2], matrix[1, 1], matrix[1, 2], matrix[2, 2]
    if a <= 0 or d * a <= b * b:
        return residual, False
    second, coupling = d - b * b / a, e - b * c / a
    third = f - c * c / a - coupling**2 / second
    if third <= 0:
        return residual, False
    middle = residual[1] - b / a * residual[0]
    z = (residual[2] - c / a * residual[0] - coupling / second * middle) / third
    y = (middle - coupling * z) / second
    return -np.array([(residual[0] - b * y - c * z) / a, y, z]), True


@compiled
def _carries(cells: Array, bars: Array, load: Array, strip: bool) -> bool:
    reach = np.array([1.0, np.abs(cells[:, 1]).max(), max(np.abs(cells[:, 0]).max(), 1.0)])
    springs = cells[:, 2] * cells[:, 3] / cells[:, 4]
    tolerance = _RESIDUAL * (np.abs(load[:3]) / reach).max()
    if tolerance == 0:
        return True
    if springs.sum() == 0:
        springs = cells[:, 2]
    metric = np.diag(springs.sum() * reach**2)
    plane = np.array([(springs * cells[:, 7]).sum() / springs.sum(), 0.0, 0.0])
    residual, matrix = _imbalance(cells, bars, plane, load, strip)
    for _ in range(_ITERATIONS):
        if (np.abs(residual) / reach).max() <= tolerance:
            # A straight column also balances past its buckling load.
            return load[0] >= 0 or load[3] + load[4] == 0 or _downhill(matrix, residual)[1]
        damping, definite, direction = 1e-9, False, residual
        while not definite and damping < 1e9:
            direction, definite = _downhill(matrix + damping * metric, residual)
            damping *= 10
        strain = (np.abs(plane) * reach).sum()
        if not definite or strain > _MOST_STRAIN:
            return False
        # Short steps do not leap the valley in which the section is stable.
        direction = direction * min(1.0, max(_FIRST_STEP, 0.15 * strain) / (np.abs(direction) * reach).sum())
        low, high, slope = 0.0, 1.0, (residual * direction).sum()
        residual, matrix = _imbalance(cells, bars, plane + direction, load, strip)
        share, found = 1.0, (residual * direction).sum()
        for _ in range(_HALVINGS if found > -0.1 * slope else 0):
            low, high = (low, share) if found > 0 else (share, high)
            share = (low + high) / 2
            residual, matrix = _imbalance(cells, bars, plane + share * direction, load, strip)
            found = (residual * direction).sum()
            if abs(found) <= -0.1 * slope:
                break
        plane = plane + share * direction
    return False


@compiled
def _load_factor(cells: Array, bars: Array, load: Array, strip: bool) -> float:
    low, high, factor, scaled = 0.0, math.inf, 1.0, load.copy()
    while high - low > 5e-4 * high or math.isinf(high):
        scaled[:3] = factor * load[:3]
        low, high = (factor, high) if _carries(cells, bars, scaled, strip) else (low, factor)
        if high < 1e-4 or low > 1e9:
            break
        factor = 2 * low if math.isinf(high) else (low + high) / 2
    return low
