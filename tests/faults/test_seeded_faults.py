"""One fault at a time in a project that passes. The comments in seeds/ size each fault by hand, in kN, mm and MPa."""

import pytest

from checker.model.topics import TOPICS, selected
from tests.faults.seeding import PACKS, faults, planted, sound
from tests.models import run

WITHOUT_RULES = {"snip-1984": {"strength.plate"}}

pytestmark = pytest.mark.usefixtures("without_cures")


def topics_with(status, *members):
    return {check.topic for member in members for check in member.checks if check.status == status}


@pytest.mark.parametrize("pack", PACKS)
def test_the_sound_project_passes_every_topic(pack):
    result = sound(pack)
    assert (result.verdict, result.scope) == ("pass", "all")
    # No member of the project is forbidden to crack, so formation is only compared.
    assert topics_with("pass", *result.members) >= set(TOPICS) - {"crack.formation", *WITHOUT_RULES.get(pack, ())}


@pytest.mark.parametrize("pack", PACKS)
def test_the_faults_reach_every_topic(pack):
    aimed_at = {topic for fault in faults(pack) for topic in fault.fails + fault.withheld}
    assert aimed_at == set(TOPICS) - WITHOUT_RULES.get(pack, set())
    assert sum(bool(fault.fails) for fault in faults(pack)) >= 30


@pytest.mark.parametrize(
    "fault", [fault for pack in PACKS for fault in faults(pack)], ids=lambda f: f"{f.pack}, {f.id}, {f.name}"
)
def test_the_right_topic_fails_on_the_right_member(fault):
    result = run(planted(fault), only=fault.scope)
    broken, bystander = result.members
    assert set(fault.fails) <= topics_with("fail", broken) <= fault.allowed
    assert set(fault.withheld) <= topics_with("not_checked", broken)
    assert not topics_with("error", broken)
    assert result.verdict == ("fail" if fault.fails else "incomplete")
    assert bystander.verdict == "pass"
    if not fault.model:
        before = next(member for member in sound(fault.pack).members if member.id == bystander.id)
        assert list(bystander.checks) == [check for check in before.checks if check.topic in selected(fault.scope)]
