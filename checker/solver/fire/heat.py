"""A section's temperatures in time."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver.fire.conduction import STEP, Network, march
from checker.solver.fire.folding import folded
from checker.solver.fire.mesh import Array, Face, Mesh

TEMPERATURES = np.arange(0.0, 1500 + STEP, STEP)
MIDDLES = TEMPERATURES + STEP / 2

_STEPS_PER_RECORD = 12  # at least
_STAGE = 10  # records
_VOID_TRANSFER = 400.0  # W/(m²·K); the most that radiation across a void may reach, for the stable step

Single = NDArray[np.float32]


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


class _Record(NamedTuple):
    field: Single
    peak: Single  # the very same array while nothing has cooled


class Heating:
    """The field in time, worked out only as far as it is asked for and recorded every `interval` minutes.

    Every tenth record is kept with its enthalpies. Those between are made from it when wanted, and may be shed.
    """

    def __init__(
        self, mesh: Mesh, materials: Sequence[Thermal], surroundings: Surroundings, interval: float = 1.0
    ) -> None:
        self.mesh, self._around, self._interval = mesh, surroundings, interval
        laws = np.array([[law.heat_capacity, law.conductivity] for law in materials]).transpose(0, 2, 1)
        # For each material and temperature: enthalpy, Kirchhoff's potential, and their slopes.
        self._laws = np.concatenate([STEP * (np.cumsum(laws, axis=1) - laws), laws], axis=2).copy()
        self._steps = max(math.ceil(60 * interval / self._stable_step(laws)), _STEPS_PER_RECORD)
        half, self._images = folded(mesh)
        self._half, field = half, np.full(self._images.max() + 1, surroundings.ambient, dtype=np.float32)
        cold = np.array([np.interp(surroundings.ambient, TEMPERATURES, law[:, 0]) for law in self._laws])
        heat = np.bincount(half.cell_node, 1e-6 * half.cell_area * cold[half.cell_material])
        self._stages = [(_Record(field, field), heat.astype(np.float32))]
        self._between: dict[int, list[_Record]] = {}
        self._network: Network | None = None
        self._mesh_bytes = sum(part.nbytes for own in {mesh, half} for part in vars(own).values())
        self.heat_gained = 0.0  # through the faces, in J for a metre of the member

    def _stable_step(self, laws: Array) -> float:
        mesh, count = self.mesh, len(self.mesh.points)
        weights = np.bincount(mesh.edge_cells.ravel(), mesh.edge_weight.repeat(2), len(mesh.cell_node))
        volumes, conductances = np.zeros((2, count, len(laws)))
        volumes[mesh.cell_node, mesh.cell_material] = 1e-6 * mesh.cell_area
        conductances[mesh.cell_node, mesh.cell_material] = weights
        voids = np.bincount(mesh.face_node, 1e-3 * mesh.face_length * (mesh.face_kind >= Face.VOID), count)
        flow = conductances @ laws[:, ::10, 1] + _VOID_TRANSFER * voids[:, None]
        return 0.9 * float((volumes @ laws[:, ::10, 0] / np.maximum(flow, 1e-12)).min())

    @property
    def bytes(self) -> int:
        fields = 2 * len(self._stages) + _STAGE * len(self._between)
        fields += sum(record.peak is not record.field for record, _ in self._stages)
        fields += sum(_STAGE for records in self._between.values() if records[-1].peak is not records[-1].field)
        network = sum(part.nbytes for part in self._network or ())
        return fields * self._stages[0][1].nbytes + network + self._mesh_bytes

    def shed(self) -> None:
        """Frees what is quick to make again."""
        self._between, self._network = {}, None

    def at(self, minutes: float, hottest: bool = False) -> Array:
        """Each node's temperature; with `hottest`, the most that it has reached by then."""
        number, share = divmod(minutes / self._interval, 1)
        before = self._record(int(number))[hottest].astype(float)
        field = before + share * (self._record(int(number) + 1)[hottest] - before) if share else before
        return field[self._images]

    def history(self, places: ArrayLike, minutes: Sequence[float]) -> Array:
        """For each place, its temperature at each time."""
        nodes, weights = self.mesh.weights_at(places)
        return np.array([(self.at(time)[nodes] * weights).sum(axis=1) for time in minutes]).T

    def _record(self, number: int) -> _Record:
        stage, within = divmod(number, _STAGE)
        while len(self._stages) <= stage:
            self._follow(len(self._stages) - 1)
        if within and stage not in self._between:
            self._between[stage] = self._follow(stage)
        return self._between[stage][within - 1] if within else self._stages[stage][0]

    def _follow(self, stage: int) -> list[_Record]:
        """The records after a kept one, up to the next. It always starts from what is kept, so they never differ."""
        around, count = self._around, _STAGE * self._steps
        times = (_STAGE * stage + np.arange(1, count + 1) / self._steps) * self._interval
        (start, peak), heat = self._stages[stage][0], self._stages[stage][1].astype(float)
        transfer = (around.convection, around.emissivity, around.unexposed, around.ambient)
        fields = np.empty((_STAGE, len(start)), dtype=np.float32)
        self._network = self._network or Network.of(self._half)
        gained = march(
            (start.astype(float), heat),
            *self._network,
            self._laws,
            np.array([*transfer, around.void_convection, around.void_emissivity], dtype=float),
            np.broadcast_to(around.gas(times), count).astype(float),
            60 * self._interval / self._steps,
            fields,
        )
        records = []
        for field in map(np.copy, fields):
            peak = field if (field >= peak - 0.01).all() else np.maximum(field, peak)
            records.append(_Record(field, peak))
        if stage == len(self._stages) - 1:
            self._stages.append((records[-1], heat.astype(np.float32)))
            self.heat_gained += gained
        return records
