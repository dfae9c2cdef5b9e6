"""Reuses a piece of work for another member that would answer all of its questions in the same way.

The work may read anything of the section, which the members share. What it asks of the member is put on a trail,
and the trails of earlier runs form a tree of questions, with an outcome at the end of each path.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from checker.engine.subject import Subject

_Outcome = TypeVar("_Outcome")

_MOST_PATHS = 64  # in one tree; then it starts afresh, so that memory does not grow with the members


class Question(Hashable, Protocol):
    def put_to(self, subject: Subject) -> Hashable: ...

    def is_settled_by_kin(self, subject: Subject) -> bool:
        """Asked after it was put."""


class Trail:
    def __init__(self) -> None:
        self.answers: dict[Question, Hashable] = {}
        self.repeatable = True  # false once something was read that no question stands for, such as a row


@dataclass(slots=True)
class _Fork:
    question: Question | None  # the root has none, and one branch
    branches: dict[Hashable, Any] = field(default_factory=dict)
    paths: int = 0


def recalled(subject: Subject, key: Hashable) -> Any:
    """The outcome that was kept for a member like this one, or None."""
    if subject.floors:
        return None
    # Kin go down the tree together until a question parts them, and remember how far they came.
    kin = subject.kin
    node, together = kin[key] if key in kin else subject.shared.get(key), True
    while type(node) is _Fork:
        question = node.question
        node = node.branches.get(question and question.put_to(subject))
        if together := together and node is not None and (not question or question.is_settled_by_kin(subject)):
            kin[key] = node
    return node


def keep(subject: Subject, key: Hashable, trail: Trail, outcome: object) -> None:
    if not trail.repeatable or subject.floors:
        return
    if not trail.answers:
        subject.shared[key] = outcome
        return
    if (fork := subject.shared.get(key)) is None or fork.paths >= _MOST_PATHS:
        fork = subject.shared[key] = _Fork(None)
        for kin in subject.shared.get("kins", {}).values():
            kin.pop(key, None)
    fork.paths += 1
    last: Hashable = None
    for question, answer in trail.answers.items():
        fork, last = fork.branches.setdefault(last, _Fork(question)), answer
        if type(fork) is not _Fork or fork.question != question:
            raise RuntimeError(f"{key} asked different questions after the same answers")
    fork.branches[last] = outcome


def remembered(subject: Subject, key: Hashable, work: Callable[[Trail], _Outcome]) -> _Outcome:
    outcome: _Outcome | None = recalled(subject, key)
    if outcome is None:
        outcome = work(trail := Trail())
        keep(subject, key, trail, outcome)
    return outcome
