"""Every worked case. Where a case uses the manual's tables, it goes through a model and so through the pack's."""

import numpy as np
import pytest

from checker.engine.diagram_method import concrete as curved
from checker.engine.diagram_method import conditions
from checker.engine.diagram_method.sections import Setting, general_model, simplified_model
from checker.engine.diagram_method.tables import look_up
from checker.engine.sources import Ledger
from checker.solver import laws
from checker.solver.capacity import capacity
from checker.solver.diagram_method import concrete, cycles, long_term, pavlikov, steel, varying_stress
from checker.solver.diagram_method.general import GeneralSection
from checker.solver.section import Bar, Section
from tests.diagram_method.cases import CASES, CLAIMED, CLIMATE, CURVED_STEEL, KARPENKO, prepared, worked

B25 = {"base": "B25", "diagram": "karpenko"}
B30 = concrete.curve(22, 32500, concrete.karpenko_peak_strain(30, 32500))


def material(**entry):
    return prepared(concrete=entry).concrete.plain


def along(shape, given, sign):
    return {
        "nu_peak": shape.peak_ratio,
        "sigma_peak_MPa": shape.strength,
        "eps_peak_permil": sign * 1e3 * shape.peak_strain,
        "eps_end_permil": sign * 1e3 * shape.end_strain,
        "eps_ascending_permil": sign * 1e3 * shape.strain(given.get("eta_ascending", [])),
        "eps_descending_permil": sign * 1e3 * shape.strain(given.get("eta_descending", []), falling=True),
        # Through the pieces that the section solver integrates.
        "sigma_MPa": [sign * concrete.law(shape).stress(abs(strain) / 1e3) for strain in given["eps_permil"]],
    }


@worked("concrete-compression")
def test_compression(name, given):
    entry = {"base": f"B{given['B']}", "diagram": "sp63" if "sp63" in name else "karpenko", "strength": given["R_MPa"]}
    entry |= {"cube_strength": given["B"]} | ({"bending_depth": 600} if "gradient" in name else {})
    return along(curved.compression(material(**entry), Ledger()), given, -1)


@worked("concrete-tension")
def test_tension(name, given):
    entry = B25 | ({"diagram": "sp63"} if "sp63" in name else {})
    entry |= {"bending_depth": f"{given['h_m']} m"} if given["h_m"] else {}
    return along(curved.tension(material(**entry), Ledger(), normative=True), given, 1)


@worked("concrete-chord")
def test_chord(name, given):
    shape = concrete.curve(18.5, 30000, concrete.karpenko_peak_strain(25, 30000))
    levels = np.array(given["eta"])
    return {"nu_k": concrete.chord_modulus(shape.strain(levels), 18.5 * levels, 0) / 30000}


def diagram(given):
    plateau = (given["eps_p"], given["gamma_p"]) if "eps_p" in given else None
    shape = steel.Shape(given["gamma_el"], given["gamma_u"], given["eps_u"], plateau)
    return steel.Diagram(given["sigma_02_MPa"], given["E_s_MPa"], shape)


@worked(("steel-a", "steel-b", "steel-k"))
def test_steel(name, given):
    found, strains = diagram(given), np.array(given["eps_permil"]) / 1e3
    entry = {"diagram": "karpenko", "curve": name.split("-")[1], "beyond_code": "hardening", "ultimate_strain": 0.025}
    section = prepared(steel=entry | {"strength": given["sigma_02_MPa"], "modulus": given["E_s_MPa"]})
    law = section.materials.steel("bar", None).steel_law(Ledger())
    assert [law.stress(strain) for strain in strains] == pytest.approx(found.stress(strains), abs=5e-4 * law.strength)
    return {
        "omega": [segment.omega for segment in found.segments],
        "eta_bar": [segment.last_level for segment in found.segments],
        "eps_at_sigma_02_permil": 1e3 * found.strain(given["sigma_02_MPa"]),
        "sigma_MPa": found.stress(strains),
    }


@worked("steel-mean")
def test_mean_strain(name, given):
    psi = steel.mean_strain_share(given["sigma_s_MPa"], given["sigma_crc_MPa"], given["phi_sl"])
    bare = diagram(CASES["steel-a500-500"]["given"]).strain(given["sigma_s_MPa"])
    return {"psi_s": psi, "eps_sm_permil": 1e3 * psi * bare}


