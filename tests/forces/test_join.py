"""Tables joined to members: stations, signs, and the account of every row."""

import pytest
from pytest import approx

from tests.forces.tables import checked, complaint, forces, reasons, rows, schedule
from tests.models import BEAM_SECTION, check

HEADS = "№ элем;№ сечен;№ РСН;N (кН);My (кН*м);Qz (кН);Mz (кН*м)\n"
LOPSIDED = {"bars": [*BEAM_SECTION["bars"], {"steel": "A500C", "d": 32, "y": 50, "z": 300}]}


def lira(*lines, state="uls"):
    return state, HEADS + "".join(";".join(map(str, line)) + "\n" for line in lines)


def span(element=12, peak=195):
    return [(element, 1, 1, 0, 0, 130, 0), (element, 2, 1, 0, peak, 0, 0), (element, 3, 1, 0, 0, -130, 0)]


def test_i7_every_row_is_used_or_rejected():
    table = lira(*span(), *span(13), *span(14))
    result = checked(schedule(project={"ignored_elements": ["14..20"]}), table)
    account = result.forces.tables[0]
    assert (account.read, account.used, account.rejected) == (9, 3, 6)
    assert [(rows.reason, rows.first) for rows in account.reasons] == [
        ("no_member", ("5", "6", "7")), ("ignored", ("8", "9", "10"))
    ]  # fmt: skip
    assert (result.members[0].verdict, result.verdict) == ("pass", "incomplete")
    assert result.forces.elements_without_member == ("13",)
    assert checked(schedule(project={"ignored_elements": ["13..20"]}), table).verdict == "pass"


def test_a_member_with_no_forces_is_listed():
    result = checked(schedule(project={"ignored_elements": 13}), lira(*span(13)))
    assert (result.verdict, result.forces.members_without_forces) == ("incomplete", ("B-1",))


@pytest.mark.parametrize(("peak", "status"), [(195, "not_checked"), (900, "fail")])
def test_a_member_that_lost_rows_can_fail_but_not_pass(peak, status):
    lacking = checked(schedule(elements=[12, 13]), lira(*span(peak=peak)))
    assert (check(lacking, "strength/normal").status, lacking.forces.elements_without_forces) == (status, ("13",))
    past = checked(schedule(), ("uls", f"member,at,My,Qz\nB-1,3000,{peak},50\nB-1,7000,1,1\n"))
    assert (check(past, "strength/normal").status, reasons(past)) == (status, {"beyond": 1})


def test_stations_follow_each_element_and_its_direction():
    elements = [{"id": 12, "from": 0, "to": 2000}, {"id": 13, "from": 6000, "to": 2000}]
    table = lira(*span(), (13, 1, 1, -5, 10, 20, 30), (13, 2, 1, 0, 0, 0, 0))
    found = rows(table, data=schedule(elements=elements))
    assert [row.at for row in found] == [0, 1000, 2000, 6000, 2000]
    assert forces(found[3], "N My Qz Mz") == [-5, 10, -20, -30]
    assert {row.at for row in rows(table, data=schedule(elements=[12, 13]))} == {None}
    assert "may turn its z over" in complaint(table, data=schedule(elements=elements, kind="column"))
    assert "element 12 is already listed" in complaint(table, data=schedule(elements=["10..14", 12]))


def test_i4_a_turned_section_swaps_the_planes():
    data = schedule(elements=[{"id": 12, "angle": 90}])
    row = rows(("uls", "element,My,Qz\n12,100,50\n"), data=data)[0]
    # The section's y is the element's z, so the element's stretched bottom is the section's left.
    assert forces(row, "My Mz Qy Qz") == [0, 100, 50, 0]


def test_an_unsettled_sign_of_mz_is_checked_both_ways():
    def worst(mz, **project):
        result = checked(schedule(section=LOPSIDED, project=project), lira((12, 1, 1, 0, 50, 10, mz)))
        return check(result, "strength/normal"), result.forces.both_signs_of_mz

    (positive, listed), (negative, _) = worst(40), worst(-40)
    assert positive.utilisation == negative.utilisation
    assert listed == ("B-1",)
    assert any("both signs" in text for text in positive.assumptions)
    settled = [worst(40, force_tables={"positive_mz": side}) for side in ("left", "right")]
    assert settled[0][0].utilisation < 0.95 * settled[1][0].utilisation == approx(0.95 * positive.utilisation)
    assert settled[0][1] == ()
    assert len(rows(lira((12, 1, 1, 0, 50, 10, 40)))) == 1


def test_i8_a_beam_with_two_stations():
    def outcome(far_shear):
        table = lira((12, 1, 1, 0, -20, 60, 0), (12, 2, 1, 0, 20, far_shear, 0))
        result = checked(schedule(support="continuous"), table)
        return result.forces.beams_without_midspan, check(result, "strength/normal").status

    assert outcome(60) == (("B-1",), "pass")
    assert outcome(-60) == (("B-1",), "not_checked")
    assert checked(schedule(), lira(*span())).forces.beams_without_midspan == ()


def test_long_term_parts_join_on_element_station_and_combination():
    total = lira((12, 1, 1, 0, 100, 9, 0), (12, 1, 2, 0, 110, 9, 0), (12, 2, 1, 0, 120, 9, 0), state="sls")
    long = lira((12, 2, 1, 0, 60, 9, 0), (12, 1, 1, 0, 50, 9, 0), (12, 2, 3, 0, 1, 9, 0), state="sls-long")
    assert [(row.My, row.long and row.long.My) for row in rows(long, total)] == [(100, 50), (110, None), (120, 60)]
    assert reasons(checked(schedule(), total, long)) == {"no_total": 1}


def test_a_table_that_says_its_states_is_believed():
    table = "member,state,My\nB-1,SLS,1\nB-1,fire,2\n"
    assert [row.state for row in rows(table)] == [row.state for row in rows(("sls", table))] == ["sls", "fire"]
    assert "has no rows of the state uls" in complaint(("uls", table))


def test_a_column_is_not_passed_without_its_axial_force():
    table = "uls", "№ элем;№ РСН;My (кН*м);Qz (кН)\n12;1;10;5\n"
    assert "axial force" in check(checked(schedule(kind="column"), table), "strength/normal").reason


def test_the_input_hash_covers_the_tables():
    assert len({checked(schedule(), lira(*span(peak=peak))).input_hash for peak in (100, 101)}) == 2
