"""Evaluates formulas over all items at once. A name is computed when first needed, and then kept."""

import ast
from collections.abc import Mapping, Set
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.engine import searches
from checker.engine.closures import closure
from checker.engine.expressions import REDUCTIONS, SEARCHES, call_name
from checker.engine.operations import as_truth, choose, is_missing, number
from checker.engine.rule_files import Definition, Scope, Texts
from checker.engine.sources import Source
from checker.engine.tables import Table
from checker.engine.values import Gap, UnknownError, Value, everywhere, first_gaps, has_gap, somewhere

_OVER_ALL_BARS = ("worst_case", *REDUCTIONS)


@dataclass(frozen=True, kw_only=True)
class _Unmet(Gap):
    why: Texts

    def describe(self, language: str) -> str:
        return self.why.describe(language)


class Evaluation:
    """Ask it by `value`, `truth` and `named`. `names`, `look_up` and `call` serve the closures."""

    def __init__(self, source: Source, definitions: Mapping[str, Definition], tables: Mapping[str, Table]) -> None:
        self.source, self._tables = source, tables
        self.definitions = definitions if isinstance(definitions, Scope) else Scope(definitions)
        self.replaced: Set[str] = source.overridden
        self.names: dict[str, Value] = {}
        self._nodes: dict[ast.expr, Value] = {}
        self._reruns: dict[ast.Call, Replaced] = {}
        self._defining = ""

    def value(self, node: ast.expr) -> Value:
        if (known := self._nodes.get(node)) is None:
            with np.errstate(all="ignore"):
                known = self._nodes[node] = closure(node)(self)
        return known

    def truth(self, node: ast.expr) -> Value:
        return as_truth(self.value(node), node)

    def named(self, name: str) -> Value:
        if (known := self.names.get(name)) is None:
            with np.errstate(all="ignore"):
                known = self.look_up(name)
        return known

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

    def look_up(self, name: str) -> Value:
        definition = self.definitions.get(name)
        if definition is None or name in self.source.overridden:
            value = self.source.fact(name)
        else:
            value = self._provided(name, definition) if definition.needs else self._worked(name, definition)
        self.names[name] = value
        return value

    def _provided(self, name: str, definition: Definition) -> Value:
        unmet = None
        for proviso in definition.needs:
            truth = as_truth(closure(proviso.that.tree)(self), proviso.that.tree)
            if not everywhere(truth.data):
                truth = truth.unless(~truth.data, _Unmet("unmet", why=proviso.otherwise))
            unmet = first_gaps(unmet, truth.gaps)
            if unmet is not None and everywhere(has_gap(unmet)):
                return Value(np.float64("nan"), unmet)
        value = self._worked(name, definition)
        return value if unmet is None else Value(value.data, first_gaps(unmet, value.gaps))

    def _worked(self, name: str, definition: Definition) -> Value:
        if definition.evidence:
            self.source.ledger.marks.add((definition.evidence, name))
        outer, self._defining = self._defining, name
        value = closure(definition.formula.tree)(self)
        self._defining = outer
        if definition.default:
            if not somewhere(absent := is_missing(value)):
                return value
            value = choose(Value(absent), closure(definition.default.tree)(self), value)
        if definition.assumption:
            self.source.ledger.assume(definition.assumption)
        return value

    def call(self, node: ast.Call) -> Value:
        if (known := self._nodes.get(node)) is None:
            try:
                known = self._called(node)
            except UnknownError as error:
                known = Value.unknown(error.gap)
            self._nodes[node] = known
        return known

    def _called(self, node: ast.Call) -> Value:
        name = call_name(node)
        if node.keywords:
            return self.rerun(node).look_up(name)
        if name in SEARCHES:
            return self._search(node)
        if name == "worst_case":
            return self.source.worst_case(node.args[0], lambda source: self._afresh(source).value(node.args[0]))
        if name == "deflection_from":
            return self.source.deflection(lambda stations: self.elsewhere(stations).value(node.args[0]))
        if name in REDUCTIONS:
            return self._reduce(node)
        arguments = [closure(argument)(self) for argument in node.args]
        if name not in self._tables:
            return self.source.call(name, arguments)
        value, marks = self._tables[name].look_up(name, arguments)
        self.source.ledger.marks |= marks
        return value

    def _search(self, node: ast.Call) -> Value:
        unknown, (formula, low, high) = self._defining, map(closure, node.args)

        def at(trial: NDArray[np.float64]) -> Value:
            return formula(Replaced(self, {unknown: Value(trial[()])}))

        search = searches.root if call_name(node) == "root" else searches.argmax
        return search(at, low(self), high(self))

    def _reduce(self, node: ast.Call) -> Value:
        source, bars = self.source.over_bars()
        if source is self.source:
            return closure(node.args[0])(self)
        value = closure(node.args[0])(_OverBars(self, source, bars))
        data, gaps = number(value.data), value.gaps
        data = data.reshape(-1, bars) if data.size == source.count else np.full(bars, data)
        if gaps is not None and gaps.size == source.count:
            gaps = first_gaps(*gaps.reshape(-1, bars).T)
        return Value(REDUCTIONS[call_name(node)](data, axis=-1), gaps)


class Replaced(Evaluation):
    """An evaluation with some names replaced. What does not depend on them is taken from the outer one."""

    def __init__(self, outer: Evaluation, replacements: Mapping[str, ast.expr | Value]) -> None:
        super().__init__(outer.source, outer.definitions, outer._tables)
        self.outer, self.replacements = outer, replacements
        self.replaced = {*outer.replaced, *replacements}

    def owns(self, name: str) -> bool:
        if name in self.replacements:
            return True
        return not (name in self.outer.replaced or self.definitions.reach(name).isdisjoint(self.replacements))

    def look_up(self, name: str) -> Value:
        if (given := self.replacements.get(name)) is not None:
            value = given if isinstance(given, Value) else closure(given)(self.outer)
        elif self.owns(name):
            return super().look_up(name)
        else:
            value = self.outer.names.get(name) or self.outer.look_up(name)
        self.names[name] = value
        return value

    def elsewhere(self, source: Source) -> Evaluation:
        if any(isinstance(given, Value) for given in self.replacements.values()):
            raise ValueError("deflection_from cannot stand inside root or argmax")
        return Replaced(self.outer.elsewhere(source), self.replacements)


class _OverBars(Evaluation):
    """Each of the outer items once for every bar."""

    def __init__(self, outer: Evaluation, source: Source, bars: int) -> None:
        super().__init__(source, outer.definitions, outer._tables)
        self._outer, self._bars, self.replaced = outer, bars, outer.replaced

    def look_up(self, name: str) -> Value:
        reach = self.definitions.reach(name, _OVER_ALL_BARS)
        if name not in self.replaced and not reach.isdisjoint(self.source.bar_facts):
            return super().look_up(name)
        value = self.names[name] = (self._outer.names.get(name) or self._outer.look_up(name)).repeated(self._bars)
        return value