@worked("isochrone")
def test_isochrones(name, given):
    rows = []
    for duration in given["duration_days"]:
        loaded = {"age": 28, "duration": duration, "regime": name.rpartition("-")[2]}
        under = conditions.sustained(material(**KARPENKO, **CLIMATE, modulus=32500, long_term=loaded), Ledger())
        shape = under.isochrone(B30)
        strain = -1e3 * shape.strain(8 / shape.strength)
        rows.append((under.loading.characteristic, shape.strength, shape.rising.start, shape.peak_ratio, strain))
    found = dict(zip(("phi_t", "R_t_MPa", "nu_0", "nu_peak", "eps_permil"), np.transpose(rows), strict=True))
    return found | {"phi_limit": long_term.Loading(under.loading.creep, 28).characteristic}


@worked("ageing")
def test_ageing(name, given):
    growing = material(**KARPENKO, beyond_code="strength_gain")
    ratios, moduli = np.transpose([conditions.at_age(growing, Ledger(), age, True) for age in given["t0_days"]])
    return {"R_MPa": 22 * ratios, "E_b_MPa": moduli}


@worked("creep-measure")
def test_creep_measure(name, given):
    creep, durations = conditions.creep(material(**KARPENKO, **CLIMATE), Ledger()), given["duration_days"]
    strains = creep.strain_after(B30, 8, 28, durations)
    return {"C_1e6_per_MPa": 1e6 * creep.measure_after(28, durations), "eps_permil": -1e3 * strains}


@worked("creep-age")
def test_age_function(name, given):
    plain = material(**KARPENKO)
    found = [conditions.creep(plain, Ledger(), conditions.Climate(60, surface)) for surface in (10, 20, 30, 40)]
    return {"Omega": [float(creep.age_function(28)) for creep in found]}


@worked("shrinkage")
def test_shrinkage(name, given):
    entry = {"base": "B30", "humidity": 50, "surface_modulus": 20, "shrinkage": {"cured_until": 28}}
    drying = conditions.shrinkage(material(**entry), Ledger())
    return {"eps_limit_1e6": 1e6 * drying.limit, "eps_1e6": 1e6 * drying.at(np.add(28, given["duration_days"]))}


@pytest.mark.parametrize("name", ["heated-b30-100c-short"])
def test_heating(name, compare):
    """The case's k and ε_σ serve only the peak strain (3.75), which is refused, so the product has neither."""
    values, expect = material(base="B30", temperature=100).values, CASES[name]["expect"]
    found = values["characteristic_strength"], values["modulus"], concrete.poisson_ratio(100)
    keys = ("R_T_MPa", "E_T_MPa", "poisson")
    compare(name, {key: (value, expect[key][0]) for key, value in zip(keys, found, strict=True)}, rel=1e-3)
    assert "3.75" in values["peak_strain"].describe("en")


@worked("unload-reload")
def test_unloading(name, given):
    plain, parts = material(**KARPENKO), ("stress", "modulus", "strain")
    rows = [[look_up(plain, Ledger(), "reloading", f"compression/compression/{x}", c) for c in "abc"] for x in parts]
    peak, ratio = -float(B30.strain(0.7)), float(B30.ratio(0.7))
    first, second = cycles.concrete_path(cycles.Cyclic({-1: B30}, {}), [peak, 0.9 * peak])
    slope, damage = (first - second) / (0.1 * peak), (1 - ratio) / (1 - B30.peak_ratio)
    factors = dict(
        zip(("factor_sigma", "factor_E", "factor_eps"), cycles.correction_factors(rows, damage), strict=True)
    )
    residual = 1e3 * (peak - first / slope)
    return {"nu_p": ratio, "gamma_p": slope / 32500, "eps_residual_permil": residual, "alpha": damage} | factors


@worked("transformed-time")
def test_varying_stress(name, given):
    creep = long_term.Creep(0.0, given["C_inf_28_per_MPa"], given["gamma1_per_day"], (0.7, 0.7), given["nu_c"])
    ages, stresses = np.transpose([*given["steps_day_MPa"], *((age, 14) for age in given["t_days"])]).tolist()
    found = varying_stress.respond(creep, lambda _: B30, ages, stresses)
    return {
        "tau_linear_days": found.linear_age,
        "tau_nonlinear_days": found.nonlinear_age,
        "eps_superposition_permil": 1e3 * found.strain[3:],
        "eps_transformed_permil": 1e3 * found.transformed[3:],
    }


