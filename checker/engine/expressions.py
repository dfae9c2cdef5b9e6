"""The formula language: a whitelisted subset of Python syntax, parsed once and never handed to `eval`."""

import ast
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from operator import add, mul, sub, truediv
from typing import Any, SupportsIndex

import numpy as np
import scipy
from pydantic_core import CoreSchema, core_schema

from checker.engine.repeats import distinct
from checker.solver.fire import closed_form

MAX_LENGTH = 1000
MAX_NODES = 400
MAX_DEPTH = 40


def _label(*parts: Any) -> Any:
    """The name of a table's row or column that stands for several keys, such as `0.5/90`."""
    if not any(part.ndim for part in parts):
        return np.asarray(_joined(*(part.item() for part in parts)))
    keys, spread = distinct(parts)
    return np.array([_joined(*each) for each in keys])[spread]


@lru_cache(maxsize=4096)
def _joined(*keys: Any) -> str:
    return "/".join(key if isinstance(key, str) else f"{key:g}" for key in keys)


CONSTANTS = {"pi": math.pi, "true": True, "false": False}
OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: add,
    ast.Sub: sub,
    ast.Mult: mul,
    ast.Div: truediv,
    ast.Pow: pow,
}
# Each with its least and greatest number of arguments. `min` and `max` keep NaN, unlike the built-in ones.
FUNCTIONS: dict[str, tuple[Callable[..., Any], int, int]] = {
    "min": (lambda *values: reduce(np.minimum, values), 2, 20),
    "max": (lambda *values: reduce(np.maximum, values), 2, 20),
    "abs": (np.abs, 1, 1),
    "sqrt": (np.sqrt, 1, 1),
    "exp": (np.exp, 1, 1),
    "log": (np.log, 1, 1),
    "sin": (np.sin, 1, 1),
    "cos": (np.cos, 1, 1),
    "tan": (np.tan, 1, 1),
    "atan": (np.arctan, 1, 1),
    "floor": (np.floor, 1, 1),
    "ceil": (np.ceil, 1, 1),
    "erf": (lambda x: scipy.special.erf(x), 1, 1),
    "erfinv": (lambda x: scipy.special.erfinv(x), 1, 1),
    "plate_theta": (closed_form.plate_theta, 2, 2),
    "plate_depth": (closed_form.plate_depth, 2, 2),
    "core_share": (closed_form.core_share, 6, 6),
    "label": (_label, 2, 3),
}
REDUCTIONS: dict[str, Callable[..., Any]] = {  # over the bars
    "total": np.add.reduce,
    "largest": np.maximum.reduce,
    "smallest": np.minimum.reduce,
}
SEARCHES = ("root", "argmax")  # for the name being defined, between two bounds
# These take one argument and look at its gaps or at other items, not just at its value.
SPECIAL_FORMS = ("given", "known", "any", "other_direction", "deflection_from", "worst_case", *REDUCTIONS)

_PLAIN_NODES = (
    *OPERATORS, ast.BinOp, ast.UnaryOp, ast.USub, ast.Not, ast.BoolOp, ast.And, ast.Or, ast.IfExp, ast.Name, ast.Load,
    ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn, ast.keyword,
)  # fmt: skip


@dataclass(frozen=True, eq=False)
class Expression:
    text: str
    names: tuple[str, ...]
    calls: tuple[tuple[str, int], ...]  # name and number of arguments
    reruns: tuple[tuple[str, tuple[str, ...]], ...]  # definitions called with keywords, and the names replaced

    @cached_property
    def tree(self) -> ast.expr:
        """On demand: a run reads a part of a pack's formulas."""
        return ast.parse(self.text, mode="eval").body

    @classmethod
    def parse(cls, source: object) -> "Expression":
        if not isinstance(source, str):
            raise ValueError(
                "must be a formula; put it in quotes if it holds a comma, a colon or starts with a bracket"
            )
        text = " ".join(source.split())
        if len(text) > MAX_LENGTH or "#" in text:
            raise ValueError(f"a formula has at most {MAX_LENGTH} characters and no `#`; split it under `let`")
        return cls(text, *_parts(text))

    def mentions(self, skipping: tuple[str, ...] = ()) -> frozenset[str]:
        """As `mentions` of its tree, which is seldom needed for that."""
        return self._everything if self._everything.isdisjoint(skipping) else mentions(self.tree, skipping)

    @cached_property
    def _everything(self) -> frozenset[str]:
        return frozenset((*self.names, *(name for name, _ in (*self.calls, *self.reruns))))

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.parse)

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """A kept pack must come back with the one `ALWAYS`."""
        return "ALWAYS" if self is ALWAYS else (Expression, (self.text, self.names, self.calls, self.reruns))


