"""Evaluates formulas over all items at once. A name is computed when first needed, and then kept."""

import ast
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine import searches
from checker.engine.closures import Closure, closure
from checker.engine.expressions import REDUCTIONS, SEARCHES, call_name
from checker.engine.operations import as_truth, choose, is_missing, number
from checker.engine.rule_files import Definition, Proviso, Scope, Texts
from checker.engine.sources import Source
from checker.engine.tables import Table
from checker.engine.values import Gap, UnknownError, Value, everywhere, first_gaps, somewhere

_OVER_ALL_BARS = ("worst_case", *REDUCTIONS)


@dataclass(frozen=True, kw_only=True)
class _Unmet(Gap):
    why: Texts

    def describe(self, language: str) -> str:
        return self.why.describe(language)


class Evaluation:
    """Ask it by `value`, `truth` and `named`. `names`, `look_up` and `call` serve the closures."""

    outer: "Evaluation | None" = None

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

    def rules_out(self, condition: ast.expr) -> bool:
        """It is known to be false for every item."""
        try:
            truth = self.truth(condition)
        except (TypeError, ValueError):  # perhaps in an operand that other items would have kept it from reaching
            return False
        return not somewhere(truth.data | truth.gapped())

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
            value = (
                self._provided(name, definition, needs)
                if (needs := definition.needs)
                else self._worked(name, definition)
            )
        self.names[name] = value
        return value

    def only_where(self, needed: Callable[[], Any], part: Closure) -> Value:
        """Where zones are joined, those with no item that needs this part must not come to rest on it."""

        def work(for_some: bool) -> Value:
            # The others may need the same names later, and must then be charged for them too.
            sizes = [(kept, len(kept)) for kept in self._kept()] if for_some else ()
            value = part(self)
            for kept, size in sizes:
                while len(kept) > size:
                    kept.popitem()
            return value

        return self.source.only_where(needed, work)

    def _kept(self) -> list[dict[Any, Any]]:
        return [self.names, self._nodes, self._reruns, *(self.outer._kept() if self.outer else ())]

    def _provided(self, name: str, definition: Definition, needs: tuple[Proviso, ...]) -> Value:
        if not needs:
            return self._worked(name, definition)
        truth = as_truth(closure(needs[0].that.tree)(self), needs[0].that.tree)
        if not everywhere(truth.data):
            truth = truth.unless(~truth.data, _Unmet("unmet", why=needs[0].otherwise))
        if truth.gaps is None:
            return self._provided(name, definition, needs[1:])
        if everywhere(unmet := truth.gapped()):
            return Value(np.float64("nan"), truth.gaps)
        value = self.only_where(unmet.__invert__, lambda _: self._provided(name, definition, needs[1:]))
        return Value(value.data, first_gaps(truth.gaps, value.gaps))

    def _worked(self, name: str, definition: Definition) -> Value:
        if definition.evidence:
            self.source.ledger.marks.add((definition.evidence, name))
        outer, self._defining = self._defining, name
        value = closure(definition.formula.tree)(self)
        self._defining = outer
        if not (default := definition.default):
            return self._assumed(definition, value) if definition.assumption else value
        if not somewhere(absent := is_missing(value)):
            return value
        instead = self.only_where(lambda: absent, lambda _: self._assumed(definition, closure(default.tree)(self)))
        return choose(Value(absent), instead, value)

    def _assumed(self, definition: Definition, value: Value) -> Value:
        self.source.ledger.assume(*filter(None, [definition.assumption]))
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
            return self._worst_case(node.args[0])
        if name == "deflection_from":
            return self.source.deflection(lambda stations: self.elsewhere(stations).value(node.args[0]))
        if name in REDUCTIONS:
            return self._reduce(node)
        arguments = [closure(argument)(self) for argument in node.args]
        if name == "any":
            return self.source.any_item(as_truth(arguments[0], node.args[0]))
        if name in self._tables:
            return self.source.look_up(self._tables[name], name, arguments)
        return self.source.call(name, arguments)

    def _worst_case(self, formula: ast.expr) -> Value:
        """Rules share it, unless they define or replace some name that it depends on."""
        names, meaning = self.definitions.meaning(formula)
        if names.isdisjoint(self.replaced):
            key = formula.id if isinstance(formula, ast.Name) else formula, meaning
            return self.source.worst_case(key, lambda source: self._afresh(source).value(formula))
        return self.source.worst_case((formula, self), lambda source: self.elsewhere(source).value(formula))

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

    outer: Evaluation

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
            raise ValueError("deflection_from and worst_case cannot stand inside root or argmax")
        return Replaced(self.outer.elsewhere(source), self.replacements)


class _OverBars(Evaluation):
    """Each of the outer items once for every bar."""

    outer: Evaluation

    def __init__(self, outer: Evaluation, source: Source, bars: int) -> None:
        super().__init__(source, outer.definitions, outer._tables)
        self.outer, self._bars, self.replaced = outer, bars, outer.replaced

    def elsewhere(self, source: Source) -> Evaluation:
        return self.outer.elsewhere(source)

    def look_up(self, name: str) -> Value:
        reach = self.definitions.reach(name, _OVER_ALL_BARS)
        if name not in self.replaced and not reach.isdisjoint(self.source.bar_facts):
            return super().look_up(name)
        value = self.names[name] = (self.outer.names.get(name) or self.outer.look_up(name)).repeated(self._bars)
        return value
