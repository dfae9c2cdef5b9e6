"""Transient conduction by explicit steps of enthalpy, so that a peak of specific heat is never stepped over."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver.compiling import compiled
from checker.solver.fire.mesh import Array, Face, Index, Mesh

STEP = 5.0  # K
TEMPERATURES = np.arange(0.0, 1500 + STEP, STEP)
MIDDLES = TEMPERATURES + STEP / 2

_STEFAN_BOLTZMANN = 5.67e-8
_KELVIN = 273.0
_STEPS_PER_RECORD = 12  # at least
_RECORDS_AT_ONCE = 15
_VOID_TRANSFER = 400.0  # W/(m²·K); the most that radiation across a void may reach, for the stable step
_HEATED, _UNEXPOSED, _VOID = int(Face.HEATED), int(Face.UNEXPOSED), int(Face.VOID)


@dataclass(frozen=True)
class Thermal:
    """At `MIDDLES`: conductivity in W/(m·K), and density times specific heat in J/(m³·K)."""

    conductivity: Array
    heat_capacity: Array


@dataclass(frozen=True)
class Surroundings:
    """Transfer coefficients are in W/(m²·K). That of an unexposed face includes its radiation."""

    gas: Callable[[Array], Array]  # °C by minutes
    convection: float
    emissivity: float
    unexposed: float = 0.0
    ambient: float = 20.0
    void_convection: float = 0.0
    void_emissivity: float = 0.0


class Heating:
    """The field in time, worked out only as far as it is asked for and recorded every `interval` minutes."""

    def __init__(
        self, mesh: Mesh, materials: Sequence[Thermal], surroundings: Surroundings, interval: float = 1.0
    ) -> None:
        self.mesh, self._around, self._interval = mesh, surroundings, interval
        laws = np.array([[law.heat_capacity, law.conductivity] for law in materials]).transpose(0, 2, 1)
        # For each material and temperature: enthalpy, Kirchhoff's potential, and their slopes.
        self._laws = np.concatenate([STEP * (np.cumsum(laws, axis=1) - laws), laws], axis=2).copy()
        self._volumes, self._lengths = mesh.cell_area * 1e-6, mesh.face_length * 1e-3
        self._field = np.full(len(mesh.points), float(surroundings.ambient))
        cold = np.array([np.interp(surroundings.ambient, TEMPERATURES, law[:, 0]) for law in self._laws])
        self._heat = np.bincount(mesh.cell_node, self._volumes * cold[mesh.cell_material]).astype(float)
        self._steps = max(math.ceil(60 * interval / self._stable_step(laws)), _STEPS_PER_RECORD)
        self._records: list[NDArray[np.float32]] = [self._field.astype(np.float32)]
        self._peaks = list(self._records)
        self.heat_gained = 0.0  # through the faces, in J for a metre of the member

    def _stable_step(self, laws: Array) -> float:
        mesh = self.mesh
        weights = np.bincount(mesh.edge_cells.ravel(), mesh.edge_weight.repeat(2), len(mesh.cell_node))
        capacity, flow = np.zeros((2, len(mesh.points), len(TEMPERATURES[::10])))
        np.add.at(capacity, mesh.cell_node, self._volumes[:, None] * laws[mesh.cell_material, ::10, 0])
        np.add.at(flow, mesh.cell_node, weights[:, None] * laws[mesh.cell_material, ::10, 1])
        in_void = mesh.face_kind >= _VOID
        flow += np.bincount(mesh.face_node, self._lengths * in_void * _VOID_TRANSFER, len(mesh.points))[:, None]
        return 0.9 * float((capacity / np.maximum(flow, 1e-12)).min())

    def at(self, minutes: float, hottest: bool = False) -> Array:
        """Each node's temperature; with `hottest`, the most that it has reached by then."""
        position = minutes / self._interval
        while len(self._records) <= math.ceil(position):
            self._advance()
        records, share = self._peaks if hottest else self._records, position % 1
        before, after = (records[index].astype(float) for index in (math.floor(position), math.ceil(position)))
        return np.asarray(before + share * (after - before))

    def history(self, places: ArrayLike, minutes: Sequence[float]) -> Array:
        """For each place, its temperature at each time."""
        nodes, weights = self.mesh.weights_at(places)
        return np.array([(self.at(time)[nodes] * weights).sum(axis=1) for time in minutes]).T

    def _advance(self) -> None:
        mesh, around, count = self.mesh, self._around, _RECORDS_AT_ONCE * self._steps
        times = (len(self._records) - 1 + np.arange(1, count + 1) / self._steps) * self._interval
        records = np.empty((_RECORDS_AT_ONCE, len(mesh.points)), dtype=np.float32)
        transfer = (around.convection, around.emissivity, around.unexposed, around.ambient)
        self.heat_gained += _march(
            (self._field, self._heat),
            (mesh.cell_node, mesh.cell_material, self._volumes),
            (mesh.edge_cells, mesh.edge_weight),
            (mesh.face_node, self._lengths, mesh.face_kind),
            self._laws,
            np.array([*transfer, around.void_convection, around.void_emissivity], dtype=float),
            np.broadcast_to(around.gas(times), count).astype(float),
            60 * self._interval / self._steps,
            records,
        )
        for record in records:
            peak = self._peaks[-1]
            self._records.append(record)
            self._peaks.append(record if (record >= peak - 0.01).all() else np.maximum(record, peak))


