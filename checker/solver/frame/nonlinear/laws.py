"""How the stations of one section answer to strain. Planes are (ε0, κy, κz) and forces (N, My, Mz)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol, Self

import numpy as np

from checker.solver.diagram_method.general import Cracks, GeneralSection, Responder
from checker.solver.diagram_method.simplified import SimplifiedSection
from checker.solver.frame.structure import Array, Index, Mask

_LARGE_STRAIN = 0.0035  # sets the length of steps in elastic bars
_SETTLED = 1e-3  # the change of a held stiffness at which it is left alone
_CRACKS_SETTLED = 0.02  # the same for the bars' strain at cracking, which follows the ratio of N to M
_UPRIGHT = 0.01  # Mz over My, up to which a section bends about y alone


class Law(Protocol):
    @property
    def scale(self) -> Array:
        """A plane of about the size at which the section is spent."""

    def respond(self, planes: Array) -> tuple[Array, Array, Array]:
        """Forces, tangent stiffness, and the largest share of an ultimate strain. All are finite past that strain."""

    def secant(self, planes: Array) -> Array: ...

    def revised(self, planes: Array, forces: Array) -> tuple[Self, bool]:
        """With the cracks that these forces open, and whether that is a change to solve the frame again for."""

    def steel(self, planes: Array) -> tuple[Array, Array]:
        """For each station and bar: the stress at a crack over the prestress, and ψs. No crack, no stress."""

    def with_cracks(self, opened: Mask) -> Self: ...

    @property
    def opened(self) -> Mask: ...


Laws = Sequence[tuple[Index, Law]]  # each with its stations


def opened(laws: Laws) -> Mask:
    """Which of the frame's stations have cracked."""
    cracked = np.zeros(sum(len(stations) for stations, _ in laws), dtype=bool)
    for stations, law in laws:
        cracked[stations] = law.opened
    return cracked


@dataclass(frozen=True)
class Elastic:
    rigidity: Array  # [station, 3, 3]

    @property
    def scale(self) -> Array:
        stiffness = np.einsum("nii->ni", self.rigidity)
        return np.asarray(_LARGE_STRAIN * np.sqrt(stiffness[:, :1] / stiffness))

    @property
    def opened(self) -> Mask:
        return np.zeros(len(self.rigidity), dtype=bool)

    def respond(self, planes: Array) -> tuple[Array, Array, Array]:
        return np.einsum("nij,nj->ni", self.rigidity, planes), self.rigidity, np.zeros(len(planes))

    def secant(self, planes: Array) -> Array:
        return self.rigidity

    def revised(self, planes: Array, forces: Array) -> tuple[Self, bool]:
        return self, False

    def steel(self, planes: Array) -> tuple[Array, Array]:
        return np.zeros((len(planes), 0)), np.ones((len(planes), 0))

    def with_cracks(self, opened: Mask) -> Self:
        return self


@dataclass(frozen=True)
class General:
    model: GeneralSection
    cracks: Cracks

    @classmethod
    def unloaded(cls, model: GeneralSection, count: int) -> Self:
        return cls(model, Cracks(np.full(count, not model.uncracked), np.zeros((count, len(model.cracked.bars)))))

    @property
    def scale(self) -> Array:
        return np.asarray(np.abs(self.model.cracked.strain_scale))

    @property
    def opened(self) -> Mask:
        return self.cracks.opened

    def respond(self, planes: Array) -> tuple[Array, Array, Array]:
        return self._responder(planes)

    def secant(self, planes: Array) -> Array:
        return self.model.trial(planes, self.cracks).secant

    def revised(self, planes: Array, forces: Array) -> tuple[Self, bool]:
        if not self.model.uncracked:
            return self, False
        cracks = self.model.cracks(forces, self.opened | (self.respond(planes)[2] > 1))
        drift = np.abs(cracks.strains - self.cracks.strains).max() > _CRACKS_SETTLED * cracks.strains.max()
        return replace(self, cracks=cracks), bool(drift or (cracks.opened != self.opened).any())

    def steel(self, planes: Array) -> tuple[Array, Array]:
        state = self.model.trial(planes, self.cracks)
        added = state.bar_stresses - [bar.prestress for bar in self.model.cracked.bars]
        return np.maximum(added, 0.0) * self.opened[:, None], state.psi

    def with_cracks(self, opened: Mask) -> Self:
        return replace(self, cracks=replace(self.cracks, opened=opened))

    @cached_property
    def _responder(self) -> Responder:
        return self.model.responder(self.cracks)


