"""A pack laid out for someone who holds the official text: every formula, table and evidence mark, to tick off."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.engine.expressions import ALWAYS
from checker.engine.pack_checks import Vocabulary, rule_formulas
from checker.engine.rule_files import Definition, Family, Pack, Rule
from checker.report.document import environment
from checker.report.fonts import with_fonts
from checker.report.formulas import Typesetter
from checker.report.numbers import Style
from checker.report.pdf import to_pdf
from checker.wording import catalogue


@dataclass(frozen=True)
class Line:
    role: str  # a key of the wording under `proof`, or empty for a definition
    formula: str
    name: str = ""
    note: str = ""
    evidence: str | None = None


def render_proof(packs: Sequence[Pack], language: str, ending: str) -> bytes:
    style = Style(language)
    sheets = [Sheet(pack, style) for pack in packs]
    template = environment(style).get_template("proof.md" if ending == ".md" else "proof.html")
    text = template.render(sheets=sheets, language=language, typeset=Typesetter(style, {}))
    if ending == ".md":
        return text.encode()
    return to_pdf(with_fonts(text)) if ending == ".pdf" else with_fonts(text).encode()


class Sheet:
    def __init__(self, pack: Pack, style: Style) -> None:
        self.pack, self._style = pack, style
        self._reached = {
            rule_id: Vocabulary(pack.scopes[rule_id], {}).reached(formula for _, formula in rule_formulas(rule))
            for rule_id, rule in pack.rules.items()
        }

    def citation(self, document: str, clause: str | None, recalled: bool = False) -> str:
        designation = self.pack.head.documents[document].designation.describe(self._style.language)
        return self._style.citation(designation, clause, recalled)

    def rule_lines(self, rule: Rule) -> Iterator[Line]:
        language = self._style.language
        for role, condition in (("applies", rule.applies), ("decides", rule.decides)):
            if condition and condition is not ALWAYS:
                yield Line(role, condition.text)
        yield from self.definition_lines(rule.let)
        for requirement in rule.require:
            if requirement.when is not ALWAYS:
                yield Line("when", requirement.when.text)
            yield Line("advised" if rule.severity == "advice" else "required", requirement.that.text)
        for role, provisos in (("needs", rule.needs), ("pass_needs", rule.pass_needs)):
            yield from (Line(role, each.that.text, note=each.otherwise.describe(language)) for each in provisos)

    def definition_lines(self, definitions: Mapping[str, Definition]) -> Iterator[Line]:
        for name, definition in definitions.items():
            note = definition.assumption.describe(self._style.language) if definition.assumption else ""
            yield Line("", definition.formula.text, name, "" if definition.default else note, definition.evidence)
            if definition.default:
                yield Line("default", definition.default.text, note=note)
            for each in definition.needs:
                yield Line("needs", each.that.text, note=each.otherwise.describe(self._style.language))

    def family_lines(self, family: Family) -> Iterator[Line]:
        yield from self.definition_lines(family.let)
        yield from (Line("", f"{value:g}", key) for key, value in family.defaults.items())
        for label, recipe in (("", family.values), *family.diagrams.items(), *family.variants.items()):
            for key, formulas in recipe.items():
                yield from (Line("", formula.text, key, label) for formula in formulas)

    def shared(self) -> dict[str, dict[str, Definition]]:
        """The shared definitions, by the file that holds them."""
        files: dict[str, dict[str, Definition]] = {}
        for name, file in self.pack.homes.items():
            files.setdefault(file, {})[name] = self.pack.definitions[name]
        return files | ({"fire/laws": dict(self.pack.fire_laws)} if self.pack.fire_laws else {})

    def shared_in(self, rule_id: str) -> dict[str, Definition]:
        own = self.pack.rules[rule_id].let
        return {
            name: each for name, each in self.pack.definitions.items() if name in self._reached[rule_id] - own.keys()
        }

    def tables_of(self, rule_id: str) -> list[str]:
        return sorted(self._reached[rule_id] & self.pack.tables.keys())

    def facts(self) -> list[str]:
        used = {name for rule_id, names in self._reached.items() for name in names - self.pack.scopes[rule_id].keys()}
        return sorted((name for name in used if f"facts.{name}" in catalogue()), key=lambda n: (n.casefold(), n))
