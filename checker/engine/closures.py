"""Turns a formula's tree into nested functions, once, so that running it does not walk the tree again."""

import ast
from collections.abc import Callable
from functools import lru_cache, reduce
from operator import and_, or_
from typing import Any, Protocol

import numpy as np

from checker.engine.expressions import CONSTANTS, FUNCTIONS, OPERATORS, call_name
from checker.engine.operations import NOT_ASKED, apply, as_truth, choose, compare, is_missing, number
from checker.engine.values import Value, everywhere, first_gaps, pick_gaps, somewhere


class Context(Protocol):
    """Gives what a formula cannot work out by itself."""

    names: dict[str, Value]  # those already worked out

    def look_up(self, name: str) -> Value: ...

    def call(self, node: ast.Call) -> Value: ...

    def only_where(self, needed: Callable[[], Any], part: "Closure") -> Value: ...


Closure = Callable[[Context], Value]


@lru_cache(maxsize=65536)
def closure(node: ast.expr) -> Closure:
    match node:
        case ast.Constant(given):
            return _constant(given)
        case ast.Name(name) if name in CONSTANTS:
            return _constant(CONSTANTS[name])
        case ast.Name(name):
            return lambda context: context.names.get(name) or context.look_up(name)
        case ast.BinOp():
            return _binary(node)
        case ast.UnaryOp():
            return _unary(node)
        case ast.BoolOp():
            return _logic(node)
        case ast.IfExp():
            return _conditional(node)
        case ast.Compare():
            return _comparison(node)
        case ast.Call():
            return _call(node)
    raise TypeError(f"{type(node).__name__} is not a part of the formula language")


def _condition(node: ast.expr) -> Closure:
    inner = closure(node)
    if isinstance(node, ast.Compare | ast.BoolOp):
        return inner
    return lambda context: as_truth(inner(context), node)


def _constant(given: object) -> Closure:
    value = Value(np.asarray(given, dtype=float if type(given) is int else None)[()])
    return lambda context: value


def _binary(node: ast.BinOp) -> Closure:
    operator, left, right = OPERATORS[type(node.op)], closure(node.left), closure(node.right)

    def run(context: Context) -> Value:
        a, b = left(context), right(context)
        gaps = a.gaps if b.gaps is None else first_gaps(a.gaps, b.gaps)
        return Value(operator(number(a.data), number(b.data)), gaps)

    return run


def _unary(node: ast.UnaryOp) -> Closure:
    denies = isinstance(node.op, ast.Not)
    operand = (_condition if denies else closure)(node.operand)

    def run(context: Context) -> Value:
        value = operand(context)
        return Value(~value.data if denies else -number(value.data), value.gaps)

    return run


def _logic(node: ast.BoolOp) -> Closure:
    """Three-valued: one operand that settles the answer outweighs any number of unknown ones."""
    operands, is_or = list(map(_condition, node.values)), isinstance(node.op, ast.Or)
    idle = np.bool_(not is_or)

    def run(context: Context) -> Value:
        settled, gaps = np.False_, None
        for operand in operands:
            truth = operand(context) if settled is np.False_ else context.only_where(settled.__invert__, operand)
            if truth.gaps is None and truth.data is idle:
                continue
            truth = truth if truth.gaps is None else as_truth(truth, node)
            settles = truth.data if is_or else ~truth.data
            if truth.gaps is not None:
                settles = settles & ~truth.gapped()
                # What was not asked may yet settle the answer, so a missing input must not hide it.
                gaps = truth.gaps if truth.gaps.item(0) is NOT_ASKED else first_gaps(gaps, truth.gaps)
            settled = settles if settled is np.False_ else settled | settles
            if everywhere(settled):
                return Value(~idle)
        return Value(settled if is_or else ~settled, None if gaps is None else pick_gaps(settled, None, gaps))

    return run


def _conditional(node: ast.IfExp) -> Closure:
    condition, body, otherwise = _condition(node.test), closure(node.body), closure(node.orelse)

    def run(context: Context) -> Value:
        test = condition(context)
        if test.gaps is None:
            if everywhere(test.data):
                return body(context)
            if not somewhere(test.data):
                return otherwise(context)
        if_true = context.only_where(lambda: test.data | test.gapped(), body)
        return choose(test, if_true, context.only_where(lambda: ~test.data | test.gapped(), otherwise))

    return run


def _comparison(node: ast.Compare) -> Closure:
    left, last, operators = closure(node.left), node.comparators[-1], [type(operator) for operator in node.ops]
    if isinstance(last, ast.Tuple | ast.List):
        return _membership(left, list(map(closure, last.elts)), operators[0] is ast.In)
    if len(operators) == 1:
        operator, right = operators[0], closure(last)
        return lambda context: compare(operator, left(context), right(context))
    operands = [left, *map(closure, node.comparators)]

    def chained(context: Context) -> Value:
        values = [operand(context) for operand in operands]
        results = list(map(compare, operators, values, values[1:]))
        return Value(reduce(and_, [each.data for each in results]), first_gaps(*[each.gaps for each in results]))

    return chained


def _membership(member: Closure, options: list[Closure], wanted: bool) -> Closure:
    def run(context: Context) -> Value:
        value = member(context)
        results = [compare(ast.Eq, value, option(context)) for option in options]
        found = reduce(or_, [each.data for each in results])
        return Value(found if wanted else ~found, first_gaps(*[each.gaps for each in results]))

    return run


def _call(node: ast.Call) -> Closure:
    name, arguments = call_name(node), list(map(closure, node.args))
    if node.keywords or name not in (*FUNCTIONS, "given", "known"):
        return lambda context: context.call(node)

    def is_there(context: Context) -> Value:
        absent = is_missing(value := arguments[0](context), for_any_reason=name == "known")
        return Value(~absent, pick_gaps(absent, None, value.gaps))

    if name not in FUNCTIONS:
        return is_there
    function = FUNCTIONS[name][0]

    def label(context: Context) -> Value:
        values = [argument(context) for argument in arguments]
        return Value(function(*[each.data for each in values])[()], first_gaps(*[each.gaps for each in values]))

    return label if name == "label" else lambda context: apply(function, [each(context) for each in arguments])
