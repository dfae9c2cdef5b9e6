"""The diagrams as a user chooses them: in checks, in the report, and what is refused."""

import numpy as np
import pytest

from checker.documents.faults import InputError
from checker.engine.diagram_method import conditions
from checker.engine.packs import load_pack
from checker.engine.sources import Ledger
from checker.jobs import steps
from checker.report.document import render_html
from checker.solver.capacity import capacity
from tests.diagram_method.cases import CLIMATE, CURVED_STEEL, KARPENKO, beam, prepared
from tests.models import bar_row, check, request, run, uls, write_yaml

LOADED = KARPENKO | CLIMATE | {"long_term": {"age": 28}}
NORMAL = {"only": ("strength.normal",)}


def normal(moment=80, **changes):
    return check(beam(uls(at=3000, My=moment), **changes), "strength/normal", **NORMAL)


@pytest.mark.parametrize(
    ("code", "entry", "strength", "said"),
    [
        ("sp63-2018", KARPENKO, 0.9 * 17, "Karpenko"),
        ("sp63-2018", KARPENKO | {"diagram": "sp63"}, 0.9 * 17, "SP 63.13330"),
        ("sp63-2018", {"base": "B30", "diagram": "pavlikov", "strength": 12.8}, 12.8, "ηu = 1.332"),
        ("sp63-2018", {"base": "B30", "temperature": 100, "peak_strain": 0.002}, 0.9 * 17 * 0.72, "× 0.72"),
        ("dbn-2009", {"base": "C25/30", "diagram": "karpenko"}, 17, "Eb = 32500"),
        ("dbn-2009", {"diagram": "pavlikov", "strength": 12.8}, 12.8, "Pavlikov"),
    ],
)
def test_a_lightly_reinforced_beam_agrees_with_the_block_and_prints_its_law(code, entry, strength, said):
    found = normal(concrete=entry, steel={"base": "A500C", "strength": 400}, area=402, code=code)
    force = 402 * 400
    assert found.capacity == pytest.approx(force * (550 - force / (2 * strength * 300)) / 1e6, rel=4e-3)
    assert any(text.startswith("c: ") and said in text for text in found.assumptions)


def test_a_beam_on_an_isochrone_by_hand():
    strength, level = 0.9 * 17 * 0.85737, np.linspace(0, 1, 20001)
    peak, start = 1 / (32500 * 2.035e-3 / (0.9 * 17) + 1.679 * 2.5395), 1 / 3.5395
    omega = 2 - 2.5 * peak
    ratio = peak + (start - peak) * np.sqrt(np.abs(1 - omega * level - (1 - omega) * level**2))
    heights = (np.arange(1000) + 0.5) / 1000
    stresses = np.interp(0.0035 * heights, level * strength / (31778 * ratio), level * strength)
    depth = 804 * 435 / (300 * stresses.mean())
    lever = 550 - depth * np.average(1 - heights, weights=stresses)
    found = normal(concrete=LOADED, area=804)
    assert found.capacity == pytest.approx(804 * 435 * lever / 1e6, rel=1e-4)
    assert any("φ = 2.539, strengths × 0.8574" in text for text in found.assumptions)


def test_every_class_has_every_diagram():
    for code in ("sp63-2018", "dbn-2009", "snip-1984"):
        classes = [name for name in load_pack(code).tables["concrete"].rows if name not in ("B3.5", "B5", "B7.5")]
        data = beam(code=code) | {"sections": {}, "members": []}
        data["materials"] = {
            f"{name} {diagram}": {"type": "concrete", "base": name, "diagram": diagram}
            for name in classes
            for diagram in ("karpenko", "sp63", "pavlikov")
        }
        materials = steps.plan(request(data)).examiner.materials
        for name in data["materials"]:
            law, code_law = (materials.concrete(each).concrete_law(Ledger(), 0.765) for each in (name, name.split()[0]))
            assert law.ultimate_strain <= code_law.ultimate_strain
            assert law.stress(law.softens_at) == pytest.approx(code_law.strength, rel=0.01), name


