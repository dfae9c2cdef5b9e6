from checker.engine.examiner import Examiner
from checker.engine.result import Result
from checker.jobs import steps
from tests.models import COVERED, model, request, uls


def three_beams():
    data = model()
    data["members"] = [data["members"][0] | {"id": f"B-{i}", "forces": [uls(My=50 * i, Qz=50)]} for i in (1, 2, 3)]
    return request(data, only=COVERED)


def test_chunk_size_and_order_change_no_byte(monkeypatch):
    whole = steps.run(three_beams()).to_json()
    monkeypatch.setattr(steps, "CHUNK_WORK", 1)
    chunks = {index: steps.evaluate_chunk(steps.plan(three_beams()), index) for index in (2, 0, 1)}
    assert steps.finish(steps.plan(three_beams()), chunks).to_json() == whole
    assert Result.model_validate_json(whole).to_json() == whole


def test_a_lost_chunk_is_an_error_on_its_members(monkeypatch):
    monkeypatch.setattr(steps, "CHUNK_WORK", 1)
    plan = steps.plan(three_beams())
    result = steps.finish(plan, {index: steps.evaluate_chunk(plan, index) for index in (0, 2)})
    assert [member.verdict for member in result.members] == ["pass", "incomplete", "pass"]
    assert {entry.status for entry in result.members[1].checks} == {"error"}
    assert result.verdict == "incomplete"


def test_a_crash_costs_one_member_only(monkeypatch):
    examine = Examiner.examine
    monkeypatch.setattr(
        Examiner, "examine", lambda self, member: 1 / 0 if member.id == "B-1" else examine(self, member)
    )
    result = steps.run(three_beams())
    assert [member.verdict for member in result.members] == ["incomplete", "pass", "pass"]
    assert "ZeroDivisionError" in result.members[0].checks[0].reason


def test_progress_runs_from_none_to_all(monkeypatch):
    monkeypatch.setattr(steps, "CHUNK_WORK", 1)
    seen = []
    steps.run(three_beams(), lambda done, total: seen.append((done, total)))
    assert seen == [(0, 3), (1, 3), (2, 3), (3, 3)]
