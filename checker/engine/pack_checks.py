"""What a pack's files must agree on: every name is known, nothing is circular, every rule has its examples."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from checker.documents.faults import Location, Problems, suggestion
from checker.engine.expressions import (
    CONSTANTS,
    FUNCTIONS,
    REDUCTIONS,
    SEARCHES,
    SPECIAL_FORMS,
    Expression,
    call_name,
)
from checker.engine.facts import AXES, FACTS
from checker.engine.rule_files import Definition, Family, Pack, PackFile, PendingFile, Rule, Scope
from checker.engine.tables import Table
from checker.model.materials import ConcreteMaterial, SteelMaterial

Placed = Iterator[tuple[Location, Expression]]

FIRE_LAW_INPUTS = frozenset((
    "theta", "t", "curve", "moisture", "density", "aggregate", "conductivity_limit", "mortar", "reduced", "f_k", "f_cd",
    "E_0", "steel_class", "steel_grade", "tendon",
))  # fmt: skip
_PLAIN_FACTS = frozenset(name for name, fact in FACTS.items() if not fact.arguments)
_CHOICES = frozenset(name for name, fact in FACTS.items() if fact.choices)
_FACT_CALLS = {name: (fact.arguments, fact.arguments + fact.optional) for name, fact in FACTS.items() if fact.arguments}


@dataclass(frozen=True)
class Vocabulary:
    """What formulas may name in one place."""

    definitions: Scope
    tables: Mapping[str, Table | None]  # None for a table whose own file is at fault
    facts: frozenset[str] = _PLAIN_FACTS
    fact_calls: Mapping[str, tuple[int, int]] = field(default_factory=lambda: _FACT_CALLS)

    def problems(self, formulas: Placed) -> Problems:
        names = {*self.facts, *self.definitions, *CONSTANTS}
        calls = {name: arity[1:] for name, arity in FUNCTIONS.items()} | dict.fromkeys(SPECIAL_FORMS, (1, 1))
        calls |= {name: (len(table.keys),) * 2 if table else (1, 2) for name, table in self.tables.items()}
        calls |= dict.fromkeys(SEARCHES, (3, 3)) | dict(self.fact_calls)
        for location, formula in formulas:
            yield from ((location, message) for message in self._rerun_problems(formula))
            if "let" not in location and any(name in SEARCHES for name, _ in formula.calls):
                yield location, "root and argmax search for the name being defined, so they stand under `let`"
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
        for name in own:
            if name in self.facts or name in CONSTANTS:
                yield (*at, "let", name), f"{name!r} is already a fact or a constant; choose another name"
            elif self._is_circular(name):
                yield (*at, "let", name), f"{name!r} is defined through itself; break the circle"

    def reached(self, formulas: Iterable[Expression], skipping: tuple[str, ...] = ()) -> frozenset[str]:
        """Every name and call that the formulas use, directly or through definitions."""
        names = {name for formula in formulas for name in formula.mentions(skipping)}
        return self.definitions.reach_of_all(names, skipping)

    def axes(self, formulas: Iterable[Expression], rows: bool = False) -> tuple[str, ...]:
        formulas, facts = list(formulas), FACTS.keys() - self.definitions.keys()
        anywhere, unsummed = (
            {axis for name in self.reached(formulas, skipping) & facts for axis in FACTS[name].axes}
            for skipping in (("worst_case",), ("worst_case", *REDUCTIONS))
        )
        used = (anywhere - {"bar"}) | unsummed | ({"row"} if rows else set())
        return tuple(axis for axis in AXES if axis in used)

    def _is_circular(self, name: str) -> bool:
        """A name that a call replaces, or that a search tries values for, is not needed there."""
        if name not in self.definitions.reach_of_all(self.definitions.uses(name)):
            return False
        entered: dict[tuple[str, frozenset[str]], bool] = {}  # true while it is being worked out

        def through(used: str, replaced: frozenset[str]) -> bool:
            if used not in self.definitions or (used, replaced) in entered:
                return used == name and entered[used, replaced]
            entered[used, replaced] = True
            found = any(needs(formula.tree, replaced) for formula in self.definitions[used].formulas)
            entered[used, replaced] = False
            return found

        def needs(node: ast.AST, replaced: frozenset[str]) -> bool:
            if isinstance(node, ast.Name):
                return node.id not in replaced and through(node.id, replaced)
            if isinstance(node, ast.Call) and node.keywords:
                inner = replaced | {str(word.arg) for word in node.keywords}
                return needs(node.func, inner) or any(needs(word.value, replaced) for word in node.keywords)
            if isinstance(node, ast.Call) and call_name(node) in SEARCHES:
                return any(needs(bound, replaced) for bound in node.args[1:])
            return any(needs(child, replaced) for child in ast.iter_child_nodes(node))

        return through(name, frozenset())

    def _rerun_problems(self, formula: Expression) -> Iterator[str]:
        """A misspelt keyword would replace nothing, and the result would silently be that of the original."""
        for name, replaced in formula.reruns:
            if name not in self.definitions:
                yield f"only a definition is called with name=value, and {name!r} is none"
                continue
            used = self.definitions.reach(name) - {name}
            yield from (f"{name} does not use {k!r}; {suggestion(k, sorted(used))}" for k in replaced if k not in used)

    def _misspelt_choices(self, formula: Expression) -> Iterator[str]:
        """`kind == "baem"` would never hold, and its rule would silently never apply."""
        if not (named := self.facts & _CHOICES.intersection(formula.names)):
            return
        for node in ast.walk(formula.tree):
            if isinstance(node, ast.Compare):
                operands = [node.left, *node.comparators]
                facts = [FACTS[o.id] for o in operands if isinstance(o, ast.Name) and o.id in named]
                texts = [c.value for o in operands for c in getattr(o, "elts", [o]) if isinstance(c, ast.Constant)]
                for choices in (fact.choices for fact in facts):
                    yield from (
                        f"{t!r} is never the value; {suggestion(str(t), choices)}" for t in texts if t not in choices
                    )


def rule_vocabulary(rule: Rule, shared: Vocabulary) -> Vocabulary:
    """A rule may take a fact's name for its own, so that a fact added later does not break it."""
    scope = Scope(shared.definitions | rule.let)
    reached = Vocabulary(scope, {}).reached(formula for _, formula in rule_formulas(rule))
    in_shared_use = {used for name in reached - rule.let.keys() for used in scope.uses(name)}
    facts = shared.facts - (rule.let.keys() - in_shared_use)
    return Vocabulary(scope, shared.tables, facts | rule.for_each.keys())