@dataclass(frozen=True)
class Simplified:
    """Holds the secant stiffness of the last forces. A station past the model's limits goes over to the general one."""

    model: SimplifiedSection
    general: General
    stiffness: Array  # [station, 3, 3]
    valid: Mask
    cracked: Mask

    @classmethod
    def unloaded(cls, model: SimplifiedSection, general: General) -> Self:
        count = len(general.opened)
        stiffness = np.zeros((count, 3, 3))
        stiffness[:, 2, 2] = general.secant(np.tile(general.model.imposed, (count, 1)))[:, 2, 2]
        stiffness[:, :2, :2] = model.uncracked(model.factors.uncracked)
        return cls(model, general, stiffness, np.ones(count, dtype=bool), np.zeros(count, dtype=bool))

    @property
    def scale(self) -> Array:
        return self.general.scale

    @property
    def opened(self) -> Mask:
        return np.where(self.valid, self.cracked, self.general.opened)

    def respond(self, planes: Array) -> tuple[Array, Array, Array]:
        forces, tangent, strained = self.general.respond(planes)
        own = np.einsum("nij,nj->ni", self.stiffness, planes - self.general.model.imposed)
        own[:, :2] += self.model.prestress
        return np.where(self.valid[:, None], own, forces), self._own_or(tangent), strained * ~self.valid

    def secant(self, planes: Array) -> Array:
        return self._own_or(self.general.secant(planes))

    def revised(self, planes: Array, forces: Array) -> tuple[Self, bool]:
        found = self.model.stiffness(forces[:, 0], forces[:, 1], self.cracked)
        valid = self.valid & found.valid & (np.abs(forces[:, 2]) <= _UPRIGHT * np.abs(forces[:, 1]).max() + 1)
        held, wanted, stiffness = self.stiffness[valid, :2, :2], found.secant[valid], self.stiffness.copy()
        # Half steps, because a softer section sheds the very moment that made it softer.
        stiffness[valid, :2, :2] = np.where(
            (found.cracked == self.cracked)[valid, None, None], (held + wanted) / 2, wanted
        )
        drift = np.abs(np.einsum("nii->ni", wanted) / np.einsum("nii->ni", held) - 1).max(initial=0)
        general, opened = self.general.revised(planes * ~self.valid[:, None], forces)
        changed = drift > _SETTLED or (valid != self.valid).any() or (opened and not valid.all())
        return replace(self, general=general, stiffness=stiffness, valid=valid, cracked=found.cracked), bool(changed)

    def steel(self, planes: Array) -> tuple[Array, Array]:
        forces, section = self.respond(planes)[0], self.general.model.cracked
        found = self.model.stiffness(forces[:, 0], forces[:, 1], self.cracked)
        below = np.array([bar.z < section.centroid[1] for bar in section.bars])
        own = np.nan_to_num(found.steel_stress)[:, None] * (below == (planes[:, 1:2] > 0))
        stress, psi = self.general.steel(planes)
        valid = self.valid[:, None]
        return np.where(valid, own, stress), np.where(valid, np.nan_to_num(found.psi, nan=1.0)[:, None], psi)

    def with_cracks(self, opened: Mask) -> Self:
        return replace(self, general=self.general.with_cracks(opened), cracked=opened)

    def _own_or(self, other: Array) -> Array:
        return np.where(self.valid[:, None, None], self.stiffness, other)