def test_hardening_counts_only_when_asked_for():
    capped, hardened = (normal(100, steel=CURVED_STEEL | more, area=402) for more in ({}, {"beyond_code": "hardening"}))
    assert (capped.status, hardened.status) == ("fail", "pass")
    assert any("less safe than the code" in text for text in hardened.assumptions)
    own_cap = prepared(steel=CURVED_STEEL | {"ultimate_strength": 470}).materials.steel("bar", 20).steel_law(Ledger())
    assert (own_cap.stress(0.025), own_cap.stress(-0.025)) == pytest.approx((470, -400))


def test_the_codes_strain_and_strength_are_the_default():
    def values(**entry):
        return prepared(concrete=KARPENKO | entry).concrete.values

    assert values(base="B25")["ultimate_strain"] == 0.0035
    assert values(base="B25", beyond_code="strain")["ultimate_strain"] == pytest.approx(3.5203e-3, rel=1e-4)
    old = {"humidity": 80, "surface_modulus": 10, "long_term": {"age": 360}}
    assert values(**old)["strength"] == 17
    assert values(**old, beyond_code="strength_gain")["strength"] == pytest.approx(17 * 27.327 / 22 * 0.85737, rel=1e-4)


def test_uniform_compression_stops_at_the_peak():
    """Past it this steel would gain more than the concrete loses."""
    bars = [bar_row(3000, z, 300) for z in (50, 550)]
    strong = {"strength": 700, "modulus": 200000, "ultimate_strain": 0.02}
    entries = {"concrete": {"base": "C25/30", "diagram": "karpenko"}, "steel": strong, "code": "dbn-2009"}
    section = prepared(section={"bars": bars}, **entries).mechanics()[0]
    squash = 17 * 180000 + 6000 * 2e5 * 2.035e-3
    assert capacity(section, [-squash, 0, 0]).utilisation[0] == pytest.approx(1, rel=2e-4)


def test_the_mix_changes_creep_and_shrinkage_by_the_notes_to_the_tables():
    def found(**entry):
        material = prepared(concrete=KARPENKO | CLIMATE | {"shrinkage": {"cured_until": 7}} | entry).concrete.plain
        creep, drying = conditions.creep(material, Ledger()), conditions.shrinkage(material, Ledger())
        return np.array([creep.characteristic, creep.measure, drying.limit, drying.rate])

    mix = {"stiff": True, "cement": "slag", "limestone": True, "plasticiser": True, "heat_cured": True}
    changed = found(mix=mix, kind="fine_a", shrinkage={"cured_until": 7, "hot_climate_month": 5})
    assert changed / found() == pytest.approx(
        [0.9 * 0.8 * 2.44 / 2.73, 0.9 * 1.15 * 0.85 * 0.9, 0.85 * 1.15 * 1.6, 1.15]
    )
    assert found(long_term={"age": 28, "biaxial": 0.5})[0] / found()[0] == pytest.approx(0.9)


