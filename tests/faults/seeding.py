"""Reads the sound projects and their faults, and plants one fault in a copy of a project."""

import copy
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import yaml

from checker.model.topics import COLD_TOPICS, selected
from tests.models import run

HERE = Path(__file__).parent
PACKS = ("dbn-2009", "sp63-2018", "snip-1984")


@dataclass(frozen=True)
class Fault:
    """An edit maps dotted paths to new values, and null removes the key."""

    pack: str
    id: str  # of the member that must suffer
    name: str
    fails: list[str] = field(default_factory=list)  # topics
    withheld: list[str] = field(default_factory=list)  # topics that must be left not checked
    may: list[str] = field(default_factory=list)  # topics or groups that the same cause may also fail
    section: dict = field(default_factory=dict)  # edits of the member's first section
    member: dict = field(default_factory=dict)
    model: dict = field(default_factory=dict)

    @property
    def scope(self):
        """Fire costs more than all the rest, so it is run only for the faults that aim at it."""
        return None if any(topic.startswith("fire") for topic in self.fails + self.withheld) else COLD_TOPICS

    @property
    def bystander(self):
        return "slab" if self.model else "tie" if self.id == "joint" else "joint"

    @property
    def allowed(self):
        return set(selected([*self.fails, *self.may]))


def _read(folder, pack):
    return yaml.safe_load((HERE / folder / f"{pack}.yaml").read_text("utf-8"))


@cache
def project(pack):
    return _read("projects", pack)


@cache
def sound(pack):
    return run(project(pack))


def faults(pack):
    return [Fault(pack, id, name, **seed) for id, own in _read("seeds", pack).items() for name, seed in own.items()]


def planted(fault):
    """The broken member, and after it the bystander."""
    data = copy.deepcopy(project(fault.pack))
    members = {member["id"]: member for member in data["members"]}
    data["members"] = broken, _ = members[fault.id], members[fault.bystander]
    used = [zone["section"] for member in data["members"] for zone in member.get("zones", [member])]
    data["sections"] = {name: data["sections"][name] for name in used}
    section = data["sections"][used[0]]
    for target, edits in ((section, fault.section), (broken, fault.member), (data, fault.model)):
        for path, value in edits.items():
            _edit(target, path, value)
    return data


def _edit(target, path, value):
    *way, last = (int(key) if key.isdigit() else key for key in path.split("."))
    for key in way:
        target = target[key]
    if value is None:
        del target[last]
    else:
        target[last] = value
