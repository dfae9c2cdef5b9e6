"""Members that share a section share work. Each must still get the answer that it gets when nothing is shared."""

import copy
import random
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from benchmarks import project
from checker.engine.examiner import Examiner
from checker.engine.result import Status
from checker.engine.runs import Runner
from checker.jobs import steps
from tests.models import model, office_rule, request, uls

EXAMPLES = Path(__file__).parents[2] / "examples"
FORCES = ("N", "My", "Mz", "Qy", "Qz", "T", "F", "Mx")


def varied(member, number, rng):
    """Another load, and some input changed or left out, so that members part ways inside a formula."""
    member = copy.deepcopy(member) | {"id": f"{member['id']}/{number}"}
    factor = (1, 0.15, 0.6, 1.3)[number]
    for row in member.get("forces", ()):
        for part in (row, row.get("long", {})):
            part |= {key: factor * part[key] for key in FORCES if isinstance(part.get(key), int | float)}
        if number == 2:
            row.pop("long", None)
    if number and member["kind"] != "joint":
        member.pop(rng.choice(("exposure", "loading", "end_support", "anchorages", "braced")), None)
        member |= rng.choice(({"creep": 3.1}, {"exposure": ["XC3"]}, {"repeated_load": True}, {"curing": "heat"}))
        member.get("fire", {}).pop("supports", None)
    return member


def example(name):
    data, rng = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")), random.Random(name)
    data["members"] += [varied(member, number, rng) for member in data["members"] for number in (1, 2, 3)]
    return request(data)


def generated(folder, code, monkeypatch):
    monkeypatch.setattr(project, "SECTIONS", dict.fromkeys(project.SECTIONS, 1))
    monkeypatch.setattr(project, "COMBINATIONS", [("uls", 1.0)] * 2 + [("sls", 0.75), ("fire", 0.55)])
    path = Path(project.write(folder, 20, code, seed=4, inline=True)[0])
    return steps.Request(path.name, path.read_bytes())


def briefly(plan):
    return Examiner(plan.examiner.model, plan.examiner.pack, replace(plan.examiner.settings, brief=True))


def together(plan):
    """The results, and how many passes came from joined runs."""
    examiner = briefly(plan)
    candidates = [examiner.admit(plan.member(position)) for position in range(len(examiner.model.members))]
    examiner.work_ahead(candidates)
    ahead = [run for c in candidates for zone in c.zones for key, run in zone.own.items() if isinstance(key, Runner)]
    return list(map(examiner.conclude, candidates)), sum(bool(run) and run.status == Status.PASS for run in ahead)


def assert_as_alone(plan, least_joined):
    results, joined = together(plan)
    assert joined >= least_joined
    for position, result in enumerate(results):
        alone = briefly(plan).examine(plan.member(position))
        assert result.fire == alone.fire
        for ours, theirs in zip(result.checks, alone.checks, strict=True):
            assert ours.model_dump() == theirs.model_dump(), result.id
    return results


@pytest.mark.parametrize("name", ["dbn-office", "sp63-parking", "snip-precast"])
def test_the_examples_varied(name):
    results = assert_as_alone(steps.plan(example(name)), least_joined=30)
    assert {result.verdict for result in results} >= {"fail", "incomplete"}


@pytest.mark.parametrize("code", project.MATERIALS)
def test_a_generated_project_with_plates_and_fire(code, tmp_path, monkeypatch):
    assert_as_alone(steps.plan(generated(tmp_path, code, monkeypatch)), least_joined=60)


def test_a_brief_result_has_the_same_answers_as_a_full_one():
    plan = steps.plan(example("dbn-office"))
    for position, brief in list(enumerate(together(plan)[0]))[::3]:
        for ours, full in zip(brief.checks, steps.sheet(plan, position).checks, strict=True):
            assert ours.model_dump(exclude={"steps"}) == full.model_dump(exclude={"steps"})
            assert ours.steps == full.steps or ours.status != Status.FAIL


def test_only_the_member_that_takes_a_recalled_branch_is_marked(tmp_path):
    let = {"limit": "guess if My > 150e6 else 400e6", "guess": {"is": "300e6", "evidence": "recalled"}}
    examples = [{"given": {"My": moment}, "expect": {"status": s}} for moment, s in (("1", "pass"), ("4e8", "fail"))]
    office_rule(tmp_path, rows="uls", let=let, require="My <= limit", evidence="text", examples=examples)
    data = model()
    data["members"] = [data["members"][0] | {"id": f"B-{m}", "forces": [uls(My=m)]} for m in (100, 200, 120, 350)]
    results, _ = together(steps.plan(request(data, overlay=tmp_path)))
    own = [next(check for check in result.checks if "office" in check.rule) for result in results]
    assert [(check.status, check.evidence) for check in own] == [
        ("pass", "text"),
        ("pass", "recalled"),
        ("pass", "text"),
        ("fail", "recalled"),
    ]
    assert [check.utilisation for check in own] == pytest.approx([100 / 400, 200 / 300, 120 / 400, 350 / 300])