def test_heat_lowers_what_every_rule_sees():
    def shear(**entry):
        data = beam(uls(at=0, Qz=50), concrete={"base": "B30", **entry})
        return check(data, "shear/strut", only=("strength.shear",))

    assert shear(temperature=150, heating="long").capacity == pytest.approx(0.9 * shear().capacity)
    assert shear(temperature=150).capacity == pytest.approx(0.7 * shear().capacity)
    assert shear(temperature=20) == shear()


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"concrete": KARPENKO | {"temperature": 100}}, "formula 3.75"),
        ({"concrete": {"base": "B30", "temperature": 100}}, "materials.c.peak_strain"),
        ({"concrete": {"base": "B30", "diagram": "pavlikov", "temperature": 100}}, "formula 3.75"),
        ({"concrete": KARPENKO | {"base": "B5", "kind": "cellular", "modulus": 2500}}, "λ of cellular"),
        ({"concrete": LOADED | {"base": "B10"}}, "Table 3.3"),
        ({"concrete": LOADED | {"kind": "light", "density": 1800, "modulus": 19500}}, "only for unheated heavy"),
        ({"concrete": KARPENKO | CLIMATE | {"humidity": 95, "shrinkage": {"cured_until": 7}}}, "humidity = 95"),
        ({"steel": CURVED_STEEL, "area": 100}, "A500 Ø10–40"),
    ],
)
def test_what_the_manual_cannot_give_is_not_checked(changes, reason):
    found = normal(10, **changes)
    assert found.status == "not_checked" and reason in found.reason


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"concrete": KARPENKO | {"temperature": 250}}, "a fire goes under"),
        ({"concrete": KARPENKO | {"heating": "long"}}, "belongs to a `temperature`"),
        ({"concrete": LOADED | {"temperature": 60}}, "no creep or shrinkage of heated"),
        ({"concrete": LOADED | {"diagram": "bilinear"}}, "belongs to `diagram: karpenko`"),
        ({"concrete": KARPENKO | {"long_term": {"age": 28}}}, "needs the material's `humidity`"),
        ({"concrete": LOADED | {"long_term": {"age": 3}}}, "7 days"),
        ({"concrete": LOADED | {"long_term": {"age": 28, "duration": "0.5 h"}}}, "at least 1 h"),
        ({"concrete": LOADED | {"long_term": {"age": 28, "duration": "1 год"}}}, "not a unit"),
        (
            {"concrete": LOADED | {"long_term": {"age": 14}, "mix": {"heat_cured": True, "release_strength": 0.7}}},
            "19.6",
        ),
        ({"concrete": LOADED | {"surface_modulus": 0.01}}, "in 1/m"),
        ({"concrete": KARPENKO | CLIMATE | {"shrinkage": {"cured_until": 28, "age": 14}}}, "must exceed"),
        ({"concrete": KARPENKO | {"kind": "light", "modulus": 19500}}, "needs `density`"),
        ({"concrete": KARPENKO | {"kind": "light", "density": 1800}}, "its own `modulus`"),
        ({"concrete": KARPENKO | {"peak_strain": 0.0004}}, "give no curve"),
        ({"concrete": {"base": "B30", "beyond_code": "strain"}}, "takes `diagram: karpenko`"),
        ({"concrete": {"diagram": "karpenko", "strength": 17}}, "needs modulus, cube_strength, ultimate_strain"),
        ({"concrete": {"diagram": "karpenko", "strength": 17, "modulus": 3e4, "cube_strength": 30}}, "needs ultimate"),
        ({"concrete": {"diagram": "pavlikov"}}, "needs strength"),
        ({"concrete": {"diagram": "pavlikov", "strength": 4}}, "at least 5.4 MPa"),
        (
            {"concrete": {"diagram": "pavlikov", "strength": 17, "ultimate_strain": 0.0035}},
            "ends at a strain of 0.0022",
        ),
        ({"steel": {"base": "A500", "beyond_code": "hardening"}}, "belongs to `diagram: karpenko`"),
        ({"steel": {"diagram": "karpenko", "strength": 400, "modulus": 2e5}}, "give `curve`"),
        ({"steel": CURVED_STEEL | {"curve": "A550"}}, "did you mean"),
        ({"steel": CURVED_STEEL | {"ultimate_strain": 0.2}}, "rupture"),
        ({"steel": CURVED_STEEL | {"ultimate_strength": 400}}, "less than strength"),
    ],
)
def test_faulty_entries(changes, complaint):
    with pytest.raises(InputError) as error:
        prepared(**changes)
    assert [complaint in fault.message for fault in error.value.faults] == [True]


def test_an_office_may_correct_the_manuals_tables(tmp_path):
    write_yaml(tmp_path / "sp63-2018/tables/diagram-heating.yaml", {"amend": True, "rows": {100: [0.5] * 5}})
    data = beam(concrete={"base": "B30", "temperature": 100})
    assert steps.plan(request(data, overlay=tmp_path)).examiner.section("S").concrete.values["strength"] == 8.5


def test_the_report_names_the_laws_and_cites_the_manual():
    result = run(beam(concrete=LOADED, steel=CURVED_STEEL), **NORMAL)
    assert [(each.name, each.diagram) for each in result.materials] == [("c", "karpenko"), ("bar", "karpenko")]
    assert "Karpenko and others (2017)" in dict(result.pack.documents)
    page = render_html(result)
    assert "curvilinear, Karpenko and others; Ø" in page and "an isochrone up to its peak" in page
    assert "Karpenko" not in render_html(run(beam(concrete={"base": "B30"}), **NORMAL))
