"""The heat solver against published benchmarks: Annex CC of DIN EN 1991-1-2/NA and the SFPE verification cases."""

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial import Delaunay

from checker.solver.fire import closed_form, heat
from checker.solver.fire.folding import folded
from checker.solver.fire.heat import MIDDLES, Heating, Surroundings, Thermal
from checker.solver.fire.mesh import Face, line_mesh, plane_mesh
from checker.solver.fire.triangles import triangulated

HALF_HOURS = [30, 60, 90, 120, 150, 180]
FALLING = Thermal(np.interp(MIDDLES, [0, 200, 1000], [1.5, 0.7, 0.5]), np.full(len(MIDDLES), 2.4e6))


def constant(conductivity, heat_capacity):
    return Thermal(np.full(len(MIDDLES), float(conductivity)), np.full(len(MIDDLES), float(heat_capacity)))


def heated_all_round(*outlines, spacing=5.0):
    return plane_mesh(outlines, lambda middles, _: np.full(len(middles), Face.HEATED), spacing)


def steady(temperature):
    return lambda minutes: np.full(minutes.shape, float(temperature))


def test_annex_cc_1_a_wall_cools_from_one_face(compare):
    mesh = line_mesh([(1000, 0)], Face.HEATED, Face.ADIABATIC, 1000, spacing=25)
    field = Heating(mesh, [constant(1, 1000)], Surroundings(steady(0), 1, 0, ambient=1000))
    found = field.history([(500, 1000)], [1, 5, 10, 15, 20, 25, 30])[0]
    compare("annex-cc-1-cooling", {"Back face, °C": (found, [999.3, 891.8, 717.7, 574.9, 460.4, 368.7, 295.3])}, abs=2)


def test_annex_cc_2_conductivity_falls_with_temperature(compare):
    field = Heating(
        heated_all_round(shapely.box(0, 0, 200, 200)), [FALLING], Surroundings(steady(1000), 10, 0.8, ambient=0)
    )
    found = field.history([(100, 100)], HALF_HOURS)[0]
    compare("annex-cc-2-heating", {"Centre, °C": (found, [34.3, 134.6, 243.8, 364.4, 471.0, 560.8])}, abs=3)


def test_annex_cc_3_a_steel_skin_on_a_light_fill(compare):
    t = MIDDLES
    with np.errstate(all="ignore"):
        specific_heat = np.select(
            [t < 600, t < 735, t < 900],
            [425 + 0.773 * t - 1.69e-3 * t**2 + 2.22e-6 * t**3, 666 + 13002 / (738 - t), 545 + 17820 / (t - 731)],
            650,
        )
    # The skin is meshed ten times as thick, with a tenth of its heat capacity and conductivity. Its faces are longer.
    steel, faces = Thermal(np.maximum(54 - 0.0333 * t, 27.3) / 10, 785 * specific_heat * 200.5 / 205), 201 / 210
    mesh = heated_all_round(shapely.box(0, 0, 200, 200), shapely.box(-5, -5, 205, 205))
    field = Heating(
        mesh, [constant(0.05, 50_000), steel], Surroundings(steady(1000), 10 * faces, 0.8 * faces, ambient=0)
    )
    found = field.history([(100, 100)], HALF_HOURS)[0]
    compare("annex-cc-3-steel-clad", {"Centre, °C": (found, [341, 723, 886, 953, 981, 992])}, abs=5)


def test_sfpe_6_a_square_cools(compare):
    mesh = heated_all_round(shapely.box(0, 0, 2000, 2000), spacing=50)
    field = Heating(mesh, [constant(1, 1)], Surroundings(steady(0), 1, 0, ambient=1000), interval=0.1 / 60)
    found = field.history([(1000, 1000)], [seconds / 60 for seconds in (0.1, 0.2, 0.4, 0.6, 0.8, 1.0)])[0]
    compare("sfpe-6-square-cooling", {"Centre, °C": (found, [986.4, 903.8, 690.2, 514.7, 382.7, 284.5])}, abs=2)


def test_sfpe_8_a_square_in_the_standard_fire(compare):
    fire = Surroundings(lambda minutes: 345 * np.log10(8 * minutes + 1), 10, 0.8, ambient=0)
    field = Heating(heated_all_round(shapely.box(0, 0, 200, 200)), [FALLING], fire)
    centre, side, corner = field.history([(100, 100), (100, 0), (0, 0)], HALF_HOURS)
    pairs = {
        "Centre, °C": (centre, [18, 99, 190, 300, 411, 512]),
        "Side, °C": (side, [743, 884, 958, 1008, 1046, 1077]),
        "Corner, °C": (corner, [815, 923, 985, 1028, 1062, 1089]),
    }
    compare("sfpe-8-square-iso-fire", pairs, abs=3)


