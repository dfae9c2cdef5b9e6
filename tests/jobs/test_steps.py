import io
import json
import os
import pickle
import zlib
from pathlib import Path

import pytest
from rich.console import Console

from benchmarks import project
from checker.cli import summary
from checker.engine.examiner import Examiner
from checker.engine.result import Result
from checker.engine.summary import Context
from checker.jobs import chunks, packed, steps
from checker.jobs.parcels import Basis, Parcel, unwrap, wrap
from checker.readers.forces.join import Joined
from tests.forces.tables import job
from tests.models import COVERED, model, request, uls

EXAMPLES = Path(__file__).parents[2] / "examples"


def three_beams(**options):
    data = model()
    data["members"] = [data["members"][0] | {"id": f"B-{i}", "forces": [uls(My=100 * i, Qz=50)]} for i in (1, 2, 3)]
    return request(data, only=COVERED, **options)


def generated(folder, members, inline=False, **options):
    path, *rest = project.write(folder, members, inline=inline)
    return steps.Request(path, Path(path).read_bytes(), tables=tuple(map(steps.table_at, rest[1::2])), **options)


def apart(plan):
    """Last chunk first, and each with nothing but what is sent to a worker."""
    for chunk in reversed(plan.chunks):
        examiner = unwrap(Basis, wrap(Basis.of(plan.examiner))).examiner(None)
        parcel = unwrap(Parcel, wrap(plan.parcel(chunk)))
        yield steps.Outcome.of(steps.evaluate_chunk(steps.loading_for(examiner, parcel), parcel))


def test_chunk_size_and_order_change_no_byte(monkeypatch):
    whole = steps.run(three_beams()).to_json()
    monkeypatch.setattr(chunks, "LEAST_WORK", 1)
    plan = steps.plan(three_beams())
    assert (len(plan.chunks), steps.carry_out(plan, evaluate=apart).to_json()) == (3, whole)
    assert Result.model_validate_json(whole).to_json() == whole


@pytest.mark.parametrize(
    ("name", "only"),
    [
        ("portal.yaml", ("strength.normal", "deflection")),
        ("continuous-beam.yaml", ("strength.normal",)),
        ("flat-slab.yaml", ("strength.punching",)),
    ],
)
def test_a_parcel_holds_all_that_its_members_need(monkeypatch, name, only):
    monkeypatch.setattr(chunks, "LEAST_WORK", 200)
    text = (EXAMPLES / name).read_bytes().replace(b"method: nonlinear", b"method: linear")  # which is quicker
    plan = steps.plan(steps.Request(name, text, only=only))
    result = steps.carry_out(plan)
    assert result.counts["error"] == 0
    assert steps.carry_out(plan, evaluate=apart).to_json() == result.to_json()
    assert unwrap(Context, wrap(plan.context)) == plan.context


def test_a_class_is_passed_down_from_a_member_of_another_chunk(monkeypatch):
    monkeypatch.setattr(chunks, "LEAST_WORK", 1)
    data = model(uls(My=50, Qz=50))
    beam = data["members"][0]
    data["members"] = [
        beam | {"id": "above", "fire": {"required": "R90", "supports": ["below"]}},
        beam | {"id": "below", "fire": {"required": "R30"}},
    ]
    result = steps.carry_out(steps.plan(request(data, only=("fire.R",))), evaluate=apart)
    assert [member.fire.required for member in result.members] == ["R 90", "R 90"]


def test_a_parcel_cannot_name_a_function():
    with pytest.raises(pickle.UnpicklingError, match="may not hold"):
        unwrap(Parcel, zlib.compress(pickle.dumps(os.getcwd)))


def test_a_large_project_is_divided_by_kind_and_keeps_each_section_together(tmp_path):
    generator = project.Generator("dbn-2009", 1)
    data = model() | {"sections": generator.sections, "members": [generator.member(n)[0] for n in range(600)]}
    members = steps.plan(request(data)).examiner.model.members
    divided = chunks.divide(members * 10, [150] * 6000)
    assert sorted(position for chunk in divided for position in chunk) == list(range(6000))
    assert all(len({members[at % 600].kind for at in chunk}) == 1 and len(chunk) <= 120 for chunk in divided)
    assert 6000 / len(divided) > 50
    sections = [{frozenset(members[at % 600].section_names) for at in chunk} for chunk in divided]
    assert sum(map(len, sections)) < 1.1 * len(set().union(*sections))


def test_what_all_chunks_share_does_not_grow_with_the_project(tmp_path):
    plans = [steps.plan(generated(tmp_path / str(count), count)) for count in (5, 50)]
    assert len({len(wrap(Basis.of(plan.examiner))) for plan in plans}) == 1


