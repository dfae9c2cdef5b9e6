"""Published tests of slabs, beams and panels, modelled with their mean strengths. Prints predicted against measured."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from checker.solver.plate.fem.layers import Bars, Concrete, Laminate
from checker.solver.plate.fem.mesh import Array, Mesh, meshed
from checker.solver.plate.fem.nonlinear import Path, Run
from checker.solver.plate.fem.structure import FREEDOMS, Structure, U, V, W
from checker.solver.plate.fem.supports import Holding

Y = math.pi / 2


def bars(area: float, z: float, angle: float, strength: float, diameter: float = 12, strain: float = 0.025) -> Bars:
    return Bars(area, z, angle, diameter, 200_000, strength, strength, strain)


def force(mesh: Mesh, place: shapely.Geometry, freedom: int, total: float) -> Array:
    load, shares = np.zeros((len(mesh.points), FREEDOMS)), mesh.shares(place)
    load[:, freedom] = total * shares / shares.sum()
    return load.ravel()


def run_of(mesh: Mesh, holding: Holding, laminates: Sequence[Laminate], load: Array, zones: Array | int = 0) -> Run:
    holding.steady(holding.loose(across=False))
    freedoms = range(FREEDOMS) if load[W::FREEDOMS].any() else (U, V)
    cells = np.broadcast_to(zones, len(mesh.cells)).astype(np.intp)
    return Run(Structure(mesh, laminates, cells, holding.supports(), freedoms), laminates, load)


def simple_square(side: float, count: int, laminate: Laminate, pressure: float) -> Run:
    shape = shapely.box(0, 0, side, side)
    holding = Holding(mesh := meshed(shape, side / count))
    for edge in zip(shape.exterior.coords, shape.exterior.coords[1:], strict=False):
        holding.line(shapely.LineString(edge), fixed=False)
    return run_of(mesh, holding, [laminate], force(mesh, shape, W, pressure * shape.area))


def curve(run: Run, gauge: tuple[float, float], freedom: int, until: float) -> tuple[Array, Array]:
    """Movements at the gauge and load factors."""
    reading = force(run.structure.mesh, shapely.Point(gauge), freedom, 1.0)
    points = [(0.0, 0.0)]
    for state in run.states(growth=1.15):
        points.append((abs(reading @ state.moved), state.factor))
        if points[-1][0] > until:
            break
    movements, factors = np.transpose(points)
    return movements, factors


def panel(strength: float, ratios: tuple[float, float], yields: tuple[float, float]) -> Path:
    """Vecchio and Collins' panels in pure shear. The load factor is in units of 10 MPa."""
    concrete = Concrete(2 * strength / 0.002, strength, 0.33 * math.sqrt(strength), grade=strength / 0.8)
    sheets = [bars(70 * ratio, 0, angle, top) for ratio, angle, top in zip(ratios, (0, Y), yields, strict=True)]
    mesh, side = meshed(shapely.box(0, 0, 890, 890), 890), 890
    edges = {((0, 0), (side, 0)): (U, -1), ((0, side), (side, side)): (U, 1)}
    edges |= {((0, 0), (0, side)): (V, -1), ((side, 0), (side, side)): (V, 1)}
    load = sum(force(mesh, shapely.LineString(ends), way, sign * 700 * side) for ends, (way, sign) in edges.items())
    return run_of(mesh, Holding(mesh), [Laminate(70, concrete, sheets)], np.asarray(load)).follow(to_collapse=True)


def mcneice(count: int = 12) -> Array:
    """kN at deflections of 1 to 5 mm."""
    side, h = 914.4, 44.45
    shape = shapely.box(0, 0, side, side)
    holding = Holding(mesh := meshed(shape, side / count))
    for corner in shape.exterior.coords[:4]:
        holding.bearing(shapely.Point(corner), W)
    sheets = [bars(0.282, 33.3 - h / 2, angle, 350, 4) for angle in (0, Y)]
    laminate = Laminate(h, Concrete(28_600, 38, 2.9, poisson=0.15, grade=38 / 0.8), sheets, 1 / 15)
    patch = shapely.Point(side / 2, side / 2).buffer(h / 2, cap_style="square")
    run = run_of(mesh, holding, [laminate], force(mesh, patch, W, 10_000))
    movements, factors = curve(run, (side / 2 + 76.2, side / 2), W, 5)
    return np.asarray(10 * np.interp([1, 2, 3, 4, 5], movements, factors))


