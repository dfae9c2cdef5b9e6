"""Evaluates formulas over all items at once. A name is computed when first needed, and then kept."""

import ast
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine import searches
from checker.engine.expressions import CONSTANTS, FUNCTIONS, OPERATORS, REDUCTIONS, SEARCHES, call_name
from checker.engine.rule_files import Definition, Scope, Texts
from checker.engine.sources import Source
from checker.engine.tables import Table
from checker.engine.values import TOLERANCE, Gap, UnknownError, Value, first_gaps, has_gap, pick_gaps

NOT_A_NUMBER = Gap("not_a_number", status="error")


@dataclass(frozen=True, kw_only=True)
class _Unmet(Gap):
    why: Texts

    def describe(self, language: str) -> str:
        return self.why.describe(language)


class Evaluation:
    def __init__(self, source: Source, definitions: Mapping[str, Definition], tables: Mapping[str, Table]) -> None:
        self.source, self._tables = source, tables
        self.definitions = definitions if isinstance(definitions, Scope) else Scope(definitions)
        self._names: dict[str, Value] = {}
        self._nodes: dict[ast.expr, Value] = {}
        self._reruns: dict[ast.Call, Replaced] = {}
        self._defining: list[str] = []

    def rerun(self, call: ast.Call) -> "Replaced":
        """Where the definition that a call names is worked out with the call's own values."""
        if call not in self._reruns:
            self._reruns[call] = Replaced(self, {str(word.arg): word.value for word in call.keywords})
        return self._reruns[call]

    def elsewhere(self, source: Source) -> "Evaluation":
        """The same formulas on other items."""
        return self._afresh(source)

    def _afresh(self, source: Source) -> "Evaluation":
        return Evaluation(source, self.definitions, self._tables)

    def replaces(self, name: str) -> bool:
        return self.source.overrides(name)

    def worked_out(self, name: str) -> Value | None:
        """The name's value, if some formula has needed it."""
        return self._names.get(name)

    def value(self, node: ast.expr) -> Value:
        if (known := self._nodes.get(node)) is None:
            known = self._nodes[node] = _HANDLERS[type(node)](self, node)
        return known

    def truth(self, node: ast.expr) -> Value:
        value = self.value(node)
        if np.asarray(value.data).dtype == bool:
            return value
        if not np.all(value.gapped()):
            raise TypeError(f"`{ast.unparse(node)}` is not a condition")
        return Value(np.False_, value.gaps)

    def named(self, name: str) -> Value:
        if (known := self._names.get(name)) is None:
            if name in CONSTANTS:
                known = Value(np.asarray(CONSTANTS[name])[()])
            elif name in self.definitions and not self.source.overrides(name):
                known = self._define(name, self.definitions[name])
            else:
                try:
                    known = self.source.fact(name)
                except UnknownError as error:
                    known = Value.unknown(error.gap)
            self._names[name] = known
        return known

    def _define(self, name: str, definition: Definition) -> Value:
        unmet = None
        for proviso in definition.needs:
            truth = self.truth(proviso.that.tree)
            unmet = first_gaps(unmet, truth.unless(~truth.data, _Unmet("unmet", why=proviso.otherwise)).gaps)
            if unmet is not None and has_gap(unmet).all():
                return Value(np.float64("nan"), unmet)
        value = self._worked(name, definition)
        return value if unmet is None else Value(value.data, first_gaps(unmet, value.gaps))

    def _worked(self, name: str, definition: Definition) -> Value:
        ledger = self.source.ledger
        if definition.evidence:
            ledger.marks.add((definition.evidence, name))
        self._defining.append(name)
        value = self.value(definition.formula.tree)
        self._defining.pop()
        if definition.default:
            absent = _is_missing(value)
            if not absent.any():
                return value
            value = _choose(Value(absent), self.value(definition.default.tree), value)
        if definition.assumption:
            ledger.assume(definition.assumption)
        return value

    def _constant(self, node: ast.Constant) -> Value:
        given = node.value
        return Value(np.float64(given) if type(given) in (int, float) else np.asarray(given)[()])  # type: ignore[arg-type]

    def _name(self, node: ast.Name) -> Value:
        return self.named(node.id)

    def _binary(self, node: ast.BinOp) -> Value:
        return _apply(OPERATORS[type(node.op)], [self.value(node.left), self.value(node.right)])

    def _unary(self, node: ast.UnaryOp) -> Value:
        if isinstance(node.op, ast.Not):
            truth = self.truth(node.operand)
            return Value(~truth.data, truth.gaps)
        return _apply(np.negative, [self.value(node.operand)])

    def _logic(self, node: ast.BoolOp) -> Value:
        """Three-valued: one operand that settles the answer outweighs any number of unknown ones."""
        settles = isinstance(node.op, ast.Or)
        settled, gaps = np.False_, None
        for operand in node.values:
            truth = self.truth(operand)
            settled = settled | ((truth.data == settles) & ~truth.gapped())
            gaps = first_gaps(gaps, truth.gaps)
            if settled.all():
                break
        return Value(settled == settles, pick_gaps(settled, None, gaps))

    def _conditional(self, node: ast.IfExp) -> Value:
        test = self.truth(node.test)
        if test.gaps is None and (test.data.all() or not test.data.any()):
            return self.value(node.body if test.data.all() else node.orelse)
        return _choose(test, self.value(node.body), self.value(node.orelse))

    def _comparison(self, node: ast.Compare) -> Value:
        left, last = self.value(node.left), node.comparators[-1]
        if isinstance(last, ast.Tuple | ast.List):
            results = [compare(ast.Eq, left, self.value(option)) for option in last.elts]
            data = reduce(np.logical_or, (result.data for result in results)) == isinstance(node.ops[0], ast.In)
        else:
            operands = [left, *map(self.value, node.comparators)]
            results = [compare(type(op), *operands[i : i + 2]) for i, op in enumerate(node.ops)]
            data = reduce(np.logical_and, (result.data for result in results))
        return Value(data, first_gaps(*(result.gaps for result in results)))

    def _call(self, node: ast.Call) -> Value:
        name = call_name(node)
        if name == "any":
            truth = self.truth(node.args[0])
            found = np.any(truth.data & ~truth.gapped())
            gaps = [] if found or truth.gaps is None else [gap for gap in truth.gaps.ravel() if gap]
            return Value(found, np.array(gaps[0], dtype=object) if gaps else None)
        if node.keywords:
            return self.rerun(node).named(name)
        if name in SEARCHES:
            return self._search(node)
        if name == "worst_case":
            return self.source.worst_case(node.args[0], lambda source: self._afresh(source).value(node.args[0]))
        if name in REDUCTIONS or name == "deflection_from":
            try:
                return self._reduce(node) if name in REDUCTIONS else self._deflect(node.args[0])
            except UnknownError as error:
                return Value.unknown(error.gap)
        arguments = [self.value(argument) for argument in node.args]
        if name in ("given", "known"):
            absent = _is_missing(arguments[0], for_any_reason=name == "known")
            return Value(~absent, pick_gaps(absent, None, arguments[0].gaps))
        if name == "label":
            return Value(FUNCTIONS[name][0](*(a.data for a in arguments)), first_gaps(*(a.gaps for a in arguments)))
        if name in FUNCTIONS:
            return _apply(FUNCTIONS[name][0], arguments)
        if name in self._tables:
            value, marks = self._tables[name].look_up(name, arguments)
            self.source.ledger.marks |= marks
            return value
        try:
            return self.source.call(name, arguments)
        except UnknownError as error:
            return Value.unknown(error.gap)

    def _search(self, node: ast.Call) -> Value:
        unknown, (formula, low, high) = self._defining[-1], node.args

        def at(trial: NDArray[np.float64]) -> Value:
            return Replaced(self, {unknown: Value(trial)}).value(formula)

        search = searches.root if call_name(node) == "root" else searches.argmax
        return search(at, self.value(low), self.value(high))

    def _reduce(self, node: ast.Call) -> Value:
        source, bars = self.source.over_bars()
        if source is self.source:
            return self.value(node.args[0])
        value = _OverBars(self, source, bars).value(node.args[0])
        shape = (source.count // bars, bars)
        gaps = None if value.gaps is None else np.broadcast_to(value.gaps, source.count).reshape(shape)
        with np.errstate(invalid="ignore"):
            data = np.broadcast_to(np.asarray(value.data, dtype=float), source.count).reshape(shape)
            return Value(REDUCTIONS[call_name(node)](data, axis=1), None if gaps is None else first_gaps(*gaps.T))

    def _deflect(self, curvature: ast.expr) -> Value:
        return self.source.deflection(lambda stations: self.elsewhere(stations).value(curvature))


class Replaced(Evaluation):
    """An evaluation with some names replaced. What does not depend on them is taken from the outer one."""

    def __init__(self, outer: Evaluation, replacements: Mapping[str, ast.expr | Value]) -> None:
        super().__init__(outer.source, outer.definitions, outer._tables)
        self.outer, self.replacements = outer, replacements

    def owns(self, name: str) -> bool:
        if name in self.replacements:
            return True
        return not (self.outer.replaces(name) or self.definitions.reach(name).isdisjoint(self.replacements))

    def replaces(self, name: str) -> bool:
        return name in self.replacements or self.outer.replaces(name)

    def named(self, name: str) -> Value:
        if (given := self.replacements.get(name)) is not None:
            return given if isinstance(given, Value) else self.outer.value(given)
        return super().named(name) if self.owns(name) else self.outer.named(name)

    def elsewhere(self, source: Source) -> Evaluation:
        if any(isinstance(given, Value) for given in self.replacements.values()):
            raise ValueError("deflection_from cannot stand inside root or argmax")
        return Replaced(self.outer.elsewhere(source), self.replacements)


class _OverBars(Evaluation):
    """Each of the outer items once for every bar."""

    def __init__(self, outer: Evaluation, source: Source, bars: int) -> None:
        super().__init__(source, outer.definitions, outer._tables)
        self._outer, self._bars = outer, bars

    def replaces(self, name: str) -> bool:
        return self._outer.replaces(name)

    def named(self, name: str) -> Value:
        reach = self.definitions.reach(name, ("worst_case", *REDUCTIONS))
        if not self.replaces(name) and not reach.isdisjoint(self.source.bar_facts):
            return super().named(name)
        return self._outer.named(name).repeated(self._bars)


_HANDLERS: dict[type, Callable[[Evaluation, Any], Value]] = {
    ast.Constant: Evaluation._constant,
    ast.Name: Evaluation._name,
    ast.BinOp: Evaluation._binary,
    ast.UnaryOp: Evaluation._unary,
    ast.BoolOp: Evaluation._logic,
    ast.IfExp: Evaluation._conditional,
    ast.Compare: Evaluation._comparison,
    ast.Call: Evaluation._call,
}


def compare(operator: type, left: Value, right: Value) -> Value:
    """Numbers within rounding error are equal. NaN is neither true nor false but an error."""
    gaps = first_gaps(left.gaps, right.gaps)
    if np.all(left.gapped() | right.gapped()):
        return Value(np.False_, gaps)
    a, b = np.asarray(left.data), np.asarray(right.data)
    if a.dtype.kind != b.dtype.kind or (a.dtype.kind != "f" and operator not in (ast.Eq, ast.NotEq)):
        raise TypeError("only numbers are ordered, and only like is compared with like")
    if a.dtype.kind != "f":
        return Value((a == b) == (operator is ast.Eq), gaps)
    with np.errstate(invalid="ignore"):
        equal = (a == b) | (np.abs(a - b) <= TOLERANCE * np.minimum(np.abs(a), np.abs(b)))
    if operator in (ast.Eq, ast.NotEq):
        data = equal == (operator is ast.Eq)
    else:
        ordered = a < b if operator in (ast.Lt, ast.LtE) else a > b
        data = ordered | equal if operator in (ast.LtE, ast.GtE) else ordered & ~equal
    return Value(data, gaps).unless(np.isnan(a) | np.isnan(b), NOT_A_NUMBER)


def _apply(function: Callable[..., Any], arguments: Sequence[Value]) -> Value:
    with np.errstate(all="ignore"):
        data = function(*(np.asarray(argument.data, dtype=float) for argument in arguments))
    return Value(data, first_gaps(*(argument.gaps for argument in arguments)))


def _choose(test: Value, if_true: Value, if_false: Value) -> Value:
    # A wholly unknown branch has no type of its own and must not change the other's.
    branches = [branch.data for branch in (if_true, if_false) if not np.all(branch.gapped())] or [np.nan]
    data = np.where(test.data, branches[0], branches[-1])
    return Value(data, first_gaps(test.gaps, pick_gaps(test.data, if_true.gaps, if_false.gaps)))


def _is_missing(value: Value, for_any_reason: bool = False) -> NDArray[np.bool_]:
    """Where the user left an input out, or else wherever the value is unknown. An error is never passed over."""
    if value.gaps is None:
        return np.array(False)
    found = [gap and (gap.status != "error" if for_any_reason else gap.key == "missing") for gap in value.gaps.ravel()]
    return np.array(found, dtype=bool).reshape(value.gaps.shape)
