"""The nonlinear analysis through the rules, the report and the command line."""

import pytest
from pytest import approx

from checker import InputError
from checker.engine.analysis.nonlinear import study
from checker.jobs import steps
from checker.report.document import render_html
from tests.analysis.frames import beam
from tests.analysis.reinforced import ONCE, nonlinear, section
from tests.analysis.test_analyse_command import rows
from tests.analysis.test_checked_frames import DEAD, LIVE, SPAN, SUPPORT_MOMENT, two_spans
from tests.models import check, request, run, write_yaml

STRENGTH = {"only": ("strength.normal",)}
WHOLE = {"name": "all", "state": "uls", "factors": {"dead": 1.1, "live": 1.2}}


def redistributing(options=True, top=14, pattern=False, **more):
    data = two_spans(top=top, **more)
    data["load_cases"][1]["pattern"] = pattern
    data["analysis"]["nonlinear"] = options
    return data


def findings(result):
    return result.members[0].analysis.nonlinear


def test_redistribution_carries_a_beam_that_fails_linearly():
    assert run(redistributing(False), **STRENGTH).verdict == "fail"
    result = run(redistributing(pattern=True), **STRENGTH)
    assert findings(result).runs == {"uls": 3, "sls": 3}
    found, normal = findings(result), check(result, "strength/normal")
    assert (result.verdict, found.linear_states, found.collapse.ending) == ("pass", (), "strain")
    assert check(result, "analysis/frame-collapse").capacity == found.collapse.factor > 1
    span, support = found.redistribution
    assert (support.linear, support.nonlinear) == (approx(-SUPPORT_MOMENT), approx(-normal.demand, rel=1e-4))
    assert support.change < -0.1 < 0 < span.change
    assert found.curve.points[-1][1] == approx(found.collapse.factor, abs=1e-3)
    html = render_html(result)
    assert all(text in html for text in ("Nonlinear analysis", "strain limit in B-", "Crack width from"))


def test_the_result_is_the_same_every_time():
    assert len({run(redistributing(), **STRENGTH).model_dump_json() for _ in range(2)}) == 1


def test_a_collapse_under_the_design_load_fails_every_member():
    result = run(redistributing(spans=[9000, 9000]), **STRENGTH)
    assert [member.verdict for member in result.members] == ["fail", "fail"]
    assert (check(result, "analysis/frame-collapse").status, findings(result).linear_states[0]) == ("fail", "uls")


def test_a_member_with_no_bars_leaves_the_collapse_load_unknown():
    collapse = check(run(nonlinear(beam([6], {"q": 10}, cases=ONCE)), **STRENGTH), "analysis/frame-collapse")
    assert (collapse.status, "B-1 has a section with no reinforcement" in collapse.reason) == ("not_checked", True)


def test_not_converged_is_neither_a_pass_nor_a_fail():
    result = run(redistributing({"iterations": 1}), only=("strength", "crack", "deflection"))
    assert result.verdict == "incomplete"
    assert not {each.status for member in result.members for each in member.checks} & {"pass", "fail"}
    collapse = check(result, "analysis/frame-collapse")
    assert (collapse.status, "did not converge" in collapse.reason) == ("error", True)


@pytest.mark.parametrize("options", [{"combinations": [WHOLE]}, {"most_combinations": 1}])
def test_a_member_keeps_its_linear_rows_unless_its_extremes_were_run(options):
    result = run(redistributing(options, pattern=True), **STRENGTH)
    assert (result.verdict, findings(result).runs["uls"]) == ("fail", 1)
    assert check(result, "strength/normal").demand == approx(SUPPORT_MOMENT)
    assert "uls" in findings(result).linear_states


@pytest.mark.parametrize("more", [{}, {"apply_gamma_n": True}])
def test_gamma_n_goes_on_the_loads_once(more):
    plain = findings(run(redistributing(top=20), **STRENGTH))
    result = run(redistributing(top=20, project={"consequence_class": "CC2"} | more), **STRENGTH)
    assert findings(result).collapse.factor == approx(plain.collapse.factor / 1.1, rel=2e-3)
    envelopes = result.members[0].analysis.envelopes
    statics = 1.1 * (1.1 * DEAD + 1.2 * LIVE) * SPAN / 2 - min(envelopes["My"].low) / SPAN
    assert -min(envelopes["Qz"].low) == approx(statics, rel=1e-4)


