"""What a pack's files must agree on: every name is known, nothing is circular, every rule has its examples."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from checker.documents.faults import Location, suggestion
from checker.engine.expressions import CONSTANTS, FUNCTIONS, SPECIAL_FORMS, Expression
from checker.engine.facts import AXES, FACTS
from checker.engine.rule_files import Definition, Family, Pack, PackFile, Rule
from checker.engine.tables import Table
from checker.model.materials import ConcreteMaterial, SteelMaterial

Problems = Iterator[tuple[Location, str]]
Placed = Iterator[tuple[Location, Expression]]

_PLAIN_FACTS = frozenset(name for name, fact in FACTS.items() if not fact.arguments)
_FACT_CALLS = {name: (fact.arguments, fact.arguments) for name, fact in FACTS.items() if fact.arguments}


@dataclass(frozen=True)
class Vocabulary:
    """What formulas may name in one place."""

    definitions: Mapping[str, Definition]
    tables: Mapping[str, Table | None]  # None for a table whose own file is at fault
    facts: frozenset[str] = _PLAIN_FACTS
    fact_calls: Mapping[str, tuple[int, int]] = field(default_factory=lambda: _FACT_CALLS)

    def problems(self, formulas: Placed) -> Problems:
        names = {*self.facts, *self.definitions, *CONSTANTS}
        calls = {name: arity[1:] for name, arity in FUNCTIONS.items()} | dict.fromkeys(SPECIAL_FORMS, (1, 1))
        calls |= {name: (len(table.keys),) * 2 if table else (1, 2) for name, table in self.tables.items()}
        calls |= self.fact_calls
        for location, formula in formulas:
            for name in formula.names:
                if name not in names:
                    yield location, f"unknown name {name!r}; {suggestion(name, sorted(names))}"
            for name, count in formula.calls:
                if name not in calls:
                    yield location, f"unknown function or table {name!r}; {suggestion(name, sorted(calls))}"
                elif not calls[name][0] <= count <= calls[name][1]:
                    least, most = calls[name]
                    yield location, f"{name} takes {least}{' or more' if most > least else ''} arguments, not {count}"
            yield from ((location, message) for message in self._misspelt_choices(formula))

    def definition_problems(self, own: Mapping[str, Definition], at: Location = ()) -> Problems:
        yield from self.problems(_definition_formulas(own, at))
        for name, definition in own.items():
            if name in self.facts or name in CONSTANTS:
                yield (*at, "let", name), f"{name!r} is already a fact or a constant; choose another name"
            elif name in self.reached(filter(None, (definition.formula, definition.default))):
                yield (*at, "let", name), f"{name!r} is defined through itself; break the circle"

    def reached(self, formulas: Iterable[Expression]) -> set[str]:
        """Every name and call that the formulas use, directly or through definitions."""
        found: set[str] = set()
        waiting = list(formulas)
        while waiting:
            formula = waiting.pop()
            for name in {*formula.names, *(name for name, _ in formula.calls)} - found:
                found.add(name)
                if definition := self.definitions.get(name):
                    waiting += filter(None, (definition.formula, definition.default))
        return found

    def axes(self, formulas: Iterable[Expression], rows: bool = False) -> tuple[str, ...]:
        used = {axis for name in self.reached(formulas) if name in FACTS for axis in FACTS[name].axes}
        return tuple(axis for axis in AXES if axis in used or (rows and axis == "row"))

    def _misspelt_choices(self, formula: Expression) -> Iterator[str]:
        """`kind == "baem"` would never hold, and its rule would silently never apply."""
        for node in ast.walk(formula.tree):
            if isinstance(node, ast.Compare):
                operands = [node.left, *node.comparators]
                facts = [FACTS[o.id] for o in operands if isinstance(o, ast.Name) and o.id in self.facts & FACTS.keys()]
                texts = [c.value for o in operands for c in getattr(o, "elts", [o]) if isinstance(c, ast.Constant)]
                for choices in filter(None, (fact.choices for fact in facts)):
                    yield from (
                        f"{t!r} is never the value; {suggestion(str(t), choices)}" for t in texts if t not in choices
                    )


def rule_vocabulary(rule: Rule, shared: Vocabulary) -> Vocabulary:
    return Vocabulary({**shared.definitions, **rule.let}, shared.tables, shared.facts | rule.for_each.keys())


def rule_formulas(rule: Rule) -> Placed:
    yield ("applies",), rule.applies
    for index, requirement in enumerate(rule.require):
        at: Location = ("require", index) if len(rule.require) > 1 else ("require",)
        yield from ((at, formula) for formula in (requirement.that, requirement.when))
    for key, provisos in (("needs", rule.needs), ("pass_needs", rule.pass_needs)):
        yield from (((key, index, "that"), proviso.that) for index, proviso in enumerate(provisos))


def rule_problems(rule: Rule, shared: Vocabulary) -> Problems:
    words = rule_vocabulary(rule, shared)
    yield from words.problems(rule_formulas(rule))
    yield from words.definition_problems(rule.let)
    for name in rule.for_each:
        if name in shared.facts or name in words.definitions or name in AXES or name in CONSTANTS:
            yield ("for_each", name), f"{name!r} is already in use; choose another name"
    if not rule.rows and "row" in words.axes(formula for _, formula in rule_formulas(rule)):
        yield ("rows",), "the formulas use forces, so say which: `rows: uls`, `sls` or `fire`"

    names = sorted({*words.facts, *words.definitions, *words.fact_calls})
    for index, example in enumerate(rule.examples):
        for key, extra in (("given", ()), ("expect", ("status", "utilisation"))):
            for name in getattr(example, key):
                if name not in names and name not in extra:
                    yield ("examples", index, key, name), f"unknown name {name!r}; {suggestion(name, names)}"
    statuses = {example.expect["status"] for example in rule.examples}
    for wanted in ("pass", "advice" if rule.severity == "advice" else "fail"):
        if wanted not in statuses:
            yield ("examples",), f"a rule needs a passing and a failing example; add one with `status: {wanted}`"


def is_reserved(name: str) -> bool:
    return name in FUNCTIONS or name in SPECIAL_FORMS or name in _FACT_CALLS


def idle_definitions(pack: Pack, original: Pack | None) -> Problems:
    """An added name that nothing uses is most likely a misspelt correction."""
    shared, known = Vocabulary(pack.definitions, pack.tables), original.definitions if original else {}
    used = shared.reached([*pack.head.topics.values(), *(pending.applies for pending in pack.head.pending.values())])
    for rule in pack.rules.values():
        used |= rule_vocabulary(rule, shared).reached(formula for _, formula in rule_formulas(rule))
    for name in sorted(pack.definitions.keys() - used - known.keys()):
        yield ("let", name), f"no rule uses this name; {suggestion(name, known)}"


def head_problems(head: PackFile, shared: Vocabulary) -> Problems:
    formulas: list[tuple[Location, Expression]] = [(("topics", topic), f) for topic, f in head.topics.items()]
    formulas += [(("pending", name, "applies"), pending.applies) for name, pending in head.pending.items()]
    yield from shared.problems(iter(formulas))


def family_problems(name: str, family: Family, tables: Mapping[str, Table | None]) -> Problems:
    at: Location = ("families", name)
    words = Vocabulary(family.let, tables, frozenset(("name", "d")), {})
    yield from words.definition_problems(family.let, at)
    if family.table not in tables:
        yield (*at, "table"), f"there is no table {family.table!r}; {suggestion(family.table, tables)}"
    elif (table := tables[family.table]) and (strays := set(family.aliases.values()) - table.rows.keys()):
        yield (*at, "aliases"), f"{', '.join(sorted(strays))} is not a row of the table {family.table}"
    if (family.type == "concrete") != bool(family.diagram):
        yield (*at, "diagram"), "concrete needs a default `diagram`, and steel takes none"
    keys = (ConcreteMaterial if family.type == "concrete" else SteelMaterial).model_fields
    for key in sorted(family.defaults.keys() - keys.keys()):
        yield (*at, "defaults", key), f"unknown key; {suggestion(key, keys)}"
    recipes: list[tuple[Location, Mapping[str, tuple[Expression, ...]]]] = [((*at, "values"), family.values)]
    recipes += [((*at, "diagrams", diagram), recipe) for diagram, recipe in family.diagrams.items()]
    for place, recipe in recipes:
        for key, formulas in recipe.items():
            if key not in keys:
                yield (*place, key), f"unknown key; {suggestion(key, keys)}"
            yield from words.problems(((*place, key), formula) for formula in formulas)


def _definition_formulas(definitions: Mapping[str, Definition], at: Location) -> Placed:
    for name, definition in definitions.items():
        yield from (((*at, "let", name), formula) for formula in (definition.formula, definition.default) if formula)
