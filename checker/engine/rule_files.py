"""What the files of a rule pack may hold."""

import ast
import re
from collections.abc import Mapping, Set
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, model_validator

from checker.documents.faults import suggestion
from checker.documents.schema import Strict
from checker.engine.expressions import ALWAYS, Expression, mentions
from checker.engine.result import Status
from checker.engine.tables import Table
from checker.engine.values import UNITS, Evidence
from checker.model.fields import Number, Text, one_or_more
from checker.model.materials import Diagram
from checker.model.members import Kind, State
from checker.model.topics import TOPICS

_NOT_JOINTS = tuple(kind for kind in get_args(Kind) if kind != "joint")


def unit_name(given: str) -> str:
    name = re.sub(r"[·*\s]", "", given).translate(str.maketrans("²³⁴", "234")).replace("‰", "permil")
    if name not in UNITS:
        raise ValueError(f"there is no unit {given!r}; use one of: {', '.join(filter(None, UNITS))}")
    return name


def _topic(given: str) -> str:
    if given not in TOPICS:
        raise ValueError(f"there is no topic {given!r}; {suggestion(given, TOPICS)}")
    return given


def _short_for(key: str) -> BeforeValidator:
    return BeforeValidator(lambda given: given if isinstance(given, dict) else {key: given})


Unit = Annotated[str, AfterValidator(unit_name)]
Topic = Annotated[str, AfterValidator(_topic)]
RuleKind = Literal[Kind, "building"]
Kinds = Annotated[tuple[RuleKind, ...], Field(min_length=1), one_or_more(RuleKind)]
Sides = Literal["stretched", "vertical", "all"]
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]


class Texts(Strict):
    uk: Text
    ru: Text
    en: Text

    def describe(self, language: str) -> str:
        return str(getattr(self, language))


class Proviso(Strict):
    that: Expression
    otherwise: Texts


class Definition(Strict):
    formula: Expression = Field(alias="is")
    unit: Unit = ""
    evidence: Evidence | None = None
    default: Expression | None = None
    assumption: Texts | None = None
    needs: tuple[Proviso, ...] = ()

    @property
    def formulas(self) -> tuple[Expression, ...]:
        return (self.formula, *filter(None, [self.default]), *(proviso.that for proviso in self.needs))

    @model_validator(mode="after")
    def _default_is_disclosed(self) -> Self:
        if self.default and not self.assumption:
            raise ValueError("a `default` needs an `assumption`, which the report prints whenever it is used")
        return self


Definitions = dict[Name, Annotated[Definition, _short_for("is")]]


