"""What a pack checks, and what it does not and why, as a page of the manual."""

from collections import Counter
from collections.abc import Iterable, Iterator

from checker.engine.pack_checks import Vocabulary, rule_formulas
from checker.engine.rule_files import Pack, Pending, Rule
from checker.model.topics import TOPICS
from checker.report.numbers import Style

_STYLE = Style("en")


def coverage_page(pack: Pack) -> str:
    marks = Counter(rule.evidence for rule in pack.rules.values())
    advice = sum(rule.severity == "advice" for rule in pack.rules.values())
    untouched = [topic for topic in TOPICS if all(rule.topic != topic for rule in pack.rules.values())]
    lines = [
        f"# Coverage of {pack.name}",
        "",
        f"Written by `normcheck rules coverage {pack.name}`; do not edit.",
        "",
        f"{len(pack.rules)} rules, {advice} of them advice. By their own marks, {marks['text']} rest on the standard's"
        f" text, {marks['secondary']} on a secondary source and {marks['recalled']} on memory."
        " A check takes the weakest mark of all that it uses, so it may also be `recalled` through the values named"
        " in the last column, or through its materials.",
        "",
        "## Not checked",
        "",
        f"Topics with no rule, which are `not_checked` wherever a member needs them: {', '.join(untouched) or 'none'}.",
        "",
        "A *reported* requirement gives a `not_checked` entry to the members it concerns. The others appear only here.",
        "",
        *markdown_table(("Requirement", "Source", "Why there is no rule", "Reported"), _pending_rows(pack)),
        "",
        "## Checked",
    ]
    for topic in TOPICS:
        if rows := [_rule_row(pack, rule_id, rule) for rule_id, rule in pack.rules.items() if rule.topic == topic]:
            heads = ("Rule", "Checks", "Source", "Evidence", "Recalled values")
            lines += ["", f"### {topic}", "", *markdown_table(heads, rows)]
    return "\n".join(lines) + "\n"


def _source(pack: Pack, entry: Rule | Pending) -> str:
    return _STYLE.citation(pack.head.documents[entry.document].designation.en, entry.clause, entry.clause_recalled)


def _pending_rows(pack: Pack) -> Iterator[tuple[str, ...]]:
    for entry in sorted(pack.pending.values(), key=lambda e: TOPICS.index(e.topic) if e.topic else len(TOPICS)):
        yield entry.title.en, _source(pack, entry), entry.reason, "yes" if entry.applies else "no"


def recalled_values(pack: Pack, rule_id: str) -> list[str]:
    """The recalled definitions and tables that a rule's formulas reach."""
    rule, scope = pack.rules[rule_id], pack.scopes[rule_id]
    reached = Vocabulary(scope, {}).reached(formula for _, formula in rule_formulas(rule))
    recalled = {name for name in reached & scope.keys() if scope[name].evidence == "recalled"}
    for name in reached & pack.tables.keys():
        if "recalled" in (pack.tables[name].evidence, *pack.tables[name].column_evidence.values()):
            recalled.add(name)
    return sorted(recalled)


def _rule_row(pack: Pack, rule_id: str, rule: Rule) -> tuple[str, ...]:
    title = rule.title.en + (" (advice)" if rule.severity == "advice" else "")
    names = "" if rule.evidence == "recalled" else ", ".join(f"`{name}`" for name in recalled_values(pack, rule_id))
    return f"`{rule_id.partition('/')[2]}`", title, _source(pack, rule), rule.evidence, names


def markdown_table(heads: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    for cells in (heads, ("---",) * len(heads), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