# A pack is built anew with each overlay, from mostly the same formulas.
@lru_cache(maxsize=8192)
def _parts(text: str) -> tuple[Any, Any, Any]:
    """The names, calls and reruns."""
    try:
        tree = ast.parse(text, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError) as error:
        problem = error.msg if isinstance(error, SyntaxError) else "it is nested too deeply"
        raise ValueError(f"cannot read the formula {text[:60]!r}: {problem}") from None
    nodes = list(ast.walk(tree))
    if len(nodes) > MAX_NODES or _depth(tree) > MAX_DEPTH:
        raise ValueError("the formula is too long or too deeply nested; split it under `let`")
    _refuse_foreign_syntax(nodes)
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    called = {call.func for call in calls}
    names = (node.id for node in nodes if isinstance(node, ast.Name) and node not in called)
    plain = tuple((call_name(call), len(call.args)) for call in calls if not call.keywords)
    reruns = tuple((call_name(c), tuple(str(word.arg) for word in c.keywords)) for c in calls if c.keywords)
    return tuple(dict.fromkeys(names)), plain, reruns


def call_name(call: ast.Call) -> str:
    return call.func.id if isinstance(call.func, ast.Name) else ""


@lru_cache(maxsize=16384)
def mentions(node: ast.AST, skipping: tuple[str, ...] = ()) -> frozenset[str]:
    """The names and calls in a formula, but for those in the first argument of the forms being skipped."""
    if isinstance(node, ast.Name):
        return frozenset([node.id])
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call) and call_name(node) in skipping:
        children = [node.func, *node.args[1:]]
    return frozenset().union(*(mentions(child, skipping) for child in children))


def _depth(node: ast.AST) -> int:
    return 1 + max(map(_depth, ast.iter_child_nodes(node)), default=0)


def _refuse_foreign_syntax(nodes: list[ast.AST]) -> None:
    choices: set[ast.AST] = set()
    for node in nodes:  # parents come before their children
        if isinstance(node, ast.Compare):
            for operator, operand in zip(node.ops, node.comparators, strict=True):
                if isinstance(operator, ast.In | ast.NotIn):
                    if len(node.ops) > 1 or not isinstance(operand, ast.Tuple | ast.List) or not operand.elts:
                        raise ValueError('`in` takes a list, such as kind in ("beam", "slab"); for one value use ==')
                    choices.add(operand)
        elif isinstance(node, ast.Call):
            if not call_name(node) or (node.keywords and (node.args or not all(word.arg for word in node.keywords))):
                raise ValueError("call a function or a table with plain arguments, or a definition with name=value")
        elif isinstance(node, ast.Constant):
            if not (isinstance(node.value, str) or (isinstance(node.value, int | float) and node.value < 1e300)):
                raise ValueError("a constant must be a finite number or a text")
        elif isinstance(node, ast.BitXor):
            raise ValueError("write a power with **, not ^")
        elif isinstance(node, ast.Tuple) and node not in choices:
            raise ValueError("a comma stands outside a call; write decimals with a point")
        elif not isinstance(node, _PLAIN_NODES) and node not in choices:
            raise ValueError(f"{type(node).__name__} is not allowed; use arithmetic, comparisons and `a if c else b`")


ALWAYS = Expression.parse("true")