def test_a_large_result_is_brief_and_packed_and_a_sheet_is_whole(monkeypatch):
    monkeypatch.setattr(steps, "MOST_FULL_MEMBERS", 2)
    full, brief = (steps.run(three_beams(full=asked)) for asked in (True, False))
    assert (full.detail, brief.detail, brief.counts) == ("full", "brief", full.counts)
    assert b"".join(packed.json_of(brief)).decode() == brief.to_json()
    assert json.loads(brief.to_json()) == brief.model_dump(mode="json")
    assert {(check.status, bool(check.steps)) for check in brief.members[2].checks if check.demand} >= {("fail", True)}
    assert not any(check.steps for check in brief.members[0].checks if check.is_met)
    assert steps.sheet(steps.plan(three_beams()), 1) == full.members[1] != brief.members[1]


def test_a_packed_member_gives_its_own_bytes():
    members, packer = steps.run(three_beams()).members, packed.Packer()
    idle = tuple(check for check in members[0].checks if check.status == "not_applicable")
    changes = {"checks": ()}, {"checks": idle}, {"id": '"checks":[\n'}
    for member in (*members, *(members[2].model_copy(update=change) for change in changes)):
        assert packer.packed(member).json() == zlib.decompress(packer.whole(member)) == member.to_json()


def test_the_summary_of_packed_members_is_that_of_whole_ones(monkeypatch):
    monkeypatch.setattr(steps, "MOST_FULL_MEMBERS", 2)
    monkeypatch.setattr(summary, "_MOST_LINES", 3)
    data = model(uls(My=50, Qz=50))
    fires = [{"required": required} for required in ("R30", "R30", "R30", "R30", "R240")]
    data["members"] = [data["members"][0] | {"id": f"B-{n}", "fire": fire} for n, fire in enumerate(fires)]
    data["members"][4]["forces"] = [uls(My=250, Qz=50)]
    result, texts = steps.run(request(data, only=("fire.R",))), []
    assert [position for position, _ in packed.notable(result.members, 3)] == [0, 1, 2, 4]
    for members in (result.members, tuple(result.members)):
        console = Console(file=io.StringIO())
        summary.print_summary(result.model_copy(update={"members": members}), console)
        texts.append(console.file.getvalue())
    assert texts[0] == texts[1] and "B-4" in texts[0]


def test_a_check_keeps_the_keys_of_the_contract_and_no_empty_others():
    checks = json.loads(steps.run(three_beams()).to_json())["members"][0]["checks"]
    keys = [
        "rule",
        "topic",
        "clause",
        "evidence",
        "status",
        "utilisation",
        "demand",
        "capacity",
        "unit",
        "row",
        "reason",
    ]
    assert list(next(check for check in checks if check["status"] == "not_applicable")) == keys
    assert all(list(check)[: len(keys)] == keys and all(list(check.values())[len(keys) :]) for check in checks)


def test_a_result_is_read_back_with_its_breaches_as_written_or_reformatted():
    result = steps.run(three_beams())
    text = result.to_json()
    for form in (text, text.replace("\n", "\r\n"), json.dumps(json.loads(text), indent=1), "\ufeff" + text):
        found = packed.read_abridged(io.BytesIO(form.encode()), "r.json")
        failed = [[check.rule for check in member.checks if check.status == "fail"] for member in found.members]
        assert failed == [[], [], [check.rule for check in result.members[2].checks if check.status == "fail"]]
        assert failed[2] and found.counts == result.counts
    for cut in (text[: len(text) // 2], text[: text.rindex("\n]")]):
        with pytest.raises(ValueError, match="JSON"):
            packed.read_abridged(io.BytesIO(cut.encode()), "r.json")


def test_a_lost_chunk_is_an_error_on_its_members(monkeypatch):
    monkeypatch.setattr(chunks, "LEAST_WORK", 1)
    plan = steps.plan(three_beams())
    result = steps.carry_out(plan, evaluate=lambda plan: (each for each in apart(plan) if 2 not in each.members))
    assert [member.verdict for member in result.members] == ["pass", "pass", "incomplete"]
    assert {entry.status for entry in result.members[2].checks} == {"error"}
    assert result.verdict == "incomplete"


def test_a_crash_costs_one_member_only(monkeypatch):
    admit = Examiner.admit
    monkeypatch.setattr(Examiner, "admit", lambda self, member: 1 / 0 if member.id == "B-1" else admit(self, member))
    result = steps.run(three_beams())
    assert [member.verdict for member in result.members] == ["incomplete", "pass", "fail"]
    assert "ZeroDivisionError" in result.members[0].checks[0].reason


def test_so_does_a_crash_in_finding_its_forces(monkeypatch):
    supply = Joined.supply
    monkeypatch.setattr(Joined, "supply", lambda self, position: supply(self, position) if position else 1 / 0)
    result = steps.run(job(json.loads(three_beams().content), ("uls", "member,My\nB-1,10\n"), only=COVERED))
    assert [member.verdict for member in result.members] == ["incomplete", "pass", "fail"]


def test_progress_runs_from_none_to_all(monkeypatch):
    monkeypatch.setattr(chunks, "LEAST_WORK", 1)
    seen = []
    steps.run(three_beams(), lambda done, total: seen.append((done, total)))
    assert seen == [(0, 3), (1, 3), (2, 3), (3, 3)]
