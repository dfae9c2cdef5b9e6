"""Typesets a trace's formulas with <sub>, <sup> and explicit brackets; WeasyPrint would flatten MathML."""

import ast
import math
import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from checker.engine.result import Check, Step
from checker.report.numbers import Style

_LETTERS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "eta": "η", "theta": "θ",
    "kappa": "κ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "psi": "ψ", "omega": "ω", "zeta": "ζ", "chi": "χ", "lam": "λ", "lambda": "λ", "Sigma": "Σ",
    "dia": "Ø", "slenderness": "λ", "length": "l",
}  # fmt: skip
_ALIASES = {
    "My": "M_y", "Mz": "M_z", "Qy": "Q_y", "Qz": "Q_z", "aggregate_size": "d_g", "clear_gap": "a_s", "legs": "n_legs",
    "design_life": "T_ef", "cover_tolerance": "Delta_c", "dia_compressed": "dia_c",
}  # fmt: skip
_WORDS = ("given", "known", "any")
_CALLS = {"total": "Σ", "largest": "max", "smallest": "min", "deflection_from": "∬", "log": "ln"}
_SIGNS = {
    ast.Add: " + ", ast.Sub: " − ", ast.Mult: "·", ast.Div: "/", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥",
    ast.Eq: "=", ast.NotEq: "≠", ast.In: "∈", ast.NotIn: "∉",
}  # fmt: skip
_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _NEGATION, _POWER, _ATOM = range(10)


def symbol(name: str) -> Markup:
    head, *indices = _ALIASES.get(name, name).split("_")
    if head == "Delta" and indices:
        return "Δ" + symbol("_".join(indices))
    if head == "cot" and indices:
        return "cot\u00a0" + symbol("_".join(indices))
    if len(head) > 1 and head not in _LETTERS:
        return escape(name)  # a word, not a letter with indices
    subscript = Markup("<sub>{}</sub>").format(",".join(_LETTERS.get(i, i) for i in indices)) if indices else ""
    return escape(_LETTERS.get(head, head)) + subscript


def sorted_steps(check: Check) -> tuple[list[Step], list[Step], list[Step]]:
    """Values that are simply stated, values that are worked out, and the conditions they go into."""
    numeric = [step for step in check.steps if step.symbol and not isinstance(step.value, bool | str)]
    stated = [s for s in numeric if not s.formula or s.formula.replace(".", "").isdigit() or s.formula.isidentifier()]
    stated = [step for step in stated if not step.within]
    worked, conditions = [s for s in numeric if s not in stated], [s for s in check.steps if s.symbol is None]
    used = {name for step in worked + conditions for name in re.findall(r"\w+", f"{step.formula} {step.because}")}
    return [step for step in stated if step.symbol in used], worked, conditions


def _after_sign(text: Markup) -> Markup:
    return Markup("({})").format(text) if text.startswith("−") else text


