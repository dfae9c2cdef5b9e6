"""Works a fact out once: for the section, for the zone's kin or for the zone alone, by what it read."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.engine.facts.registry import FACTS
from checker.engine.items import Items, Positions
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import UnknownError, Value, has_gap, somewhere

_PLAIN: dict[type, Any] = {bool: np.bool_, float: np.float64, int: np.float64, str: np.str_}
_MOST_CALLS = 512  # answers with arguments that are kept for a section
_MOST_ITEMS = 10_000  # for which an answer with arguments is kept


@dataclass(slots=True)
class Answer:
    value: Value
    ledger: Ledger | None = None
    described: bool = False  # it read more than the section
    personal: bool = False  # and more than its kin have in common
    question: "FactQuestion | None" = None  # None if no question stands for it
    token: Hashable = None  # equal for equal answers


class FactQuestion(NamedTuple):
    """A fact at some positions on its own axes."""

    name: str
    state: str | None
    positions: Positions
    arguments: tuple[Any, ...] = ()

    def answer(self, subject: Subject) -> Answer:
        shared, kin = subject.shared, subject.kin
        if self.arguments:
            shared, kin = shared.setdefault("with arguments", {}), kin.setdefault("with arguments", {})
        answer: Answer | None = kin.get(self) or subject.own.get(self) or shared.get(self)
        if answer is None:
            answer = work_out(Items.at(subject, self.state, self.positions), self.name, [*map(Value, self.arguments)])
            if answer.described:
                answer.question, answer.token = self, _token(answer)
            home = subject.own if answer.personal else kin if answer.described else shared
            if self.arguments and not answer.personal and len(home) >= _MOST_CALLS:
                home.clear()
            home[self] = answer
        return answer

    def put_to(self, subject: Subject) -> Hashable:
        return (subject.kin.get(self) or subject.own.get(self) or self.answer(subject)).token

    def is_settled_by_kin(self, subject: Subject) -> bool:
        return self in subject.kin


def answer_of(items: Items, name: str) -> Answer:
    """A fact without arguments, or a name of the rule's `for_each`."""
    answer: Answer | None = items.answers.get(name)
    if answer is None:
        if name not in items.loops:
            answer = ask(items, name)
        elif name in items.absent:
            answer = Answer(Value.unknown(items.absent[name]))
        else:
            answer = Answer(Value(items.pick(name, items.loops[name])))
        items.answers[name] = answer
    return answer


def called(items: Items, name: str, arguments: Sequence[Value]) -> Answer:
    fact = FACTS[name]
    for axis in fact.axes:
        if axis in items.absent:
            return Answer(Value.unknown(items.absent[axis]))
    if any(argument.gaps is not None for argument in arguments):
        return work_out(items, name, arguments)
    if fact.itemwise and not any(argument.data.ndim for argument in arguments):
        return ask(items, name, tuple(np.asarray(argument.data)[()] for argument in arguments))
    if items.count > _MOST_ITEMS:
        return work_out(items, name, arguments)
    # Rules on the same rows often put the same question to the solver.
    key = (name, *(argument.data.tobytes() if argument.data.ndim else argument.data.item() for argument in arguments))
    answer: Answer = items.answers.get(key) or items.answers.setdefault(key, work_out(items, name, arguments))
    return answer


def ask(items: Items, name: str, arguments: tuple[Any, ...] = ()) -> Answer:
    """For all the items. Any arguments are single numbers or texts."""
    axes = FACTS[name].axes
    if not axes:
        return FactQuestion(name, items.state, (), arguments).answer(items.subject)
    for axis in axes:
        if axis in items.absent:
            return Answer(Value.unknown(items.absent[axis]))
    if "row" in axes:
        answer = work_out(items, name, ())
        answer.described = answer.personal = True
        return answer
    positions, spread = items.positions(axes)
    found = FactQuestion(name, items.state, positions, arguments).answer(items.subject)
    if not found.value.varies:
        return found
    return Answer(found.value.taken(spread), found.ledger, found.described, found.personal, found.question, found.token)


def work_out(items: Items, name: str, arguments: Sequence[Value]) -> Answer:
    items.ledger, items.described, items.personal = Ledger(), False, False
    try:
        value = _as_value(FACTS[name].compute(items, *arguments))
    except UnknownError as error:
        value = Value.unknown(error.gap)
    ledger = items.ledger if items.ledger.marks or items.ledger.assumptions else None
    return Answer(value, ledger, items.described or items.personal, items.personal)


def _as_value(result: Any) -> Value:
    """What is the same for all items becomes a scalar, which is far cheaper to calculate with."""
    if plain := _PLAIN.get(type(result)):
        return Value(plain(result))
    data, gaps = (result.data, result.gaps) if type(result) is Value else (result, None)
    data = np.asarray(data)
    data = data.astype(float) if data.dtype.kind == "i" else data
    data = data[0] if data.ndim and len(data) and not somewhere(data != data[0]) else data[()]
    if gaps is not None and not somewhere(has_gap(gaps)):
        gaps = None
    return Value(data, gaps.reshape(()) if gaps is not None and gaps.size == 1 else gaps)


def _token(answer: Answer) -> Hashable:
    data, gaps, ledger = answer.value.data, answer.value.gaps, answer.ledger
    token = (data.dtype, data.tobytes()) if data.ndim else data if data == data else None
    if gaps is None and ledger is None:
        return token
    basis = ledger and ledger.key()
    return token, None if gaps is None else tuple(gaps.flat), basis
