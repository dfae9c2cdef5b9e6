"""Combinations against hand arithmetic, and against listing every one of them."""

import itertools

import numpy as np
import pytest
from pytest import approx

from checker.engine.load_cases import TOLERANCE
from tests.forces.tables import checked, complaint, reasons, rows, schedule
from tests.models import COLUMN, NEUTRAL_MATERIALS, SECTION_A, check, model, run, uls

SP = {"code": "sp63-2018"}
B25 = {"concrete": "B25", "bars": [{"steel": "A500", "d": 20, "n": 4, "face": "bottom", "cover": 25}], "links": None}
CASES = [
    {"id": "G", "kind": "permanent", "gamma_f": 1.1},
    {"id": "L1", "kind": "long_term", "gamma_f": 1.2},
    {"id": "L2", "kind": "long_term", "gamma_f": 1.2},
    {"id": "Q", "kind": "short_term", "gamma_f": 1.3, "long_share": 0.35},
    {"id": "S", "kind": "short_term", "gamma_f": 1.4, "long_share": 0.5},
    {"id": "Wx", "kind": "short_term", "gamma_f": 1.4, "long_share": 0, "reversible": True, "exclusive": "wind"},
    {"id": "Wy", "kind": "short_term", "gamma_f": 1.4, "long_share": 0, "reversible": True, "exclusive": "wind"},
]
MOMENTS = [50, 10, 20, 30, 5, -10, 8]


def table(cases, values, heads="My"):
    lines = (
        f"B-1,{case['id']},{','.join(map(str, np.atleast_1d(each)))}\n"
        for case, each in zip(cases, values, strict=True)
    )
    return "cases", f"member,case,{heads}\n" + "".join(lines)


def extremes(found, state):
    ranked = sorted((row for row in found if row.state == state), key=lambda row: row.My)
    return ranked[0], ranked[-1]


def test_sp_20_by_hand():
    found = rows(table(CASES, MOMENTS), data=schedule(CASES, project=SP, section=B25))
    least, most = extremes(found, "uls")
    assert most.My == approx(1.1 * 50 + 1.2 * (20 + 0.95 * 10) + 1.3 * 30 + 0.9 * 1.4 * 10 + 0.7 * 1.4 * 5)
    assert most.name == "1.1×[G] + 1.14×[L1] + 1.2×[L2] + 1.3×[Q] + 0.98×[S] − 1.26×[Wx]"
    assert least.My == approx(0.9 * 50 - 1.4 * 10)
    service = extremes(found, "sls")[1]
    assert (service.My, service.long.My) == approx((50 + 29.5 + 30 + 9 + 3.5, 50 + 29.5 + 0.35 * 30 + 0.5 * 5))
    assert extremes(found, "fire")[1].My == approx(50 + 30 + 0.35 * 30 + 0.5 * 5)


def test_design_values_are_not_factored_again():
    cases = [case | {"values": "design"} for case in CASES[:2]]
    found = rows(table(cases, [110, 12]), data=schedule(cases, project=SP, section=B25))
    assert [row.My for state in ("uls", "sls") for row in extremes(found, state)] == approx([90, 122, 100, 110])


@pytest.mark.parametrize(("project", "factor"), [({"consequence_class": "CC2"}, 1.1), ({"apply_gamma_n": False}, 1)])
def test_dbn_takes_gamma_n_once(project, factor):
    for more in ({}, {"apply_gamma_n": True}) if factor > 1 else ({},):
        result = checked(schedule(CASES[:1], project=project | more), table(CASES[:1], [(100, 10)], "My,Qz"))
        assert check(result, "strength/normal").demand == approx(100 * 1.1 * factor)
        assert "1.1×[G]" in check(result, "strength/normal").row


def test_gamma_n_is_never_left_out_in_silence():
    assert "their combinations take γn" in complaint(table(CASES, MOMENTS), data=schedule(CASES))


def test_snip_reduces_only_two_or_more_variable_loads():
    section = {"concrete": "B25", "bars": [B25["bars"][0] | {"steel": "A-III"}], "links": None}
    cases = [CASES[0], CASES[3], CASES[4]]
    data = schedule(cases, project={"code": "snip-1984"}, section=section)
    most = [extremes(rows(table(cases, [0, 100, snow]), data=data), "uls")[1].My for snow in (1, 50)]
    assert most == approx([130, 0.9 * (130 + 70)])