class Typesetter:
    def __init__(self, style: Style, tables: Mapping[str, str]) -> None:
        self._style, self._tables = style, tables
        self._exact: set[object] = set()

    def formula(self, text: str, source: str | None = None) -> Markup:
        """Substituted values are rounded, but not the constants that the `source` formula itself holds."""
        written = ast.walk(ast.parse(source or text, mode="eval"))
        self._exact = {node.value for node in written if isinstance(node, ast.Constant)}
        return self._set(ast.parse(text, mode="eval").body, _CHOICE)

    def part(self, within: str) -> Markup:
        """The innermost of the values that a line is worked for."""
        try:
            return self.formula(re.sub(r"^(\w+(\([^()]*\))?\.(?=[A-Za-z]))+", "", within))
        except SyntaxError:
            return escape(within)

    def value(self, step: Step) -> str:
        if isinstance(step.value, bool):
            return self._style.say(f"terms.{str(step.value).lower()}")
        return step.value if isinstance(step.value, str) else self._style.quantity(step.value, step.unit)

    def line(self, step: Step) -> Markup:
        """symbol = formula = numbers = result, without the parts that would only repeat their neighbour."""
        parts = [self.formula(text, step.formula) for text in (step.formula, step.numbers) if text]
        if step.symbol is None:
            return Markup(": ").join(parts)
        value = escape(self.value(step))
        parts = [part for part in dict.fromkeys(parts) if part != value.split("\u00a0")[0]]
        return Markup(" = ").join([symbol(step.symbol), *parts, Markup("<b>{}</b>").format(value)])

    def _set(self, node: ast.expr, context: int) -> Markup:
        text, binding = self._parts(node)
        return Markup("({})").format(text) if binding < context else text

    def _parts(self, node: ast.expr) -> tuple[Markup, int]:
        def within(child: ast.expr, context: int = _CHOICE) -> Markup:
            return self._set(child, context)

        def word(key: str) -> Markup:
            return escape(self._style.say(f"terms.{key}"))

        separator = word("separator") + " "
        match node:
            case ast.Name("true" | "false" as name):
                return word(name), _ATOM
            case ast.Name("inf"):
                return Markup("∞"), _ATOM
            case ast.Name(name):
                return symbol(name), _ATOM
            case ast.Constant(int() | float() as number):
                return self._number(number)
            case ast.Constant(text):
                return escape(text), _ATOM
            case ast.BinOp(left, ast.Pow(), right):
                return Markup("{}<sup>{}</sup>").format(within(left, _ATOM), within(right)), _POWER
            case ast.BinOp(left, operator, right):
                binding = _SUM if isinstance(operator, ast.Add | ast.Sub) else _PRODUCT
                # a/b·c is easily misread as a/(b·c).
                after_division = binding == _PRODUCT and isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div)
                first = within(left, binding + after_division)
                return first + _SIGNS[type(operator)] + _after_sign(within(right, binding + 1)), binding
            case ast.UnaryOp(ast.USub(), operand):
                return "−" + _after_sign(within(operand, _PRODUCT)), _NEGATION
            case ast.UnaryOp(_, operand):
                return word("not") + " " + within(operand, _SUM), _NOT
            case ast.BoolOp(operator, values):
                key, binding = ("and", _AND) if isinstance(operator, ast.And) else ("or", _OR)
                return Markup(" {} ").format(word(key)).join(within(value, _NOT) for value in values), binding
            case ast.Compare(left, operators, others):
                rest = (
                    Markup(" {} {}").format(_SIGNS[type(o)], within(x, _SUM))
                    for o, x in zip(operators, others, strict=True)
                )
                return within(left, _SUM) + Markup().join(rest), _COMPARISON
            case ast.IfExp(test, body, other):
                pieces = within(body, _OR), word("if"), within(test, _OR), word("else"), within(other)
                return Markup(" ").join(pieces), _CHOICE
            case ast.Tuple(items) | ast.List(items):
                return "{" + separator.join(map(within, items)) + "}", _ATOM
            case ast.Call(ast.Name("sqrt"), [argument]):
                return "√" + within(argument, _ATOM + isinstance(argument, ast.Call)), _POWER
            case ast.Call(ast.Name("abs"), [argument]):
                return "|" + within(argument) + "|", _ATOM
            case ast.Call(ast.Name(name), [], replaced) if replaced:
                pairs = (Markup("{} = {}").format(symbol(str(each.arg)), within(each.value)) for each in replaced)
                return Markup("{}({})").format(symbol(name), separator.join(pairs)), _ATOM
            case ast.Call(ast.Name("root"), [zero, low, high]):
                bounds = separator.join((within(low), within(high)))
                return Markup("{}({} = 0{}[{}])").format(word("root"), within(zero), separator, bounds), _ATOM
            case ast.Call(ast.Name(name), arguments):
                label = word(name) if name in _WORDS else self._tables.get(name) or _CALLS.get(name) or symbol(name)
                return Markup("{}({})").format(label, separator.join(map(within, arguments))), _ATOM
        return escape(ast.unparse(node)), _CHOICE

    def _number(self, value: float) -> tuple[Markup, int]:
        digits = 12 if value in self._exact else 4
        if value < 1e6:
            return escape(self._style.number(value, digits)), _ATOM
        power = 3 * (math.floor(math.log10(value)) // 3)
        return Markup("{}·10<sup>{}</sup>").format(self._style.number(value / 10**power, digits), power), _PRODUCT