class Scope(dict[str, Definition]):
    """The definitions that hold in one place."""

    def __init__(self, definitions: Mapping[str, Definition]) -> None:
        super().__init__(definitions)
        self._reach: dict[tuple[str, tuple[str, ...]], frozenset[str]] = {}
        self._meanings: dict[ast.expr | str, tuple[frozenset[str], frozenset[int]]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """Without what it has worked out, which is larger than the definitions."""
        return Scope, (dict(self),)

    def reach(self, name: str, skipping: tuple[str, ...] = ()) -> frozenset[str]:
        """The name and all that its value depends on, but for what `mentions` skips."""
        if (name, skipping) not in self._reach:
            self._reach[name, skipping] = self.reach_of_all({name}, skipping)
        return self._reach[name, skipping]

    def reach_of_all(self, names: Set[str], skipping: tuple[str, ...] = ()) -> frozenset[str]:
        found, waiting = set(names), list(names)
        while waiting:
            new = self.uses(waiting.pop(), skipping) - found
            found |= new
            waiting += new
        return frozenset(found)

    def meaning(self, formula: ast.expr | str) -> tuple[frozenset[str], frozenset[int]]:
        """The names that it depends on, and a key that is equal in the scopes that define them all alike."""
        if formula not in self._meanings:
            names = frozenset[str]().union(
                *map(self.reach, [formula] if isinstance(formula, str) else mentions(formula))
            )
            self._meanings[formula] = names, frozenset(id(self[name]) for name in names if name in self)
        return self._meanings[formula]

    def uses(self, name: str, skipping: tuple[str, ...] = ()) -> frozenset[str]:
        if name not in self:
            return frozenset()
        return frozenset().union(*[formula.mentions(skipping) for formula in self[name].formulas])


class Requirement(Strict):
    that: Expression
    when: Expression = ALWAYS
    unit: Unit | None = None


def _shared_proviso(given: object, info: ValidationInfo) -> object:
    """A name stands for one of the pack's `provisos`, which the loader passes as the context."""
    shared = info.context or {}
    if isinstance(given, str) and given not in shared:
        raise ValueError(f"there is no proviso {given!r} in definitions.yaml; {suggestion(given, shared)}")
    return shared[given] if isinstance(given, str) else given


Provisos = tuple[Annotated[Proviso, BeforeValidator(_shared_proviso)], ...]


class Example(Strict):
    name: Text | None = None
    given: dict[Name, str]
    expect: dict[Name, str]

    @model_validator(mode="after")
    def _states_a_status(self) -> Self:
        if self.expect.get("status") not in set(Status):
            raise ValueError(f"`expect` needs a `status`, one of: {', '.join(Status)}")
        return self


class Rule(Strict):
    topic: Topic
    document: Text
    clause: Text
    clause_recalled: bool = False  # the number is from memory, whatever the evidence for the formula
    evidence: Evidence
    title: Texts
    breach: Texts | None = None
    severity: Literal["requirement", "advice"] = "requirement"
    screen: bool = False  # it can fail a member, but its topic still needs another rule
    kinds: Kinds = _NOT_JOINTS
    applies: Expression = ALWAYS
    decides: Expression | None = None
    rows: State | None = None
    sides: Sides = "stretched"
    for_each: dict[Name, Annotated[tuple[str, ...], Field(min_length=1, max_length=16)]] = Field(
        default_factory=dict, max_length=3
    )
    let: Definitions = Field(default_factory=dict)
    needs: Provisos = ()
    require: Annotated[tuple[Annotated[Requirement, _short_for("that")], ...], Field(min_length=1), one_or_more(Any)]
    pass_needs: Provisos = ()
    assumes: tuple[Texts, ...] = ()
    examples: tuple[Example, ...] = ()


class Code(Strict):
    designation: Texts
    title: Texts


class Pending(Strict):
    """A requirement of the code that has no rule. Where it `applies`, it keeps its topic from passing."""

    topic: Topic | None = None
    document: Text
    clause: Text | None = None
    clause_recalled: bool = False
    title: Texts
    reason: Text
    kinds: Kinds = _NOT_JOINTS
    applies: Expression | None = None

    @model_validator(mode="after")
    def _has_a_place_in_results(self) -> Self:
        if self.applies and not self.topic:
            raise ValueError("an entry with `applies` needs the `topic` that it is reported under")
        return self


PendingFile = dict[Text, Pending]
Recipe = dict[Name, Annotated[tuple[Expression, ...], Field(min_length=1), one_or_more(Any)]]


class Family(Strict):
    """How the rows of a table of classes become materials. Formulas see the class as `name`, the diameter as `d`."""

    type: Literal["concrete", "steel"]
    table: Name
    aliases: dict[Text, Text] = Field(default_factory=dict)
    let: Definitions = Field(default_factory=dict)
    values: Recipe
    defaults: dict[Name, Number] = Field(default_factory=dict)  # also for materials with no base class
    diagram: Diagram | None = None
    diagrams: dict[Diagram, Recipe] = Field(default_factory=dict)
    variants: dict[Name, Recipe] = Field(default_factory=dict)  # such as long-term values, for rules that ask


def _descending(factors: tuple[float, ...]) -> tuple[float, ...]:
    if not factors or factors[-1] < 0 or list(factors) != sorted(factors, reverse=True):
        raise ValueError("list the factors from the greatest down, none below 0")
    return factors


Ladder = Annotated[tuple[Number, ...], AfterValidator(_descending)]


class Scheme(Strict):
    """Combination factors for the loads of each kind, in the order of their effect."""

    long_term: Ladder = (0.0,)
    short_term: Ladder = (0.0,)
    accidental: Ladder = (0.0,)
    factored: bool = True  # false if the loads keep their characteristic values in the ultimate state
    evidence: Evidence
    says: Texts


class Combinations(Strict):
    favourable: Number  # the load factor of a permanent case that relieves
    basic: Annotated[tuple[Scheme, ...], Field(min_length=1)]
    accidental: Annotated[tuple[Scheme, ...], Field(min_length=1)]
    fire: Scheme


class PackFile(Strict):
    title: Texts
    include: tuple[Text, ...] = ()  # folders of `_shared`, whose files count as the pack's own
    documents: dict[Text, Code]
    topics: dict[Topic, Expression] = Field(default_factory=dict)
    gamma_n: dict[State, Expression] = Field(default_factory=dict)  # the factor on forces, if a project asks for it
    combinations: Combinations | None = None


class DefinitionsFile(Strict):
    let: Definitions = Field(default_factory=dict)
    provisos: dict[Name, Proviso] = Field(default_factory=dict)


class MaterialsFile(Strict):
    families: dict[Name, Family]


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    digest: str
    overlaid: bool
    head: PackFile
    definitions: Scope
    homes: dict[str, str]  # the file of each shared definition
    fire_laws: Scope
    families: dict[str, Family]
    table_files: dict[str, str]
    tables: dict[str, Table]
    rules: dict[str, Rule]  # by id, in the order of their topics
    pending: dict[str, Pending]  # by id, without those that a rule has replaced
    scopes: dict[str, Scope]  # each rule's definitions over the shared ones
    axes: dict[str, tuple[str, ...]]  # what each rule runs over, besides its own `for_each`
    files: dict[str, tuple[str, ...]]  # the files each rule was read from
