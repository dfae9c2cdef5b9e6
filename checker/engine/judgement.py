"""Gives every item of a rule a status and finds the one that governs."""

import ast
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from checker.engine.evaluation import Evaluation
from checker.engine.operations import as_truth, compare
from checker.engine.result import DECIDED, Status
from checker.engine.rule_files import Proviso, Requirement, Rule, Texts
from checker.engine.values import Gap, Value, everywhere, somewhere

_STATUSES = list(Status)
_RANK = {status: rank for rank, status in enumerate(_STATUSES)}
_UNSETTLED = (_RANK[Status.NOT_CHECKED], _RANK[Status.ERROR])
_NO_CAPACITY, _INSANE = Gap("no_capacity"), Gap("out_of_range", status="error")


@dataclass(frozen=True, slots=True)
class Judgement:
    status: Status
    item: int = 0
    ratio: float = 0.0  # demand over capacity: infinite without capacity, and zero for a yes-or-no check
    reason: Gap | Texts | None = None
    requirement: Requirement | None = None
    unmet: Proviso | None = None
    partial: bool = False  # other items were left unchecked
    each: tuple[Any, Any] | None = None  # every item's rank in `Status` and its ratio, or one for them all

    @property
    def gravity(self) -> tuple[int, float]:
        return _RANK[self.status], self.ratio


def sides_of(condition: Requirement | Proviso) -> tuple[ast.expr, ast.expr, type] | None:
    """Demand, capacity and the operator between them, if the condition is one inequality."""
    return _sides(condition.that.tree)


@lru_cache(maxsize=8192)
def _sides(tree: ast.expr) -> tuple[ast.expr, ast.expr, type] | None:
    match tree:
        # A limit of zero or less is a threshold on a signed value, and a ratio to it would mean nothing.
        case ast.Compare(left, _, [right]) if _is_not_positive(left) or _is_not_positive(right):
            return None
        case ast.Compare(left, [ast.Lt() | ast.LtE() as operator], [right]):
            return left, right, type(operator)
        case ast.Compare(left, [ast.Gt() | ast.GtE() as operator], [right]):
            return right, left, ast.Lt if isinstance(operator, ast.Gt) else ast.LtE
    return None


def _is_not_positive(node: ast.expr) -> bool:
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        return isinstance(node.operand, ast.Constant)
    return isinstance(node, ast.Constant) and node.value == 0


def judge(rule: Rule, evaluation: Evaluation, count: int, applies: Value, first_open: bool = False) -> Judgement:
    return judge_each(rule, evaluation, [slice(0, count)], applies, first_open)[0]


def judge_each(
    rule: Rule, evaluation: Evaluation, spans: Sequence[slice], applies: Value, first_open: bool = False
) -> list[Judgement]:
    """One for each run of items, with `item` counted from its start.

    With `first_open`, the first unchecked item governs. The ratios of such items depend on what they are joined to.
    """
    with np.errstate(all="ignore"):
        settled = [_settled(rule, requirement, applies, evaluation, spans[-1].stop) for requirement in rule.require]
    return [_joint([items.judgement(span, first_open) for items in settled]) for span in spans]


def _joint(parts: list[Judgement]) -> Judgement:
    if len(parts) == 1:
        return parts[0]
    ranks, ratios = (reduce(np.maximum, columns) for columns in zip(*(p.each for p in parts if p.each), strict=True))
    return replace(gravest(parts), each=(ranks, ratios))


def gravest(judgements: list[Judgement]) -> Judgement:
    worst = max(judgements, key=lambda judgement: judgement.gravity)
    partial = any(j.partial or _RANK[j.status] in _UNSETTLED for j in judgements)
    return worst if partial == worst.partial else replace(worst, partial=partial)