def test_one_accidental_load_joins_a_special_combination():
    cases = [CASES[0], CASES[3], *({"id": name, "kind": "accidental"} for name in "AB")]
    found = rows(table(cases, [50, 30, 100, 90]), data=schedule(cases, project=SP, section=B25))
    assert [extremes(found, state)[1].My for state in ("uls", "sls")] == approx([50 + 0.5 * 30 + 100, 80])


def test_parts_of_one_source_share_a_factor():
    cases = [CASES[3] | {"id": name, "source": "floors"} for name in "abc"]
    found = rows(table(cases, [10, 20, -5]), data=schedule(cases, project=SP, section=B25))
    assert [row.My for row in extremes(found, "uls")] == approx([-6.5, 39])


def every_combination():
    """The factors of CASES under DBN, listed the long way."""
    for dead, long, winds in itertools.product((0.9, 1.1), [(0, 0), (1, 0), (0, 1), (1, 0.95), (0.95, 1)], range(4)):
        for count in range(4):
            for order in itertools.permutations(range(3), count):
                psi = dict(zip(order, (1, 0.9, 0.7), strict=False))
                wind = np.roll([1.4 * psi.get(2, 0) * (-1) ** winds, 0], winds // 2)
                yield [dead, 1.2 * long[0], 1.2 * long[1], 1.3 * psi.get(0, 0), 1.4 * psi.get(1, 0), *wind]


@pytest.mark.parametrize("seed", range(3))
def test_the_governing_combination_is_among_those_kept(seed):
    values = np.random.default_rng(seed).normal(size=(7, 3)).round(3) * [100, 40, 15] - [60, 0, 0]
    everything = np.array(list(every_combination())) @ values
    made = {"section": SECTION_A, "materials": NEUTRAL_MATERIALS, "project": {"apply_gamma_n": False}} | COLUMN
    data, given = schedule(CASES, **made), table(CASES, values, "N,My,Mz")
    kept = np.array([(row.N, row.My, row.Mz) for row in rows(given, data=data) if row.state == "uls"])
    assert all(np.abs(everything - row).max(axis=1).min() < 1e-6 for row in kept)
    directions = np.random.default_rng(0).normal(size=(3, 500))
    directions /= np.linalg.norm(directions, axis=0) * np.abs(values).sum(axis=0)[:, None]
    assert ((everything @ directions).max(axis=0) - (kept @ directions).max(axis=0)).max() < 2 * TOLERANCE

    listed = run(
        model(*(uls(N=n, My=my, Mz=mz) for n, my, mz in everything.tolist()), **made), only=("strength.normal",)
    )
    found = checked(data, given, only=("strength.normal",))
    ours, theirs = (max(c.utilisation or 0 for c in each.members[0].checks) for each in (found, listed))
    assert ours == approx(theirs, rel=0.003)


def test_thirty_cases_give_few_rows():
    cases = [CASES[0], *(CASES[3] | {"id": number} for number in range(29))]
    values = np.random.default_rng(1).normal(size=(30, 3)) * 10
    found = rows(table(cases, values, "N,My,Mz"), data=schedule(cases, project=SP, section=B25))
    ranked = np.sort(values[1:, 1].clip(0))[::-1]
    by_hand = max(0.9 * values[0, 1], 1.1 * values[0, 1]) + 1.3 * (ranked[0] + 0.9 * ranked[1] + 0.7 * ranked[2:].sum())
    assert extremes(found, "uls")[1].My == approx(by_hand)
    assert len(found) < 3000


def test_a_station_that_lacks_a_case_is_not_combined():
    data = schedule(CASES, project=SP, section=B25)
    result = checked(data, table(CASES[:6], MOMENTS[:6]))
    assert (result.verdict, reasons(result)) == ("incomplete", {"missing_case": 6})
    assert result.forces.tables[0].reasons[0].text.endswith("(Wy)")
    data["load_cases"][6] = {"id": "Wy", "kind": "ignored"}
    assert reasons(checked(data, table(CASES, MOMENTS))) == {"ignored_case": 1}


def test_a_jump_in_one_case_meets_the_others_on_both_sides():
    cases = [CASES[0], CASES[0] | {"id": "P"}]
    given = "cases", "member,case,at,Qz\nB-1,G,3000,10\nB-1,P,3000,50\nB-1,P,3000,-50\n"
    shears = [row.Qz for row in rows(given, data=schedule(cases, project=SP, section=B25)) if row.state == "sls"]
    assert shears == [60, -40]