@compiled
def _march(
    state: tuple[Array, Array],
    cells: tuple[Index, Index, Array],
    edges: tuple[Index, Array],
    faces: tuple[Index, Array, Index],
    laws: Array,
    transfer: Array,
    gas: Array,
    step: float,
    records: NDArray[np.float32],
) -> float:
    """Advances the temperatures and enthalpies in place, and gives the heat that came in through the faces."""
    (field, heat), (cell_node, material, volume), (pairs, weight), (face_node, length, kind) = (
        state,
        cells,
        edges,
        faces,
    )
    convection, emissivity, unexposed, ambient, void_convection, void_emissivity = transfer
    nodes, last = len(field), laws.shape[1] - 1
    held, capacity, flow, stiffness = np.zeros(nodes), np.zeros(nodes), np.zeros(nodes), np.zeros(nodes)
    potential, cell_flow = np.zeros(len(volume)), np.zeros(len(volume))
    voids = np.zeros((kind.max() + 1, 3))
    per_record, gained = len(gas) // len(records), 0.0
    for tick in range(len(gas)):
        for cell in range(len(volume)):
            node = cell_node[cell]
            row = min(max(int(field[node] * (1 / STEP)), 0), last)
            above = field[node] - row * STEP
            held[node] += volume[cell] * (laws[material[cell], row, 0] + above * laws[material[cell], row, 2])
            capacity[node] += volume[cell] * laws[material[cell], row, 2]
            potential[cell] = laws[material[cell], row, 1] + above * laws[material[cell], row, 3]
        for edge in range(len(weight)):
            passed = weight[edge] * (potential[pairs[edge, 0]] - potential[pairs[edge, 1]])
            cell_flow[pairs[edge, 0]] -= passed
            cell_flow[pairs[edge, 1]] += passed
        for cell in range(len(volume)):
            flow[cell_node[cell]] += cell_flow[cell]
            cell_flow[cell] = 0.0

        # A void is one well-stirred volume that holds no heat.
        voids[:] = 0.0
        for face in range(len(kind)):
            if kind[face] >= _VOID:
                surface = field[face_node[face]]
                voids[kind[face], 0] += length[face]
                voids[kind[face], 1] += length[face] * surface
                voids[kind[face], 2] += length[face] * (surface + _KELVIN) ** 4
        for face in range(len(kind)):
            node = face_node[face]
            surface, flux = field[node], 0.0
            if kind[face] == _HEATED:
                radiation = emissivity * _STEFAN_BOLTZMANN
                flux = convection * (gas[tick] - surface)
                flux += radiation * ((gas[tick] + _KELVIN) ** 4 - (surface + _KELVIN) ** 4)
                stiffness[node] += length[face] * (convection + 4 * radiation * (surface + _KELVIN) ** 3)
            elif kind[face] == _UNEXPOSED:
                flux = unexposed * (ambient - surface)
                stiffness[node] += length[face] * unexposed
            elif kind[face] >= _VOID:
                around, mean, emitted = voids[kind[face]]
                flux = void_convection * (mean / around - surface)
                flux += void_emissivity * _STEFAN_BOLTZMANN * (emitted / around - (surface + _KELVIN) ** 4)
            flow[node] += length[face] * flux
            gained += step * length[face] * flux

        for node in range(nodes):
            added = step * flow[node]
            if stiffness[node]:
                # The faces' flux is taken at the step's end, so that radiation does not limit its length.
                relief = added * step * stiffness[node] / (capacity[node] + step * stiffness[node])
                added, gained = added - relief, gained - relief
            heat[node] += added
            field[node] += (heat[node] - held[node]) / capacity[node]
            held[node] = capacity[node] = flow[node] = stiffness[node] = 0.0
        if (tick + 1) % per_record == 0:
            records[tick // per_record] = field
    return gained