def test_fire_stays_linear_and_planning_solves_nothing(monkeypatch):
    def fire_rows(data):
        return [row for row in steps.plan(request(data)).member(0).forces if row.state == "fire"]

    assert fire_rows(redistributing()) == fire_rows(redistributing(False)) != []
    monkeypatch.setattr(study, "Equations", None)
    assert steps.plan(request(redistributing())).chunks


def test_creep_needs_humidity_and_adds_to_deflection_and_cracks_agree_with_the_rule():
    def service(options, **project):
        data = redistributing(options, top=20, project={"apply_gamma_n": False, "code": "sp63-2018"} | project)
        data["sections"]["S"] |= {"concrete": "B30", "links": None}
        data["sections"]["S"]["bars"] = [bar | {"steel": "A500"} for bar in data["sections"]["S"]["bars"]]
        return run(data, only=("crack.width",))

    short, long = (service(options, humidity=60) for options in (True, {"long_term": True}))
    assert findings(long).deflection.value > 1.15 * findings(short).deflection.value
    assert findings(short).crack_width.value == approx(check(short, "cracks/width-short").demand, rel=0.1)
    unknown = check(service({"long_term": True}), "cracks/width-short")
    assert (unknown.status, "humidity" in unknown.reason) == ("not_checked", True)


def test_a_cantilever_deflects_with_the_turn_of_its_root():
    """Uncracked, a tip load on an overhang a beside a span l gives 1 + l/a times the clamped deflection."""

    def tip(*supports):
        load = {"spans": "right", "P": 0.5, "at": 2000}
        data = beam([6], load, sections=section(), cases=ONCE, overhangs={"right": 2000}, supports=supports)
        return run(nonlinear(data), **STRENGTH).members[1].analysis.nonlinear.deflection

    turning, clamped = tip("pinned", "pinned"), tip("pinned", "fixed")
    assert (turning.at, turning.value / clamped.value) == (2000, approx(4, rel=0.01))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"combinations": [WHOLE | {"factors": {"daed": 1}}]}, "no case 'daed' loads the frame.*dead"),
        ({"combinations": [WHOLE, WHOLE]}, "two combinations are named 'all'"),
        ({"imperfection": 200}, "0.005 for 1/200"),
        ({"second_order": False, "imperfection": 0.005}, "acts through second-order"),
        ("secant", "true, false or a mapping"),
    ],
)
def test_bad_options_are_refused_when_the_job_is_planned(options, words):
    with pytest.raises(InputError, match=words):
        steps.plan(request(redistributing(options)))


def test_a_stated_redistribution_does_not_go_with_it():
    with pytest.raises(InputError, match="finds the redistribution itself"):
        steps.plan(request(redistributing(redistribution=0.2)))


def test_the_command_writes_the_combinations_and_exits_by_their_outcome(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", redistributing(False))
    done = normcheck("analyse", "m.yaml", "--nonlinear", "--csv", "-", "--reactions", "r.csv")
    assert (done.returncode, "strain limit" in done.stderr) == (0, True)
    assert -0.9 * SUPPORT_MOMENT < min(float(row["My"]) for row in rows(done.stdout)) < 0
    reactions = rows((tmp_path / "r.csv").read_text("utf-8"))
    full = [float(row["Z"]) for row in reactions if row["combination"] == "1.1×[dead] + 1.2×[live]"]
    assert sum(full) == approx(2 * SPAN * (1.1 * DEAD + 1.2 * LIVE))
    write_yaml(tmp_path / "m.yaml", redistributing({"iterations": 1}))
    done = normcheck("analyse", "m.yaml")
    assert (done.returncode, "not converged" in done.stdout) == (3, True)
