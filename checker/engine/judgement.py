"""Gives every item of a rule a status and finds the one that governs."""

import ast
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluation import Evaluation, compare
from checker.engine.result import DECIDED, Status
from checker.engine.rule_files import Proviso, Requirement, Rule, Texts
from checker.engine.values import Gap, Value

_STATUSES = list(Status)
_RANK = {status: rank for rank, status in enumerate(_STATUSES)}
_UNSETTLED = (_RANK[Status.NOT_CHECKED], _RANK[Status.ERROR])


@dataclass(frozen=True)
class Judgement:
    status: Status
    item: int = 0
    ratio: float = 0.0  # demand over capacity: infinite without capacity, and zero for a yes-or-no check
    reason: Gap | Texts | None = None
    requirement: Requirement | None = None
    unmet: Proviso | None = None
    partial: bool = False  # other items were left unchecked
    each: tuple[NDArray[np.intp], NDArray[np.float64]] | None = None  # every item's rank in `Status`, and ratio

    @property
    def gravity(self) -> tuple[int, float]:
        return _RANK[self.status], self.ratio


def sides_of(condition: Requirement | Proviso) -> tuple[ast.expr, ast.expr, type] | None:
    """Demand, capacity and the operator between them, if the condition is one inequality."""
    match condition.that.tree:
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


def judge(rule: Rule, evaluation: Evaluation, count: int, applies: Value) -> Judgement:
    parts = [_judge(rule, requirement, applies, evaluation, count) for requirement in rule.require]
    ranks, ratios = (np.max(columns, axis=0) for columns in zip(*(p.each for p in parts if p.each), strict=True))
    return replace(gravest(parts), each=(ranks, ratios))


def gravest(judgements: list[Judgement]) -> Judgement:
    worst = max(judgements, key=lambda judgement: judgement.gravity)
    partial = any(j.partial or _RANK[j.status] in _UNSETTLED for j in judgements)
    return replace(worst, partial=partial)


class _Items:
    """An item is open until something settles it. The first thing that does gives its reason."""

    def __init__(self, count: int) -> None:
        self.open = np.ones(count, dtype=bool)
        self.rank = np.full(count, _RANK[Status.NOT_APPLICABLE])
        self.cause = np.full(count, None, dtype=object)

    def close_unknown(self, value: Value) -> None:
        if value.gaps is not None and (closing := self.open & value.gapped()).any():
            gaps = np.broadcast_to(value.gaps, closing.shape)[closing]
            broken = np.fromiter((gap.status == "error" for gap in gaps), bool, len(gaps))
            self.rank[closing], self.cause[closing] = np.take(_UNSETTLED, broken), gaps
            self.open &= ~closing

    def close_where_false(self, value: Value, status: Status, cause: object = None) -> None:
        self.close_unknown(value)
        closing = self.open & ~value.data
        self.rank[closing], self.cause[closing] = _RANK[status], np.array([cause], dtype=object)
        self.open &= ~closing

    def close_unmet(self, provisos: tuple[Proviso, ...], evaluation: Evaluation) -> None:
        for proviso in provisos:
            if self.open.any():
                self.close_where_false(evaluation.truth(proviso.that.tree), Status.NOT_CHECKED, proviso)


def _judge(rule: Rule, requirement: Requirement, applies: Value, evaluation: Evaluation, count: int) -> Judgement:
    items, ratio = _Items(count), np.zeros(count)
    items.close_where_false(applies, Status.NOT_APPLICABLE)
    if items.open.any():
        items.close_where_false(evaluation.truth(requirement.when.tree), Status.NOT_APPLICABLE)
    items.close_unmet(rule.needs, evaluation)
    if items.open.any():
        breach = Status.ADVICE if rule.severity == "advice" else Status.FAIL
        if sides := sides_of(requirement):
            demand, capacity = evaluation.value(sides[0]), evaluation.value(sides[1])
            holds = compare(sides[2], demand, capacity)
            items.close_unknown(holds)
            items.close_where_false(Value(np.asarray(capacity.data) > 0), breach, Gap("no_capacity"))
            # A formula taken past its range gives such values, and they would pass.
            sane = (np.asarray(demand.data) >= 0) & np.isfinite(capacity.data)
            items.close_where_false(Value(sane), Status.ERROR, Gap("out_of_range", status="error"))
            with np.errstate(all="ignore"):
                ratio += np.nan_to_num(np.where(capacity.data > 0, demand.data / capacity.data, np.inf), posinf=np.inf)
        else:
            holds = evaluation.truth(requirement.that.tree)
        items.close_where_false(holds, breach)
        items.close_unmet(rule.pass_needs, evaluation)
        items.rank[items.open] = _RANK[Status.PASS]

    item = int(np.argmax(np.where(items.rank == items.rank.max(), ratio, -np.inf)))
    status, cause = _STATUSES[items.rank[item]], items.cause[item]
    each = items.rank, np.where(items.rank == _RANK[Status.NOT_APPLICABLE], 0.0, ratio)
    if isinstance(cause, Proviso):
        return Judgement(status, item, float(ratio[item]), cause.otherwise, unmet=cause, partial=True, each=each)
    partial = any((items.rank == rank).any() for rank in _UNSETTLED)
    decided = requirement if status in DECIDED else None
    return Judgement(status, item, float(ratio[item]), cause, decided, partial=partial, each=each)