def rule_formulas(rule: Rule) -> Placed:
    yield ("applies",), rule.applies
    if rule.decides:
        yield ("decides",), rule.decides
    for index, requirement in enumerate(rule.require):
        at: Location = ("require", index) if len(rule.require) > 1 else ("require",)
        yield from ((at, formula) for formula in (requirement.that, requirement.when))
    for key, provisos in (("needs", rule.needs), ("pass_needs", rule.pass_needs)):
        yield from (((key, index, "that"), proviso.that) for index, proviso in enumerate(provisos))


def rule_problems(rule: Rule, words: Vocabulary, shared: Vocabulary) -> Problems:
    yield from words.problems(rule_formulas(rule))
    yield from words.definition_problems(rule.let)
    for name in rule.for_each:
        if name in shared.facts or name in words.definitions or name in AXES or name in CONSTANTS:
            yield ("for_each", name), f"{name!r} is already in use; choose another name"
    if not rule.rows and "row" in words.axes(formula for _, formula in rule_formulas(rule)):
        yield ("rows",), "the formulas use forces, so say which: `rows: uls`, `sls` or `fire`"

    names = {*words.facts, *words.definitions, *words.fact_calls}
    for index, example in enumerate(rule.examples):
        for key, extra in (("given", ("deflection_from",)), ("expect", ("status", "utilisation"))):
            for name in getattr(example, key):
                if name not in names and name not in extra:
                    yield ("examples", index, key, name), f"unknown name {name!r}; {suggestion(name, sorted(names))}"
    statuses = {example.expect["status"] for example in rule.examples}
    for wanted in ("pass", "advice" if rule.severity == "advice" else "fail"):
        if wanted not in statuses:
            yield ("examples",), f"a rule needs a passing and a failing example; add one with `status: {wanted}`"


def is_reserved(name: str) -> bool:
    return name in FUNCTIONS or name in SPECIAL_FORMS or name in SEARCHES or name in _FACT_CALLS


def idle_definitions(pack: Pack, original: Pack | None) -> Iterator[tuple[str, str]]:
    """An added name that nothing uses is most likely a misspelt correction."""
    shared, known = Vocabulary(pack.definitions, pack.tables), original.definitions if original else {}
    formulas = [*pack.head.topics.values(), *pack.head.gamma_n.values()]
    used = shared.reached([*formulas, *(pending.applies for pending in pack.pending.values() if pending.applies)])
    for rule_id, rule in pack.rules.items():
        used |= Vocabulary(pack.scopes[rule_id], pack.tables).reached(formula for _, formula in rule_formulas(rule))
    for name in sorted(pack.definitions.keys() - used - known.keys()):
        yield name, f"no rule uses this name; {suggestion(name, known)}"


def head_problems(head: PackFile, shared: Vocabulary) -> Problems:
    yield from shared.problems((("topics", topic), formula) for topic, formula in head.topics.items())
    yield from shared.problems((("gamma_n", state), formula) for state, formula in head.gamma_n.items())


def pending_problems(entries: PendingFile, head: PackFile, shared: Vocabulary) -> Problems:
    for name, entry in entries.items():
        if entry.document not in head.documents:
            yield (name, "document"), f"is not in pack.yaml; {suggestion(entry.document, head.documents)}"
        if entry.applies:
            yield from shared.problems(iter([((name, "applies"), entry.applies)]))


def family_problems(name: str, family: Family, tables: Mapping[str, Table | None]) -> Problems:
    at: Location = ("families", name)
    words = Vocabulary(Scope(family.let), tables, frozenset(("name", "d")), {})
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
    recipes += [((*at, "variants", variant), recipe) for variant, recipe in family.variants.items()]
    for place, recipe in recipes:
        for key, formulas in recipe.items():
            if key not in keys:
                yield (*place, key), f"unknown key; {suggestion(key, keys)}"
            yield from words.problems(((*place, key), formula) for formula in formulas)


def fire_law_problems(own: Mapping[str, Definition], laws: Scope, tables: Mapping[str, Table | None]) -> Problems:
    return Vocabulary(laws, tables, FIRE_LAW_INPUTS, {}).definition_problems(own)


def _definition_formulas(definitions: Mapping[str, Definition], at: Location) -> Placed:
    for name, definition in definitions.items():
        yield from (((*at, "let", name), formula) for formula in definition.formulas)
