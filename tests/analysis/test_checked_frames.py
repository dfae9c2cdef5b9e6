"""The analysed forces through the combinations, the rules and the report."""

import re

import pytest
from pytest import approx

from checker import InputError
from checker.jobs import steps
from checker.report.document import render_html
from tests.forces.tables import job
from tests.models import BEAM_SECTION, check, model, request, run, uls

DEAD, LIVE, SPAN = 20, 15, 6
SUPPORT_MOMENT = (1.1 * DEAD + 1.2 * LIVE) * SPAN**2 / 8
# One span under both loads, the other under the dead load alone.
END_REACTION = (1.1 * DEAD + 1.2 * LIVE) * SPAN / 2 - (2.2 * DEAD + 1.2 * LIVE) * SPAN / 16
SPAN_MOMENT = END_REACTION**2 / (2 * (1.1 * DEAD + 1.2 * LIVE))


def two_spans(*designers, project=None, top=20, **beam):
    bars = [BEAM_SECTION["bars"][0], BEAM_SECTION["bars"][0] | {"face": "top", "d": top}]
    data = model(section={"bars": bars}, project=project or {"apply_gamma_n": False, "creep": 2})
    loads = [{"case": "dead", "q": DEAD}, {"case": "live", "q": LIVE}]
    return data | {
        "members": [{"id": "B-1", "kind": "beam", "section": "S", "forces": list(designers)}] if designers else [],
        "load_cases": [
            {"id": "dead", "kind": "permanent", "gamma_f": 1.1},
            {"id": "live", "kind": "short_term", "gamma_f": 1.2, "long_share": 0.35, "pattern": True},
        ],
        "analysis": {"beams": [{"id": "B", "section": "S", "spans": [6000, 6000], "loads": loads} | beam]},
    }


def test_patterns_give_the_support_moment_and_the_true_peak_of_the_span():
    result = run(two_spans(), only=("strength",))
    moments = result.members[0].analysis.envelopes["My"]
    assert (min(moments.low), max(moments.high)) == approx((-SUPPORT_MOMENT, SPAN_MOMENT), rel=1e-4)
    normal = check(result, "strength/normal")
    assert (normal.demand, normal.row) == (approx(SUPPORT_MOMENT), "1.1×[dead] + 1.2×[live/B-1, live/B-2]")
    assert [case.reactions[2] for case in result.analysis.cases] == [2 * SPAN * DEAD, SPAN * LIVE, SPAN * LIVE]
    assert run(two_spans(top=12), only=("strength.normal",)).verdict == "fail"


@pytest.mark.parametrize("more", [{}, {"apply_gamma_n": True}])
def test_gamma_n_goes_on_once(more):
    result = run(two_spans(project={"consequence_class": "CC2"} | more), only=("strength.normal",))
    drawn = min(result.members[0].analysis.envelopes["My"].low)
    assert (check(result, "strength/normal").demand, -drawn) == approx([1.1 * SUPPORT_MOMENT] * 2)


@pytest.mark.parametrize(("share", "status"), [(0.95, "pass"), (0.85, "advice"), (1.2, "advice")])
def test_the_designers_forces_are_compared_and_both_are_checked(share, status):
    shear = 5 * SUPPORT_MOMENT / SPAN
    given = uls(at=6000, My=-share * SUPPORT_MOMENT, Qz=shear), uls(at=2400, My=SPAN_MOMENT)
    result = run(two_spans(*given), only=("strength.normal",))
    compared = check(result, "analysis/cross-check")
    assert (compared.status, compared.demand) == (status, approx(100 * abs(1 - share) / max(share, 1), rel=1e-3))
    assert check(result, "strength/normal").demand == approx(max(share, 1) * SUPPORT_MOMENT)
    page = render_html(result)
    assert all(text in page for text in ("Envelopes", "The frame", "Gap, % (tolerance 10)"))


def test_a_table_is_the_designers_too():
    data = two_spans()
    data["analysis"]["tolerance"] = "60 %"
    result = steps.run(job(data, ("uls", "member,at,My,Qz\nB-1,6000,-90,150\nB-1,2400,110,0\n"), only=("strength",)))
    compared = check(result, "analysis/cross-check")
    assert (compared.status, compared.demand) == ("pass", approx(50))
    assert result.forces.members_without_forces == ()
    assert result.members[1].analysis.comparisons == ()


@pytest.mark.parametrize(("load", "verdict"), [(10, "pass"), (50, "incomplete")])
def test_an_overhang_passes_only_if_its_margin_covers_the_turn_of_its_root(load, verdict):
    """A load at the tip of 1.5 m drops it by P·a²·l/(3·EI) through a span of 6 m, and the limit is 1500/250.

    EI is 175 500 kN·m² uncracked. Cracked, with E = 3250, 4Ø20 on each face give x = 243 and EI = 39 500.
    """
    data = two_spans(spans=[6000], overhangs={"right": 1500})
    data["analysis"]["beams"][0]["loads"] = [{"case": "dead", "spans": "right", "P": load, "at": 1500}]
    overhang = run(data, only=("deflection",)).members[1]
    sag = next(entry for entry in overhang.checks if entry.rule.endswith("deflection/sag"))
    drop = float(re.search(r"up to ([\d.]+) mm", " ".join([sag.reason or "", *sag.assumptions]))[1])
    assert overhang.verdict == verdict
    assert drop == approx(1000 * load * 1.5**2 * 6 / 3 * (1 / 175_500 + 1 / 39_500), abs=0.1)


def test_an_overhang_on_a_fixed_support_passes_on_its_own_curvature():
    held = two_spans(overhangs={"right": 1000}, supports=["pinned", "pinned", "fixed"])
    assert run(held, only=("deflection",)).verdict == "pass"


def test_a_mechanism_is_refused_when_the_job_is_planned():
    with pytest.raises(InputError, match="mechanism"):
        steps.plan(request(two_spans(supports=["free", "pinned", "free"])))
