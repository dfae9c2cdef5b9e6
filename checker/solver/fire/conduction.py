"""Transient conduction by explicit steps of enthalpy, so that a peak of specific heat is never stepped over."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import compiled, inner
from checker.solver.fire.mesh import Array, Face, Index, Volumes

STEP = 5.0  # K, between the rows of a table of properties

_STEFAN_BOLTZMANN = 5.67e-8
_KELVIN = 273.0
_HEATED, _UNEXPOSED, _VOID = int(Face.HEATED), int(Face.UNEXPOSED), int(Face.VOID)
_USUAL = 4  # neighbours of a cell

Unsigned = NDArray[np.uint32]  # numba would test a signed index for being negative


class Network(NamedTuple):
    """A mesh in metres. Each node's first cell has its number, and those of further materials follow."""

    node: Unsigned
    material: Unsigned
    volume: Array
    neighbours: Unsigned  # four of each cell; it stands in for any that it lacks
    weights: Array
    further: Unsigned  # a cell and one of its neighbours beyond the four
    further_weights: Array
    face_node: Unsigned
    face_length: Array
    face_kind: Index

    @classmethod
    def of(cls, mesh: Volumes) -> "Network":
        cells = np.arange(len(mesh.cell_node))
        first = np.unique(mesh.cell_node, return_index=True)[1]
        order = np.concatenate([first, np.delete(cells, first)])
        pairs = np.argsort(order).astype(np.uint32)[np.vstack([mesh.edge_cells, mesh.edge_cells[:, ::-1]])]
        by_cell = np.argsort(pairs[:, 0], kind="stable")
        pairs, weight = pairs[by_cell], np.tile(mesh.edge_weight, 2)[by_cell]
        rank = np.arange(len(pairs)) - np.searchsorted(pairs[:, 0], pairs[:, 0])
        usual = rank < _USUAL
        neighbours, weights = np.tile(cells.astype(np.uint32), (_USUAL, 1)), np.zeros((_USUAL, len(cells)))
        place = rank[usual], pairs[usual, 0]
        neighbours[place], weights[place] = pairs[usual, 1], weight[usual]
        return cls(
            mesh.cell_node[order].astype(np.uint32),
            mesh.cell_material[order].astype(np.uint32),
            1e-6 * mesh.cell_area[order],
            neighbours,
            weights,
            pairs[~usual],
            weight[~usual],
            mesh.face_node.astype(np.uint32),
            1e-3 * mesh.face_length,
            mesh.face_kind,
        )


@inner
def _through_faces(
    faces: tuple[Unsigned, Array, Index], field: Array, transfer: Array, gas: float, sums: tuple[Array, Array, Array]
) -> float:
    """Adds to each node's flow and to that flow's fall for a kelvin, and gives the flow of them all."""
    (node, length, kind), (flow, stiffness, voids), total = faces, sums, 0.0
    convection, radiation, unexposed, ambient = transfer[0], transfer[1] * _STEFAN_BOLTZMANN, transfer[2], transfer[3]
    # A void is one well-stirred volume that holds no heat.
    for void in range(_VOID, len(voids)):
        voids[void, 0] = voids[void, 1] = voids[void, 2] = 0.0
    for face in range(len(kind) if len(voids) > _VOID else 0):
        surface = field[node[face]]
        voids[kind[face], 0] += length[face]
        voids[kind[face], 1] += length[face] * surface
        voids[kind[face], 2] += length[face] * (surface + _KELVIN) ** 4
    for face in range(len(kind)):
        surface, flux = field[node[face]], 0.0
        if kind[face] == _HEATED:
            flux = convection * (gas - surface) + radiation * ((gas + _KELVIN) ** 4 - (surface + _KELVIN) ** 4)
            stiffness[node[face]] += length[face] * (convection + 4 * radiation * (surface + _KELVIN) ** 3)
        elif kind[face] == _UNEXPOSED:
            flux = unexposed * (ambient - surface)
            stiffness[node[face]] += length[face] * unexposed
        elif kind[face] >= _VOID:
            around, mean, emitted = voids[kind[face], 0], voids[kind[face], 1], voids[kind[face], 2]
            flux = transfer[4] * (mean / around - surface)
            flux += transfer[5] * _STEFAN_BOLTZMANN * (emitted / around - (surface + _KELVIN) ** 4)
        flow[node[face]] += length[face] * flux
        total += length[face] * flux
    return total


@compiled
def march(
    state: tuple[Array, Array],
    node: Unsigned,
    material: Unsigned,
    volume: Array,
    neighbours: Unsigned,
    weights: Array,
    further: Unsigned,
    further_weights: Array,
    face_node: Unsigned,
    face_length: Array,
    face_kind: Index,
    laws: Array,
    transfer: Array,
    gas: Array,
    step: float,
    records: NDArray[np.float32],
) -> float:
    """Advances the temperatures and enthalpies in place, and gives the heat that came in through the faces."""
    field, heat = state
    nodes, cells, last = np.uintp(len(field)), np.uintp(len(node)), laws.shape[1] - 1.0
    held, capacity, flow, potential = np.zeros(cells), np.zeros(cells), np.zeros(cells), np.zeros(cells)
    stiffness, voids = np.zeros(nodes), np.zeros((face_kind.max() + 1, 3))
    table, rows = laws.ravel(), np.uintp(laws.shape[1])
    per_record, gained = len(gas) // len(records), 0.0
    for tick in range(len(gas)):
        for i in range(cells):
            temperature = field[node[i]]
            row = np.int32(min(max(temperature * (1 / STEP), 0.0), last))
            at, above = np.uintp(4) * (material[i] * rows + np.uintp(row)), temperature - row * STEP
            enthalpy, kirchhoff = table[at], table[at + np.uintp(1)]
            heat_capacity, conductivity = table[at + np.uintp(2)], table[at + np.uintp(3)]
            held[i], capacity[i] = volume[i] * (enthalpy + above * heat_capacity), volume[i] * heat_capacity
            potential[i] = kirchhoff + above * conductivity
        for i in range(cells):
            total = 0.0
            for side in range(_USUAL):
                total += weights[side, i] * (potential[neighbours[side, i]] - potential[i])
            flow[i] = total
        for edge in range(len(further)):
            flow[further[edge, 0]] += further_weights[edge] * (
                potential[further[edge, 1]] - potential[further[edge, 0]]
            )
        for i in range(nodes, cells):
            held[node[i]] += held[i]
            capacity[node[i]] += capacity[i]
            flow[node[i]] += flow[i]

        faces = face_node, face_length, face_kind
        gained += step * _through_faces(faces, field, transfer, gas[tick], (flow, stiffness, voids))
        for i in face_node:
            # The faces' flux is taken at the step's end, so that radiation does not limit its length.
            relief = flow[i] * step * stiffness[i] / (capacity[i] + step * stiffness[i])
            flow[i], stiffness[i], gained = flow[i] - relief, 0.0, gained - step * relief
        for i in range(nodes):
            heat[i] += step * flow[i]
            field[i] += (heat[i] - held[i]) / capacity[i]
        if (tick + 1) % per_record == 0:
            for i in range(nodes):
                records[tick // per_record, i] = field[i]
    return gained