def test_the_net_flux_at_500_degrees_after_an_hour(compare):
    mesh = line_mesh([(100, 0)], Face.HEATED, Face.ADIABATIC, 1000)
    field = Heating(mesh, [constant(1, 1e15)], Surroundings(steady(945.34), 25, 0.7, ambient=500))
    field.at(20)
    compare("iso834-gas-and-flux", {"Net flux, W/m²": (field.heat_gained / (20 * 60), 84412)}, rel=0.002)


@settings(max_examples=8, deadline=None)
@given(b=st.floats(120, 260), h=st.floats(120, 260), void=st.floats(0, 35), layer=st.floats(5, 25))
def test_the_heat_that_came_in_is_the_heat_that_is_held(b, h, void, layer):
    outer = shapely.box(0, 0, b, h)
    concrete = outer.difference(outer.centroid.buffer(void)) if void > 10 else outer
    mesh = plane_mesh(
        [concrete, outer.buffer(layer, join_style="mitre")],
        lambda _, normals: np.where(normals[:, 1] > 0.5, Face.UNEXPOSED, Face.HEATED),
    )
    capacities = np.array([2.4e6, 0.9e6])
    fire = Surroundings(steady(900), 25, 0.7, unexposed=9, void_convection=9, void_emissivity=0.7)
    field = Heating(mesh, [constant(1.2, capacities[0]), constant(0.3, capacities[1])], fire)
    held = ((field.at(30) - 20)[mesh.cell_node] * mesh.cell_area * 1e-6 * capacities[mesh.cell_material]).sum()
    assert held == pytest.approx(field.heat_gained, rel=1e-4)
    assert mesh.cell_area[mesh.cell_material == 0].sum() == pytest.approx(concrete.area, rel=2e-3)
    assert 20 <= field.at(30).min() < field.at(30).max() < 900


@pytest.mark.parametrize(
    "outline",
    [
        shapely.box(0, 0, 453, 517),
        shapely.box(200, 0, 400, 300).union(shapely.box(0, 220, 600, 300)),
        shapely.Point(0, 0).buffer(150).difference(shapely.Point(20, 0).buffer(60)),
        shapely.Polygon([(0, 0), (250, 13), (330, 400), (-41, 380)]),
    ],
)
def test_the_triangles_are_as_good_as_a_library_s(outline):
    """Delaunay's triangles, however ties are broken, have the least volume under a paraboloid through the nodes."""

    def area_and_volume(triangles):
        areas = shapely.area(shapely.polygons(points[triangles]))
        return areas.sum(), areas @ (points[triangles] ** 2).sum(axis=(1, 2))

    points, triangles = triangulated([outline], 5.0)
    assert area_and_volume(triangles) == pytest.approx(area_and_volume(Delaunay(points).simplices), rel=1e-11)


@pytest.mark.parametrize(("cold", "parts"), [((0, 0), 4), ((0, 1), 2), ((1, 0), 2), ((1, 1), 1)])
def test_a_section_folded_on_its_axes_heats_as_the_whole_does(cold, parts, monkeypatch):
    mesh = plane_mesh(
        [shapely.box(0, 0, 160, 200), shapely.box(-7, -7, 167, 207)],
        lambda _, normals: np.where(normals @ cold > 0.5, Face.UNEXPOSED, Face.HEATED),
    )
    setting = mesh, [FALLING, constant(0.3, 0.9e6)], Surroundings(steady(900), 25, 0.7, unexposed=9)
    assert round(len(mesh.points) / len(set(folded(mesh)[1]))) == parts
    found = Heating(*setting)
    monkeypatch.setattr(heat, "folded", lambda mesh: (mesh, np.arange(len(mesh.points))))
    whole = Heating(*setting)
    assert found.at(25.5) == pytest.approx(whole.at(25.5), abs=1e-3)
    assert found.heat_gained == pytest.approx(whole.heat_gained)


def test_the_series_for_a_plate_gives_the_textbook_s_table_and_inverts(compare):
    fourier = np.array([0.018, 0.036, 0.055, 0.073, 0.018, 0.036, 0.055, 0.073, 0.036, 0.072, 0.2, 0.4, 0.6, 0.6])
    depth = np.array([0.238, 0.238, 0.238, 0.238, 0.093, 0.2, 0.253, 0.32, 1, 1, 1, 1, 1, 0.1])
    theta = [
        0.7903,
        0.6249,
        0.527,
        0.4666,
        0.376,
        0.5439,
        0.5544,
        0.5977,
        0.9996,
        0.9832,
        0.7723,
        0.4745,
        0.2897,
        0.0453,
    ]
    compare("plate-theta", {"θ": (closed_form.plate_theta(depth, fourier), theta)}, abs=2e-4)
    assert closed_form.plate_depth(np.array(theta[:8]), fourier[:8]) == pytest.approx(depth[:8], abs=2e-4)
