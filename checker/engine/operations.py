"""What the operators of a formula do to values. Callers silence numpy's warnings, since NaN is dealt with here."""

import ast
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from checker.engine.values import (
    TOLERANCE,
    Gap,
    Value,
    everywhere,
    first_gaps,
    pick_gaps,
    somewhere,
)

NOT_A_NUMBER = Gap("not_a_number", status="error")
# Stands for items that are yet to be looked at. An error, so that neither `given` nor `known` takes it for an answer.
NOT_ASKED = Gap("no_rows", status="error")

_FLOAT = np.dtype(float)
_ABOVE, _BELOW = 1 + TOLERANCE, 1 / (1 + TOLERANCE)


def number(data: Any) -> Any:
    """Truth values count as 0 and 1."""
    return data if data.dtype is _FLOAT else np.asarray(data, dtype=float)[()]


def apply(function: Callable[..., Any], arguments: Sequence[Value]) -> Value:
    data = function(*[number(argument.data) for argument in arguments])
    return Value(data, first_gaps(*[argument.gaps for argument in arguments]))


def as_truth(value: Value, node: ast.expr) -> Value:
    if value.data.dtype.kind == "b":
        return value
    if not everywhere(value.gapped()):
        raise TypeError(f"`{ast.unparse(node)}` is not a condition")
    return Value(np.False_, value.gaps)


def compare(operator: type, left: Value, right: Value) -> Value:
    """Numbers within rounding error are equal. NaN is neither true nor false but an error."""
    a, b, gaps = left.data, right.data, None
    if left.gaps is not None or right.gaps is not None:
        gaps = first_gaps(left.gaps, right.gaps)
        if everywhere(left.gapped() | right.gapped()):
            return Value(np.False_, gaps)
    kind = a.dtype.kind
    if kind != b.dtype.kind or (kind != "f" and operator not in (ast.Eq, ast.NotEq)):
        raise TypeError("only numbers are ordered, and only like is compared with like")
    if kind != "f":
        same = np.bool_(a == b) if a.ndim == b.ndim == 0 else a == b
        return Value(same if operator is ast.Eq else ~same, gaps)
    if operator is ast.LtE:
        data = a <= _highest(b)
    elif operator is ast.Gt:
        data = a > _highest(b)
    elif operator is ast.GtE:
        data = a >= _lowest(b)
    elif operator is ast.Lt:
        data = a < _lowest(b)
    else:
        data = (a >= _lowest(b)) & (a <= _highest(b))
        data = data if operator is ast.Eq else ~data
    if _has_nan(a) or _has_nan(b):
        return Value(data, gaps).unless(np.isnan(a) | np.isnan(b), NOT_A_NUMBER)
    return Value(data, gaps)


def _highest(data: Any) -> Any:
    """That still counts as equal."""
    return np.maximum(data * _ABOVE, data * _BELOW) if data.ndim else data * (_ABOVE if data > 0 else _BELOW)


def _lowest(data: Any) -> Any:
    return np.minimum(data * _ABOVE, data * _BELOW) if data.ndim else data * (_BELOW if data > 0 else _ABOVE)


def _has_nan(data: Any) -> bool:
    return b"\1" in np.isnan(data).tobytes() if data.ndim else bool(data != data)


def choose(test: Value, if_true: Value, if_false: Value) -> Value:
    if test.gaps is None and if_true.gaps is None and if_false.gaps is None:
        return Value(np.where(test.data, if_true.data, if_false.data)[()])
    # A wholly unknown branch has no type of its own and must not change the other's.
    branches = [branch.data for branch in (if_true, if_false) if not everywhere(branch.gapped())] or [np.nan]
    data = np.where(test.data, branches[0], branches[-1])[()]
    return Value(data, first_gaps(test.gaps, pick_gaps(test.data, if_true.gaps, if_false.gaps)))


def is_missing(value: Value, for_any_reason: bool = False) -> Any:
    """Where the user left an input out, or else wherever the value is unknown. An error is never passed over."""
    if value.gaps is None:
        return np.False_
    if not value.gaps.ndim:
        return np.bool_(_is_lacking(value.gaps.item(), for_any_reason))
    gaps = value.gap_list()
    few = dict(zip(map(id, gaps), gaps, strict=True))
    counted = {key: _is_lacking(gap, for_any_reason) for key, gap in few.items()}
    return np.fromiter(map(counted.__getitem__, map(id, gaps)), bool, len(gaps)).reshape(value.gaps.shape)[()]


def _is_lacking(gap: Gap | None, for_any_reason: bool) -> bool:
    return gap is not None and (gap.status != "error" if for_any_reason else gap.key == "missing")


def any_item(truth: Value) -> Value:
    found = somewhere(truth.data & ~truth.gapped())
    gap = None if found else truth.first_gap()
    return Value(np.bool_(found), np.array(gap, dtype=object) if gap else None)