class _Items:
    """An item is open until something settles it. The first thing that does gives its reason."""

    def __init__(self, requirement: Requirement, evaluation: Evaluation, count: int) -> None:
        self._requirement, self._evaluation, self._count, self.any_open = requirement, evaluation, count, True
        self.ratio: Any = np.float64(0)
        self.open: Any = np.True_  # the arrays are made when the first item closes
        self.rank: Any = None
        self.cause: Any = None

    def _close(self, closing: Any, rank: Any, cause: Any) -> None:
        if self.rank is None:
            self.rank, self.cause = np.full(self._count, _RANK[Status.PASS]), np.empty(self._count, dtype=object)
        np.copyto(self.rank, rank, where=closing)
        np.copyto(self.cause, cause, where=closing)
        self.open = self.open & ~closing
        self.any_open = somewhere(self.open)

    def close_unknown(self, value: Value) -> None:
        if value.gaps is not None and somewhere(closing := self.open & value.gapped()):
            broken = [gap is not None and gap.status == "error" for gap in value.gap_list()]
            self._close(closing, np.take(_UNSETTLED, broken), value.gaps)

    def close_where_false(self, value: Value, status: Status, cause: object = None) -> None:
        self.close_unknown(value)
        if not everywhere(value.data) and somewhere(closing := self.open & ~value.data):
            boxed = np.empty((), dtype=object)
            boxed[()] = cause
            self._close(closing, _RANK[status], boxed)

    def close_unmet(self, provisos: tuple[Proviso, ...]) -> None:
        for proviso in provisos:
            if self.any_open:
                self.close_where_false(self.truth(proviso.that.tree), Status.NOT_CHECKED, proviso)

    def value(self, node: ast.expr) -> Value:
        if self.rank is None:
            return self._evaluation.value(node)
        return self._evaluation.only_where(lambda: self.open, lambda _: self._evaluation.value(node))

    def truth(self, node: ast.expr) -> Value:
        return as_truth(self.value(node), node)

    def judgement(self, span: slice, first_open: bool) -> Judgement:
        ratio = self.ratio[span] if self.ratio.ndim else self.ratio
        if self.rank is None:
            item, passed = int(ratio.argmax()) if ratio.ndim else 0, _RANK[Status.PASS]
            return Judgement(Status.PASS, item, ratio.item(item), None, self._requirement, each=(passed, ratio))
        rank = self.rank[span]
        if first_open and rank.max() == _RANK[Status.NOT_CHECKED]:
            ratio = np.float64(0)
        item = int(np.where(rank == rank.max(), ratio, -np.inf).argmax())
        status, cause, worst = _STATUSES[rank[item]], self.cause[span][item], Value(ratio).at(item)
        each = rank, np.where(rank == _RANK[Status.NOT_APPLICABLE], 0.0, ratio)
        if isinstance(cause, Proviso):
            return Judgement(status, item, worst, cause.otherwise, unmet=cause, partial=True, each=each)
        partial = rank[item] >= min(_UNSETTLED) and any(somewhere(rank == unsettled) for unsettled in _UNSETTLED)
        decided = self._requirement if status in DECIDED else None
        return Judgement(status, item, worst, cause, decided, partial=bool(partial), each=each)


def _settled(rule: Rule, requirement: Requirement, applies: Value, evaluation: Evaluation, count: int) -> _Items:
    items = _Items(requirement, evaluation, count)
    items.close_where_false(applies, Status.NOT_APPLICABLE)
    if items.any_open:
        items.close_where_false(items.truth(requirement.when.tree), Status.NOT_APPLICABLE)
    items.close_unmet(rule.needs)
    if items.any_open:
        breach = Status.ADVICE if rule.severity == "advice" else Status.FAIL
        if sides := sides_of(requirement):
            demand, capacity = items.value(sides[0]), items.value(sides[1])
            holds, positive = compare(sides[2], demand, capacity), capacity.data > 0
            items.close_unknown(holds)
            items.close_where_false(Value(positive), breach, _NO_CAPACITY)
            # A formula taken past its range gives such values, and they would pass.
            items.close_where_false(Value((demand.data >= 0) & (abs(capacity.data) < np.inf)), Status.ERROR, _INSANE)
            ratio = items.ratio = demand.data / capacity.data + 0.0
            if items.rank is not None:
                items.ratio = np.where(positive, np.where(ratio == ratio, ratio, 0.0), np.inf)
        else:
            holds = items.truth(requirement.that.tree)
        items.close_where_false(holds, breach)
        items.close_unmet(rule.pass_needs)
    return items
