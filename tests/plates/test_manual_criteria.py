"""The manual's criteria beside the codes', on whole models."""

import pytest

from tests.models import rules_with, run, sls, uls, worked
from tests.plates.plate_models import plate

ASKED = {"show_manual": True}
CRITERIA = ("membrane", "shell", "steel-needed", "compression", "cracking-force", "cracking-moment", "crack-width")


@pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018"])
def test_every_criterion_has_a_figure_and_none_decides(code):
    rows = uls(Nx=300, Nxy=50, Mx=3, Qx=5), uls(Nx=-100, Ny=-100), sls(Nx=380, Nxy=40, Mx=1)
    asked, usual = (run(plate(*rows, code=code, project={"show_manual": on})) for on in (True, False))
    shown = [c for c in asked.members[0].checks if "/plates/manual/" in c.rule]
    assert {c.rule.rpartition("/")[2] for c in shown if c.status == "advice" and c.utilisation} == set(CRITERIA)
    assert not any("plates/manual" in rule for rule in rules_with(usual, "advice"))
    assert all(rules_with(asked, status) == rules_with(usual, status) for status in ("pass", "fail", "not_checked"))


def test_the_manuals_cracking_moment_is_42_percent_above_sp_63s(compare):
    data = plate(uls(Mx=10), sls(Mx=-10), code="sp63-2018", section={"layers": []}, project=ASKED, crack_category=1)
    by_manual, by_code = (worked(data, f"plates/{rule}")[0] for rule in ("manual/cracking-moment", "crack-formation"))
    moments = 10 / by_manual.utilisation, 10 / by_code.utilisation
    compare("plate-cracking-moment", {"M_crc, kN·m/m": (moments, (19.094, 13.433))}, rel=0.002)