@worked("section-capacity")
def test_capacity(name, given):
    def moment(concrete_entry, steel_entry):
        section = prepared(concrete=concrete_entry, steel=steel_entry, area=given["A_s_mm2"]).mechanics()[0]
        return 1 / capacity(section, [0, 1e6, 0]).utilisation[0]

    whole = B25 | {"beyond_code": "strain"}
    rigid = {"base": "B25", "peak_strain": 1e-4, "ultimate_strain": 0.02, "uniform_strain": 0.02}
    return {
        "M_u_capped_at_Rs_kNm": moment(whole, CURVED_STEEL),
        "M_u_with_hardening_kNm": moment(whole, CURVED_STEEL | {"beyond_code": "hardening"}),
        "M_u_rectangular_block_kNm": moment(rigid, {"base": "A500", "ultimate_strain": 1}),
    }


@worked("section-secant")
def test_cracked_section(name, given):
    section = prepared(concrete=B25, steel=CURVED_STEEL | {"between_cracks": {"stress": 80}})
    state = general_model(section, Setting(normative=True, tension=True))[0].solve([0, 150e6, 0])
    (strain, curvature, _), stress, psi = state.plane[0], state.bar_stresses[0, 0], state.psi[0, 0]
    return {"curvature_per_km": 1e6 * curvature, "eps_0_permil": 1e3 * strain, "sigma_s_MPa": stress, "psi_s": psi}


@worked("simplified-model")
def test_simplified_model(name, given):
    def state(**entry):
        found = simplified_model(prepared(concrete={"base": "B25", **entry}), "long" in name, humidity=60)[0]
        return found.stiffness([0, -1e3], [150e6, 150e6])

    found = state(beyond_code="cracking")
    bent, pressed = found.cracking_moment
    # The centroid of the reduced section lies this far below that of the concrete.
    centre = 250 * 1473 * 200 / (1473 * 200 + 180000 * 30)
    return {
        "W_red_cm3": bent / (1.7 * 1.55) / 1e3,
        "e_x_mm": (pressed - bent) / 1e3 + centre,
        "M_crc_17_kNm": bent / 1e6,
        "M_crc_13_kNm": state().cracking_moment[0] / 1e6,
        "xi": found.xi[0],
        "z_mm": found.lever[0],
        "sigma_s_MPa": found.steel_stress[0],
        "sigma_crc_MPa": found.crack_stress[0],
        "sigma_b_MPa": found.concrete_stress[0],
        "psi_s": found.psi[0],
        "curvature_per_km": 1e6 * found.plane[0, 1],
    }


@worked("prestress-with-shrinkage")
def test_prestress_with_shrinkage(name, given):
    elastic, tendon = laws.bilinear(65, 0.002, 0.002), Bar(0, -200, 1000, laws.SteelLaw(1200, 200000, 0.02), 600)
    section = Section(elastic, [tendon], outline=[(-150, -300), (150, -300), (150, 300), (-150, 300)])
    state = GeneralSection(section, elastic, imposed=(-3e-4, 0, 0)).solve([0, 0, 0])
    top, bottom = 32500 * (section.strain_at(state.plane[0], [(0, 300), (0, -300)]) + 3e-4)
    found = {"curvature_per_km": 1e6 * state.plane[0, 1], "eps_0_permil": 1e3 * state.plane[0, 0]}
    return found | {"sigma_p_MPa": state.bar_stresses[0, 0], "sigma_top_MPa": top, "sigma_bottom_MPa": bottom}


def from_strength(name, given):
    own = prepared(concrete={"diagram": "pavlikov", "strength": given["R_b_MPa"]}).concrete
    law = own.concrete_law(Ledger())
    peak, end = law.softens_at, own.values["ultimate_strain"]
    coefficients = [c * peak**k / law.strength for k, c in enumerate(law.pieces[0].coefficients)][1:]
    assert law.stress(1.001 * end) == 0
    found = {"eps_bR": peak, "E_b_MPa": own.values["modulus"], "eta_u": end / peak, "A": coefficients}
    return found | {"alpha": law.stress(end) / law.strength}


test_pavlikov = worked("pavlikov-b", case="pavlikov-recomputed")(from_strength)


@pytest.mark.parametrize("name", [name for name in CASES if "printed" in CASES[name]])
def test_pavlikovs_table(name, compare):
    found, printed = from_strength(name, CASES[name]["given"]), CASES[name]["printed"]
    compare("pavlikov-table-1", {"a_1 to a_5": (found["A"], printed["A"])}, abs=1e-4)
    last_digit = 5e-4 if name.endswith("b60") else 1e-4
    compare("pavlikov-table-1", {"η_u": (found["eta_u"], printed["eta_u"])}, abs=last_digit)


@worked("pavlikov-k2")
def test_the_criterion_near_k_2(name, given):
    return {"eta_u": [pavlikov.ultimate_level(k) for k in given["K"]]}


def test_no_case_is_left_out():
    assert CASES.keys() - CLAIMED == {"heated-b30-100c-short"}
