"""The printed lines of a check. They come from the very trees that gave the numbers."""

import ast
import copy
import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from checker.engine.evaluation import Evaluation, Replaced
from checker.engine.expressions import CONSTANTS, SPECIAL_FORMS, call_name
from checker.engine.records import rounded
from checker.engine.result import Step
from checker.engine.values import UNITS


class Tracer:
    """Collects the steps behind formulas for one item, each after the steps it uses."""

    def __init__(self, evaluation: Evaluation, item: int, fact_units: Mapping[str, str]) -> None:
        self._evaluation, self._item, self._fact_units = evaluation, item, fact_units
        self._seen: set[str | ast.Call] = set(CONSTANTS)
        self._within: str | None = None
        self.steps: list[Step] = []

    def add_condition(self, node: ast.expr) -> None:
        self._add(None, node, self._evaluation.truth(node).at(self._item), "")

    def formula(self, node: ast.expr) -> str:
        return self._form(node).formula

    def _add(self, symbol: str | None, node: ast.expr, value: Any, unit: str) -> None:
        form = self._form(node)
        self._add_parts(form, symbol if len(form.slots) == 1 else None)
        numbers = form.template.format(*(self._literal(slot) for slot in form.slots))
        step = Step(
            symbol=symbol,
            formula=form.formula,
            numbers=numbers,
            value=_shown(value, unit),
            unit=unit,
            because=form.because,
            within=self._within,
        )
        self.steps.append(step)

    def _add_parts(self, form: "_Form", label: str | None) -> None:
        for slot in (*form.slots, *form.tested):
            if isinstance(slot, ast.Name):
                self._add_name(slot.id)
            elif isinstance(slot, ast.Call) and slot not in self._seen:
                self._seen.add(slot)
                if slot.keywords:
                    inner = _InnerTracer(self, slot, label or ast.unparse(slot))
                    inner._add_name(call_name(slot))
                    self.steps += inner.steps
                elif call_name(slot) == "deflection_from" and not self._evaluation.value(slot.args[0]).gap_at(
                    self._item
                ):
                    self._add_parts(self._form(slot.args[0]), None)

    def _unit(self, name: str) -> str:
        definition = self._evaluation.definitions.get(name)
        return definition.unit if definition else self._fact_units.get(name, "")

    def _add_name(self, name: str) -> None:
        if name in self._seen:
            return
        self._seen.add(name)
        value = self._evaluation.named(name)
        if value.gap_at(self._item):
            return
        if (definition := self._evaluation.definitions.get(name)) and name not in self._evaluation.source.overridden:
            node = definition.formula.tree
            if definition.default and self._evaluation.value(node).gap_at(self._item):
                node = definition.default.tree
            self._add(name, node, value.at(self._item), definition.unit)
        else:
            unit = self._fact_units.get(name, "")
            self.steps.append(Step(symbol=name, value=_shown(value.at(self._item), unit), unit=unit))

    def _form(self, node: ast.expr) -> "_Form":
        return _form(node, tuple(self._branches(node)))

    def _branches(self, node: ast.AST) -> Iterator[bool]:
        for conditional in _outer_conditionals(node):
            taken = bool(self._evaluation.truth(conditional.test).at(self._item))
            yield taken
            yield from self._branches(conditional.body if taken else conditional.orelse)

    def _literal(self, slot: ast.expr) -> str:
        value = self._evaluation.value(slot)
        if value.gap_at(self._item):
            return ast.unparse(slot)
        data = value.at(self._item)
        if not isinstance(data, float):
            return json.dumps(data, ensure_ascii=False)
        return f"({data:.7g})" if data < 0 else f"{data + 0.0:.7g}"


class _InnerTracer(Tracer):
    """For a definition that is worked out again with some names replaced. The outer tracer prints the rest first."""

    def __init__(self, outer: Tracer, call: ast.Call, label: str) -> None:
        self._rerun: Replaced = outer._evaluation.rerun(call)
        super().__init__(self._rerun, outer._item, outer._fact_units)
        self._outer = outer
        self._within = f"{outer._within}.{label}" if outer._within else label

    def _add_name(self, name: str) -> None:
        if not self._rerun.owns(name):
            self._outer._add_name(name)
        elif not isinstance(node := self._rerun.replacements.get(name), ast.expr):
            super()._add_name(name)
        elif name not in self._seen and not (value := self._rerun.named(name)).gap_at(self._item):
            self._seen.add(name)
            self._outer._add(name, node, value.at(self._item), self._unit(name))
            self.steps.append(self._outer.steps.pop().model_copy(update={"within": self._within}))