def _half_beam(
    size: tuple[float, float, float],
    concrete: Concrete,
    bands: Sequence[tuple[float, float, float, float]],
    links: Sequence[Bars],
    plates: tuple[tuple[float, float], tuple[float, float]],
    load: float,
    element: float,
) -> Run:
    """From midspan. Each band of bars is its two levels, area and strength; `plates` are the support and the load."""
    length, h, b = size
    support, loaded = (shapely.LineString([(x0, y), (x1, y)]) for (x0, x1), y in zip(plates, (0, h), strict=True))
    levels = [shapely.LineString([(0, y), (length, y)]) for band in bands for y in band[:2]]
    holding = Holding(mesh := meshed(shapely.box(0, 0, length, h), element, levels, [support, loaded]))
    holding.bearing(support, V)
    for node in mesh.nodes_on(shapely.LineString([(0, 0), (0, h)])):
        holding.bearing(shapely.Point(mesh.points[node]), U)
    laminates, zones = [Laminate(b, concrete, links)], np.zeros(len(mesh.cells))
    for low, high, area, strength in bands:
        zones[(low < mesh.centres[:, 1]) & (mesh.centres[:, 1] < high)] = len(laminates)
        laminates.append(Laminate(b, concrete, [*links, bars(area / (high - low), 0, 0, strength, 25, 0.05)]))
    return run_of(mesh, holding, laminates, force(mesh, loaded, V, -load), zones)


def leonhardt_walther(element: float = 50) -> tuple[Array, Path]:
    """Deflections at 30, 40 and 50 kN. The load factor is in units of 100 kN."""
    concrete = Concrete(30_480, 28.5, 2.247, grade=28.5 / 0.8)
    plates = (925, 1025), (127.5, 202.5)
    run = _half_beam((1275, 320, 190), concrete, [(0, 100, 1061.9, 1e4)], (), plates, 100_000, element)
    movements, factors = curve(run, (0, 160), V, 3)
    return np.interp([0.3, 0.4, 0.5], np.maximum.accumulate(factors), movements), run.follow(to_collapse=True)


def vecchio_shim(element: float = 70) -> tuple[Array, Path]:
    """kN at deflections of 10 to 40 mm. The load factor is in units of 300 kN. Plates and overhang are assumed."""
    concrete = Concrete(34_300, 43.5, 3.13, grade=43.5 / 0.8)
    bands = [(32, 96, 1404, 436), (96, 160, 998, 445), (452, 552, 301, 315)]
    links, plates = [bars(51.4 / 168, 0, Y, 600, 6)], ((3125, 3275), (0, 150))
    run = _half_beam((3420, 552, 152), concrete, bands, links, plates, 150_000, element)
    movements, factors = curve(run, (0, 276), V, 40)
    return 300 * np.interp([10, 20, 30, 40], movements, factors, right=np.nan), run.follow(to_collapse=True)


def main() -> None:
    def peak(name: str, path: Path, unit: float, measured: float) -> None:
        assert path.peak
        print(f"{name}: {unit * path.peak.factor:.3g} ({path.ending}), measured {measured}")

    peak("PV19, MPa", panel(19.0, (0.0179, 0.0071), (458, 299)), 10, 3.95)
    peak("PV20, MPa", panel(19.6, (0.0179, 0.0089), (460, 297)), 10, 4.26)
    for count in (12, 24):
        print(f"McNeice, {count} × {count}, kN:", mcneice(count).round(2), "measured 5.73 7.54 9.03 9.94 10.83")
    for element in (50, 25):
        deflections, path = leonhardt_walther(element)
        print(f"Leonhardt–Walther, {element} mm mesh, mm:", deflections.round(2), "measured 0.88 1.39 1.92")
        peak("  peak, kN", path, 100, 60)
    loads, path = vecchio_shim()
    print("Vecchio–Shim, kN:", loads.round(), "measured 82 159 221 251")
    peak("  peak, kN", path, 300, 265)


if __name__ == "__main__":
    main()
