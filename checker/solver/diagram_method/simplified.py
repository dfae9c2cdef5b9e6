"""The simplified section model (4.26) to (4.46): closed-form stiffnesses of a rectangle, tee or I bent about y.

N is positive in tension and My stretches the bottom, both about the centroid of the gross concrete.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver.diagram_method.fitting import Array

_ELASTIC_CONCRETE = 0.75  # of the normative strength (4.46)


@dataclass(frozen=True)
class Factors:
    uncracked: float  # φb1 / φb2
    nu: float  # Table 4.2
    k2: float
    beta: float


@dataclass(frozen=True)
class Face:
    """The section with one face stretched. Lengths marked `to` run from the centroid towards that face."""

    to_face: float
    plasticity: float  # W_pl / W_red
    web: float
    flange: tuple[float, float]  # width and thickness of the compressed one; no thickness if there is none
    steel_area: float = 0.0
    to_steel: float = 0.0
    steel_modulus: float = 0.0
    elastic_limit: float = 0.0  # the stress that the steel may gain over its prestress
    bond: float = 0.0  # φls
    compressed_steel: tuple[float, float] = (0.0, 0.0)  # its area, and its depth below the other face


@dataclass(frozen=True)
class Stiffness:
    """For each row: (N, My) = secant·(ε0, κy) + initial. Where it is not `valid`, use the general model.

    That is past the limits (4.46), where the manual's modulus (4.52) cannot be recovered, and where a cracked section
    has no compressed zone or no stretched steel. The secant is NaN there.
    """

    valid: NDArray[np.bool_]
    cracked: NDArray[np.bool_]
    secant: Array
    initial: Array
    plane: Array
    cracking_moment: Array  # the My, with the row's sign, that cracks the section under the row's N
    # Of a cracked row; NaN otherwise.
    xi: Array
    lever: Array
    steel_stress: Array  # over the prestress
    crack_stress: Array
    concrete_stress: Array
    psi: Array


@dataclass(frozen=True)
class SimplifiedSection:
    area: float
    inertia: float
    steel: tuple[float, float, float]  # Σ E·A, Σ E·A·Z and Σ E·A·Z², with Z down from the centroid
    modulus: float
    strength: float  # normative, as is the tensile one
    tensile_strength: float
    factors: Factors
    bottom: Face
    top: Face
    prestress: tuple[float, float] = (0.0, 0.0)  # the tendons' N and My

    def uncracked(self, share: float = 1.0) -> Array:
        """(4.28), with this share of the concrete's modulus."""
        axial, static, bending = self.steel
        concrete = share * self.modulus
        return np.array([[axial + concrete * self.area, static], [static, bending + concrete * self.inertia]])

    def stiffness(self, axial: ArrayLike, moment: ArrayLike, opened: ArrayLike = False) -> Stiffness:
        """`opened` marks rows that an earlier load has cracked."""
        loads = np.column_stack(np.broadcast_arrays(axial, moment)).astype(float) - self.prestress
        (n, m), elastic = loads.T, self.uncracked()
        centre = elastic[0, 1] / elastic[0, 0]
        sagging = m - n * centre >= 0
        sign, central = np.where(sagging, 1.0, -1.0), elastic[1, 1] - centre * elastic[0, 1]

        def of_face(name: str) -> Array:
            return np.asarray(np.where(sagging, getattr(self.bottom, name), getattr(self.top, name)))

        reach = of_face("to_face") - sign * centre
        resisting, core = central / (reach * self.modulus), central / (reach * elastic[0, 0])
        cracking = self.tensile_strength * of_face("plasticity") * resisting - n * core + sign * n * centre
        cracked = (sign * m > cracking) | np.asarray(opened, dtype=bool)

        whole = self.uncracked(self.factors.uncracked)
        strain, curvature = np.linalg.solve(whole, loads.T)
        squeezed = np.maximum(curvature * self.top.to_face, -curvature * self.bottom.to_face) - strain
        valid = ~cracked & (squeezed * self.factors.uncracked * self.modulus <= _ELASTIC_CONCRETE * self.strength)
        secant, details = np.tile(whole, (len(n), 1, 1)), np.full((6, len(n)), np.nan)
        for face, among in ((self.bottom, cracked & sagging), (self.top, cracked & ~sagging)):
            if face.steel_area and among.any():
                with np.errstate(all="ignore"):
                    found = self._cracked(face, n[among], (sign * m)[among], cracking[among])
                valid[among], secant[among], details[:, among] = found
                secant[among, 0, 1] = secant[among, 1, 0] = sign[among] * secant[among, 0, 1]
        plane = np.full(loads.shape, np.nan)
        plane[valid], secant[~valid] = np.linalg.solve(secant[valid], loads[valid, :, None])[..., 0], np.nan
        initial = np.tile(self.prestress, (len(n), 1))
        return Stiffness(valid, cracked, secant, initial, plane, sign * cracking + self.prestress[1], *details)

    def _cracked(self, face: Face, n: Array, m: Array, cracking: Array) -> tuple[NDArray[np.bool_], Array, Array]:
        xi, lever, zone, eccentricity = self._zone(face, n, m)
        about_steel, to_zone = m - n * face.to_steel, lever - face.to_steel
        steel, concrete = (about_steel / lever + n) / face.steel_area, about_steel / (zone * lever)
        at_cracking = ((cracking - n * face.to_steel) / self._zone(face, n, cracking)[1] + n) / face.steel_area
        share = np.clip(np.nan_to_num(at_cracking / steel), 0.0, 1.0)
        relief = (1 - share**2) / ((3.5 - 1.8 * share) * np.maximum(eccentricity, 1.2 / face.bond))
        psi = np.minimum(1.25 - face.bond * share - relief, 1.0)
        compressed = zone * self.modulus * self.factors.k2 * self.factors.nu
        stretched = face.steel_area * face.steel_modulus / psi
        # (4.32) prints a plus for the concrete, which lies on the other side of the axis.
        static = stretched * face.to_steel - compressed * to_zone
        bending = stretched * face.to_steel**2 + compressed * to_zone**2
        valid = (about_steel > 0) & (xi > 0) & (steel > 0) & (steel <= face.elastic_limit)
        valid &= concrete <= _ELASTIC_CONCRETE * self.strength
        secant = np.array([[compressed + stretched, static], [static, bending]]).transpose(2, 0, 1)
        return valid, secant, np.array([xi, lever, steel, at_cracking, concrete, psi])

    def _zone(self, face: Face, n: Array, m: Array) -> tuple[Array, Array, Array, Array]:
        """ξ, the lever arm, the compressed area and e / h0: (4.33) to (4.40)."""
        depth = self.bottom.to_face + self.top.to_face - face.to_face + face.to_steel
        about_steel, alpha = m - n * face.to_steel, face.steel_modulus / self.modulus
        eccentricity = np.abs(about_steel / n) / depth
        bars, cover = face.compressed_steel

        def zone(web: float, overhangs: float, thickness: float) -> Array:
            flange = (overhangs * thickness + alpha * bars / (2 * self.factors.nu)) / (web * depth)
            load = about_steel / (web * depth**2 * self.strength) + flange * (1 - thickness / (2 * depth))
            xi = 1 / (self.factors.beta + (1 + 5 * load) * web * depth / (10 * face.steel_area * alpha))
            spread = np.where(n < 0, np.maximum(11.5 * eccentricity - 5, 0.0), 11.5 * eccentricity + 5)
            xi = np.minimum(xi - np.sign(n) * (1.5 + flange) / spread, 1.0)
            lever = depth * (1 - (flange * thickness / depth + xi**2) / (2 * (flange + xi)))
            lever = np.where(n < 0, np.minimum(lever, 0.97 * eccentricity * depth), lever)
            return np.array([xi, lever, (flange + xi) * web * depth])

        width, thickness = face.flange
        found = zone(width, 0.0, 2 * cover)
        if thickness:
            flanged = zone(face.web, width - face.web, thickness)
            found = np.where(flanged[0] < thickness / depth, found, flanged)
        return found[0], found[1], found[2], eccentricity