def _shown(value: Any, unit: str) -> bool | float | str | None:
    if isinstance(value, bool | str):
        return value
    return rounded(value / UNITS[unit]) if math.isfinite(value) else None


@dataclass(frozen=True)
class _Form:
    formula: str
    template: str  # the formula with a {} for each slot
    slots: tuple[ast.expr, ...]
    because: str | None  # the conditions that chose this branch
    tested: tuple[ast.Name, ...]


@lru_cache(maxsize=8192)
def _outer_conditionals(node: ast.AST) -> tuple[ast.IfExp, ...]:
    if isinstance(node, ast.IfExp):
        return (node,)
    if _is_slot(node):
        return ()
    return tuple(found for child in ast.iter_child_nodes(node) for found in _outer_conditionals(child))


def _is_slot(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return call_name(node) in SPECIAL_FORMS or bool(node.keywords)
    return isinstance(node, ast.Name) and node.id not in CONSTANTS


@lru_cache(maxsize=8192)
def _form(tree: ast.expr, branches: tuple[bool, ...]) -> _Form:
    slots: list[ast.expr] = []
    tests: list[ast.expr] = []

    def rebuild(node: Any, taken: Iterator[bool], blank: bool) -> Any:
        if isinstance(node, list):
            return [rebuild(child, taken, blank) for child in node]
        if isinstance(node, ast.IfExp):
            choice = next(taken)
            if blank:
                tests.append(node.test if choice else _negated(node.test))
            return rebuild(node.body if choice else node.orelse, taken, blank)
        if isinstance(node, ast.expr) and _is_slot(node):
            if blank:
                slots.append(node)
            return ast.Name(f"\0{len(slots) - 1}\1") if blank else node
        if not isinstance(node, ast.AST):
            return node
        twin = copy.copy(node)
        for field, child in ast.iter_fields(node):
            if field != "func":
                setattr(twin, field, rebuild(child, taken, blank))
        return twin

    formula = ast.unparse(rebuild(tree, iter(branches), blank=False))
    template = ast.unparse(rebuild(tree, iter(branches), blank=True))
    template = template.translate(str.maketrans({"{": "{{", "}": "}}", "\0": "{", "\1": "}"}))
    # A test on the kind of member or on what was given is plain from the sheet; one on numbers is not.
    tests = [test for test in tests if _compares_numbers(test)]
    because = ast.unparse(ast.BoolOp(ast.And(), tests) if len(tests) > 1 else tests[0]) if tests else None
    tested = (name for test in tests for name in _plain_names(test))
    return _Form(formula, template, tuple(slots), because, tuple(tested))


def _plain_names(node: ast.AST) -> Iterator[ast.Name]:
    """Not those within a special form, which may have a value only for each bar."""
    if isinstance(node, ast.Name):
        yield node
    elif not _is_slot(node):
        for child in node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node):
            yield from _plain_names(child)


def _compares_numbers(test: ast.expr) -> bool:
    texts = (node for node in ast.walk(test) if isinstance(node, ast.Constant) and isinstance(node.value, str))
    return isinstance(test, ast.Compare) and not any(texts)


_OPPOSITES: dict[type, type] = {ast.Lt: ast.GtE, ast.Gt: ast.LtE, ast.Eq: ast.NotEq, ast.In: ast.NotIn}
_OPPOSITES |= {b: a for a, b in _OPPOSITES.items()}


def _negated(test: ast.expr) -> ast.expr:
    if isinstance(test, ast.Compare) and len(test.ops) == 1:
        return ast.Compare(test.left, [_OPPOSITES[type(test.ops[0])]()], test.comparators)
    return ast.UnaryOp(ast.Not(), test)
