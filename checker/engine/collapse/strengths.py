"""The yield moments of a plate's section, from its layers."""

from dataclasses import dataclass
from itertools import product

from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.sections import Plate
from checker.solver.yield_lines.slab import Capacity, yield_moment


@dataclass(frozen=True)
class Mesh:
    """The bars of one direction in the half that a moment stretches, per width."""

    area: float = 0.0
    force: float = 0.0
    depth: float = 0.0
    compressed: float = 0.0
    yield_strain: float = 0.0

    @property
    def moment(self) -> float:
        return self.force * max(self.depth - self.compressed / 2, 0.0)


@dataclass(frozen=True)
class Strength:
    name: str
    thickness: float
    concrete: float
    ultimate_strain: float
    meshes: tuple[Mesh, ...]  # in the order of `Capacity`
    most: Capacity  # with every layer yielding, so that the upper bound fails no slab for steel that it left out

    @property
    def least(self) -> Capacity:
        return Capacity(*(min(mesh.moment, most) for mesh, most in zip(self.meshes, self.most, strict=True)))


def strength_of(section: PreparedSection, corrosion: float, ledger: Ledger) -> Strength:
    plate = section.stated
    if not isinstance(plate, Plate) or plate.is_skew:
        raise UnknownError(Gap("collapse_section", section.name))
    concrete = section.concrete.get("strength", ledger)
    meshes, most = [], []
    for bottom, direction in product((True, False), "xy"):
        layers = []
        for layer, bar in zip(plate.layers, section.bars, strict=True):
            if layer.axis == direction:
                area, steel = (1 - corrosion) * bar.area / layer.spacing, section.steel_of(bar)
                stress, depth = steel.get("strength", ledger), plate.h - layer.z if bottom else layer.z
                layers.append((area, area * stress, depth, stress / steel.get("modulus", ledger)))
        most.append(yield_moment([each[1] for each in layers], [each[2] for each in layers], concrete))
        if stretched := [each for each in layers if each[2] >= plate.h / 2 and each[1]]:
            areas, forces, depths, strains = zip(*stretched, strict=True)
            depth = sum(force * depth for force, depth in zip(forces, depths, strict=True)) / sum(forces)
            meshes.append(Mesh(sum(areas), sum(forces), depth, sum(forces) / concrete, max(strains)))
        else:
            meshes.append(Mesh())
    strain = section.concrete.get("ultimate_strain", ledger)
    return Strength(section.name, plate.h, concrete, strain, tuple(meshes), Capacity(*most))
